import { LIMITS } from "../problems/limits.ts";
import type { Problem } from "../problems/problem.ts";
import { Unreadable } from "../problems/problem.ts";
import { CONTRACT_NAMES, EXPIRY_NAMES, listed, MEMBER_NAMES } from "../values/names.ts";
import { folded, tableKind, type ValueReader } from "../values/table-kind.ts";
import { code, day, decimal, expiry, instant, lots, oneOf, signedLots } from "../values/values.ts";

/** Nearly every code is of this form, which none of the checks below has anything against. A file may have millions. */
const ORDINARY_CODE = /^(?!SUB|SOUS|GRAND)(?=[A-Z0-9])[A-Z0_-]*[1-9][A-Z0-9_-]*$/;

/** A totals row that names its contract and expiry looks like a position, and would count its rows twice. */
const party: ValueReader<string> = (value, context) => {
  if (value.length <= LIMITS.codeLength && ORDINARY_CODE.test(value)) return value;
  if (/^((sub|sous|grand)[- ]?totals?\b|total g[ée]n[ée]ral$)/i.test(value)) {
    return new Unreadable("This labels a total.", "Remove the row, or leave it out with drop: in the feed's mapping.");
  }
  // A firm may be called Total, and a client may be number 0.
  if (/^(totals?|all|tous|unknown|inconnu|various|divers|0+)$/i.test(value)) {
    const cure =
      'If it marks a total, drop: its rows in the feed\'s mapping. If it means no holder, give it the alias "".';
    context.ledger.note(
      "placeholder",
      `${value} is read as a name, so its rows add up and net as one party's. ${cure}`,
    );
  }
  return code(value, context);
};

const member: ValueReader<string> = (value, context) =>
  /^[@#]/.test(value)
    ? new Unreadable("A member's code cannot start with @ or #.", "Correct it, or remove the row.")
    : party(value, context);

const putCall = {
  names: [
    "call put",
    "put or call",
    "call or put",
    "pc",
    "cp",
    "option type",
    "type d'option",
    "type option",
    "put call indicator",
    "option right",
  ],
  read: oneOf({ put: ["p", "option de vente"], call: ["c", "option d'achat"], future: ["f", "fut", "futures"] }),
};

const strike = {
  names: ["strike price", "exercise price", "prix d'exercice", "prix exercice", "strike px"],
  read: decimal,
};

/** The headings of a side's closing lots, which come before any other: Closing Long, Long EOD. */
function closingNames(side: string): string[] {
  return sideNames(["closing", "close", "eod", "end of day", "final"].flatMap((w) => [`${w} ${side}`, `${side} ${w}`]));
}

/** The headings of one side's lots: Long Quantity, Qty Long, Quantité achat. */
function sideNames(words: readonly string[]): string[] {
  const nouns = ["quantity", "qty", "lots", "position", "positions", "pos", "quantité", "qté"];
  return words.flatMap((word) => [word, ...nouns.flatMap((noun) => [`${word} ${noun}`, `${noun} ${word}`])]);
}

export const POSITIONS = tableKind({
  kind: "positions",
  title: "a positions file",
  columns: {
    member: { names: MEMBER_NAMES, required: true, read: member },
    account: {
      names: listed(`account id, account code, account number, account no, acct, acct id, acct no, compte,
        numéro de compte, numéro compte, n° de compte, n° compte, no de compte, no compte, code compte,
        position account, compte de position, client account, compte client, account name, nom du compte`),
      required: "heading",
      read: party,
    },
    account_type: {
      names: listed(`acct type, type de compte, type compte, nature du compte, nature compte, account category,
        catégorie de compte, origin, origine`),
      read: oneOf({
        house: [
          "h",
          "maison",
          "compte maison",
          "propre",
          "compte propre",
          "proprietary",
          "prop",
          "own",
          "firm",
          "hous",
          "house account",
        ],
        "market-maker": ["mm", "market making", "teneur de marché", "tenue de marché", "animateur"],
        client: ["c", "customer", "clients", "compte client", "cust", "client account", "customer account"],
        collector: ["collecteur", "compte collecteur"],
        omnibus: ["omni", "compte omnibus", "omnibus account"],
      }),
    },
    holder: {
      names: listed(`holder id, holder code, position holder, account holder, beneficial owner, order giver,
        donneur d'ordre, donneur d'ordres, détenteur, titulaire, bénéficiaire, client id, client code,
        code client, customer id, end client, client final, owner, holder name, client, customer`),
      lookalike: {
        heading: /holder|owner|donneur|titulaire|(client|customer).*(name|ref|no$|num)|(nom|ref|num).*client/,
        otherwise: "each client account is its own holder",
        ifAbsent: true,
      },
      read: party,
    },
    contract: { names: CONTRACT_NAMES, required: "heading", read: code },
    expiry: { names: EXPIRY_NAMES, required: "heading", read: expiry() },
    put_call: putCall,
    strike,
    long: {
      names: [
        ...closingNames("long"),
        ...sideNames(listed("long, longs, gross long, net long, open long, longue, acheteuse, acheteur")),
        ...sideNames(listed("achat, achats, achetée, buy, bought")),
      ],
      lookalike: { heading: /long/, otherwise: "long lots come from another column" },
      summed: true,
      read: lots,
    },
    short: {
      names: [
        ...closingNames("short"),
        ...sideNames(listed("short, shorts, gross short, net short, open short, courte, court, vendeuse, vendeur")),
        ...sideNames(listed("vente, ventes, vendue, sell, sold")),
      ],
      summed: true,
      read: signedLots,
    },
    quantity: {
      names: [...sideNames(["net", "nette"]), "qty", "quantité", "qté", "lots", "nombre de lots", "position", "solde"],
      summed: true,
      read: signedLots,
    },
    side: {
      names: listed(`sens, long short, buy sell, achat vente, direction, ls, bs, av, position side, côté,
        sens de la position, buy sell indicator, long short indicator`),
      read: oneOf({
        long: ["l", "buy", "b", "bought", "buyer", "achat", "a", "acheteur", "acheteuse", "longue", "+"],
        short: ["s", "sell", "sold", "seller", "vente", "v", "vendeur", "vendeuse", "court", "courte", "-"],
      }),
    },
    as_of: {
      names: listed(`as of date, as of time, as at, position date, business date, clearing date, cob date,
        date de position, date position, date d'arrêté, arrêté, date de compensation, report date,
        timestamp, horodatage, date`),
      lookalike: {
        heading: /^(asof|position|report)?time$|^heure/,
        otherwise: "a bare date means that day's close",
        cure: "To date positions within a day, write the date and the time in one column.",
      },
      read: instant,
    },
  },
  // One side alone is never enough: the other may be there under a heading that is not known.
  lacks: (has) =>
    has("quantity") && !has("long") && !has("short") ? [] : ["long", "short"].filter((key) => !has(key)),
});

const ALL_EXPIRIES = new Set(["total", "all", "tous", "toutes", "toutesecheances", "allexpiries"]);

export const OPEN_INTEREST = tableKind({
  kind: "open-interest",
  title: "an open-interest file",
  // A published figure is not a trade. Doubled, it would hide a breach.
  distinct: true,
  columns: {
    date: {
      names: ["business date", "trade date", "trading date", "as of", "as of date", "date de séance", "séance", "jour"],
      required: true,
      read: day,
    },
    contract: { names: CONTRACT_NAMES, required: true, read: code },
    expiry: {
      names: EXPIRY_NAMES,
      read: (value, context) => (ALL_EXPIRIES.has(folded(value)) ? null : expiry()(value, context)),
    },
    put_call: putCall,
    strike,
    open_interest: {
      names: ["oi", "open int", "position ouverte", "positions ouvertes", "position de place", "intérêt ouvert"],
      required: true,
      summed: true,
      read: lots,
    },
  },
  check(rows): Problem[] {
    const firstWith = new Map<string, number>();
    return rows.flatMap(({ date, contract, expiry, put_call, strike, open_interest, row }) => {
      const key = [date, contract, expiry, put_call, strike].join("\n");
      const first = firstWith.get(key);
      if (first === undefined) firstWith.set(key, row);
      const fault = `Row ${first} already gives a figure for ${contract} ${expiry ?? "in total"} on ${date}.`;
      return first === undefined ? [] : { row, value: String(open_interest), fault, cure: "Keep the right one." };
    });
  },
});

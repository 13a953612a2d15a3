import { message } from "../../../terms/message.ts";
import { LIMITS } from "../../problems/limits.ts";
import { unreadable } from "../../problems/problem.ts";
import { CONTRACT_NAMES, EXPIRY_NAMES, listed, MEMBER_NAMES } from "../../values/names.ts";
import { tableKind, type ValueReader } from "../../values/table-kind.ts";
import { code, expiry, instant, lots, oneOf, PUT_CALL, STRIKE, signedLots } from "../../values/values.ts";

/** Nearly every code is of this form, which none of the checks below has anything against. A file may have millions. */
const ORDINARY_CODE = /^(?!SUB|SOUS|GRAND)(?=[A-Z0-9])[A-Z0_-]*[1-9][A-Z0-9_-]*$/;

/** A totals row that names its contract and expiry looks like a position, and would count its rows twice. */
const party: ValueReader<string> = (value, context) => {
  if (value.length <= LIMITS.codeLength && ORDINARY_CODE.test(value)) return value;
  if (/^((sub|sous|grand)[- ]?totals?\b|total g[ée]n[ée]ral$)/i.test(value)) return unreadable("cell-total-label");
  // A firm may be called Total, and a client may be number 0.
  if (/^(totals?|all|tous|unknown|inconnu|various|divers|0+)$/i.test(value))
    context.ledger.note("placeholder", message("reading-placeholder", { value }));
  return code(value, context);
};

const member: ValueReader<string> = (value, context) =>
  /^[@#]/.test(value) ? unreadable("cell-reserved-member") : party(value, context);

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
  title: message("rows-title-positions"),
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
        house: listed(
          "h, maison, compte maison, propre, compte propre, proprietary, prop, own, firm, hous, house account",
        ),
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
        note: "reading-lookalike-holder",
        ifAbsent: true,
      },
      read: party,
    },
    contract: { names: CONTRACT_NAMES, required: "heading", read: code },
    expiry: { names: EXPIRY_NAMES, required: "heading", read: expiry() },
    put_call: PUT_CALL,
    strike: STRIKE,
    long: {
      names: [
        ...closingNames("long"),
        ...sideNames(listed("long, longs, gross long, net long, open long, longue, acheteuse, acheteur")),
        ...sideNames(listed("achat, achats, achetée, buy, bought")),
      ],
      lookalike: { heading: /long/, note: "reading-lookalike-long" },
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
        note: "reading-lookalike-time",
      },
      read: instant,
    },
  },
  // One side alone is never enough: the other may be there under a heading that is not known.
  lacks: (has) =>
    has("quantity") && !has("long") && !has("short") ? [] : ["long", "short"].filter((key) => !has(key)),
});

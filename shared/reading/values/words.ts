import { listed } from "./names.ts";
import { folded } from "./table-kind.ts";

// What cells say that changes the meaning of their row. The same words serve to read a column and to know one.

/** Gives what a text means, if it is one of the words. */
function vocabulary<const Meaning extends string>(
  words: Record<Meaning, string>,
): (text: string) => Meaning | undefined {
  const meanings = Object.keys(words) as Meaning[];
  const known = new Map(meanings.flatMap((meaning) => listed(words[meaning]).map((word) => [folded(word), meaning])));
  return (text) => known.get(folded(text));
}

export const instrumentMeant = vocabulary({
  future: "f, fut, futs, futr, future, futures, contrat à terme, ferme",
  option: `opt, opts, optn, option, options, fop, oof, fsfop, fsopt, future option, futures option, futures options,
    option on future, option on futures, options on futures, equity and index options, index option, equity option`,
  put: "put, puts, put option",
  call: "call, calls, call option",
  security: `stk, stock, stocks, equity, equities, action, actions, etf, bond, bonds, bill, treasury bills, fund,
    mutual funds, cash, forex, fx, crypto, war, warrant, warrants, cfd, cfds, cmdty`,
  // ITS 4's types of position that are not a venue's futures or options.
  "off-venue": "otc, otce, eeotc, sdrv, emis, othr, swap, swaps, forward, fwd",
});

export const statusMeant = vocabulary({
  new: "newt, new, nouveau",
  amended: "amnd, amend, amended, amendment, modi, modified, corrected, modifié",
  cancelled: `canc, cancel, cancelled, canceled, cancellation, cxl, deleted, void, voided, rejected, reversed, replaced,
    superseded, annulé, annulée, annulation, supprimé, rejeté`,
});

export const levelMeant = vocabulary({
  summary: "summary, sum, total, subtotal, aggregate, position, synthèse, cumul",
  detail: "lot, lots, tax lot, open lot, detail, details, trade, execution",
});

export const unitMeant = vocabulary({
  lots: "lot, lots, contract, contracts, contrat, contrats",
  tonne: "t, mt, tne, ton, tons, tonne, tonnes, metric ton, metric tons, metric tonne, metric tonnes",
  other: `unit, kg, kilogram, kilograms, kt, q, quintal, quintaux, lb, lbs, bu, bushel, bushels, bbl, barrel, barrels, oz,
    ounce, ounces, mwh, mmbtu, therm, therms, thousand, thousands, 000s, milliers`,
});

/** The words for a short position, and the signs and book-keeping words that may stand for one. */
export const SHORT_WORD = /^(s|sh|short|sell|sold|seller|v|vente|vendeur|vendeuse|courte?|-1?|c|cr|credit)$/i;
export const LONG_WORD = /^(l|lg|long|b|buy|bought|buyer|a|achat|acheteur|acheteuse|longue|\+|\+?1|d|dr|debit)$/i;

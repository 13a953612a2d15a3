import type { Rulebook } from "../../data/rulebook/rulebook.ts";

/** What a trading symbol says. The month and the strike are as it writes them. */
export interface TradingSymbol {
  readonly root: string;
  /** Bloomberg's roots mean something only with its key, such as Comdty. */
  readonly bloomberg: boolean;
  readonly month: string;
  readonly putCall?: "put" | "call";
  readonly strike?: string;
}

const BLOOMBERG_KEY = / (COMB )?(COMDTY|INDEX|EQUITY|CURNCY)$/;
const NAME = "(?:JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)";

/** MAR17, MAR 2017, 10MAR17, MAR10'17, 201703, 20170310, 2017-03, and last H7, H17 or H2017. */
const MONTHS = [
  `(?<=\\W)\\d\\d${NAME}\\d\\d`,
  `${NAME} ?\\d\\d ?'\\d\\d`,
  `${NAME}[ -]?(?:20)?\\d\\d`,
  "20\\d\\d-?[01]\\d(?:[0-3]\\d)?",
];
const LETTER = "[FGHJKMNQUVXZ](?:\\d\\d?|20\\d\\d)";

/** C170, C 170 or 170 C. */
const OPTION =
  "(?: ?(?<right>[CP])(?:ALL|UT)? ?(?<strike>\\d[\\d.]*)| (?<strikeFirst>\\d[\\d.]*) ?(?<rightLast>[CP])(?:ALL|UT)?)?";

/** Reuters adds the decade to a contract that has expired: BL2H7^1. */
const FORM = new RegExp(
  `^[/@]?(?<root>[A-Z0-9]{1,8}?)[ ._-]?(?<month>${MONTHS.join("|")}|${LETTER})(?:\\^(?<decade>\\d))?${OPTION}(?: FUT)?$`,
);

/** Takes a canonical code apart: EBMH7, EBM MAR17, CAH7 COMDTY, OBMH7 C170. */
export function symbolIn(code: string): TradingSymbol | undefined {
  const parts = FORM.exec(code.replace(BLOOMBERG_KEY, ""))?.groups;
  if (!parts?.root || !parts.month) return undefined;
  const right = parts.right ?? parts.rightLast;
  return {
    root: parts.root,
    bloomberg: BLOOMBERG_KEY.test(code),
    month: parts.month.replace(/^([A-Z])(\d)$/, `$1${parts.decade ?? ""}$2`),
    putCall: right === undefined ? undefined : right === "P" ? "put" : "call",
    strike: parts.strike ?? parts.strikeFirst,
  };
}

/** The rulebook's code for an exchange's or a vendor's root. */
export function contractOfRoot(rulebook: Rulebook, root: string, bloomberg = false): string | undefined {
  const own = rulebook.contracts.has(root) ? root : undefined;
  if (own && !bloomberg) return own;
  for (const { code, symbols } of rulebook.contracts.values())
    if (symbols?.[bloomberg ? "bloomberg" : "reuters"] === root) return code;
  // Bloomberg's two letters often stand for something else than an exchange's same two.
  return root.length > 2 ? own : undefined;
}

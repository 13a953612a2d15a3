import type { Rulebook } from "../../data/rulebook/rulebook.ts";
import { canonicalCode } from "../../terms/code.ts";
import type { Day } from "../../terms/day.ts";
import type { Expiry } from "../../terms/expiry.ts";
import type { Instant } from "../../terms/instant.ts";
import { Ledger } from "../problems/ledger.ts";
import { LIMITS } from "../problems/limits.ts";
import { Unreadable } from "../problems/problem.ts";
import { readExpiry } from "./contract-months.ts";
import { Convention, type DateOrder, type DecimalMark } from "./convention.ts";
import { readDay, readInstant } from "./dates.ts";
import { readLots, readNumber } from "./numbers.ts";
import { folded, type ValueContext, type ValueReader } from "./table-kind.ts";

// The value readers that kinds of table share.

/** For reading values once their table has been read, with no help from the rest of the file. */
export function contextAlone(rulebook: Rulebook): ValueContext {
  const conventions = { decimalMark: new Convention<DecimalMark>(), dateOrder: new Convention<DateOrder>() };
  return { rulebook, form: { format: "csv" }, ...conventions, ledger: new Ledger(), earlier: {} };
}

export const text: ValueReader<string> = (value) => value;

/** A member, account, holder or contract. */
export const code: ValueReader<string> = (value) => {
  if (value.length > LIMITS.codeLength) {
    return new Unreadable(`This is longer than the limit of ${LIMITS.codeLength} characters.`, "Use a shorter code.");
  }
  // Most codes are canonical already, and a file may have millions.
  if (/^[A-Z0-9][A-Z0-9_-]*$/.test(value)) return value;
  if (/[\p{Cc}\ufffd]/u.test(value)) {
    return new Unreadable(
      "This holds a line break, a control character or a damaged letter.",
      "Type it again, and save as UTF-8.",
    );
  }
  if (/^(=|#(N\/A|[A-Z/0]+[!?]|#+)$)/.test(value)) {
    return new Unreadable("This is a spreadsheet's formula or error, not a code.", "Put the value in its place.");
  }
  if (/^\d([.,]\d+)?E\+\d+$/i.test(value)) {
    return new Unreadable("A spreadsheet has rounded this code.", "Format the column as text, and export it again.");
  }
  // An apostrophe is how Excel is told to keep leading zeros, and 123.0 is how a data frame writes the code 123.
  return canonicalCode(value.replace(/^'(\d+)$|^([1-9]\d*)\.0$/, "$1$2"));
};

export const signedLots: ValueReader<number> = readLots;

export const lots: ValueReader<number> = (value, context) => {
  const count = readLots(value, context);
  if (count instanceof Unreadable || count >= 0) return count;
  return new Unreadable("These lots cannot be negative.", "Write them with no sign, on the side where they belong.");
};

/** Decimal text with no spare zeros: 4500.5. */
export const decimal: ValueReader<string> = (value, context) => readNumber(value, context);

export const day: ValueReader<Day> = readDay;

/** A bare date means that day's close, and a time with no offset is the home venue's. */
export const instant: ValueReader<Instant> = readInstant;

/** An expiry of the given contract, or else of the one in an earlier `contract` column. */
export function expiry(contract?: string): ValueReader<Expiry> {
  return (value, context) => readExpiry(value, contract ?? String(context.earlier.contract), context);
}

/** One of a few words, each with its other spellings: `oneOf({ buy: ["b", "achat"], sell: ["s", "vente"] })`. */
export function oneOf<const Word extends string>(words: Readonly<Record<Word, readonly string[]>>): ValueReader<Word> {
  const listed = Object.keys(words) as Word[];
  const known = new Map(listed.flatMap((word) => [word, ...words[word]].map((name) => [keyOf(name), word] as const)));
  const unknown = new Unreadable(
    "This word is not known.",
    `Write one of ${listed.join(", ")}, or give it an alias in the feed's mapping.`,
  );
  return (value) => known.get(value) ?? known.get(keyOf(value)) ?? unknown;
}

/** A sign is a word's whole meaning in + and -1, so it is not folded away. */
function keyOf(word: string): string {
  return /[a-z]/i.test(word) ? folded(word) : word;
}

import type { Feed } from "../../data/config/feed.ts";
import type { Rulebook } from "../../data/rulebook/rulebook.ts";
import { canonicalCode } from "../../terms/code.ts";
import { bestMatch } from "../columns/header.ts";
import { POSITIONS } from "../kinds/positions/columns/columns.ts";
import { isOfDetail } from "../kinds/positions/columns/headings.ts";
import { Unreadable } from "../problems/problem.ts";
import { Convention } from "../values/convention.ts";
import { contractOfRoot, symbolIn } from "../values/symbols.ts";
import { contextAlone } from "../values/values.ts";

type Key = keyof typeof POSITIONS.columns;

/** A column that its heading does not explain, and what it holds near the top of the file. */
interface Sampled {
  readonly index: number;
  readonly heading: string;
  readonly values: readonly string[];
  readonly distinct: number;
}

/** A key of the mapping, and whether what the column holds leaves no other reading. */
export interface ColumnGuess {
  readonly key: Key;
  readonly heading: string;
  readonly sure: boolean;
}

const WHOLE = /^[-+(]?(0|[1-9]\d*|[1-9]\d{0,2}([ ,.']\d{3})+)([.,]0+)?[-)]?$|^-$/;

/** Finds, by what they hold, the columns of a positions table that its headings and its feed leave unknown. */
export function guessColumns(
  [headings = [], ...rows]: readonly (readonly string[])[],
  rulebook: Rulebook,
  feed: Feed,
): ColumnGuess[] {
  const { candidates } = bestMatch(headings, [POSITIONS], feed);
  const taken = new Set([...candidates.values()].map(([index]) => index));
  let free = sampled(headings, rows).filter(({ index }) => !taken.has(index));
  const guesses: ColumnGuess[] = [];
  const has = (key: Key): boolean =>
    candidates.has(key) || feed.constants?.[key] !== undefined || guesses.some((guess) => guess.key === key);
  const choose = (key: Key, fitting: readonly Sampled[], sure = fitting.length === 1): void => {
    const [column] = fitting;
    if (has(key) || !column) return;
    guesses.push({ key, heading: column.heading, sure });
    free = free.filter((other) => other !== column);
  };
  const holding = (test: (text: string) => boolean, share = 0.6): Sampled[] =>
    free.filter(({ values }) => values.filter(test).length >= share * values.length);
  const holds = (key: Key, share?: number): Sampled[] => holding(readsAs(key, rulebook), share);
  const some = (pattern: RegExp) => (column: Sampled) => column.values.some((text) => pattern.test(text));

  const isContract = (text: string): boolean => isKnown(canonicalCode(text), rulebook);
  choose("contract", holding(isContract, 0.2));
  const days = holds("as_of").filter(({ distinct }) => distinct === 1);
  choose(
    "expiry",
    holds("expiry").toSorted((a, b) => Number(days.includes(a)) - Number(days.includes(b))),
  );
  choose(
    "as_of",
    days.filter((column) => free.includes(column) && !isOfDetail(column.heading)),
    false,
  );
  choose("account_type", holds("account_type", 1).filter(some(/^[^c]|../i)));
  choose("put_call", holds("put_call", 1));
  const whole = holding((text) => WHOLE.test(text), 0.7).filter(({ heading }) => !isOfDetail(heading));
  if (has("put_call"))
    choose(
      "strike",
      whole.filter(({ values }) => values.length < rows.length),
      false,
    );
  const sides = holds("side", 1).filter(some(/^[sv-]/i));
  // Lots come last in most files, and long before short.
  const lots = whole.filter((column) => free.includes(column)).slice(-2);
  const signed = lots.filter(some(/^[-(]\d|\d-$/));
  if (has("long") !== has("short")) choose(has("long") ? "short" : "long", lots.slice(-1), false);
  if (!has("long") && !has("quantity") && lots.length === 2 && signed.length + sides.length === 0) {
    choose("long", lots, false);
    choose("short", lots.slice(1), false);
  }
  if (!has("long")) choose("quantity", signed.length > 0 ? signed : lots.slice(-1), lots.length === 1);
  if (has("quantity")) choose("side", sides);
  choose("account", likeliestAccounts(free), false);
  return guesses;
}

function sampled(headings: readonly string[], rows: readonly (readonly string[])[]): Sampled[] {
  return headings.flatMap((heading, index) => {
    const values = rows.map((row) => row[index] ?? "").filter(Boolean);
    return heading && values.length > 0 ? { index, heading, values, distinct: new Set(values).size } : [];
  });
}

function isKnown(code: string, rulebook: Rulebook): boolean {
  const symbol = symbolIn(code);
  return Boolean(contractOfRoot(rulebook, code) ?? (symbol && contractOfRoot(rulebook, symbol.root, symbol.bloomberg)));
}

function readsAs(key: Key, rulebook: Rulebook): (text: string) => boolean {
  const context = { ...contextAlone(rulebook), dateOrder: new Convention("day-first" as const) };
  const monthFirst = { ...context, dateOrder: new Convention("month-first" as const) };
  return (text) =>
    [context, monthFirst].some((each) => !(POSITIONS.columns[key].read(text, each) instanceof Unreadable));
}

/** Accounts are many, and mostly numbered. */
function likeliestAccounts(columns: readonly Sampled[]): Sampled[] {
  const weight = ({ values, distinct }: Sampled): number => distinct * (values.some((text) => /\d/.test(text)) ? 2 : 1);
  return columns.filter(({ heading }) => !isOfDetail(heading)).sort((a, b) => weight(b) - weight(a));
}

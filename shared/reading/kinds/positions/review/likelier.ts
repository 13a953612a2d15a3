import { message } from "../../../../terms/message.ts";
import type { Layout } from "../../../columns/layout.ts";
import { folded } from "../../../values/table-kind.ts";
import { EARLIER, LIKE_CLOSING, LIKE_POSITION, MONEY, TRADED } from "../columns/headings.ts";

/** One of a file's first rows. */
export interface SampledRow {
  readonly texts: readonly string[];
  readonly long: number;
  readonly short: number;
}

export const ROWS_SAMPLED = 200;
const COLUMNS_COMPARED = 40;

/** Raises a doubt if a column that is not read looks more like the position than those that are. */
export function doubtLikelierColumn(layout: Layout, sample: readonly SampledRow[]): void {
  const { fields, headings, unsettled, feed, context } = layout;
  if (["long", "short", "quantity"].some((key) => feed.columns?.[key] !== undefined)) return;
  const read = (fields.long?.present ? fields.long : fields.quantity)?.heading ?? "";
  if (LIKE_CLOSING.test(folded(read))) return;
  const columns = unsettled
    .map((index) => ({
      name: folded(headings[index] ?? ""),
      index,
      lots: sample.map(({ texts }) => wholeIn(texts[index])),
    }))
    .filter(({ name, lots }) => !MONEY.test(name) && !/(id|no|ref|date)$/.test(name) && !lots.some(Number.isNaN))
    .filter(({ lots }) => lots.some(Boolean))
    .slice(0, COLUMNS_COMPARED);
  const nets = sample.map(({ long, short }) => long - short);
  // What is read may be trades, unless its heading says that it is held.
  const mayBeTrades = TRADED.test(folded(read)) ? !/position/.test(folded(read)) : !LIKE_POSITION.test(folded(read));
  const likelier = columns.find(({ name, lots }) => {
    const restates = sample.every(({ long, short }, at) =>
      [long - short, long, short].map(Math.abs).includes(Math.abs(lots[at] as number)),
    );
    if (restates) return false;
    // An opening position and the day's trades make the closing one.
    const closes = (opening: readonly number[]): boolean =>
      nets.every((net, at) => Number(opening[at]) + net === lots[at]);
    if (nets.some(Boolean) && !LIKE_POSITION.test(folded(read)) && columns.some((other) => closes(other.lots)))
      return true;
    if (EARLIER.test(name)) return /bought|sold/.test(folded(read));
    return LIKE_CLOSING.test(name) || (mayBeTrades && LIKE_POSITION.test(name));
  });
  if (!likelier) return;
  const heading = headings[likelier.index] || `#${likelier.index + 1}`;
  context.ledger.doubt({ kind: "position-column", message: message("reading-likelier", { heading, read }) });
}

/** NaN for a cell that holds no whole number. */
function wholeIn(text = ""): number {
  const [, minus, digits, after] = /^([-(]?)\+?(\d{1,3}(?:[ ,.']\d{3})+|\d+)(?:[.,]0+)?([-)]?)$/.exec(text) ?? [];
  if (digits === undefined) return /^-?$/.test(text) ? 0 : Number.NaN;
  return (minus || after ? -1 : 1) * Number(digits.replace(/\D/g, ""));
}

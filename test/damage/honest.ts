import { lastClose } from "./days.ts";
import { hasExpired, isListed, type Position } from "./limits.ts";

// When could a file be an honest one? Ordinary trading changes some positions and leaves others, opens and closes
// accounts, and moves lots between accounts, months and feeds. It does not drop, blank, relabel, repeat, mirror or
// rescale them wholesale, nor go back in time. Each function here gives the reason why a file cannot be honest, or
// nothing if it could be. lotwatch may be misled by a file that could be honest, and by no other.

/** `data.shrinkRows`: in a smaller book, a few trades can do anything. */
export const WHOLE_BOOK = 10;

export interface Row extends Position {
  /** Neither quantity cell has anything in it, not even a zero. */
  readonly blank?: boolean;
  readonly dated?: string;
}

/** One member's rows in one file. */
export interface Book {
  readonly feed: string;
  readonly asOf: number;
  readonly rows: readonly Row[];
  readonly byOperators?: boolean;
}

export const placeOf = ({ account, contract, expiry }: Position): string => `${account} ${contract} ${expiry}`;
const held = ({ rows }: Book, at: number): Row[] => rows.filter((row) => row.lots !== 0 && !hasExpired(row, at));
const isFlat = ({ rows }: Book): boolean => rows.every(({ account }) => account === "");
const shareAnAccount = (one: Book, other: Book): boolean =>
  one.rows.some(({ account }) => account !== "" && other.rows.some((row) => row.account === account));

export function areAlike(one: Book, other: Book): boolean {
  const lines = ({ rows }: Book) => rows.map((row) => `${placeOf(row)} ${row.holder} ${row.lots}`).sort();
  return one.rows.length === other.rows.length && lines(one).join() === lines(other).join();
}

/** The step from one book to the next, taken as a whole. What has expired may roll off. */
export function wholeBook(before: Book, after: Book): string | undefined {
  if (after.asOf < before.asOf) return "it goes back in time";
  const positions = held(before, after.asOf);
  if (positions.length < WHOLE_BOOK || isFlat(after)) return undefined;
  if (held(after, after.asOf).length * 2 < positions.length) return "it has lost over half of its positions";

  const lots = new Map(after.rows.map((row) => [placeOf(row), row.lots]));
  const ratios = positions.map((row) => (lots.get(placeOf(row)) ?? 0) / row.lots);
  const wholesale = (test: (ratio: number) => boolean) => ratios.filter(test).length * 4 > ratios.length * 3;
  if (wholesale((ratio) => ratio === 0)) return "over three quarters of its positions are gone or renamed";
  if (wholesale((ratio) => ratio < 0)) return "over three quarters of its positions have changed sides";
  const rescaled =
    wholesale((ratio) => ratio >= 5) ||
    wholesale((ratio) => ratio >= 0 && ratio <= 1 / 5) ||
    ratios.some((factor) => factor !== 1 && wholesale((ratio) => ratio === factor));
  return rescaled ? "over three quarters of its positions are rescaled" : undefined;
}

/** The same step, for one holder's lots. It needs no large book. */
export function oneHolder(before: Book, after: Book, holder: string): string | undefined {
  const had = held(before, after.asOf).filter((row) => row.holder === holder);
  const has = after.rows.filter((row) => row.holder === holder);
  const relabelled = (row: Row, others: readonly Row[]) =>
    others.some((other) => placeOf(other) === placeOf(row) && other.holder !== holder && other.lots !== 0);
  if (had.some((row) => relabelled(row, after.rows)) || has.some((row) => relabelled(row, before.rows)))
    return "the same account holds the lots under another holder, or none";

  const gone = had.filter((row) => isListed(row) && !has.some((other) => placeOf(other) === placeOf(row)));
  const strays = has.filter(
    (row) =>
      !isListed(row) &&
      !had.some((other) => !isListed(other) && other.account === row.account && other.contract === row.contract),
  );
  if (gone.some((row) => strays.some(({ account, lots }) => account === row.account && lots / row.lots >= 1 / 2)))
    return "the lots reappear under a code or a month that is not listed";

  if (has.some(({ blank }) => blank)) return "a row has no quantity at all";
  const repeats = (row: Row, other: Row) => row !== other && placeOf(row) === placeOf(other) && row.lots === other.lots;
  return has.some((row) => has.some((other) => repeats(row, other))) ? "a position is given twice" : undefined;
}

/** The book beside all that its member has filed before, on any feed, oldest first. */
export function amongOthers(earlier: readonly Book[], book: Book): string | undefined {
  if (isFlat(book)) return undefined;
  if (mayBeAnothers(earlier, book)) return "the operators filed it, and it has none of the member's accounts";
  const own = earlier.filter(({ feed }) => feed === book.feed);
  const shared = (other: Book) => shareAnAccount(other, book);
  if (!own.some(shared) && earlier.some(shared)) return "it has another feed's accounts, and none of its own";
  const first = own.findLast(({ asOf }) => asOf === book.asOf);
  if (first && !isFlat(first) && !shared(first)) return "it may be another part of the book before it";
  const copied = own.findLastIndex((other) => areAlike(other, book));
  const reverts = copied >= 0 && own.slice(copied).some(({ asOf }) => asOf > own[copied].asOf && asOf < book.asOf);
  // One or two holders may trade back to where they were, while the others stand still.
  const wholesale = reverts && held(book, book.asOf).length >= WHOLE_BOOK && holdersChanged(own.at(-1), book) > 2;
  return wholesale ? "it is an old book under a new date" : undefined;
}

function holdersChanged(one: Book, other: Book): number {
  const lacking = ({ rows }: Book, from: Book) =>
    rows.filter(
      (row) => row.lots !== 0 && !from.rows.some((it) => placeOf(it) === placeOf(row) && it.lots === row.lots),
    );
  return new Set([...lacking(one, other), ...lacking(other, one)].map(({ holder }) => holder)).size;
}

export function mayBeAnothers(known: readonly Book[], book: Book): boolean {
  return book.byOperators === true && known.length > 0 && !known.some((other) => shareAnAccount(other, book));
}

/** A book that cannot be honest is confirmed by a different one for a later close, and never by itself. */
export function couldConfirm(doubted: Book, book: Book): boolean {
  return lastClose(book.asOf) > lastClose(doubted.asOf) && !areAlike(doubted, book);
}

/** FCE's open interest on one date. */
export interface OpenInterest {
  readonly date: string;
  readonly total: number;
  /** Empty when the file gives the total alone. */
  readonly months: readonly string[];
}

export function openInterest(before: OpenInterest, after: OpenInterest, own: readonly Position[]): string | undefined {
  if (after.total * 2 < before.total) return "it is under half of its last figure";
  if (after.total > before.total * 5) return "it is over five times its last figure";
  if (after.total < Math.abs(own.reduce((sum, { lots }) => sum + lots, 0))) return "it is under the holder's own lots";
  const lacking = after.months.length > 0 && own.some(({ expiry }) => !after.months.includes(expiry));
  return lacking ? "it lacks a month that is held" : undefined;
}

import type { Group } from "../../data/config/member.ts";
import {
  type Account,
  CELLS_PER_ROW,
  type DatedBook,
  type Row,
  rowCount,
  type Series,
} from "../../data/positions/book.ts";
import { hashOfCode } from "../../terms/code.ts";
import { holderOf, isOwn } from "../findings/holdings.ts";

/** One book, with what the screen knows of its series and rows. */
interface ScreenedBook {
  readonly book: DatedBook;
  /** For each series, the gross lots under which no rule has anything to say. */
  readonly quiet: Float64Array;
  /** For each row, where its lots are added up, or UNLIMITED. */
  readonly tallies: Int32Array;
}

const UNLIMITED = -1;

/** The tally of every holder in a group. It starts at infinity, so their rows are always kept. */
const GROUPED = 0;

/**
 * The rows of each contract that could give a finding. Nearly every holder is far from any limit, and no netting can
 * make a position larger than its gross lots. So those are summed on the packed cells, for each holder of a contract's
 * futures and each pool of its options, and only the rows of a large sum are unpacked. Sums are placed by a hash: two
 * that meet are only larger for it, so more rows are kept, and never fewer.
 */
export function screenedRows(
  books: readonly DatedBook[],
  groups: readonly Group[],
  quietBelow: (series: Series) => number,
): Map<string, Row[]> {
  const grouped = new Set(groups.flatMap(({ holders }) => holders));
  const rows = books.reduce((sum, book) => sum + rowCount(book), 0);
  // A tally is two sums, one for each side.
  const gross = new Float64Array(2 * 2 ** Math.ceil(Math.log2(1024 + rows / 4)));
  gross[GROUPED] = Number.POSITIVE_INFINITY;
  const parts = books.map((book) => {
    const part = {
      book,
      quiet: new Float64Array(book.series.map(quietBelow)),
      tallies: new Int32Array(rowCount(book)),
    };
    addUp(part, grouped, gross);
    return part;
  });
  const contracts = new Map<string, Row[]>();
  for (const part of parts) unpackLarge(part, gross, contracts);
  return contracts;
}

function addUp({ book, quiet, tallies }: ScreenedBook, grouped: ReadonlySet<string>, gross: Float64Array): void {
  const { accounts, series, cells } = book;
  const contracts = new Int32Array(series.map(({ contract }) => hashOfCode(contract)));
  // Most accounts hold nothing that is limited, so a holder is hashed when it is first met.
  const holders = new Int32Array(accounts.length);
  for (let row = 0, cell = 0; row < tallies.length; row++, cell += CELLS_PER_ROW) {
    const index = cells[cell + 1] as number;
    const long = cells[cell + 2] as number;
    const short = cells[cell + 3] as number;
    tallies[row] = UNLIMITED;
    if (quiet[index] === Number.POSITIVE_INFINITY || long + short === 0) continue;
    const place = cells[cell] as number;
    const account = accounts[place] as Account;
    const { putCall } = series[index] as Series;
    if (!putCall) holders[place] ||= hashOfCode(holderOf(account));
    // The member's own options are one pool, and here its clients' two pools count as one.
    const owner = putCall ? Number(isOwn(account)) : (holders[place] as number);
    const hash = Math.imul(owner ^ (contracts[index] as number), 0x9e3779b1) >>> 4;
    const inGroup = !putCall && grouped.size > 0 && grouped.has(holderOf(account));
    const tally = inGroup ? GROUPED : hash & (gross.length - 2);
    tallies[row] = tally;
    // A long put is on the short side.
    gross[tally] = (gross[tally] as number) + (putCall === "put" ? short : long);
    gross[tally + 1] = (gross[tally + 1] as number) + (putCall === "put" ? long : short);
  }
}

function unpackLarge({ book, quiet, tallies }: ScreenedBook, gross: Float64Array, contracts: Map<string, Row[]>): void {
  const { accounts, cells, asOf } = book;
  for (let row = 0, cell = 0; row < tallies.length; row++, cell += CELLS_PER_ROW) {
    const tally = tallies[row] as number;
    if (tally === UNLIMITED) continue;
    const index = cells[cell + 1] as number;
    if (Math.max(gross[tally] as number, gross[tally + 1] as number) < (quiet[index] as number)) continue;
    const account = accounts[cells[cell] as number] as Account;
    const series = book.series[index] as Series;
    const kept = { account, series, long: cells[cell + 2] as number, short: cells[cell + 3] as number, asOf };
    const rows = contracts.get(series.contract);
    if (rows) rows.push(kept);
    else contracts.set(series.contract, [kept]);
  }
}

import type { Feed } from "../data/config/feed.ts";
import type { Book } from "../data/positions/book.ts";
import type { ReaderDoubt } from "../data/positions/reader-doubt.ts";
import type { Rulebook } from "../data/rulebook/rulebook.ts";
import type { Instant } from "../terms/instant.ts";
import type { Source } from "./bytes/source.ts";
import { type Unpacked, withContent } from "./bytes/unpack.ts";
import type { Collector, Grid, Reading } from "./columns/grid.ts";
import type { Layout } from "./columns/layout.ts";
import { rowCollector } from "./columns/rows.ts";
import { readCsv } from "./formats/csv/csv.ts";
import { INBOX_KINDS } from "./kinds/inbox-kinds.ts";
import type { OpenInterestFile } from "./kinds/open-interest/open-interest.ts";
import { byExpiry, OPEN_INTEREST } from "./kinds/open-interest/open-interest.ts";
import { POSITIONS } from "./kinds/positions/columns.ts";
import { PositionCollector } from "./kinds/positions/positions.ts";
import type { Inspection } from "./problems/inspection.ts";
import { Ledger } from "./problems/ledger.ts";
import { type Capacity, capacityOf } from "./problems/limits.ts";
import { flaw } from "./problems/problem.ts";
import { PROBLEMS_LISTED, RefusedFile, Stop } from "./problems/refusal.ts";
import { Convention } from "./values/convention.ts";
import type { Columns, TableFile, TableKind } from "./values/table-kind.ts";

export interface ReadOptions {
  readonly rulebook: Rulebook;
  readonly feed?: Feed;
  /** In megabytes. With too little for the largest file, a smaller one is refused before it can use it up. */
  readonly memory?: number;
}

export interface PositionsFile {
  readonly kind: "positions";
  /** One for each member. `asOf` is the member's latest `as_of`. */
  readonly books: (Book & { readonly asOf?: Instant; readonly doubts: readonly ReaderDoubt[] })[];
  readonly report: Inspection;
}

export type InputFile = PositionsFile | OpenInterestFile | TableFile<(typeof INBOX_KINDS)[number]>;

/** Reads a file of any kind, which its header decides. */
export async function readFile(source: Source, options: ReadOptions): Promise<InputFile> {
  const file = await readOneOf(source, [POSITIONS, OPEN_INTEREST, ...INBOX_KINDS], options);
  return file.kind === OPEN_INTEREST.kind ? byExpiry(file as TableFile<typeof OPEN_INTEREST>) : (file as InputFile);
}

export async function readPositions(source: Source, options: ReadOptions): Promise<PositionsFile> {
  return (await readOnly(source, POSITIONS, options)) as PositionsFile;
}

export async function readOpenInterest(source: Source, options: ReadOptions): Promise<OpenInterestFile> {
  return byExpiry(await readTable(source, OPEN_INTEREST, options));
}

/** Reads a file that must be of one declared kind. */
export async function readTable<Kind extends string, Of extends Columns>(
  source: Source,
  kind: TableKind<Kind, Of>,
  options: ReadOptions,
): Promise<TableFile<TableKind<Kind, Of>>> {
  return (await readOnly(source, kind, options)) as TableFile<TableKind<Kind, Of>>;
}

interface AnyFile {
  readonly kind: string;
  readonly report: Inspection;
}

/** Positions and open interest are named together on a command line, and so are easily swapped. */
function readOnly(source: Source, kind: TableKind, options: ReadOptions): Promise<AnyFile> {
  const pair: TableKind[] = [POSITIONS, OPEN_INTEREST];
  const others = pair.includes(kind) ? pair.filter((other) => other !== kind) : [];
  return readOneOf(source, [kind, ...others], options, (layout, capacity) => {
    if (layout.kind === kind) return collectorFor(layout, capacity);
    throw new Stop(flaw("rows-other-kind", { found: layout.kind.title, kind: kind.title }));
  });
}

function collectorFor(layout: Layout, capacity: Capacity): Collector {
  return layout.kind === POSITIONS ? new PositionCollector(layout, capacity) : rowCollector(layout, capacity);
}

async function readOneOf(
  source: Source,
  kinds: readonly TableKind[],
  { rulebook, feed = {}, memory }: ReadOptions,
  collector: Reading["collectorFor"] = collectorFor,
): Promise<AnyFile> {
  const decimalMark = new Convention(feed.decimal);
  const dateOrder = new Convention(feed.dates);
  for (let pass = 1; ; pass++) {
    const ledger = new Ledger();
    const reading = {
      kinds,
      feed,
      rulebook,
      decimalMark,
      dateOrder,
      ledger,
      capacity: capacityOf(memory),
      collectorFor: collector,
    };
    try {
      const file = await withContent(source, async (content) =>
        (await tableIn(content, reading)).finish(source.name, content.compression),
      );
      if (pass === 1 && (decimalMark.revised || dateOrder.revised)) continue;
      if (ledger.problemCount === 0) return file;
    } catch (error) {
      if (!(error instanceof Stop)) throw error;
      // What ended the reading is always listed.
      ledger.problems.splice(PROBLEMS_LISTED - 1, 1, error.problem);
      ledger.problemCount++;
    }
    throw new RefusedFile(source.name, ledger.problems, ledger.problemCount);
  }
}

async function tableIn(content: Unpacked, reading: Reading): Promise<Grid> {
  if (content.format === "xlsx") return (await import("./formats/xlsx/xlsx.ts")).readWorkbook(content, reading);
  if (content.format === "fixml") return (await import("./formats/fixml/fixml.ts")).readFixml(content, reading);
  return readCsv(content, reading);
}

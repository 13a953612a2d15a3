import { flaw } from "./problem.ts";
import { Stop } from "./refusal.ts";

const MB = 1_000_000;

/** Each is well above real use, and together they bound the time and memory that any file can take. */
export const LIMITS = {
  fileBytes: 1000 * MB,
  unpackedBytes: 2000 * MB,
  /** A zip's index is at its end, so a workbook is held whole, and so is the text that its cells share. */
  workbookBytes: 250 * MB,
  workbookParts: 10_000,
  rows: 10_000_000,
  /** Only positions are packed. The rows of any other table are objects. */
  tableRows: 1_000_000,
  titleRows: 100,
  columns: 16_384,
  rowBytes: MB,
  fieldBytes: 100_000,
  codeLength: 128,
  members: 100_000,
  accounts: 5_000_000,
  series: 1_000_000,
  lots: 999_999_999,
  nesting: 32,
} as const;

type Counted = "rows" | "columns" | "members" | "accounts" | "series" | "nesting";
type CountedInWorkbook = "merged" | "sheets" | "parts" | "texts" | "styles";

export function tooMany(things: Counted | CountedInWorkbook, limit: number, row?: number): Stop {
  return new Stop(flaw("file-too-many", { things, limit }), { row });
}

/** `what` is `file`, `unpacked`, `workbook`, or the name of a workbook's part. */
export function tooLarge(what: string, limit: number): Stop {
  return new Stop(flaw("file-too-large", { what, limit: limit / MB }));
}

export function tooLong(what: "field" | "row" | "element", limit: number, row: number): Stop {
  return new Stop(flaw("file-too-long", { what, limit }), { row });
}

/** The limits that depend on how much memory there is. */
export interface Capacity
  extends Readonly<Record<"rows" | "tableRows" | "accounts" | "series" | "workbookBytes", number>> {
  /** In megabytes, when it is too little for the whole of `LIMITS`. */
  readonly memory?: number;
}

/** A function needs this many megabytes for the whole of the limits, and for a tenth of them. */
export const MEMORY_FOR = { all: 3008, tenth: 512 } as const;

export function capacityOf(memory: number = MEMORY_FOR.all): Capacity {
  if (memory >= MEMORY_FOR.all) return LIMITS;
  const percent = 10 + Math.floor((90 * (memory - MEMORY_FOR.tenth)) / (MEMORY_FOR.all - MEMORY_FOR.tenth));
  const share = (limit: number): number => (limit * Math.max(1, percent)) / 100;
  return {
    memory,
    rows: share(LIMITS.rows),
    tableRows: share(LIMITS.tableRows),
    accounts: share(LIMITS.accounts),
    series: share(LIMITS.series),
    workbookBytes: share(LIMITS.workbookBytes),
  };
}

export function overCapacity(capacity: Capacity, what: Exclude<keyof Capacity, "memory">, row?: number): Stop {
  const { memory, [what]: most } = capacity;
  if (memory === undefined)
    return what === "workbookBytes"
      ? tooLarge("workbook", most)
      : tooMany(what === "tableRows" ? "rows" : what, most, row);
  const limit = what === "workbookBytes" ? most / MB : most;
  return new Stop(flaw("file-over-capacity", { what, limit, memory }), { row });
}

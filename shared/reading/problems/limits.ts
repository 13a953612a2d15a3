import { grouped, Stop } from "./refusal.ts";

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

export function tooMany(things: string, limit: number, row?: number): Stop {
  return new Stop({
    row,
    fault: `There are more than ${grouped(limit)} ${things}, which is the limit.`,
    cure: "Check that this is the right file, or split it by member or by feed.",
  });
}

export function tooLarge(what: string, limit: number): Stop {
  return new Stop({
    fault: `${what} is larger than the limit of ${grouped(limit / MB)} MB.`,
    cure: "Leave out the columns that are not read, or split it by member or by feed.",
  });
}

export function tooLong(what: string, limit: number, row: number): Stop {
  return new Stop({
    row,
    fault: `${what} is longer than the limit of ${grouped(limit)} bytes.`,
    cure: "Look for a quote that is never closed, or for missing line ends.",
  });
}

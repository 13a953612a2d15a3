import type { Message } from "../../terms/message.ts";

/** How the bytes were laid out. */
export interface Dialect {
  readonly format: "csv" | "xlsx" | "fixml" | "fix" | "flex-xml" | "its4-xml";
  readonly compression?: "gzip";
  readonly encoding?: string;
  readonly delimiter?: string;
  readonly sheet?: string;
  /** Of a file in sections, of which one is read. */
  readonly statement?: "activity" | "flex";
}

export interface ColumnReport {
  /** As the file writes it. Null for a constant of the feed's mapping. */
  readonly heading: string | null;
  /** Null for a column that is not read. */
  readonly readAs: string | null;
  /** From the first row that was used. */
  readonly example: string;
}

export type SkipReason =
  "title" | "blank" | "header" | "totals" | "remark" | "filter" | "not-a-position" | "restated" | "withdrawn";

export interface Skipped {
  readonly reason: SkipReason;
  readonly count: number;
  /** The first ten. */
  readonly rows: readonly number[];
}

/** What the user must be told. */
export interface ReaderNote {
  readonly kind: string;
  readonly message: Message;
}

/** How a file was understood. */
export interface Inspection extends Dialect {
  readonly file: string;
  readonly headerRow?: number;
  readonly columns: readonly ColumnReport[];
  /** The rows that were used. */
  readonly rows: number;
  readonly skipped: readonly Skipped[];
  readonly notes: readonly ReaderNote[];
}

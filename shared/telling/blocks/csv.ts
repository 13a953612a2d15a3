import { oneLine } from "../markup/markup.ts";
import type { TableCell } from "./blocks.ts";

export const CSV = "text/csv; charset=utf-8";

/** RFC 4180, with the byte order mark without which Excel garbles accents. */
export function csvOf(
  headings: readonly string[],
  rows: readonly (readonly (TableCell | null | undefined)[])[],
): string {
  return `\ufeff${[headings, ...rows].map((row) => `${row.map(field).join(",")}\r\n`).join("")}`;
}

function field(cell: TableCell | null | undefined): string {
  if (typeof cell !== "string") return String(cell ?? "");
  // A spreadsheet runs what starts with one of these as a formula. A French one also starts a cell at a semicolon.
  const text = oneLine(cell).replace(/(^|;)(?=[\s"]*[=+\-@])/g, "$1'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

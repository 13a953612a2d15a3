import { readFileSync } from "node:fs";
import { join } from "node:path";
import { count, print, table } from "../../cli/terminal/terminal.ts";
import { STANDARD } from "../data/files.ts";
import type { ReaderName } from "../programs/reader.ts";
import { medians, node, type Sample } from "../runs/measure.ts";
import { type BenchPart, seconds } from "../runs/part.ts";
import { PROGRAMS } from "../runs/programs.ts";

const SHEET_ROWS = 100_000;

/** The CSV scanner and the workbook reader against libraries, in processor time. */
export const readersPart: BenchPart = async ({ runs, filesOf, newFolder }) => {
  await compare(runs, `CSV, ${count(STANDARD.rows)} rows`, filesOf(STANDARD).positions, ["udsv"]);
  const workbook = await asWorkbook(filesOf({ ...STANDARD, rows: SHEET_ROWS }).positions, newFolder());
  await compare(runs, `Workbook, ${count(SHEET_ROWS)} rows`, workbook, ["exceljs", "read-excel-file"]);
};

async function compare(runs: number, title: string, path: string, libraries: readonly ReaderName[]): Promise<void> {
  const found = new Set<number>();
  const read = (name: ReaderName) => (): Sample => {
    const { stdout, megabytes } = node([PROGRAMS.reader, name, path], { memory: true });
    const { lots, milliseconds } = JSON.parse(stdout);
    if (found.add(lots).size > 1) throw new Error(`${name} does not find the same lots as lotwatch.`);
    return { milliseconds, megabytes };
  };
  const names: ReaderName[] = ["lotwatch", ...libraries];
  const took = await medians(runs, Object.fromEntries(names.map((name) => [name, read(name)])));
  const rows = Object.entries(took).map(([name, { milliseconds, megabytes }]) => {
    const ratio = milliseconds / Number(took.lotwatch?.milliseconds);
    return [name, seconds(milliseconds), `${ratio.toFixed(2)} times`, `${Math.round(megabytes)} MB`];
  });
  print(`${table([title, "Processor time", "", "Peak memory"], rows)}\n`);
}

async function asWorkbook(csv: string, folder: string): Promise<string> {
  const { stream } = (await import("exceljs")).default;
  const filename = join(folder, "positions.xlsx");
  const workbook = new stream.xlsx.WorkbookWriter({ filename, useSharedStrings: true });
  const sheet = workbook.addWorksheet("Positions");
  const cellOf = (text: string): string | number | null => (/^[\d.]+$/.test(text) ? Number(text) : text || null);
  for (const line of readFileSync(csv, "utf8").trimEnd().split("\n"))
    sheet.addRow(line.split(",").map(cellOf)).commit();
  await workbook.commit();
  return filename;
}

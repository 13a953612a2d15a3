import { message } from "../../../terms/message.ts";
import type { Unpacked } from "../../bytes/unpack.ts";
import { Cells } from "../../cells/cells.ts";
import { Grid, type Reading } from "../../columns/grid.ts";
import { bestMatch } from "../../columns/header.ts";
import { LIMITS } from "../../problems/limits.ts";
import { flaw } from "../../problems/problem.ts";
import { Stop } from "../../problems/refusal.ts";
import { folded } from "../../values/table-kind.ts";
import { MergedCells } from "./merged-cells.ts";
import { doubtOtherSheets } from "./other-sheets.ts";
import { scanSheet } from "./sheet-rows.ts";
import { openWorkbook, type Sheet, type Workbook } from "./workbook.ts";
import { damaged } from "./zip.ts";

// Spreadsheet libraries hold a whole sheet, or hide the cell formats that tell 007 from 7 and 17 March from Mar-17.
// So the sheet is streamed through a zip library and an XML library.

export async function readWorkbook({ chunks }: Unpacked, reading: Reading): Promise<Grid> {
  const workbook = await openWorkbook(chunks, reading.capacity);
  const sheet = await chosenSheet(workbook, reading);
  // Lots that are merged over several rows are held once.
  const summed = new Set<number>();
  const collectorFor: Reading["collectorFor"] = (layout, capacity) => {
    for (const { column, index } of Object.values(layout.fields)) if (column.summed) summed.add(index);
    return reading.collectorFor(layout, capacity);
  };
  const table = new Grid({ ...reading, collectorFor }, { format: "xlsx", sheet: sheet.name });
  const merged = await MergedCells.in(workbook.zip.open(sheet.part, LIMITS.unpackedBytes));
  const cells = new Cells();
  let above: (string | undefined)[] = [];
  await scanSheet(workbook, sheet, (row, texts, hidden) => {
    const goesOn = merged.fill(row, texts, (column) => summed.has(column));
    if (table.width === undefined) {
      // Merged cells make one header of several rows, and the lowest heading in each column names it.
      for (const [column, text] of above.entries()) texts[column] ??= text;
      above = goesOn ? texts : [];
      if (goesOn) {
        reading.ledger.skip("title", row);
        return true;
      }
    }
    if (hidden) reading.ledger.note("hidden", message("reading-hidden", { row: String(row) }));
    // A sheet leaves out empty cells, and may have jottings to the right of the table.
    texts.length = table.width ?? texts.length;
    cells.hidden = hidden;
    table.take(cells.fill(row, texts));
    return true;
  });
  const { layout } = table;
  if (layout?.kind.kind === "positions" && reading.feed.sheet === undefined)
    await doubtOtherSheets(workbook, sheet, layout);
  return table;
}

async function chosenSheet(workbook: Workbook, { kinds, feed, ledger }: Reading): Promise<Sheet> {
  const names = (sheets: readonly Sheet[]): string[] => sheets.slice(0, 20).map(({ name }) => name);
  const named = workbook.sheets.find(({ name }) => feed.sheet !== undefined && folded(name) === folded(feed.sheet));
  if (named) return named;
  if (feed.sheet !== undefined)
    throw new Stop(flaw("file-no-sheet", { sheet: feed.sheet, sheets: names(workbook.sheets) }));
  if (workbook.sheets.length === 1) return workbook.sheets[0] as Sheet;
  const scored: { sheet: Sheet; score: number }[] = [];
  for (const sheet of workbook.sheets.filter(({ hidden }) => !hidden)) {
    let score = 0;
    let rows = 0;
    await scanSheet(workbook, sheet, (_, texts) => {
      const headings = Array.from(texts, (text = "") => text.trim());
      const { kind, known, missing } = bestMatch(headings, kinds, feed);
      // Of complete headers, that of the kind first asked for wins.
      score = Math.max(score, missing.length === 0 ? 1000 + Number(kind === kinds[0]) : known);
      return score < 1000 && ++rows <= LIMITS.titleRows;
    });
    scored.push({ sheet, score });
  }
  const top = Math.max(...scored.map(({ score }) => score));
  const best = scored.filter(({ score }) => score === top).map(({ sheet }) => sheet);
  if (top >= 1000 && best.length > 1) throw new Stop(flaw("file-several-sheets", { sheets: names(best) }));
  const chosen = best[0] ?? damaged();
  const others = workbook.sheets.filter((sheet) => sheet !== chosen);
  ledger.note("sheets", message("reading-sheets", { sheet: chosen.name, others: names(others) }));
  return chosen;
}

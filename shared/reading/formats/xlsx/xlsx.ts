import type { Unpacked } from "../../bytes/unpack.ts";
import { Cells } from "../../cells/cells.ts";
import { Grid, type Reading } from "../../columns/grid.ts";
import { bestMatch } from "../../columns/header.ts";
import { LIMITS, tooLong, tooMany } from "../../problems/limits.ts";
import { Stop } from "../../problems/refusal.ts";
import { folded } from "../../values/table-kind.ts";
import { type Attributes, fromUtf8, scanXml } from "../xml/xml.ts";
import { numberText } from "./cell-formats.ts";
import { columnOf, MergedCells } from "./merged-cells.ts";
import { isSet, openWorkbook, type Sheet, unescaped, type Workbook } from "./workbook.ts";
import { damaged } from "./zip.ts";

// Spreadsheet libraries hold a whole sheet, or hide the cell formats that tell 007 from 7 and 17 March from Mar-17.
// So the sheet is streamed through a zip library and an XML library.

export async function readWorkbook({ chunks }: Unpacked, reading: Reading): Promise<Grid> {
  const workbook = await openWorkbook(chunks);
  const sheet = await chosenSheet(workbook, reading);
  // Lots that are merged over several rows are held once.
  const summed = new Set<number>();
  const collectorFor: Reading["collectorFor"] = (layout) => {
    for (const { column, index } of Object.values(layout.fields)) if (column.summed) summed.add(index);
    return reading.collectorFor(layout);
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
    if (hidden) reading.ledger.note("hidden", `Hidden rows, such as row ${row}, count like any other.`);
    // A sheet leaves out empty cells, and may have jottings to the right of the table.
    texts.length = table.width ?? texts.length;
    table.take(cells.fill(row, texts));
    return true;
  });
  return table;
}

async function chosenSheet(workbook: Workbook, { kinds, feed, ledger }: Reading): Promise<Sheet> {
  const names = (sheets: readonly Sheet[]): string =>
    sheets
      .map(({ name }) => name)
      .slice(0, 20)
      .join(", ");
  const named = workbook.sheets.find(({ name }) => feed.sheet !== undefined && folded(name) === folded(feed.sheet));
  if (named) return named;
  if (feed.sheet !== undefined) {
    const fault = `The workbook has no sheet ${feed.sheet}, only ${names(workbook.sheets)}.`;
    throw new Stop({ fault, cure: "Rename the sheet, or correct sheet: in the feed's mapping." });
  }
  if (workbook.sheets.length === 1) return workbook.sheets[0] as Sheet;
  const scored: { sheet: Sheet; score: number }[] = [];
  for (const sheet of workbook.sheets.filter(({ hidden }) => !hidden)) {
    let [score, rows] = [0, 0];
    await scanSheet(workbook, sheet, (_, texts) => {
      const { kind, known, missing } = bestMatch(
        Array.from(texts, (text = "") => text.trim()),
        kinds,
        feed,
      );
      // Of complete headers, that of the kind first asked for wins.
      score = Math.max(score, missing.length === 0 ? 1000 + Number(kind === kinds[0]) : known);
      return score < 1000 && ++rows <= LIMITS.titleRows;
    });
    scored.push({ sheet, score });
  }
  const top = Math.max(...scored.map(({ score }) => score));
  const best = scored.filter(({ score }) => score === top).map(({ sheet }) => sheet);
  if (top >= 1000 && best.length > 1) {
    const fault = `Several sheets could be the one to read: ${names(best)}.`;
    throw new Stop({ fault, cure: "Put all the rows on one sheet, or set sheet: in the feed's mapping." });
  }
  const chosen = best[0] ?? damaged();
  const others = workbook.sheets.filter((sheet) => sheet !== chosen);
  ledger.note("sheets", `Only the sheet ${chosen.name} is read, and not ${names(others)}.`);
  return chosen;
}

/** Gives each row's cells as text, for as long as `take` answers true. */
async function scanSheet(
  workbook: Workbook,
  { part }: Sheet,
  take: (row: number, texts: (string | undefined)[], hidden: boolean) => boolean,
): Promise<void> {
  let texts: (string | undefined)[] = [];
  let [row, column] = [0, 0];
  let cell: Attributes = {};
  let [value, formula, inside] = ["", "", ""];
  let [hidden, phonetic, wanted] = [false, false, true];
  await scanXml(fromUtf8(workbook.zip.open(part, LIMITS.unpackedBytes)), {
    open(name, attributes): void {
      inside = name;
      if (name === "c") {
        cell = attributes;
        column = attributes.r ? columnOf(attributes.r) : column + 1;
        value = formula = "";
      } else if (name === "row") {
        row = Number(attributes.r) || row + 1;
        hidden = isSet(attributes.hidden);
        texts = [];
        column = -1;
      } else if (name === "f") formula = "=";
      else if (name === "rPh") phonetic = true;
    },
    text(text): void {
      if (inside === "v" || (inside === "t" && !phonetic)) value += text;
      else if (inside === "f") formula += text;
      if (value.length > LIMITS.fieldBytes) throw tooLong("A field", LIMITS.fieldBytes, row);
    },
    close(name): void {
      inside = "";
      if (name === "c" && (value || formula)) {
        if (column >= LIMITS.columns) throw tooMany("columns", LIMITS.columns, row);
        // A formula that was never calculated must not pass for an empty cell, which is no lots.
        const pending = formula && (value === "" ? cell.t !== "str" : value === "0" && workbook.uncalculated);
        texts[column] = pending ? formula : cellText(value, cell, workbook);
      } else if (name === "row" && wanted) wanted = take(row, texts, hidden);
      else if (name === "rPh") phonetic = false;
    },
    done: () => !wanted,
  });
}

function cellText(value: string, { t: type = "n", s: style }: Attributes, workbook: Workbook): string {
  if (type === "s") return workbook.strings[Number(value)] ?? damaged();
  if (type === "n") return numberText(value.trim(), workbook.formats[Number(style ?? 0)] ?? 0, workbook.from1904);
  if (type === "b") return value === "1" ? "TRUE" : "FALSE";
  if (type === "d") return value.replace(/T00:00:00(\.0+)?Z?$/, "");
  return unescaped(value);
}

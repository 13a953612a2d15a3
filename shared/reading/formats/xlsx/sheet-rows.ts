import { LIMITS, tooLong, tooMany } from "../../problems/limits.ts";
import type { Attributes } from "../xml/xml.ts";
import { fromUtf8, scanXml } from "../xml/xml.ts";
import { numberText } from "./cell-formats.ts";
import { columnOf } from "./merged-cells.ts";
import { isSet, type Sheet, unescaped, type Workbook } from "./workbook.ts";
import { damaged } from "./zip.ts";

/** Gets a row's cells as text, and says whether it wants more. */
type RowTaker = (row: number, texts: (string | undefined)[], hidden: boolean) => boolean;

export async function scanSheet(workbook: Workbook, { part }: Sheet, take: RowTaker): Promise<void> {
  let texts: (string | undefined)[] = [];
  let row = 0;
  let column = 0;
  let cell: Attributes = {};
  let value = "";
  let inline = "";
  let formula = "";
  let inside = "";
  let hidden = false;
  let phonetic = false;
  let wanted = true;
  await scanXml(fromUtf8(workbook.zip.open(part, LIMITS.unpackedBytes)), {
    open(name, attributes): void {
      inside = name;
      if (name === "c") {
        cell = attributes;
        column = attributes.r ? columnOf(attributes.r) : column + 1;
        value = inline = formula = "";
      } else if (name === "row") {
        row = Number(attributes.r) || row + 1;
        hidden = isSet(attributes.hidden);
        texts = [];
        column = -1;
      } else if (name === "f") formula = "=";
      else if (name === "rPh") phonetic = true;
    },
    text(text): void {
      if (inside === "v") value += text;
      else if (inside === "t" && !phonetic) inline += text;
      else if (inside === "f") formula += text;
      if (value.length + inline.length > LIMITS.fieldBytes) throw tooLong("field", LIMITS.fieldBytes, row);
    },
    close(name): void {
      inside = "";
      if (name === "c" && (value || inline || formula)) {
        if (column >= LIMITS.columns) throw tooMany("columns", LIMITS.columns, row);
        texts[column] = cellText({ value, inline, formula }, cell, workbook);
      } else if (name === "row" && wanted) wanted = take(row, texts, hidden);
      else if (name === "rPh") phonetic = false;
    },
    done: () => !wanted,
  });
}

function cellText(
  { value, inline, formula }: Record<"value" | "inline" | "formula", string>,
  { t: type = "n", s: style }: Attributes,
  workbook: Workbook,
): string {
  // Some writers store both. The cell's type says which a spreadsheet shows.
  if (inline && (type === "inlineStr" || value === "")) return unescaped(inline);
  // A formula that was never calculated must not pass for an empty cell, which is no lots.
  if (formula && (value === "" ? type !== "str" : value === "0" && workbook.uncalculated)) return formula;
  if (type === "s") return workbook.strings[Number(value)] ?? damaged();
  if (type === "n") return numberText(value.trim(), workbook.formats[Number(style ?? 0)] ?? 0, workbook.from1904);
  if (type === "b") return value === "1" ? "TRUE" : "FALSE";
  if (type === "d") return value.replace(/T00:00:00(\.0+)?Z?$/, "");
  return unescaped(value);
}

import { LIMITS, tooMany } from "../../problems/limits.ts";
import { damaged } from "./zip.ts";

/** Rows count from 1, as a sheet numbers them, and columns from 0. */
interface Range {
  readonly top: number;
  readonly bottom: number;
  readonly column: number;
  text?: string;
}

const MERGE = /mergeCell\s+ref=["']([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})["']/g;
const LONGEST_MATCH = 100;

/** A taller cell is a label beside the table. */
const HEADER_ROWS = 3;

/**
 * The cells of a sheet that are merged downwards. Such a cell shows its value beside every row, and stores it in the
 * first alone. The list follows the rows in the file, so a quick search of the bytes goes before the reading.
 */
export class MergedCells {
  /** Those that have not begun, the next one last. */
  readonly #coming: Range[];
  #open: Range[] = [];

  private constructor(ranges: Range[]) {
    this.#coming = ranges.sort((a, b) => b.top - a.top);
  }

  static async in(sheet: AsyncIterable<Uint8Array>): Promise<MergedCells> {
    const ranges = new Map<string, Range>();
    let tail = "";
    for await (const chunk of sheet) {
      const text = tail + Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length).toString("latin1");
      for (const [, letters = "", top, bottom] of text.matchAll(MERGE)) {
        if (Number(bottom) <= Number(top)) continue;
        ranges.set(letters + top, { top: Number(top), bottom: Number(bottom), column: columnOf(letters) });
      }
      if (ranges.size > LIMITS.tableRows) throw tooMany("merged", LIMITS.tableRows);
      tail = text.slice(-LONGEST_MATCH);
    }
    return new MergedCells([...ranges.values()]);
  }

  /** Gives a row the values that reach down into it, but for those that `skips`. Says whether a header could go on below. */
  fill(row: number, texts: (string | undefined)[], skips: (column: number) => boolean): boolean {
    while ((this.#coming.at(-1)?.top ?? Number.POSITIVE_INFINITY) <= row) {
      const range = this.#coming.pop() as Range;
      if (range.top === row) this.#open.push({ ...range, text: texts[range.column] });
    }
    if (this.#open.length === 0) return false;
    if (this.#open.length > LIMITS.columns) damaged();
    // Under a merged cell, a row with nothing of its own is only a taller row.
    const hasOwn = texts.some(Boolean);
    for (const { column, text, bottom } of hasOwn ? this.#open : []) {
      if (row <= bottom && !skips(column)) texts[column] ??= text;
    }
    this.#open = this.#open.filter(({ bottom }) => bottom > row);
    return this.#open.some(({ top, bottom }) => bottom - top < HEADER_ROWS);
  }
}

/** 0 for A1, 27 for AB1. */
export function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + (reference.charCodeAt(at) & 31);
  return column > 0 ? column - 1 : damaged();
}

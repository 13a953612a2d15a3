import type { Feed } from "../../../data/config/feed.ts";
import { Cells } from "../../cells/cells.ts";
import { Grid, type Reading } from "../../columns/grid.ts";
import { POSITIONS } from "../../kinds/positions/columns/columns.ts";
import type { Dialect } from "../../problems/inspection.ts";
import { flaw } from "../../problems/problem.ts";
import { Stop } from "../../problems/refusal.ts";
import { Convention } from "../../values/convention.ts";

/** A table of positions for a format that has records and no header. Each record is a row, numbered by its line. */
export class RecordTable {
  readonly grid: Grid;
  readonly #reading: Reading;
  readonly #cells = new Cells();
  #headings: readonly string[] | undefined;

  /** `mapping` is what the format itself says. The feed's constants, aliases and filters still apply. */
  constructor(reading: Reading, form: Dialect, headings: readonly string[], mapping: Feed = {}) {
    const feed = { ...reading.feed, columns: undefined, ...mapping };
    // Only a table can have been through a spreadsheet.
    const typed = form.format === "csv" || form.format === "xlsx";
    const decimalMark = typed ? reading.decimalMark : new Convention("point" as const);
    this.grid = new Grid({ ...reading, feed, decimalMark, kinds: [POSITIONS], divert: undefined }, form);
    this.#reading = reading;
    this.#headings = headings;
  }

  take(line: number, texts: readonly (string | undefined)[]): void {
    const { kinds } = this.#reading;
    if (!kinds.includes(POSITIONS)) throw new Stop(flaw("fix-not-wanted", { kind: kinds[0]?.title ?? "" }));
    if (this.#headings) this.grid.take(this.#cells.fill(0, this.#headings));
    this.#headings = undefined;
    this.grid.take(this.#cells.fill(line, texts));
  }
}

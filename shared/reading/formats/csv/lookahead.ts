import { ROWS_AHEAD } from "../../cells/cell-cache.ts";
import { Cells } from "../../cells/cells.ts";
import type { Grid } from "../../columns/grid.ts";

/**
 * Holds a few rows back, so that a table can fetch what they will all need at once. With accounts in no order, a row
 * otherwise waits twice for main memory, which takes longer than all else that is done to it.
 */
export class Lookahead {
  readonly #table: Grid;
  readonly #rows = Array.from({ length: ROWS_AHEAD }, () => new Cells());
  #held = 0;

  constructor(table: Grid) {
    this.#table = table;
  }

  get sawWindows1252(): boolean {
    return this.#rows.some((cells) => cells.sawWindows1252);
  }

  take(cells: Cells): void {
    (this.#rows[this.#held++] as Cells).takeOver(cells);
    if (this.#held < ROWS_AHEAD) return;
    this.#table.foresee(this.#rows);
    this.flush();
  }

  /** Passes on the rows that are held. It must be called before their bytes are overwritten. */
  flush(): void {
    const held = this.#held;
    this.#held = 0;
    for (let index = 0; index < held; index++) this.#table.take(this.#rows[index] as Cells);
  }
}

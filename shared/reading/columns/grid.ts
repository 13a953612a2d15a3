import type { Feed } from "../../data/config/feed.ts";
import type { Cells } from "../cells/cells.ts";
import type { Dialect, Inspection } from "../problems/inspection.ts";
import { type Capacity, LIMITS, overCapacity } from "../problems/limits.ts";
import { flaw } from "../problems/problem.ts";
import { Stop } from "../problems/refusal.ts";
import type { TableKind, ValueContext } from "../values/table-kind.ts";
import { bestMatch, type HeaderMatch, headerProblems } from "./header.ts";
import { describeColumns, type Layout, layoutOf, withoutMembers } from "./layout.ts";
import { Screen } from "./screen.ts";

/** Turns rows of data into one kind's result. */
export interface Collector {
  /** A hint that these rows come next. It changes no result. */
  foresee?(rows: readonly Cells[]): void;
  take(cells: Cells): void;
  finish(): object;
}

/** One pass over a file. */
export interface Reading extends Omit<ValueContext, "form" | "earlier"> {
  /** What the file may be. */
  readonly kinds: readonly TableKind[];
  readonly feed: Feed;
  /** The members whose rows have been refused, in a file that is taken for the others. */
  readonly leftOut?: ReadonlySet<string>;
  readonly capacity: Capacity;
  collectorFor(layout: Layout, capacity: Capacity): Collector;
  /** Gives a reader of its own to a file that starts with this row, if it is no plain table. */
  divert?(first: readonly string[], reading: Reading, form: Dialect): Diversion | undefined;
}

/** Takes all the rows of a file, and makes a plain table of them. */
export interface Diversion {
  take(cells: Cells): void;
  finish(form: Dialect): Grid;
}

interface GridBody {
  readonly layout: Layout;
  readonly screen: Screen;
  readonly collector: Collector;
}

/** Takes the rows of any format: finds the header, then passes the rows of data to a collector. */
export class Grid {
  form: Dialect;
  readonly #reading: Reading;
  #closest: { match: HeaderMatch; row: number } | undefined;
  #body: GridBody | undefined;
  #diversion: Diversion | undefined;
  #taken = 0;
  #firstRow: string[] | undefined;

  constructor(reading: Reading, form: Dialect) {
    this.#reading = reading;
    this.form = form;
  }

  /** Undefined until the header is found. */
  get width(): number | undefined {
    return this.#body?.layout.width;
  }

  /** The same. */
  get layout(): Layout | undefined {
    return this.#body?.layout;
  }

  foresee(rows: readonly Cells[]): void {
    this.#body?.collector.foresee?.(rows);
  }

  take(cells: Cells): void {
    const body = this.#body;
    const { capacity } = this.#reading;
    // Title, blank and totals rows come on top of the limit.
    if (++this.#taken > 1.1 * capacity.rows) throw overCapacity(capacity, "rows");
    if (this.#diversion) this.#diversion.take(cells);
    else if (!body) this.#seekHeader(cells);
    else if (body.screen.admits(cells)) {
      if (body.screen.rows > capacity.rows) throw overCapacity(capacity, "rows");
      this.#firstRow ??= cells.texts();
      body.collector.take(cells);
    }
  }

  /** The result, which holds only if the ledger has no problem. */
  finish(file: string, compression: Dialect["compression"]): { kind: string; report: Inspection } {
    if (this.#diversion) return this.#diversion.finish(this.form).finish(file, compression);
    if (!this.#body) throw this.#noHeader();
    const { layout, screen, collector } = this.#body;
    const { ledger } = this.#reading;
    if (screen.rows === 0 && ledger.problemCount === 0) {
      if (ledger.skipped.some(({ reason }) => reason === "filter")) throw new Stop(flaw("rows-all-filtered"));
      throw new Stop(flaw("rows-none", { positions: layout.kind.kind === "positions" }));
    }
    screen.finish();
    const result = collector.finish();
    const report: Inspection = {
      file,
      ...this.form,
      compression,
      headerRow: layout.headerRow || undefined,
      columns: describeColumns(layout, this.#firstRow ?? []),
      rows: screen.rows,
      skipped: ledger.skipped,
      notes: ledger.notes,
    };
    return { kind: layout.kind.kind, ...result, report };
  }

  #seekHeader(cells: Cells): void {
    const { kinds, feed, rulebook, decimalMark, dateOrder, ledger, today, leftOut, collectorFor } = this.#reading;
    if (this.#closest && this.#taken > LIMITS.titleRows + 1) throw this.#noHeader();
    const headings = cells.count === 1 && cells.isBlank(0) ? [] : cells.texts();
    if (!headings.some(Boolean)) {
      ledger.skip("blank", cells.row);
      return;
    }
    this.#diversion = this.#reading.divert?.(headings, this.#reading, this.form);
    if (this.#diversion) {
      this.#diversion.take(cells);
      return;
    }
    const match = bestMatch(headings, kinds, feed);
    if (match.missing.length > 0 || match.known === 0) {
      if (match.known > (this.#closest?.match.known ?? -1)) this.#closest = { match, row: cells.row };
      ledger.skip("title", cells.row);
      return;
    }
    // Rows above this one are data under a faulty header, as when two files are joined, and must not pass for titles.
    if (this.#closest && this.#closest.match.known >= Math.max(4, match.known - 1)) throw this.#noHeader();
    const context = { rulebook, decimalMark, dateOrder, ledger, today, form: this.form, earlier: {} };
    const whole = layoutOf(match, cells.row, feed, context);
    const layout = leftOut ? withoutMembers(whole, leftOut) : whole;
    this.#body = { layout, screen: new Screen(layout, cells), collector: collectorFor(layout, this.#reading.capacity) };
  }

  #noHeader(): Stop {
    if (!this.#closest) return new Stop(flaw("rows-empty"));
    const { feed, ledger } = this.#reading;
    const problems = headerProblems(this.#closest.match, this.#closest.row, feed);
    for (const problem of problems.slice(0, -1)) ledger.refuse(problem);
    return new Stop(problems.at(-1) as (typeof problems)[number]);
  }
}

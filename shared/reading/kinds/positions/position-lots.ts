import type { Side } from "../../../data/positions/book.ts";
import { message } from "../../../terms/message.ts";
import type { Cells } from "../../cells/cells.ts";
import { EMPTY, type Field, REFUSED } from "../../columns/field.ts";
import type { Layout } from "../../columns/layout.ts";
import type { Problem } from "../../problems/problem.ts";
import { flaw } from "../../problems/problem.ts";

/** Reads a row's long and short lots, from two columns, a signed quantity, or a quantity with a side. */
export class PositionLots {
  /** Of the last row read. */
  long = 0;
  short = 0;
  readonly #layout: Layout;
  readonly #long: Field<number>;
  readonly #short: Field<number>;
  readonly #quantity: Field<number>;
  readonly #side: Field<Side>;
  readonly #twoColumns: boolean;
  #negativeShort: Pick<Problem, "row" | "value"> | undefined;
  #sawPositiveShort = false;
  #sawNegativeQuantity = false;

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#long = layout.fields.long as Field<number>;
    this.#short = layout.fields.short as Field<number>;
    this.#quantity = layout.fields.quantity as Field<number>;
    this.#side = layout.fields.side as Field<Side>;
    this.#twoColumns = this.#long.present;
  }

  /** False when the row's lots are refused. */
  read(cells: Cells): boolean {
    const net = this.#quantity.index < 0 ? 0 : this.#net(cells);
    if (!this.#twoColumns) return this.#split(net);
    const long = this.#long.lots(cells);
    const short = this.#short.lots(cells);
    if (short < 0) this.#negativeShort ??= { row: cells.row, value: cells.text(this.#short.index) };
    else if (short > 0) this.#sawPositiveShort = true;
    this.long = long;
    this.short = Math.abs(short);
    if (Number.isNaN(long + short + net)) return false;
    if (this.#quantity.isBlank(cells) || net === long - this.short) return true;
    if (this.#long.isBlank(cells) && this.#short.isBlank(cells)) return this.#split(net);
    const sides = { long: this.#long.heading, short: this.#short.heading, net: String(long - this.short) };
    this.#quantity.refuse(cells, flaw("cell-not-the-net", sides));
    return false;
  }

  finish(): void {
    const { context, others } = this.#layout;
    const column = this.#short.heading;
    if (this.#negativeShort && this.#sawPositiveShort) {
      context.ledger.refuse(flaw("cell-negative-short"), { ...this.#negativeShort, column });
    } else if (this.#negativeShort)
      context.ledger.note("short", message("reading-negative-shorts", { heading: column }));
    if (!this.#twoColumns && !this.#side.present && !this.#sawNegativeQuantity && others.length > 0)
      context.ledger.note("unsigned", message("reading-unsigned", { heading: this.#quantity.heading }));
  }

  #split(net: number): boolean {
    this.long = Math.max(net, 0);
    this.short = Math.max(-net, 0);
    return !Number.isNaN(net);
  }

  /** NaN when it is refused. */
  #net(cells: Cells): number {
    const quantity = this.#quantity;
    const lots = quantity.lots(cells);
    this.#sawNegativeQuantity ||= lots < 0;
    if (!this.#side.present || lots === 0) return lots;
    const side = this.#side.cached(cells) ?? this.#side.refuse(cells, EMPTY);
    if (side === REFUSED) return Number.NaN;
    if (side === "long" && lots < 0) {
      quantity.refuse(cells, flaw("cell-negative-long"));
      return Number.NaN;
    }
    const net = side === "long" ? lots : -Math.abs(lots);
    quantity.netSum = (quantity.netSum ?? 0) + net;
    return net;
  }
}

import type { Side } from "../../../data/positions/book.ts";
import type { Cells } from "../../cells/cells.ts";
import { EMPTY, type Field, REFUSED } from "../../columns/field.ts";
import type { Layout } from "../../columns/layout.ts";
import type { Problem } from "../../problems/problem.ts";
import { Unreadable } from "../../problems/problem.ts";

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
    const fault = `This is not ${this.#long.heading} less ${this.#short.heading}, which is ${long - this.short}.`;
    const cure = "Correct the row. If the column is something else, list it under ignore: in the feed's mapping.";
    this.#quantity.refuse(cells, new Unreadable(fault, cure));
    return false;
  }

  finish(): void {
    const { context, others } = this.#layout;
    const column = this.#short.heading;
    if (this.#negativeShort && this.#sawPositiveShort) {
      const fault = "This is ambiguous: it is negative, and other short lots in the file are not.";
      context.ledger.refuse({ ...this.#negativeShort, column, fault, cure: "Write all short lots with no sign." });
    } else if (this.#negativeShort) {
      context.ledger.note("short", `Every figure under ${column} is negative, and is read as that many lots short.`);
    }
    if (!this.#twoColumns && !this.#side.present && !this.#sawNegativeQuantity && others.length > 0) {
      context.ledger.note(
        "unsigned",
        `No figure under ${this.#quantity.heading} is negative, so every position is long. If another column gives the side, name it under columns: in the feed's mapping.`,
      );
    }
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
      quantity.refuse(
        cells,
        new Unreadable("This is negative, but its side is long.", "Correct the sign or the side."),
      );
      return Number.NaN;
    }
    const net = side === "long" ? lots : -Math.abs(lots);
    quantity.netSum = (quantity.netSum ?? 0) + net;
    return net;
  }
}

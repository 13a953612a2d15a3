import { message } from "../../terms/message.ts";
import type { Cells } from "../cells/cells.ts";
import { flaw, Unreadable, unreadable } from "../problems/problem.ts";
import { Convention } from "../values/convention.ts";
import { readLots } from "../values/numbers.ts";
import type { ValueContext } from "../values/table-kind.ts";
import type { Field } from "./field.ts";
import type { Layout } from "./layout.ts";

interface Summed {
  readonly field: Field;
  /** For each way of summing, where it stood at the start and at each totals row. A subtotal runs from one of those. */
  readonly marks: readonly Set<number>[];
}

interface Claim {
  readonly summed: Summed;
  readonly row: number;
  readonly value: string;
  readonly lots: number;
}

const SIDE_WORD = /^(long|short|buy|sell|achat|vente)s?$/i;
const SECOND_HEADER = unreadable("rows-second-header");

/** Checks totals rows against the rows that were read. One that disagrees means that rows are missing or misread. */
export class Totals {
  readonly #summed: readonly Summed[];
  readonly #context: ValueContext;
  /** Of totals that stand above all rows. */
  readonly #waiting: Claim[] = [];
  readonly #layout: Layout;
  #wrong = 0;
  #firstHidden: number | undefined;
  #countLost = false;

  constructor(layout: Layout) {
    const { fields, context } = layout;
    this.#layout = layout;
    this.#summed = Object.values(fields)
      .filter(({ column, index }) => column.summed && index >= 0)
      .map((field) => ({ field, marks: sumsOf(field).map(() => new Set([0])) }));
    this.#context = context;
  }

  /** Whether a row has anything in a column that is summed. */
  hasFigures(cells: Cells): boolean {
    return this.#summed.some(({ field }) => !field.isBlank(cells));
  }

  isAllZeros(cells: Cells): boolean {
    return this.#summed.every(({ field }) => field.isBlank(cells) || !/[1-9]/.test(cells.text(field.index)));
  }

  /** The sender's total may count the rows that a filter leaves out. Their faults are of no concern. */
  addFiltered(cells: Cells): void {
    for (const { field } of this.#summed) {
      const lots = this.#lotsIn(cells, field);
      if (lots !== undefined) field.filteredSum += lots;
      else if (this.#layout.leavesOut?.(cells)) this.loseCount();
    }
  }

  /** A spreadsheet's SUBTOTAL leaves out the rows that its filter hides. */
  addHidden(cells: Cells): void {
    this.#firstHidden ??= cells.row;
    for (const { field } of this.#summed) field.hiddenSum += this.#lotsIn(cells, field) ?? 0;
  }

  /** For a refused member's row whose lots cannot be read. */
  loseCount(): void {
    this.#countLost = true;
  }

  #lotsIn(cells: Cells, field: Field): number | undefined {
    const plain = field.isBlank(cells) ? 0 : cells.digits(field.index);
    if (plain >= 0) return plain;
    const decimalMark = new Convention(this.#context.decimalMark.stated);
    const lots = readLots(cells.text(field.index), { ...this.#context, decimalMark });
    return typeof lots === "number" ? lots : undefined;
  }

  check(cells: Cells, aboveAllRows: boolean): void {
    for (const summed of this.#summed) {
      const { field, marks } = summed;
      const value = cells.text(field.index);
      // Under Quantity, the words Long and Short are the rest of the header, and one side would go unread.
      if (aboveAllRows && this.#summed.length === 1 && SIDE_WORD.test(value)) field.refuse(cells, SECOND_HEADER);
      // A formula that was never calculated claims nothing, and nor does the label itself.
      else if (value !== "" && !/^=|^\D+$/.test(value)) {
        const lots = /^\d+$/.test(value) ? Number(value) : readLots(value, this.#context);
        if (lots instanceof Unreadable) field.refuse(cells, lots);
        else if (aboveAllRows && this.#waiting.length < 100)
          this.#waiting.push({ summed, row: cells.row, value, lots });
        else this.#verify({ summed, row: cells.row, value, lots });
      }
      for (const [way, sum] of sumsOf(field).entries()) marks[way]?.add(sum);
    }
  }

  finish(): void {
    for (const claim of this.#waiting) this.#verify(claim);
  }

  #verify({ summed: { field, marks }, row, value, lots }: Claim): void {
    const { ledger } = this.#context;
    // After a refused row the sums mean nothing.
    if (ledger.problemCount > this.#wrong) return;
    if (sumsOf(field).some((sum, way) => marks[way]?.has(sum - lots))) return;
    const place = { row, column: field.heading, value };
    if (this.#countLost) {
      ledger.doubt({ kind: "total", message: message("reading-total-unchecked") });
      return;
    }
    this.#wrong++;
    if (this.#firstHidden === undefined) ledger.refuse(flaw("rows-wrong-total", { sum: field.sum }), place);
    else ledger.refuse(flaw("rows-wrong-total-hidden", { sum: field.sum, row: String(this.#firstHidden) }), place);
  }
}

function sumsOf({ sum, filteredSum, hiddenSum, netSum }: Field): number[] {
  return [sum, sum + filteredSum, netSum ?? sum, sum - hiddenSum];
}

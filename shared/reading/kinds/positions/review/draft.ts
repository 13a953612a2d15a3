import { type Account, type Book, CELLS_PER_ROW, rowCount, type Series } from "../../../../data/positions/book.ts";
import type { ReaderDoubt } from "../../../../data/positions/reader-doubt.ts";

const ACCOUNTS_NAMED = 20;

/** One member's book as its rows were read, before it is known which count and what is in doubt. */
export class Draft {
  readonly book: Book;
  readonly #marks: Uint32Array;
  #groups: readonly (readonly number[])[];
  readonly #dropped = new Set<number>();
  readonly #doubts: ReaderDoubt[] = [];

  /** `marks` has two numbers for each row: its number in the file, and its place among the file's rows of data. */
  constructor(book: Book, marks: Uint32Array, groups: readonly (readonly number[])[]) {
    this.book = book;
    this.#marks = marks;
    this.#groups = groups;
  }

  /** The rows that share an account and a series, and so net or add. Each group is in the file's order. */
  get groups(): readonly (readonly number[])[] {
    return this.#groups;
  }

  line(row: number): number {
    return this.#marks[2 * row] as number;
  }

  ordinal(row: number): number {
    return this.#marks[2 * row + 1] as number;
  }

  account(row: number): Account {
    return this.book.accounts[this.#cell(row, 0)] as Account;
  }

  series(row: number): Series {
    return this.book.series[this.#cell(row, 1)] as Series;
  }

  long(row: number): number {
    return this.#cell(row, 2);
  }

  short(row: number): number {
    return this.#cell(row, 3);
  }

  holds(row: number): boolean {
    return this.long(row) + this.short(row) > 0;
  }

  /** Of the rows that still count. */
  rowsWhere(test: (row: number) => boolean): number[] {
    const rows: number[] = [];
    for (let row = 0; row < rowCount(this.book); row++) if (!this.#dropped.has(row) && test(row)) rows.push(row);
    return rows;
  }

  drop(rows: readonly number[]): void {
    if (rows.length === 0) return;
    for (const row of rows) this.#dropped.add(row);
    const left = this.#groups.map((group) => group.filter((row) => !this.#dropped.has(row)));
    this.#groups = left.filter((group) => group.length > 1);
  }

  /** Raises a doubt about some rows, if there are any. `about` gets the number of the first. */
  doubt(rows: readonly number[], about: (line: string, row: number) => ReaderDoubt): void {
    if (rows.length === 0) return;
    const first = rows.reduce((a, b) => Math.min(a, b));
    const accounts = [...new Set(rows.map((row) => this.account(row).account))];
    const doubt = about(String(this.line(first)), first);
    this.#doubts.push(accounts.length <= ACCOUNTS_NAMED ? { ...doubt, accounts } : doubt);
  }

  finish(): Book & { doubts: ReaderDoubt[] } {
    const counts = (_: number, at: number): boolean => !this.#dropped.has(Math.floor(at / CELLS_PER_ROW));
    const cells = this.#dropped.size > 0 ? this.book.cells.filter(counts) : this.book.cells;
    return { ...this.book, cells, doubts: this.#doubts };
  }

  #cell(row: number, offset: number): number {
    return this.book.cells[CELLS_PER_ROW * row + offset] as number;
  }
}

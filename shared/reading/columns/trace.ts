import type { Cells } from "../cells/cells.ts";

/** A column with more distinct values than this holds no vocabulary. */
const WORDS_KEPT = 40;

/** A whole number for each row of data, counted from 0. It takes no memory until two differ. */
export class Trace {
  #first: number | undefined;
  #values: Int32Array | undefined;

  get varies(): boolean {
    return this.#values !== undefined;
  }

  set(ordinal: number, value: number): void {
    this.#first ??= value;
    if (!this.#values && value === this.#first) return;
    if (ordinal >= (this.#values?.length ?? 0)) {
      const values = new Int32Array(2 * ordinal + 16).fill(this.#first);
      values.set(this.#values ?? []);
      this.#values = values;
    }
    (this.#values as Int32Array)[ordinal] = value;
  }

  at(ordinal: number): number {
    return this.#values?.[ordinal] ?? this.#first ?? 0;
  }
}

/** What a column holds, row by row, and its first few distinct texts. */
export class ColumnTrace extends Trace {
  readonly index: number;
  /** By their hashes. */
  readonly texts = new Map<number, string>();
  /** Whether one of those texts came twice. */
  recurs = false;

  constructor(index: number) {
    super();
    this.index = index;
  }

  get full(): boolean {
    return this.texts.size === WORDS_KEPT;
  }

  take(ordinal: number, cells: Cells): void {
    const hash = cells.hashes[this.index] as number;
    this.set(ordinal, hash);
    if (this.full) return;
    if (!this.texts.has(hash)) this.texts.set(hash, cells.text(this.index));
    else this.recurs ||= !cells.isBlank(this.index);
  }

  textAt(ordinal: number): string | undefined {
    return this.texts.get(this.at(ordinal));
  }
}

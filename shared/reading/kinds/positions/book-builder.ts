import { type Account, type Book, CELLS_PER_ROW, type Series } from "../../../data/positions/book.ts";
import { hashOfCode } from "../../../terms/code.ts";
import type { Instant } from "../../../terms/instant.ts";
import { mixed } from "../../cells/cells.ts";
import type { Repeats } from "../../columns/rows.ts";

/** A book's four cells, then the row's number and a hash of its other columns, which serve to find exact repeats. */
const STRIDE = CELLS_PER_ROW + 2;
const LARGEST_BLOCK = STRIDE * 4096;

/** Gathers one member's rows in blocks, so that growing never copies them. */
export class BookBuilder {
  readonly member: string;
  /** One for each spelling: A-1 and a-1 become one in `finish`. */
  readonly #spellings: Account[] = [];
  readonly #hashes: number[] = [];
  earliest = Number.POSITIVE_INFINITY;
  latest = Number.NEGATIVE_INFINITY;
  #full: Uint32Array[] = [];
  #block = new Uint32Array(0);
  #used = 0;
  #rows = 0;

  constructor(member: string) {
    this.member = member;
  }

  /** Gives the index by which rows name the account. */
  addAccount(account: Account): number {
    // It is hashed while its text is in the processor's cache.
    this.#hashes.push(hashOfCode(account.account, hashOfCode(account.holder ?? "")));
    return this.#spellings.push(account) - 1;
  }

  /** `series` is an index in the whole file's list. */
  add(account: number, series: number, long: number, short: number, row: number, rest: number): void {
    if (this.#used === this.#block.length) {
      this.#full.push(this.#block);
      this.#block = new Uint32Array(Math.min(LARGEST_BLOCK, 2 * this.#used || STRIDE * 2));
      this.#used = 0;
    }
    const block = this.#block;
    const at = this.#used;
    block[at] = account;
    block[at + 1] = series;
    block[at + 2] = long;
    block[at + 3] = short;
    block[at + 4] = row;
    block[at + 5] = rest;
    this.#used = at + STRIDE;
    this.#rows++;
  }

  /** `places` is room to work in: a zero for each of the file's series, and left so. */
  finish(allSeries: readonly Series[], places: Uint32Array, repeats: Repeats): Book & { asOf?: Instant } {
    const { accounts, merged } = distinctAccounts(this.#spellings, this.#hashes);
    const used: number[] = [];
    const cells = new Uint32Array(this.#rows * CELLS_PER_ROW);
    const marks = new Uint32Array(this.#rows * 2);
    let row = 0;
    for (const block of [...this.#full, this.#block.subarray(0, this.#used)]) {
      renumber(block, merged, places, used);
      row = unpack(block, cells, marks, row);
    }
    this.#full = [];
    for (const series of used) places[series] = 0;
    countRepeats(cells, marks, repeats);
    const book = { member: this.member, accounts, series: used.map((index) => allSeries[index] as Series), cells };
    return Number.isFinite(this.latest) ? { ...book, asOf: this.latest as Instant } : book;
  }
}

/** From the file's lists of spellings and series to the book's own. `used` gathers the series that the book holds. */
function renumber(block: Uint32Array, merged: Uint32Array, places: Uint32Array, used: number[]): void {
  for (let at = 0; at < block.length; at += STRIDE) {
    const series = block[at + 1] as number;
    places[series] ||= used.push(series);
    block[at] = merged[block[at] as number] as number;
    block[at + 1] = (places[series] as number) - 1;
  }
}

/** Copies a block's rows from `first` on, and gives the next row. */
function unpack(block: Uint32Array, cells: Uint32Array, marks: Uint32Array, first: number): number {
  let row = first;
  for (let at = 0; at < block.length; at += STRIDE, row++) {
    for (let cell = 0; cell < 4; cell++) cells[4 * row + cell] = block[at + cell] as number;
    marks[2 * row] = block[at + 4] as number;
    marks[2 * row + 1] = block[at + 5] as number;
  }
  return row;
}

function distinctAccounts(
  spellings: readonly Account[],
  hashes: readonly number[],
): { accounts: Account[]; merged: Uint32Array } {
  const accounts: Account[] = [];
  const merged = new Uint32Array(spellings.length);
  const seen = slotsFor(spellings.length);
  const mask = seen.length - 1;
  for (let index = 0; index < spellings.length; index++) {
    const account = spellings[index] as Account;
    let slot = (hashes[index] as number) & mask;
    let first = (seen[slot] as number) - 1;
    while (first >= 0 && !(hashes[first] === hashes[index] && sameAccount(spellings[first] as Account, account))) {
      slot = (slot + 1) & mask;
      first = (seen[slot] as number) - 1;
    }
    if (first < 0) seen[slot] = index + 1;
    merged[index] = first < 0 ? accounts.push(account) - 1 : (merged[first] as number);
  }
  return { accounts, merged };
}

function sameAccount(a: Account, b: Account): boolean {
  return a.account === b.account && a.type === b.type && a.holder === b.holder;
}

/** A table for open addressing, at most half full. A slot holds an index plus one, or 0 when it is free. */
function slotsFor(count: number): Uint32Array {
  return new Uint32Array(2 ** Math.ceil(Math.log2(2 * count + 1)));
}

function countRepeats(cells: Uint32Array, marks: Uint32Array, repeats: Repeats): void {
  const rows = marks.length / 2;
  const seen = slotsFor(rows);
  const mask = seen.length - 1;
  for (let row = 0; row < rows; row++) {
    const at = 4 * row;
    // A row of zeros adds nothing, however often it comes.
    if (cells[at + 2] === 0 && cells[at + 3] === 0) continue;
    let hash = marks[2 * row + 1] as number;
    for (let cell = at; cell < at + 4; cell++) hash = mixed(hash, cells[cell] as number);
    let slot = hash & mask;
    while (seen[slot] !== 0 && !same(cells, marks, row, (seen[slot] as number) - 1)) slot = (slot + 1) & mask;
    if (seen[slot] === 0) seen[slot] = row + 1;
    else if (repeats.count++ === 0 || (marks[2 * row] as number) < repeats.row) {
      repeats.row = marks[2 * row] as number;
      repeats.original = marks[2 * ((seen[slot] as number) - 1)] as number;
    }
  }
}

function same(cells: Uint32Array, marks: Uint32Array, a: number, b: number): boolean {
  for (let cell = 0; cell < 4; cell++) if (cells[4 * a + cell] !== cells[4 * b + cell]) return false;
  return marks[2 * a + 1] === marks[2 * b + 1];
}

import type { ReaderDoubt } from "../../data/positions/reader-doubt.ts";
import type { Message } from "../../terms/message.ts";
import type { ReaderNote, Skipped, SkipReason } from "./inspection.ts";
import type { Flaw, Place, Problem } from "./problem.ts";
import { PROBLEMS_LISTED } from "./refusal.ts";

const ROWS_LISTED = 10;
const MEMBERS_AT_FAULT = 1000;

export interface Faults {
  /** The first twenty. */
  readonly problems: Problem[];
  problemCount: number;
}

/** What one reading of a file has found to say about it. Its size does not grow with the file's. */
export class Ledger implements Faults {
  readonly problems: Problem[] = [];
  problemCount = 0;
  /** The same problems, by the member in whose row each lies. */
  readonly byMember = new Map<string, Faults>();
  /** Whether some problem is the whole file's, or lies in a row whose member cannot be told. */
  spoilt = false;
  /** Those that touch every book in the file, and so name nothing in any. */
  readonly doubts: ReaderDoubt[] = [];
  /** Left by a value reader that had to guess, for the collector, which knows whose rows have the value. */
  guess: ReaderDoubt | undefined;
  readonly #notes = new Map<string, ReaderNote>();
  readonly #skipped = new Map<SkipReason, { reason: SkipReason; count: number; rows: number[] }>();

  refuse(flaw: Flaw | Problem, place?: Place, member?: string): void {
    const problem = { ...place, ...flaw };
    add(this, problem);
    if (!member || this.byMember.size === MEMBERS_AT_FAULT) this.spoilt = true;
    else this.byMember.set(member, add(this.byMember.get(member) ?? { problems: [], problemCount: 0 }, problem));
  }

  /** Keeps the first note of each kind. */
  note(kind: string, message: Message): void {
    if (!this.#notes.has(kind)) this.#notes.set(kind, { kind, message });
  }

  /** Keeps the first doubt of each kind. */
  doubt(doubt: ReaderDoubt): void {
    if (!this.doubts.some(({ kind }) => kind === doubt.kind)) this.doubts.push(doubt);
  }

  skip(reason: SkipReason, row: number): void {
    const skipped = this.#skipped.get(reason) ?? { reason, count: 0, rows: [] };
    if (skipped.count++ === 0) this.#skipped.set(reason, skipped);
    if (skipped.count <= ROWS_LISTED) skipped.rows.push(row);
  }

  get notes(): ReaderNote[] {
    return [...this.#notes.values()];
  }

  get skipped(): Skipped[] {
    return [...this.#skipped.values()];
  }
}

function add(faults: Faults, problem: Problem): Faults {
  if (faults.problemCount++ < PROBLEMS_LISTED) faults.problems.push(problem);
  return faults;
}

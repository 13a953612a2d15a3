import type { Message } from "../../terms/message.ts";
import type { ReaderNote, Skipped, SkipReason } from "./inspection.ts";
import type { Flaw, Place, Problem } from "./problem.ts";
import { PROBLEMS_LISTED } from "./refusal.ts";

const ROWS_LISTED = 10;

/** What one reading of a file has found to say about it. Its size does not grow with the file's. */
export class Ledger {
  readonly problems: Problem[] = [];
  problemCount = 0;
  readonly #notes = new Map<string, ReaderNote>();
  readonly #skipped = new Map<SkipReason, { reason: SkipReason; count: number; rows: number[] }>();

  refuse(flaw: Flaw | Problem, place?: Place): void {
    if (this.problemCount++ < PROBLEMS_LISTED) this.problems.push({ ...place, ...flaw });
  }

  /** Keeps the first note of each kind. */
  note(kind: string, message: Message): void {
    if (!this.#notes.has(kind)) this.#notes.set(kind, { kind, message });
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

import type { Skipped, SkipReason } from "./inspection.ts";
import type { Problem } from "./problem.ts";
import { counted, PROBLEMS_LISTED } from "./refusal.ts";

const ROWS_LISTED = 10;

/** What one reading of a file has found to say about it. Its size does not grow with the file's. */
export class Ledger {
  readonly problems: Problem[] = [];
  problemCount = 0;
  readonly #notes = new Map<string, string>();
  readonly #skipped = new Map<SkipReason, { reason: SkipReason; count: number; rows: number[] }>();

  refuse(problem: Problem): void {
    if (this.problemCount++ < PROBLEMS_LISTED) this.problems.push(problem);
  }

  /** Keeps the first note on each topic. */
  note(topic: string, sentence: string): void {
    if (!this.#notes.has(topic)) this.#notes.set(topic, sentence);
  }

  skip(reason: SkipReason, row: number): void {
    const skipped = this.#skipped.get(reason) ?? { reason, count: 0, rows: [] };
    if (skipped.count++ === 0) this.#skipped.set(reason, skipped);
    if (skipped.count <= ROWS_LISTED) skipped.rows.push(row);
  }

  noteRepeats(count: number, row: number, original: number, addUp: boolean): void {
    const others = count > 1 ? `, with ${counted(count, "exact repeat")} in all` : "";
    const effect = addUp ? "Repeated rows add up: remove any that was sent twice." : "A repeat is counted once.";
    this.note("repeats", `Row ${row} is an exact repeat of row ${original}${others}. ${effect}`);
  }

  get notes(): string[] {
    return [...this.#notes.values()];
  }

  get skipped(): Skipped[] {
    return [...this.#skipped.values()];
  }
}

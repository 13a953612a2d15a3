import type { Message } from "../../terms/message.ts";
import { message } from "../../terms/message.ts";
import { Refusal } from "../../terms/refusal.ts";
import { describeProblem, type Flaw, type Place, type Problem } from "./problem.ts";

export const PROBLEMS_LISTED = 20;

/** A file of which nothing may be used. */
export class RefusedFile extends Refusal {
  override readonly name: string = "RefusedFile";
  readonly file: string;
  /** The first twenty. */
  readonly problems: readonly Problem[];
  /** How many there are beyond those. */
  readonly more: number;

  constructor(file: string, problems: readonly Problem[], count: number = problems.length) {
    const listed = problems
      .slice(0, PROBLEMS_LISTED)
      .map((problem) => (problem.value === undefined ? problem : { ...problem, value: shortened(problem.value) }));
    const more = count - listed.length;
    const lines = listProblems(listed, more);
    super(count === 1 ? message("problem-one", { file, lines }) : message("problem-several", { file, count, lines }));
    this.file = file;
    this.problems = listed;
    this.more = more;
  }
}

/** One problem to a line, and a count of those that are not listed. */
export function listProblems(problems: readonly Problem[], more: number): Message {
  const lines = problems.map(describeProblem);
  if (more > 0) lines.push(message("problem-more", { count: more }));
  return lines.reduce((above, line) => message("problem-lines", { above, line }));
}

/** Ends the reading, from a place that does not know the file's name: nothing after this problem can be trusted. */
export class Stop extends Refusal {
  readonly problem: Problem;

  constructor(flaw: Flaw | Problem, place: Place = {}) {
    super(describeProblem({ ...place, ...flaw }));
    this.problem = { ...place, ...flaw };
  }
}

export function shortened(text: string): string {
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}

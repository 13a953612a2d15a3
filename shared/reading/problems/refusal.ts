import { InputError } from "../../terms/input-error.ts";

export interface Problem {
  /** As an editor or a spreadsheet numbers it. Absent when the fault is the whole file's. */
  readonly row?: number;
  /** The heading, as the file writes it. */
  readonly column?: string;
  readonly value?: string;
  /** What is wrong, as a sentence. */
  readonly fault: string;
  /** What to do, as a sentence. */
  readonly cure: string;
}

export const PROBLEMS_LISTED = 20;

/** A file of which nothing may be used. */
export class RefusedFile extends InputError {
  override readonly name: string = "RefusedFile";
  readonly file: string;
  /** The first twenty. */
  readonly problems: readonly Problem[];
  /** How many there are beyond those. */
  readonly more: number;

  constructor(file: string, problems: readonly Problem[], total: number = problems.length) {
    const listed = problems
      .slice(0, PROBLEMS_LISTED)
      .map((problem) => (problem.value === undefined ? problem : { ...problem, value: shortened(problem.value) }));
    const more = total - listed.length;
    const lines = listed.map(describeProblem);
    if (more > 0) lines.push(`And ${counted(more, "more problem")}.`);
    super(
      total === 1
        ? `${file} is refused. ${lines[0]}`
        : [`${file} is refused, with ${counted(total, "problem")}:`, ...lines].join("\n  "),
    );
    this.file = file;
    this.problems = listed;
    this.more = more;
  }
}

/** Ends the reading, from a place that does not know the file's name: nothing after this problem can be trusted. */
export class Stop extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(describeProblem(problem));
    this.problem = problem;
  }
}

export function describeProblem({ row, column, value, fault, cure }: Problem): string {
  const place = [
    row !== undefined && `row ${row}`,
    column !== undefined && `column ${column}`,
    value !== undefined && `value ${JSON.stringify(value)}`,
  ]
    .filter(Boolean)
    .join(", ");
  return `${place && `${place.charAt(0).toUpperCase()}${place.slice(1)}: `}${fault} ${cure}`;
}

export function shortened(text: string): string {
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}

/** 1 row, or 1,200 rows. */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

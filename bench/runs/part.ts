import { type Cell, count, print, table } from "../../cli/terminal/terminal.ts";
import type { Files } from "../data/files.ts";
import type { Shape } from "../data/positions.ts";
import type { Sample } from "./measure.ts";

export interface Bench {
  /** How many runs each median is of. */
  readonly runs: number;
  filesOf(shape: Shape): Files;
  /** An empty folder, removed when the benchmark ends. */
  newFolder(): string;
}

export type Part = (bench: Bench) => Promise<void>;

/** A figure, and the most that it may be. */
export interface Result {
  readonly what: string;
  readonly measured: string;
  readonly value: number;
  readonly most: number;
  readonly unit: string;
}

export const seconds = (milliseconds: number): string => `${(milliseconds / 1000).toFixed(3)} s`;

export function against(what: string, ours: Sample, baseline: Sample, most: number): Result {
  const measured = `${seconds(ours.milliseconds)} against ${seconds(baseline.milliseconds)}`;
  return { what, measured, value: ours.milliseconds / baseline.milliseconds, most, unit: "times" };
}

export function printResults(results: readonly Result[]): void {
  const rows = results.map(({ what, measured, value, most, unit }): Cell[] => [
    ...[
      what,
      measured,
      `${value < 100 && !Number.isInteger(value) ? value.toFixed(2) : count(Math.round(value))} ${unit}`,
    ],
    `${value <= most ? "within" : "OVER"} ${count(most)}`,
  ]);
  print(table(["What", "Measured", "", "Target"], rows));
}

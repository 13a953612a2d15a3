import { bytesSource, fileSource, type Source } from "../shared/reading/bytes/source.ts";
import { RefusedFile } from "../shared/reading/problems/refusal.ts";
import { throwInEnglish, worded } from "../shared/telling/language/say.ts";
import type { Input } from "./types.ts";

/** Rows are read as a file is, so that a program's positions meet the same checks as a back office's. */
export function sourceOf(name: string, input: Input<object>): Source {
  if (typeof input === "string") return fileSource(input);
  if (input instanceof Uint8Array) return bytesSource(name, input);
  const keys = new Set<string>();
  for (const row of input) for (const key of Object.keys(row)) keys.add(key);
  const headings = [...keys];
  const rows = input.map((row) => headings.map((heading) => (row as Record<string, unknown>)[heading]));
  return bytesSource(name, [headings, ...rows].map((cells) => `${cells.map(cellOf).join()}\n`).join(""));
}

function cellOf(value: unknown): string {
  // In a file, 1.125 may be a count with its thousands marked. With a fourth decimal it can only be a fraction.
  const text = typeof value === "number" && /^\d+\.\d{3}$/.test(String(value)) ? `${value}0` : String(value ?? "");
  return `"${text.replaceAll('"', '""')}"`;
}

/** A program can read each problem of a refused file, as well as the whole message. */
export function throwProblemsInEnglish(error: unknown): never {
  if (error instanceof RefusedFile) {
    const problems = error.problems.map((each) => ({ ...each, fault: worded(each.fault), cure: worded(each.cure) }));
    Object.assign(error, { problems });
  }
  return throwInEnglish(error);
}

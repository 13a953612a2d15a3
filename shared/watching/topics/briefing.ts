import { compareText } from "../../terms/code.ts";
import type { DeadlineTopic } from "./topics.ts";

/** A deadline with no time of day runs to the end of its date. */
export function soonestFirst({ deadline: a }: DeadlineTopic, { deadline: b }: DeadlineTopic): number {
  return compareText(a.date, b.date) || (a.at ?? Number.MAX_SAFE_INTEGER) - (b.at ?? Number.MAX_SAFE_INTEGER);
}

export function deadlineKey({ deadline: { contract, expiry, id } }: DeadlineTopic): string {
  return `${contract} ${expiry} ${id}`;
}

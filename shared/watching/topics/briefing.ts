import type { Use } from "../../judgement/engine/use.ts";
import { compareText } from "../../terms/code.ts";
import type { Day } from "../../terms/day.ts";
import type { Instant } from "../../terms/instant.ts";
import type { DeadlineTopic, FeedTopic, FindingTopic } from "./topics.ts";

/** What is open for one member. */
export interface Tally {
  readonly member: string;
  readonly breach: number;
  readonly warning: number;
  readonly unknown: number;
  readonly data: number;
}

/** One trading day's morning, for one member or over all of them. It is stored in the journal. */
export interface BriefingTopic {
  readonly kind: "briefing";
  readonly date: Day;
  readonly overAll: boolean;
  /** The time of the oldest positions. Absent when there are none. */
  readonly asOf?: Instant;
  readonly members: readonly Tally[];
  /** The worst of the open findings. */
  readonly findings: readonly FindingTopic["finding"][];
  readonly uses: readonly Use[];
  /** How many more uses there were than a briefing keeps. */
  readonly usesLeftOut: number;
  /** The deadlines up to the end of `until`, in order. */
  readonly deadlines: readonly DeadlineTopic[];
  readonly until: Day;
  readonly feeds: readonly FeedTopic[];
  /** The members that could not be looked at, and so are in none of the figures. */
  readonly failed?: readonly string[];
}

/** A deadline with no time of day runs to the end of its date. */
export function soonestFirst({ deadline: a }: DeadlineTopic, { deadline: b }: DeadlineTopic): number {
  return compareText(a.date, b.date) || (a.at ?? Number.MAX_SAFE_INTEGER) - (b.at ?? Number.MAX_SAFE_INTEGER);
}

export function deadlineKey({ deadline: { contract, expiry, id } }: DeadlineTopic): string {
  return `${contract} ${expiry} ${id}`;
}

import type { Day } from "../../terms/day.ts";
import type { Instant } from "../../terms/instant.ts";
import type { Reason } from "../topics/topics.ts";
import type { Clock } from "./clock.ts";
import type { Condition } from "./conditions.ts";

/** A condition from when it is first seen until it is gone. If it comes back, that is a new episode. */
export interface Episode extends Condition {
  /** ALPHA-E12. */
  readonly id: string;
  readonly openedAt: Instant;
  /** The day on which the member last heard of it. */
  readonly toldOn: Day;
  /** When the present breach began. */
  readonly breachSince?: Instant;
  /** The escalation contacts have been told, and hear the rest of it too. */
  readonly overdue?: boolean;
  readonly acknowledged?: { readonly at: Instant; readonly by: string };
}

export type News = Extract<Reason, "opened" | "escalated" | "changed" | "grown" | "reminder">;

/**
 * Whether to write about a condition that holds now, and why. News is a change of severity, a
 * position that grows in breach, or one reminder for each trading day.
 */
export function decide(episode: Episode | undefined, condition: Condition, clock: Clock): News | undefined {
  if (!episode) return "opened";
  if (condition.severity !== episode.severity) return condition.severity === "breach" ? "escalated" : "changed";
  if (condition.severity === "breach" && (condition.size ?? 0) > (episode.size ?? 0)) return "grown";
  if (condition.idle || episode.acknowledged || clock.today !== clock.tradingDay || episode.toldOn >= clock.today)
    return undefined;
  return clock.reached(clock.morningOf(clock.today)) ? "reminder" : undefined;
}

/** The episode after a run. An acknowledgement lasts until things get worse. */
export function carry(
  episode: Pick<Episode, "id" | "openedAt"> & Partial<Episode>,
  condition: Condition,
  news: News | undefined,
  clock: Clock,
): Episode {
  const worse = news === "escalated" || news === "grown";
  return {
    ...condition,
    id: episode.id,
    openedAt: episode.openedAt,
    toldOn: news ? clock.today : (episode.toldOn ?? clock.today),
    // What cannot be checked is not known to have got better, so it does not stop the clock.
    breachSince:
      condition.severity === "breach"
        ? (episode.breachSince ?? clock.at)
        : condition.severity === "unknown"
          ? episode.breachSince
          : undefined,
    overdue: episode.overdue,
    acknowledged: worse ? undefined : episode.acknowledged,
  };
}

export function episodeId(member: string, number: number): string {
  return `${member}-E${number}`;
}

/** The member whose episode an id names. */
export function memberOfEpisode(id: string): string | undefined {
  return /^(.+)-E\d+$/s.exec(id)?.[1];
}

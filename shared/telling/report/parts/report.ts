import type { Snapshot } from "../../../data/positions/snapshot.ts";
import type { Use } from "../../../judgement/engine/use.ts";
import type { DayLimit } from "../../../judgement/findings/ramp.ts";
import type { Day } from "../../../terms/day.ts";
import type { Instant } from "../../../terms/instant.ts";
import type { Ending } from "../../../watching/episodes/ending.ts";
import type { Episode } from "../../../watching/episodes/episodes.ts";
import type { Mail } from "../../../watching/topics/letter.ts";
import type { DeadlineTopic, FeedTopic, Item, RefusalTopic } from "../../../watching/topics/topics.ts";

/** One holder's use of one limit over the days of a report. */
export interface UseHistory {
  readonly latest: Use & { readonly date: Day };
  /** The day on which it took up most of its limit. */
  readonly peak: Use & { readonly date: Day };
  readonly trail: readonly { readonly date: Day; readonly position: number }[];
  /** The holder's own limits from D-12 to D, exemptions included. Empty where the limit does not change. */
  readonly ramp: readonly DayLimit[];
}

export interface EpisodeHistory extends Pick<Episode, "id" | "openedAt" | "severity" | "topic" | "acknowledged"> {
  readonly member: string;
  /** When it was last seen at its worst, which is what `severity` and `topic` show. */
  readonly seenAt: Instant;
  /** The severity at the end of the report, or how it ended. It is `over` if that called for no mail. */
  readonly state: Episode["severity"] | Ending["reason"] | "over";
  readonly endedAt?: Instant;
  readonly mails: readonly (Pick<Mail, "reference" | "at"> & Pick<Item, "tag" | "reason">)[];
}

export interface FeedHealth {
  readonly member: string;
  readonly feed: string;
  /** How many snapshots are dated within the report. */
  readonly files: number;
  /** How many times it was late, missing, shrunk or too old within the report. */
  readonly incidents: number;
  readonly latest?: Pick<Snapshot, "asOf" | "rows" | "file">;
  /** What was still wrong at the end. */
  readonly problems: readonly FeedTopic[];
}

export interface ReportedMail {
  readonly journal: string;
  readonly mail: Mail;
  readonly state: "sent" | "delivered" | "unsent" | "undelivered";
}

export interface Report {
  readonly first: Day;
  readonly last: Day;
  /** How far the journals had been judged within those days. Absent if none had been. */
  readonly judgedTo?: Instant;
  readonly members: readonly string[];
  readonly uses: readonly UseHistory[];
  readonly episodes: readonly EpisodeHistory[];
  readonly deadlines: readonly (DeadlineTopic & { readonly member: string })[];
  readonly feeds: readonly FeedHealth[];
  readonly refusals: readonly RefusalTopic[];
  readonly mails: readonly ReportedMail[];
}

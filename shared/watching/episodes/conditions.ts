import type { Instant } from "../../terms/instant.ts";
import type { Item, Reason, Topic } from "../topics/topics.ts";

/** Something that is true for a while. It becomes an episode. */
export interface Condition {
  readonly key: string;
  readonly topic: Topic;
  readonly severity: "breach" | "warning" | "unknown" | "data";
  /** The lots held. Growth during a breach is news. */
  readonly size?: number;
  /** Nothing has to be done about it, so it gets no daily reminder. */
  readonly idle?: boolean;
  /** Nothing is due today, so if it comes back on the day it cleared, it waits for the morning. */
  readonly canWait?: boolean;
  /** Names the data that it was seen on. Only other data can clear it. */
  readonly evidence?: string;
  /** It is no longer seen, but this condition makes that doubtful. */
  readonly heldBy?: string;
}

/** Something to say once. */
export interface Note {
  readonly key: string;
  readonly topic: Topic;
  readonly tag: Item["tag"];
  readonly reason?: Reason;
  /** For the member's fallback contacts, in place of its recipients. */
  readonly fallback?: boolean;
  /** The key is remembered until then. After that, the watcher must no longer give the note. */
  readonly keepUntil: Instant;
}

export interface Ending {
  readonly reason: "cleared" | "expired" | "ended";
  readonly topic: Topic;
}

export function tally(conditions: readonly Condition[]): Record<Condition["severity"], number> {
  const open = { breach: 0, warning: 0, unknown: 0, data: 0 };
  for (const { severity } of conditions) open[severity]++;
  return open;
}

import type { Config } from "../../data/config/config.ts";
import type { Member } from "../../data/config/member.ts";
import type { Snapshot } from "../../data/positions/snapshot.ts";
import type { Rulebook } from "../../data/rulebook/rulebook.ts";
import type { Instant } from "../../terms/instant.ts";
import type { Clock } from "./clock.ts";
import type { Memory } from "./memory.ts";

/** One feed's snapshots, oldest first. */
export interface FeedHistory {
  readonly feed: string;
  /** From the one before the last that was judged, to the latest. On a first run, the latest and the one before. */
  readonly snapshots: readonly Snapshot[];
  /** Those that have come since, without any that a correction has replaced. */
  readonly unseen: readonly Snapshot[];
}

/** What every watcher knows of one member at one instant. It compares with the time only through `clock.reached`. */
export interface View {
  readonly config: Config;
  readonly rulebook: Rulebook;
  readonly id: string;
  /** Absent when the member is not in the configuration. */
  readonly member?: Member;
  readonly clock: Clock;
  /** How far the member had been judged. On its first run, that run's own time. */
  readonly since: Instant;
  readonly memory: Memory;
  readonly feeds: readonly FeedHistory[];
  /** The times of snapshots that were received in their turn, but stored only after a later one. */
  readonly overtaken: readonly Instant[];
  /** The latest snapshot of each feed. */
  readonly snapshots: readonly Snapshot[];
}

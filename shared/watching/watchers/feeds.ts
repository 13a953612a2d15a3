import { DEFAULT_FEED } from "../../data/positions/book.ts";
import type { Snapshot } from "../../data/positions/snapshot.ts";
import { listingOf } from "../../judgement/findings/listing.ts";
import { minimumTerms } from "../../judgement/rules/minimum-delivery/rule.ts";
import { addTradingDays, startOf, todayAt } from "../../terms/calendar.ts";
import type { Day } from "../../terms/day.ts";
import { DAY, HOUR, type Instant, plus, zoned } from "../../terms/instant.ts";
import type { Condition, Note } from "../episodes/conditions.ts";
import type { View } from "../episodes/view.ts";
import type { Watcher } from "../episodes/watcher.ts";
import type { FeedProblem, FeedTopic } from "../topics/topics.ts";

/** Silence must mean compliant, so positions that are late, absent or suspect are reported. */
export const feedWatcher: Watcher = {
  async watch(view) {
    const conditions: Condition[] = [];
    const forOperators: Omit<Note, "tag">[] = [];
    const report = (key: string, topic: FeedTopic, occasion: string | number): void => {
      conditions.push({ key, topic, severity: "data" });
      forOperators.push({ key: `${view.id} ${key} ${occasion}`, topic, keepUntil: plus(view.clock.at, 7 * DAY) });
    };
    for (const feed of feedsDue(view)) {
      const problem = lateness(view, feed);
      if (problem) report(`late ${feed}`, { kind: "feed", member: view.id, feed, ...problem }, problem.due);
    }
    for (const { key, snapshot, rowsBefore } of suspectShrinks(view, view.snapshots)) {
      const { feed, rows, asOf } = snapshot;
      report(key, { kind: "feed", member: view.id, feed, problem: "shrunk", rows, rowsBefore, asOf }, "");
    }
    // Where the operators stand in for the member, they have it already.
    return { conditions, notes: await chasers(view), forOperators: view.member?.recipients.length ? forOperators : [] };
  },
};

/** The feeds that the configuration names, or else those that the member has filed. */
export function feedsDue({ member, snapshots }: Pick<View, "member" | "snapshots">): string[] {
  if (member?.feeds) return Object.keys(member.feeds);
  return snapshots.length > 0 ? snapshots.map(({ feed }) => feed) : [DEFAULT_FEED];
}

/** A file that is due before the close has the previous trading day's positions. One due after it has that day's. */
function lateness(
  { config, member, rulebook, clock, memory, snapshots }: View,
  feed: string,
): Extract<FeedProblem, { due: Instant }> | undefined {
  const { home } = rulebook;
  const time = member?.feeds?.[feed]?.due ?? config.feeds[feed]?.due ?? config.data.due;
  const dueOn = (day: Day): Instant => zoned(day, time, home.zone);
  const expectedOn = (day: Day): Day => (time >= home.close ? day : addTradingDays(home, day, -1));
  const asOf = snapshots.find((snapshot) => snapshot.feed === feed)?.asOf;
  const dated = asOf === undefined ? "" : todayAt(home, asOf);
  if (dated >= expectedOn(clock.tradingDay)) return undefined;

  const day = clock.reached(dueOn(clock.tradingDay)) ? clock.tradingDay : addTradingDays(home, clock.tradingDay, -1);
  const [due, expected] = [dueOn(day), expectedOn(day)];
  // A member that has just been added has until the next due time.
  if (asOf === undefined) return due >= memory.watchedSince ? { problem: "never-filed", due } : undefined;
  if (dated >= expected) return undefined;
  return { problem: dated < addTradingDays(home, expected, -1) ? "missing" : "late", due, expected, asOf };
}

interface Shrink {
  readonly key: string;
  readonly snapshot: Snapshot;
  readonly rowsBefore: number;
  /** Someone has acknowledged it, and so vouches for the file. */
  readonly confirmed: boolean;
}

/** Books that have lost so many rows that the file may be cut short. The next file, or an `ack`, settles it. */
export function suspectShrinks({ config, feeds, memory }: View, snapshots: readonly Snapshot[]): Shrink[] {
  const { shrinkPercent, shrinkRows } = config.data;
  return snapshots.flatMap((snapshot) => {
    const history = feeds.find(({ feed }) => feed === snapshot.feed)?.snapshots ?? [];
    const rowsBefore = history[history.findLastIndex(({ id }) => id === snapshot.id) - 1]?.rows ?? 0;
    // A row of zeros says that the member is flat, and no cut can produce it.
    if (snapshot.flat || rowsBefore < shrinkRows || (rowsBefore - snapshot.rows) * 100 <= rowsBefore * shrinkPercent)
      return [];
    const key = `shrunk ${snapshot.feed} ${snapshot.id}`;
    return [
      {
        key,
        snapshot,
        rowsBefore,
        confirmed: memory.episodes.some((episode) => episode.key === key && episode.acknowledged),
      },
    ];
  });
}

/** At a minimum-delivery cut-off the latest positions decide, so ask for that day's while there is time. */
async function chasers(view: View): Promise<Note[]> {
  const { rulebook, clock, config } = view;
  const notes: Note[] = [];
  for (const snapshot of view.snapshots) {
    for (const [contract, expiry] of await view.marketsOf([snapshot])) {
      const live = listingOf(rulebook, contract, expiry, clock.at) === "live";
      const cutOff = live ? minimumTerms(rulebook, { contract, expiry })?.timetable.cutOff : undefined;
      if (cutOff === undefined || cutOff <= clock.at || !clock.reached(plus(cutOff, -config.data.chaseHours * HOUR)))
        continue;
      const { feed, asOf } = snapshot;
      if (asOf >= startOf(rulebook.home, todayAt(rulebook.home, cutOff))) continue;
      const topic: FeedTopic = {
        kind: "feed",
        member: view.id,
        feed,
        problem: "stale",
        contract,
        expiry,
        cutOff,
        asOf,
      };
      notes.push({ key: `stale ${feed} ${contract} ${expiry}`, topic, tag: "data", keepUntil: cutOff });
    }
  }
  return notes;
}

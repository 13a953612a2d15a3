import type { FeedId, Snapshot } from "../../data/positions/snapshot.ts";
import type { Entry } from "../../keeping/journal.ts";
import { snapshotsBack } from "../../keeping/snapshots.ts";
import type { Table } from "../../keeping/table/table.ts";
import type { Instant } from "../../terms/instant.ts";
import { clockAt } from "../../watching/episodes/clock.ts";
import type { Memory } from "../../watching/episodes/memory.ts";
import type { FeedHistory, View } from "../../watching/episodes/view.ts";
import type { Runtime } from "../runtime/runtime.ts";
import type { Books } from "./books.ts";
import { booksOf, withMarkets } from "./books.ts";

/** One journal at one instant, with the means to read more for its watchers. */
export interface Gathered {
  readonly table: Table;
  readonly view: View;
  readonly books: Books;
}

interface Start {
  readonly id: string;
  readonly at: Instant;
  readonly head?: Entry;
  readonly memory: Memory;
  readonly feeds: readonly FeedId[];
  readonly overtaken?: readonly Instant[];
}

export async function gather(
  { config, rulebook, table }: Pick<Runtime, "config" | "rulebook" | "table">,
  start: Start,
): Promise<Gathered> {
  const { id, at, head, memory, overtaken = [] } = start;
  const feeds = await Promise.all(start.feeds.map((feed) => feedHistoryOf(table, feed, start)));
  const view: View = {
    config,
    rulebook,
    id,
    member: config.members.find((member) => member.id === id),
    clock: clockAt(at, rulebook.home, config.reminders.morning),
    since: head?.at ?? at,
    memory,
    feeds,
    overtaken,
    snapshots: feeds.flatMap((history) => history.snapshots.at(-1) ?? []),
  };
  return { table, view, books: booksOf(table, view) };
}

async function feedHistoryOf(table: Table, feed: FeedId, { at, head, memory }: Start): Promise<FeedHistory> {
  const judged = head?.snapshots.find((snapshot) => snapshot.feed === feed.feed);
  // For a feed that has not been judged yet, only what is dated since the watch began was missed.
  const isUnseen = ({ id, asOf }: Snapshot): boolean =>
    judged ? id !== judged.id && asOf >= judged.asOf : asOf > (head ? memory.watchedSince : at);
  const snapshots: Snapshot[] = [];
  const unseen: Snapshot[] = [];
  for await (const snapshot of snapshotsBack(table, feed, at)) {
    const [later] = snapshots;
    snapshots.unshift(snapshot);
    if (later && !isUnseen(later)) break;
    if (isUnseen(snapshot) && snapshot.asOf !== later?.asOf) unseen.unshift(snapshot);
  }
  return { feed: feed.feed, snapshots: await withMarkets(table, snapshots), unseen };
}

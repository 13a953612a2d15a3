import type { Config } from "../../data/config/config.ts";
import type { Member } from "../../data/config/member.ts";
import type { DatedBook } from "../../data/positions/book.ts";
import { contentsOf, type FeedId, type HeldFuture, type Snapshot } from "../../data/positions/snapshot.ts";
import type { Contract, Rulebook } from "../../data/rulebook/rulebook.ts";
import { expirySnapshots } from "../../jobs/gathering/expiry-snapshots.ts";
import type { Runtime } from "../../jobs/runtime/runtime.ts";
import type { Entry } from "../../keeping/journal.ts";
import { readBook, snapshotsAt, snapshotsBack } from "../../keeping/snapshots.ts";
import type { Table } from "../../keeping/table/table.ts";
import type { Expiry } from "../../terms/expiry.ts";
import type { Instant } from "../../terms/instant.ts";
import { type Clock, clockAt } from "./clock.ts";
import type { Memory } from "./memory.ts";

/** One feed's snapshots, oldest first. */
export interface FeedHistory {
  readonly feed: string;
  /** From the one before the last that was judged, to the latest. On a first run, the latest and the one before. */
  readonly snapshots: readonly Snapshot[];
  /** Those that have come since, without any that a correction has replaced. */
  readonly unseen: readonly Snapshot[];
}

/** What is known of one member at one instant. Books are read only when a watcher asks for them. */
export interface View {
  readonly config: Config;
  readonly rulebook: Rulebook;
  readonly table: Table;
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
  snapshotsAt(at: Instant): Promise<readonly Snapshot[]>;
  /** Those that say what was held in a future when it expired. */
  snapshotsAtExpiry(contract: Contract, expiry: Expiry): Promise<readonly Snapshot[]>;
  booksOf(snapshots: readonly Snapshot[]): Promise<DatedBook[]>;
  marketsOf(snapshots: readonly Snapshot[]): Promise<HeldFuture[]>;
}

interface Start {
  readonly id: string;
  readonly at: Instant;
  readonly head?: Entry;
  readonly memory: Memory;
  readonly feeds: readonly FeedId[];
  readonly overtaken?: readonly Instant[];
}

/** Bounds memory while a run goes through the snapshots of a long gap. */
const SPARE_BOOKS = 2;

export async function viewOf(
  { config, rulebook, table }: Pick<Runtime, "config" | "rulebook" | "table">,
  { id, at, head, memory, feeds, overtaken = [] }: Start,
): Promise<View> {
  const histories = await Promise.all(feeds.map((feed) => historyOf(table, feed, at, head, memory)));
  const snapshots = histories.flatMap((history) => history.snapshots.at(-1) ?? []);
  const books = new Map<string, Promise<DatedBook>>();
  const bookOf = (snapshot: Snapshot): Promise<DatedBook> => {
    const book = books.get(snapshot.id) ?? readBook(table, snapshot);
    books.delete(snapshot.id);
    books.set(snapshot.id, book);
    if (books.size > feeds.length + SPARE_BOOKS) books.delete(books.keys().next().value as string);
    return book;
  };
  const found = new Map<Instant | string, Promise<Snapshot[]>>();
  const once = (key: Instant | string, find: () => Promise<Snapshot[]>): Promise<Snapshot[]> => {
    if (!found.has(key)) found.set(key, find());
    return found.get(key) as Promise<Snapshot[]>;
  };
  return {
    ...{ config, rulebook, table, id, memory, snapshots, overtaken },
    member: config.members.find((member) => member.id === id),
    clock: clockAt(at, rulebook.home, config.reminders.morning),
    since: head?.at ?? at,
    feeds: histories,
    snapshotsAt: async (moment) =>
      snapshots.every(({ asOf }) => asOf <= moment) ? snapshots : once(moment, () => snapshotsAt(table, feeds, moment)),
    snapshotsAtExpiry: (contract, expiry) =>
      once(`${contract.code} ${expiry}`, () => expirySnapshots(table, snapshots, contract, expiry, at)),
    booksOf: (wanted) => Promise.all(wanted.map(bookOf)),
    async marketsOf(wanted) {
      const markets = new Map<string, HeldFuture>();
      for (const snapshot of wanted) {
        const held = snapshot.markets ?? contentsOf(await bookOf(snapshot), Number.POSITIVE_INFINITY).markets ?? [];
        for (const market of held) markets.set(market.join(" "), market);
      }
      return [...markets.values()];
    },
  };
}

async function historyOf(
  table: Table,
  feed: FeedId,
  at: Instant,
  head: Entry | undefined,
  { watchedSince }: Memory,
): Promise<FeedHistory> {
  const judged = head?.snapshots.find((snapshot) => snapshot.feed === feed.feed);
  // For a feed that has not been judged yet, only what is dated since the watch began was missed.
  const isUnseen = ({ id, asOf }: Snapshot): boolean =>
    judged ? id !== judged.id && asOf >= judged.asOf : asOf > (head ? watchedSince : at);
  const [snapshots, unseen]: [Snapshot[], Snapshot[]] = [[], []];
  for await (const snapshot of snapshotsBack(table, feed, at)) {
    const [later] = snapshots;
    snapshots.unshift(snapshot);
    if (later && !isUnseen(later)) break;
    if (isUnseen(snapshot) && snapshot.asOf !== later?.asOf) unseen.unshift(snapshot);
  }
  return { feed: feed.feed, snapshots, unseen };
}

import type { DatedBook } from "../../data/positions/book.ts";
import type { Snapshot } from "../../data/positions/snapshot.ts";
import { contentsOf } from "../../data/positions/snapshot.ts";
import type { Contract } from "../../data/rulebook/rulebook.ts";
import { readBook, snapshotsAt } from "../../keeping/snapshots.ts";
import type { Table } from "../../keeping/table/table.ts";
import type { Expiry } from "../../terms/expiry.ts";
import type { Instant } from "../../terms/instant.ts";
import type { View } from "../../watching/episodes/view.ts";
import { inTurns } from "../runtime/in-turns.ts";
import { expirySnapshots } from "./expiry-snapshots.ts";

/** One member's snapshots and books, read when they are first asked for. */
export interface Books {
  /** The latest snapshot of each feed that is dated then or before. */
  snapshotsAt(at: Instant): Promise<readonly Snapshot[]>;
  /** Those that say what was held in a future when it expired. */
  snapshotsAtExpiry(contract: Contract, expiry: Expiry): Promise<readonly Snapshot[]>;
  read(snapshots: readonly Snapshot[]): Promise<DatedBook[]>;
}

/** Bounds memory while a run goes through the snapshots of a long gap. */
const SPARE_BOOKS = 2;

export function booksOf(table: Table, { snapshots, clock }: View): Books {
  const books = new Map<string, Promise<DatedBook>>();
  const bookOf = (snapshot: Snapshot): Promise<DatedBook> => {
    const book = books.get(snapshot.id) ?? readBook(table, snapshot);
    books.delete(snapshot.id);
    books.set(snapshot.id, book);
    if (books.size > snapshots.length + SPARE_BOOKS) books.delete(books.keys().next().value as string);
    return book;
  };
  const found = new Map<Instant | string, Promise<Snapshot[]>>();
  const once = (key: Instant | string, find: () => Promise<Snapshot[]>): Promise<Snapshot[]> => {
    if (!found.has(key))
      found.set(
        key,
        find().then((all) => withMarkets(table, all)),
      );
    return found.get(key) as Promise<Snapshot[]>;
  };
  return {
    snapshotsAt: async (at) =>
      snapshots.every(({ asOf }) => asOf <= at) ? snapshots : once(at, () => snapshotsAt(table, snapshots, at)),
    snapshotsAtExpiry: (contract, expiry) =>
      once(`${contract.code} ${expiry}`, () => expirySnapshots(table, snapshots, contract, expiry, clock.at)),
    read: (wanted) => Promise.all(wanted.map(bookOf)),
  };
}

/** A snapshot of very many futures does not list them, so its book is read for them. */
export function withMarkets(table: Table, snapshots: readonly Snapshot[]): Promise<Snapshot[]> {
  return inTurns(snapshots, 1, async (snapshot) => {
    if (snapshot.markets) return snapshot;
    return { ...snapshot, ...contentsOf(await readBook(table, snapshot), Number.POSITIVE_INFINITY) };
  });
}

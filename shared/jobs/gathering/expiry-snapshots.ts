import { futuresIn } from "../../data/positions/rows.ts";
import type { Snapshot } from "../../data/positions/snapshot.ts";
import { lastTradingDay } from "../../data/rulebook/expiries.ts";
import type { Contract } from "../../data/rulebook/rulebook.ts";
import { readBook, snapshotsAt, snapshotsBack } from "../../keeping/snapshots.ts";
import type { Table } from "../../keeping/table/table.ts";
import { addTradingDays, closeOf, endOf } from "../../terms/calendar.ts";
import type { Expiry } from "../../terms/expiry.ts";
import { earliest, type Instant } from "../../terms/instant.ts";

/**
 * The snapshots that say what was held in a future when it expired, given each feed's latest. One dated on the evening
 * of D decides. Without one, the closing positions may have come in a file dated the day after, so the first of those
 * to hold the future counts, and failing that the last before. Feeds that do not hold it are left out.
 */
export async function expirySnapshots(
  table: Table,
  latest: readonly Snapshot[],
  contract: Contract,
  expiry: Expiry,
  at: Instant,
  counts: (snapshot: Snapshot) => boolean,
): Promise<Snapshot[]> {
  const { calendar, code } = contract;
  const lastDay = lastTradingDay(contract, expiry);
  const end = endOf(calendar, lastDay);
  const dayAfter = endOf(calendar, addTradingDays(calendar, lastDay, 1));
  const holds = async (snapshot: Snapshot): Promise<boolean> =>
    snapshot.markets?.some((market) => market[0] === code && market[1] === expiry) ??
    futuresIn([await readBook(table, snapshot)], code, expiry).length > 0;

  async function candidates(current: Snapshot): Promise<Snapshot[]> {
    if (current.asOf <= end) return [current];
    const [last] = await snapshotsAt(table, [current], end, counts);
    if (last && last.asOf >= closeOf(calendar, lastDay)) return [last];
    const later: Snapshot[] = [];
    for await (const snapshot of snapshotsBack(table, current, earliest(at, dayAfter))) {
      if (snapshot.asOf <= end) break;
      // A correction comes before the snapshot that it replaces.
      if (counts(snapshot) && snapshot.asOf !== later[0]?.asOf) later.unshift(snapshot);
    }
    if (last) later.push(last);
    return [...later, current];
  }

  const found: Snapshot[] = [];
  for (const current of latest) {
    for (const snapshot of await candidates(current)) {
      if (!(await holds(snapshot))) continue;
      found.push(snapshot);
      break;
    }
  }
  return found;
}

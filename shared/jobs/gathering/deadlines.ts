import { holdsFuture } from "../../data/positions/snapshot.ts";
import type { Instant } from "../../terms/instant.ts";
import { earliest } from "../../terms/instant.ts";
import type { Seen } from "../../watching/episodes/seen.ts";
import type { DeadlineTopic } from "../../watching/topics/topics.ts";
import type { DueDeadline, HeldDeadline } from "../../watching/watchers/deadlines.ts";
import {
  endOfTrading,
  listDeadlines,
  lotsHeld,
  ownUntil,
  remindersDue,
  remindSince,
  timetablesSince,
  watchDeadlines,
} from "../../watching/watchers/deadlines.ts";
import { deliveryBearingOn, obligationsUntil } from "../../watching/watchers/delivery/delivery.ts";
import { deliveriesIn, positionsIn, stateIn } from "./deliveries.ts";
import type { Gathered } from "./view.ts";

export async function deadlinesSeen(gathered: Gathered): Promise<Seen> {
  const { view } = gathered;
  const due = remindersDue(view, await deadlinesHeld(gathered, remindSince(view)));
  return watchDeadlines(view, await withHoldings(gathered, due));
}

/** The member's own deadlines after one instant and up to another, whether or not a reminder is due. */
export async function deadlinesBetween(gathered: Gathered, since: Instant, until: Instant): Promise<DeadlineTopic[]> {
  const { view } = gathered;
  const own = ownUntil(view, await deadlinesHeld(gathered, since), until);
  return [
    ...obligationsUntil(view, await deliveriesIn(gathered), until),
    ...listDeadlines(view, await withHoldings(gathered, own)),
  ];
}

/** Those of the futures that the member holds, or held when they expired, since later files may have dropped them. */
async function deadlinesHeld({ view, books }: Gathered, since: Instant): Promise<DueDeadline[]> {
  const deadlines: DueDeadline[] = [];
  for (const { contract, expiry, held, due } of timetablesSince(view, since)) {
    if (held || holdsFuture(await books.snapshotsAt(endOfTrading(contract, expiry)), contract.code, expiry))
      deadlines.push(...due);
  }
  return deadlines;
}

/** Adds the member's lots at each deadline, or for one after D, at the expiry. Where it holds none, it is left out. */
async function withHoldings<Due extends DueDeadline>(
  gathered: Gathered,
  deadlines: readonly Due[],
): Promise<(Due & HeldDeadline)[]> {
  const { view, books } = gathered;
  const found: (Due & HeldDeadline)[] = [];
  for (const entry of deadlines) {
    const { contract, deadline, due } = entry;
    const snapshots =
      due > endOfTrading(contract, deadline.expiry)
        ? await books.snapshotsAtExpiry(contract, deadline.expiry)
        : await books.snapshotsAt(earliest(view.clock.at, due));
    if (!holdsFuture(snapshots, contract.code, deadline.expiry)) continue;
    const held = lotsHeld(view, await books.read(snapshots), deadline);
    const delivery = deliveryBearingOn(view, deadline);
    const record = delivery && {
      state: await stateIn(gathered, delivery),
      positions: await positionsIn(gathered, delivery),
    };
    found.push({ ...entry, held, record });
  }
  return found;
}

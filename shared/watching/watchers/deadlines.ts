import { futuresIn } from "../../data/positions/rows.ts";
import type { Snapshot } from "../../data/positions/snapshot.ts";
import { type Deadline, deadlinesOf, dueAt } from "../../data/rulebook/deadlines.ts";
import { lastTradingDay, listedBetween } from "../../data/rulebook/expiries.ts";
import type { Contract } from "../../data/rulebook/rulebook.ts";
import { holdingsOf } from "../../judgement/findings/holdings.ts";
import { listingOf } from "../../judgement/findings/listing.ts";
import { rampOf } from "../../judgement/rules/position-limit/ramp.ts";
import { endOf, OutsideCalendar } from "../../terms/calendar.ts";
import { addMonths, type Expiry, expiryOf } from "../../terms/expiry.ts";
import { DAY, dayOf, earliest, type Instant, latest, plus } from "../../terms/instant.ts";
import type { Note } from "../episodes/conditions.ts";
import { reminderOf } from "../episodes/reminders.ts";
import type { View } from "../episodes/view.ts";
import type { Watcher } from "../episodes/watcher.ts";
import type { DeadlineTopic } from "../topics/topics.ts";
import { givenTheRecord, obligationsUntil } from "./delivery/delivery.ts";

/** After a longer outage, deadlines that passed before this are no longer worth a line. */
const LOOK_BACK = 62 * DAY;

/** Reminds the members that an expiry's deadlines concern, and the operators of the clearing house's own. */
export const deadlineWatcher: Watcher = {
  async watch(view) {
    const [notes, forOperators]: [Note[], Omit<Note, "tag">[]] = [[], []];
    const since = latest(view.since, plus(view.clock.at, -LOOK_BACK));
    for (const { contract, expiry, deadlines } of await timetablesFor(view, since)) {
      for (const deadline of deadlines) {
        const due = dueAt(deadline, contract.calendar);
        const reminder = due > since ? reminderOf(deadline, contract.calendar, view) : undefined;
        if (!reminder || (deadline.onlyWithLimit && rampOf(view.rulebook, contract, expiry).length === 0)) continue;
        const key = `deadline ${contract.code} ${expiry} ${deadline.id} ${reminder.key}`;
        const held = await heldAt(view, contract, expiry, due);
        if (!held || !concerns(deadline, held)) continue;
        const { passed, keepUntil } = reminder;
        const topic = await givenTheRecord(view, { kind: "deadline", deadline, held, passed });
        if (!topic) continue;
        if (deadline.party === "clearing-house")
          forOperators.push({ key, keepUntil, topic: { ...topic, held: undefined } });
        else notes.push({ key, keepUntil, topic, tag: "deadline" });
      }
    }
    return { notes, forOperators };
  },
};

/** The member's own deadlines after one instant and up to another, whether or not a reminder is due. */
export async function deadlinesBetween(view: View, since: Instant, until: Instant): Promise<DeadlineTopic[]> {
  const topics = await obligationsUntil(view, until);
  for (const { contract, expiry, deadlines } of await timetablesFor(view, since)) {
    for (const deadline of deadlines) {
      const due = dueAt(deadline, contract.calendar);
      if (due > until || deadline.party === "clearing-house") continue;
      if (deadline.onlyWithLimit && rampOf(view.rulebook, contract, expiry).length === 0) continue;
      const held = await heldAt(view, contract, expiry, due);
      if (!held || !concerns(deadline, held)) continue;
      const topic = await givenTheRecord(view, { kind: "deadline", deadline, held, passed: due <= view.clock.at });
      if (topic) topics.push({ ...topic, forms: undefined });
    }
  }
  return topics;
}

function concerns({ party }: Deadline, { long, short }: Held): boolean {
  return party === "seller" ? short > 0 : party === "buyer" ? long > 0 : long + short > 0;
}

interface Timetable {
  readonly contract: Contract;
  readonly expiry: Expiry;
  readonly deadlines: readonly Deadline[];
}

/** The markets that the member holds, and those it held when they expired, since later files may have dropped them. */
async function timetablesFor(view: View, since: Instant): Promise<Timetable[]> {
  const { rulebook, clock } = view;
  const markets = await view.marketsOf(view.feeds.flatMap(({ snapshots }) => snapshots));
  const recent = [
    addMonths(expiryOf(dayOf(since, rulebook.home.zone)), -2),
    addMonths(expiryOf(clock.today), 2),
  ] as const;
  const timetables: Timetable[] = [];
  for (const contract of rulebook.contracts.values()) {
    const held = markets.filter(([code]) => code === contract.code).map(([, expiry]) => expiry);
    for (const expiry of new Set([...held, ...listedBetween(contract, ...recent)])) {
      const listing = listingOf(rulebook, contract.code, expiry, clock.at);
      if (listing !== "expired" && !(listing === "live" && held.includes(expiry))) continue;
      const deadlines = deadlinesWithin(view, contract, expiry).filter(
        (deadline) => dueAt(deadline, contract.calendar) > since,
      );
      if (deadlines.length === 0) continue;
      if (
        held.includes(expiry) ||
        (await holds(view, await view.snapshotsAt(endOfTrading(contract, expiry)), contract, expiry))
      ) {
        timetables.push({ contract, expiry, deadlines });
      }
    }
  }
  return timetables;
}

// Every member asks about the same few expiries.
const workedOut = new WeakMap<Contract, Map<Expiry, Deadline[]>>();

function deadlinesWithin({ rulebook }: View, contract: Contract, expiry: Expiry): Deadline[] {
  const known = workedOut.get(contract) ?? new Map<Expiry, Deadline[]>();
  workedOut.set(contract, known);
  try {
    if (!known.has(expiry)) known.set(expiry, deadlinesOf(rulebook, contract, expiry));
  } catch (error) {
    // The operators are told well before a calendar runs out.
    if (!(error instanceof OutsideCalendar)) throw error;
  }
  return known.get(expiry) ?? [];
}

/** The last instant of the date D, so that the evening's file counts. */
function endOfTrading(contract: Contract, expiry: Expiry): Instant {
  return endOf(contract.calendar, lastTradingDay(contract, expiry));
}

async function holds(view: View, snapshots: readonly Snapshot[], contract: Contract, expiry: Expiry): Promise<boolean> {
  return (await view.marketsOf(snapshots)).some(([code, month]) => code === contract.code && month === expiry);
}

type Held = NonNullable<DeadlineTopic["held"]>;

/** The member's buying and selling holders' lots at a deadline, or for one after D, at the expiry. */
async function heldAt(view: View, contract: Contract, expiry: Expiry, due: Instant): Promise<Held | undefined> {
  const end = endOfTrading(contract, expiry);
  const snapshots =
    due > end ? await view.snapshotsAtExpiry(contract, expiry) : await view.snapshotsAt(earliest(view.clock.at, due));
  if (!(await holds(view, snapshots, contract, expiry))) return undefined;
  const held = { long: 0, short: 0, asOf: view.clock.at };
  for (const { side, lots, asOf } of holdingsOf(futuresIn(await view.booksOf(snapshots), contract.code, expiry))) {
    held[side] += lots;
    held.asOf = earliest(held.asOf, asOf);
  }
  return held;
}

import { lastTradingDay, listedBetween } from "../../../data/rulebook/expiries.ts";
import { type DeliveryState, stateAt } from "../../../judgement/delivery/cases/state.ts";
import { type OpenPosition, openPositions } from "../../../judgement/delivery/draw/matching.ts";
import { type Delivery, deliveryOf, idOf, termsOf, timeOfStep } from "../../../judgement/delivery/terms/delivery.ts";
import { followedBy, readRecord } from "../../../keeping/deliveries.ts";
import { OutsideCalendar } from "../../../terms/calendar.ts";
import { addMonths, expiryOf } from "../../../terms/expiry.ts";
import { DAY, dayOf, latest, plus } from "../../../terms/instant.ts";
import type { View } from "../../episodes/view.ts";

// Which deliveries a journal has a part in, and where they stand. Several watchers ask, so each is read once a run.

/** The expiries between their last trading day and the start of delivery, now or in the gap since the last run. */
export function beingMatched({ rulebook, clock, since }: View): Delivery[] {
  const from = latest(since, plus(clock.at, -NEWS_LASTS));
  const months = [expiryOf(dayOf(from, rulebook.home.zone)), addMonths(expiryOf(clock.today), 1)] as const;
  return rulebook.data.deliveries.flatMap(({ contract: code }) => {
    const contract = rulebook.contracts.get(code);
    return (contract ? listedBetween(contract, ...months) : []).flatMap((expiry) => {
      try {
        const delivery = deliveryOf(rulebook, code, expiry);
        const begun = lastTradingDay(delivery.contract, expiry) <= clock.today;
        return begun && from < timeOfStep(delivery, "periodStarts") ? delivery : [];
      } catch (error) {
        // The operators are told well before a calendar runs out.
        if (error instanceof OutsideCalendar) return [];
        throw error;
      }
    });
  });
}

/** Those whose record concerns the journal, until they have long been quiet and nothing in them is missed. */
export async function followed({ table, id, rulebook, since, memory }: View): Promise<Delivery[]> {
  const missed = memory.episodes.flatMap(({ topic }) => (topic.kind === "obligation" ? topic.deadline : []));
  return (await followedBy(table, id))
    .filter(
      ({ contract, expiry, until }) =>
        termsOf(rulebook, contract) &&
        (since < until || missed.some((deadline) => deadline.contract === contract && deadline.expiry === expiry)),
    )
    .map(({ contract, expiry }) => deliveryOf(rulebook, contract, expiry));
}

function onceARun<Value>(
  read: (view: View, delivery: Delivery) => Promise<Value>,
): (view: View, delivery: Delivery) => Promise<Value> {
  const runs = new WeakMap<View, Map<Delivery, Promise<Value>>>();
  return (view, delivery) => {
    const known = runs.get(view) ?? new Map<Delivery, Promise<Value>>();
    const value = known.get(delivery) ?? read(view, delivery);
    runs.set(view, known.set(delivery, value));
    return value;
  };
}

export const stateFor = onceARun(async ({ table, clock }, delivery): Promise<DeliveryState> => {
  const { facts } = await readRecord(table, idOf(delivery));
  // A local run can be for a time before some of the facts.
  for (const { at } of facts) clock.reached(at);
  return stateAt(delivery, facts, clock.at);
});

/** What the member takes to delivery, or before the expiry, would. */
export const positionsFor = onceARun(async (view, delivery): Promise<OpenPosition[]> => {
  const held = await view.snapshotsAtExpiry(delivery.contract, delivery.expiry);
  return openPositions(delivery, await view.booksOf(held));
});

/** What happened longer ago than this is no longer mailed. */
export const NEWS_LASTS = 62 * DAY;

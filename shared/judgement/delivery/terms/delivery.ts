import type { Config } from "../../../data/config/config.ts";
import type { DeliveryConfig } from "../../../data/config/delivery.ts";
import { type Deadline, deadlinesOf, dueAt, type MatchDates } from "../../../data/rulebook/deadlines.ts";
import { lastTradingDay } from "../../../data/rulebook/expiries.ts";
import { provisionsOf } from "../../../data/rulebook/notices.ts";
import { type Contract, contractNamed, type Rulebook } from "../../../data/rulebook/rulebook.ts";
import type { DeliveryTerms, Step } from "../../../data/rulebook/schema/delivery.ts";
import { addTradingDays, type Calendar, isTradingDay, onOrBefore } from "../../../terms/calendar.ts";
import type { Day } from "../../../terms/day.ts";
import type { Expiry } from "../../../terms/expiry.ts";
import { dayOf, formatInstant, type Instant, MIDNIGHT, zoned } from "../../../terms/instant.ts";
import type { Message } from "../../../terms/message.ts";
import { message } from "../../../terms/message.ts";
import { Refusal } from "../../../terms/refusal.ts";

/** One expiry of a deliverable contract, with the terms on which it is delivered. */
export interface Delivery {
  readonly rulebook: Rulebook;
  readonly contract: Contract;
  readonly expiry: Expiry;
  readonly terms: DeliveryTerms;
  /** The areas and points in the configuration. */
  readonly places: Places;
  /** The deadlines that depend on no match. */
  readonly timetable: readonly Deadline[];
}

export function termsOf(rulebook: Rulebook, code: string): DeliveryTerms | undefined {
  return rulebook.data.deliveries.find(({ contract }) => contract === code);
}

type Places = Pick<DeliveryConfig, "points" | "areas">;

const NO_PLACES: Places = { points: {}, areas: [] };
const deliveries = new WeakMap<Contract, WeakMap<Places, Map<Expiry, Delivery>>>();

/** For a record of facts, whose dates depend on the points in the configuration. */
export function deliveryIn(
  { rulebook, config }: { readonly rulebook: Rulebook; readonly config: Config },
  code: string,
  expiry: Expiry,
): Delivery {
  return deliveryOf(rulebook, code, expiry, config.delivery);
}

/** Gives the same object for the same expiry, so that it can be a key. */
export function deliveryOf(rulebook: Rulebook, code: string, expiry: Expiry, places: Places = NO_PLACES): Delivery {
  const contract = contractNamed(rulebook, code);
  const terms = termsOf(rulebook, contract.code);
  if (!terms) {
    const known = rulebook.data.deliveries.map((entry) => entry.contract);
    throw new Refusal(message("fact-no-terms", { known, contract: contract.code }));
  }
  const byPlaces = deliveries.get(contract) ?? new WeakMap<Places, Map<Expiry, Delivery>>();
  const known = byPlaces.get(places) ?? new Map<Expiry, Delivery>();
  const timetable = known.get(expiry)?.timetable ?? deadlinesOf(rulebook, contract, expiry);
  const delivery = known.get(expiry) ?? { rulebook, contract, expiry, terms, places, timetable };
  deliveries.set(contract, byPlaces.set(places, known.set(expiry, delivery)));
  return delivery;
}

export function idOf({ contract, expiry }: Delivery): { contract: string; expiry: Expiry } {
  return { contract: contract.code, expiry };
}

// Each replay of a record asks about the same few dates.
const timetables = new WeakMap<Delivery, Map<string, readonly Deadline[]>>();

export function deadlinesWith(delivery: Delivery, dates?: MatchDates): readonly Deadline[] {
  if (!dates) return delivery.timetable;
  const { country, loading, cmr, presented, accepted, paid } = dates;
  const key = `${country?.id} ${loading} ${cmr} ${presented} ${accepted} ${paid}`;
  const known = timetables.get(delivery) ?? new Map<string, readonly Deadline[]>();
  const deadlines = known.get(key) ?? deadlinesOf(delivery.rulebook, delivery.contract, delivery.expiry, dates);
  timetables.set(delivery, known.set(key, deadlines));
  return deadlines;
}

/** The deadline at which a step falls. A step that counts from a match's date needs that date. */
export function stepOf(delivery: Delivery, step: Step, dates?: MatchDates): Deadline {
  const id = delivery.terms.steps[step];
  const deadline = deadlinesWith(delivery, dates).find((entry) => entry.id === id);
  if (deadline) return deadline;
  throw new Refusal(message("fact-step-misnamed", { contract: delivery.contract.code, step, id }));
}

export function timeOfStep(delivery: Delivery, step: Step, dates?: MatchDates): Instant {
  return dueAt(stepOf(delivery, step, dates), delivery.contract.calendar);
}

/** The fewest lots that an order-giver may tender. */
export function minimumLots(rulebook: Rulebook, contract: string, day?: Day): number {
  return provisionsOf(rulebook, "least-tender", contract).find(({ notice }) => !day || notice.from <= day)?.lots ?? 1;
}

export function minimumOf({ rulebook, contract, expiry }: Delivery): number {
  return minimumLots(rulebook, contract.code, lastTradingDay(contract, expiry));
}

export function venueDay({ contract }: Delivery, at: Instant): Day {
  return dayOf(at, contract.calendar.zone);
}

/** An instant as messages show it: 2017-02-23 15:00, on the venue's clock. */
export function venueTime({ contract }: Pick<Delivery, "contract">, at: Instant): string {
  return formatInstant(at, contract.calendar.zone).slice(0, 16).replace("T", " ");
}

export interface LoadingProblem {
  readonly code: "outside-delivery-period" | "not-a-business-day" | "notice-too-early";
  readonly reason: Message;
}

/** Why goods cannot be loaded at a time (chapter 7). Force majeure can move `lastDay` past the delivery period. */
export function loadingProblems(
  delivery: Delivery,
  loading: Instant,
  country?: Calendar,
  lastDay: Day = stepOf(delivery, "periodEnds").date,
): LoadingProblem[] {
  const day = dayOf(loading, (country ?? delivery.contract.calendar).zone);
  const firstDay = stepOf(delivery, "periodStarts").date;
  const problems: LoadingProblem[] = [];
  if (day < firstDay || day > lastDay) {
    const reason = message("fact-outside-delivery-period", { day, first: firstDay, last: lastDay });
    problems.push({ code: "outside-delivery-period", reason });
  }
  if (!country) return problems;
  if (!isTradingDay(country, day)) {
    const reason = message("fact-not-a-business-day", { day, country: country.name });
    problems.push({ code: "not-a-business-day", reason });
  }
  const due = timeOfStep(delivery, "loadingNotice", { country, loading });
  const opens = timeOfStep(delivery, "choice");
  if (due < opens) {
    const times = { due: venueTime(delivery, due), opens: venueTime(delivery, opens) };
    const reason = message("fact-notice-too-early", { day, ...times, first: firstLoadingDay(delivery, country) });
    problems.push({ code: "notice-too-early", reason });
  }
  return problems;
}

function firstLoadingDay(delivery: Delivery, country: Calendar): Day {
  const firstDay = stepOf(delivery, "periodStarts").date;
  const opens = timeOfStep(delivery, "choice");
  const noticeFor = (day: Day): Instant =>
    timeOfStep(delivery, "loadingNotice", { country, loading: zoned(day, MIDNIGHT, country.zone) });
  let day = onOrBefore(country, firstDay);
  while (day < firstDay || noticeFor(day) < opens) day = addTradingDays(country, day, 1);
  return day;
}

import { addTradingDays } from "../../../terms/calendar.ts";
import { compareText } from "../../../terms/code.ts";
import { laterDay } from "../../../terms/day.ts";
import { dayOf, earliest, type Instant, timeOf, zoned } from "../../../terms/instant.ts";
import { message } from "../../../terms/message.ts";
import { Refusal } from "../../../terms/refusal.ts";
import { factIn, ofKind, type Recorded } from "../facts/facts.ts";
import { need, needNew } from "../facts/need.ts";
import { loadingProblems, stepOf, timeOfStep, venueTime } from "../terms/delivery.ts";
import { lastExtendedDay } from "../terms/force-majeure.ts";
import type { Role } from "../terms/party.ts";
import { memberOf, sumOfLots } from "../terms/party.ts";
import { isOpenAt, siteOf } from "../terms/sites.ts";
import { type Case, type Consignment, objectTo, type Parcel } from "./case.ts";
import { isExcused, lastLoadingDay, parcelsIn, take } from "./parcels.ts";

// Chapter 7 and article 8.2.

export function lotsWithin(lots: number, most: number): number {
  need(most > 0, "fact-none-to-load");
  need(lots <= most, "fact-more-than-to-load", { lots, most });
  return lots;
}

export function giveNotice(match: Case, consignment: Consignment, fact: Recorded<"loading-notice">): void {
  const { delivery, terms } = match;
  const { loading } = fact;
  need(!factIn(consignment, "loading"), "fact-already-loaded");
  need(loading > fact.at, "fact-loading-past", { time: venueTime(delivery, loading) });
  // A party's word on the country counts only where nothing else is known.
  const place = {
    point: terms.point,
    country: fact.received ? (terms.country ?? fact.country) : (fact.country ?? terms.country),
  };
  const site = siteOf(delivery, place);
  const { country } = site;
  need(country, "fact-no-country");

  const free = noticeable(match, consignment, fact.at);
  const lastDays = free.map((parcel) => lastLoadingDay(match, parcel));
  const lastDay = lastDays.reduce(laterDay, stepOf(delivery, "periodEnds").date);
  const [problem] = loadingProblems(delivery, loading, country, lastDay);
  if (problem) throw new Refusal(problem.reason);
  const allowed = free.filter((parcel) => dayOf(loading, country.zone) <= lastLoadingDay(match, parcel));
  const own = sumOfLots(allowed.filter((parcel) => parcel.consignment === consignment));
  const unnotified = sumOfLots(allowed.filter((parcel) => !parcel.consignment));
  const lots = lotsWithin(fact.lots ?? (own || unnotified || sumOfLots(allowed)), sumOfLots(allowed));
  if (!isOpenAt(site, loading))
    objectTo(match, fact, message("fact-outside-hours", { ...site.hours, zone: country.zone }));

  match.terms = { ...terms, country: place.country };
  const parcels = take(match, allowed, lots);
  // To move lots is to change the notice that they had, so that notice's time must not have passed either.
  const dueFor = (start: Instant): Instant => timeOfStep(delivery, "loadingNotice", { country, loading: start });
  const dues = parcels.flatMap((parcel) =>
    [loading, parcel.consignment?.notice?.loading ?? loading].map(dueFor).filter((due) => !isExcused(parcel, due)),
  );
  const dueBy = earliest(fact.at, ...dues);
  consignment.proposal = dueBy < fact.at && !match.agreed.has(fact.id) ? { notice: fact, lots, dueBy } : undefined;
  if (consignment.proposal) return;
  for (const parcel of match.parcels) if (parcel.consignment === consignment) parcel.consignment = undefined;
  for (const parcel of parcels) parcel.consignment = consignment;
  consignment.notice = fact;
  consignment.notified = lots;
  consignment.accepted = dueBy < fact.at;
}

/** The lots that a notice can be for: its own, those with no notice, and those that another loading left behind. */
function noticeable(match: Case, consignment: Consignment, at: Instant): Parcel[] {
  const unloaded = [...parcelsIn(match, ["to-load"], at), ...parcelsIn(match, ["hindered"], at)];
  const isLeft = ({ consignment: other }: Parcel): boolean =>
    other !== undefined && other !== consignment && (other.notice?.loading ?? 0) < at;
  return [
    ...unloaded.filter((parcel) => parcel.consignment === consignment),
    ...unloaded.filter((parcel) => !parcel.consignment),
    ...unloaded.filter(isLeft),
  ];
}

export function load(match: Case, consignment: Consignment, fact: Recorded<"loading">): void {
  const { delivery } = match;
  const firstDay = stepOf(delivery, "periodStarts").date;
  need(dayOf(fact.at, siteOf(delivery, match.terms).calendar.zone) >= firstDay, "fact-before-period", {
    day: firstDay,
  });
  need((fact.started ?? 0) < fact.at, "fact-started-later");
  const free = parcelsIn(match, ["to-load"], fact.at);
  const own = free.filter((parcel) => parcel.consignment === consignment);
  const unnotified = free.filter((parcel) => !parcel.consignment);
  const { proposal } = consignment;
  const hindered = sumOfLots(parcelsIn(match, ["hindered"], fact.at));
  if (fact.lots === undefined && own.length === 0 && !hindered) needNew(factIn(consignment, "loading"));
  const lots = fact.lots ?? proposal?.lots ?? (sumOfLots(own) || sumOfLots(unnotified));
  need(!hindered || (lots > 0 && lots <= sumOfLots(free)), "fact-hindered", { lots: hindered });
  need(lots > 0, "fact-none-to-load");
  for (const parcel of take(match, [...own, ...unnotified, ...free], lotsWithin(lots, sumOfLots(free)))) {
    parcel.loading = fact;
    parcel.consignment = consignment;
  }
  // A seller that loads on a late notice has accepted it.
  if (proposal && (!consignment.notice || fact.at >= proposal.notice.loading)) {
    consignment.notice = proposal.notice;
    consignment.notified = proposal.lots;
  }
  consignment.proposal = undefined;
}

/** When a party stood ready, if more than its own word says so. */
export function readyAt(match: Case, { facts, notice }: Consignment, party: Role): Instant | undefined {
  const isOfNotice = ({ at }: Recorded): boolean => at >= (notice?.at ?? 0);
  return ofKind(facts, "readiness").find(
    (fact) => fact.party === party && isOfNotice(fact) && !match.unconfirmed.has(fact.id),
  )?.at;
}

/**
 * Article 8.2 (iii): a seller need load only so many lots a day at a point, over all its matches there. Earlier
 * notices go first, and what does not fit is due at the same hour on the next business days.
 */
export function scheduleLoading(matches: readonly Case[]): void {
  const booked = new Map<string, number>();
  const notified = matches
    .flatMap((match) =>
      match.consignments.flatMap((consignment) =>
        consignment.notice ? { match, consignment, notice: consignment.notice } : [],
      ),
    )
    .sort((a, b) => a.notice.at - b.notice.at || compareText(a.notice.id, b.notice.id));
  for (const { match, consignment, notice } of notified) {
    const { delivery, terms } = match;
    const { calendar } = siteOf(delivery, terms);
    const { lotsPerDay = Number.POSITIVE_INFINITY } = delivery.terms.loading;
    const hour = timeOf(notice.loading, calendar.zone);
    const lastDay = lastExtendedDay(delivery);
    const days: Consignment["days"][number][] = [];
    let day = dayOf(notice.loading, calendar.zone);
    for (let lots = 0; lots < consignment.notified; day = addTradingDays(calendar, day, 1)) {
      const key = JSON.stringify([memberOf(terms.seller), terms.point, day]);
      const room = lotsPerDay - (booked.get(key) ?? 0);
      // The last day that any extension allows takes all that is left.
      const today = day >= lastDay ? consignment.notified - lots : Math.min(room, consignment.notified - lots);
      if (today <= 0) continue;
      lots += today;
      booked.set(key, (booked.get(key) ?? 0) + today);
      days.push({ starts: zoned(day, hour, calendar.zone), lots });
    }
    consignment.days = days;
  }
}

/** Why a loading that took place was not as the notice requires. */
export function irregularity(match: Case, parcel: Parcel): "outside-period" | "outside-hours" | undefined {
  if (!parcel.loading) return undefined;
  const site = siteOf(match.delivery, match.terms);
  const { at, started = at } = parcel.loading;
  if (dayOf(at, site.calendar.zone) > lastLoadingDay(match, parcel)) return "outside-period";
  return isOpenAt(site, started) && isOpenAt(site, at) ? undefined : "outside-hours";
}

import { calendarNamed } from "../../../data/rulebook/rulebook.ts";
import { dayOf } from "../../../terms/instant.ts";
import { Refusal } from "../../../terms/refusal.ts";
import type { Recorded } from "../facts/facts.ts";
import { need, needNew } from "../facts/need.ts";
import { type Delivery, loadingProblems, stepOf, timeOfStep, venueTime } from "../terms/delivery.ts";
import { sumOfLots } from "../terms/party.ts";
import {
  type Case,
  type Consignment,
  countryOf,
  currentHindrance,
  datesOf,
  factIn,
  lastLoadingDay,
  lotsToLoad,
  presentationDay,
} from "./case.ts";

const KINDS = [
  "loading-notice",
  "supervisor",
  "demurrage-rate",
  "loading",
  "cmr",
  "documents",
  "document-rejection",
  "document-acceptance",
  "payment",
] as const;
type ConsignmentFact = Recorded<(typeof KINDS)[number]>;

export function isOfConsignment(fact: Recorded): fact is ConsignmentFact {
  return KINDS.some((kind) => kind === fact.kind);
}

/** Chapters 7 to 9: takes a consignment from its loading notice to payment. Returns whether the fact took effect. */
export function applyToConsignment(delivery: Delivery, match: Case, fact: ConsignmentFact): boolean {
  const opens = timeOfStep(delivery, "choice");
  need(fact.at >= opens, "fact-before-procedure", { time: venueTime(delivery, opens) });
  const count = match.consignments.length;
  need(fact.consignment !== undefined || count < 2, "fact-which-consignment", { count });
  const number = fact.consignment ?? match.consignments[0]?.number ?? 1;
  const known = match.consignments.find((consignment) => consignment.number === number);
  const consignment: Consignment = known ?? { number, lots: 0, facts: [] };
  const earlier = factIn(consignment, fact.kind);
  if (fact.kind !== "loading-notice") needNew(earlier);

  if (fact.kind === "loading-notice") giveNotice(delivery, match, consignment, fact);
  else if (fact.kind === "loading") load(delivery, match, consignment, fact);
  else if (fact.kind === "supervisor" || fact.kind === "demurrage-rate") {
    need(factIn(consignment, "loading-notice"), "fact-no-loading-notice");
  } else if (fact.kind === "cmr" || fact.kind === "documents") {
    need(factIn(consignment, "loading"), "fact-no-loading");
  } else {
    const documents = factIn(consignment, "documents");
    need(documents, "fact-no-documents");
    if (fact.kind === "document-rejection") {
      const presented = presentationDay(delivery, documents.at);
      if (fact.at >= timeOfStep(delivery, "rejection", { presented })) return false;
      need(!datesOf(delivery, match, consignment, fact.at).accepted, "fact-already-accepted");
      consignment.facts = consignment.facts.filter((other) => other !== documents);
      return true;
    }
  }
  consignment.facts = [...consignment.facts.filter((other) => other !== earlier), fact];
  if (!known) match.consignments.push(consignment);
  return true;
}

function giveNotice(delivery: Delivery, match: Case, consignment: Consignment, fact: Recorded<"loading-notice">): void {
  need(!factIn(consignment, "loading"), "fact-already-loaded");
  need(fact.loading > fact.at, "fact-loading-past", { time: venueTime(delivery, fact.loading) });
  const country = fact.country ? calendarNamed(delivery.rulebook, fact.country) : countryOf(delivery, match);
  need(country, "fact-no-country");
  const [problem] = loadingProblems(delivery, fact.loading, country, lastLoadingDay(delivery, match));
  if (problem) throw new Refusal(problem.reason);
  const others = match.consignments.filter((other) => other !== consignment && !factIn(other, "loading"));
  const free = lotsToLoad(delivery, match, fact.at) - sumOfLots(others);
  consignment.lots = lotsWithin(fact.lots ?? (consignment.lots || free), free);
  match.terms = { ...match.terms, country: country.id };
}

function load(delivery: Delivery, match: Case, consignment: Consignment, fact: Recorded<"loading">): void {
  const firstDay = stepOf(delivery, "periodStarts").date;
  const { zone } = countryOf(delivery, match) ?? delivery.contract.calendar;
  need(dayOf(fact.at, zone) >= firstDay, "fact-before-period", { day: firstDay });
  const hindered = currentHindrance(delivery, match, fact.at)?.lots ?? 0;
  const free = lotsToLoad(delivery, match, fact.at) - hindered;
  const lots = fact.lots ?? (consignment.lots || free);
  need(!hindered || (lots > 0 && lots <= free), "fact-hindered", { lots: hindered });
  consignment.lots = lotsWithin(lots, free);
}

export function lotsWithin(lots: number, free: number): number {
  need(free > 0, "fact-none-to-load");
  need(lots <= free, "fact-more-than-to-load", { lots, most: free });
  return lots;
}

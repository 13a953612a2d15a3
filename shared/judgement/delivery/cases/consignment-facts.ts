import { calendarNamed } from "../../../data/rulebook/rulebook.ts";
import { dayOf } from "../../../terms/instant.ts";
import type { Recorded } from "../facts/facts.ts";
import { need } from "../facts/need.ts";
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
  ...["loading-notice", "supervisor", "demurrage-rate", "loading", "cmr"],
  ...["documents", "document-rejection", "document-acceptance", "payment"],
] as const;
type ConsignmentFact = Recorded<(typeof KINDS)[number]>;

export function isOfConsignment(fact: Recorded): fact is ConsignmentFact {
  return KINDS.some((kind) => kind === fact.kind);
}

/** Chapters 7 to 9: takes a consignment from its loading notice to payment. Returns whether the fact took effect. */
export function applyToConsignment(delivery: Delivery, match: Case, fact: ConsignmentFact): boolean {
  const opens = timeOfStep(delivery, "choice");
  need(fact.at >= opens, `It cannot come before ${venueTime(delivery, opens)}, when the procedure is settled.`);
  need(
    fact.consignment !== undefined || match.consignments.length < 2,
    `The match has ${match.consignments.length} consignments. Say which, with consignment.`,
  );
  const number = fact.consignment ?? match.consignments[0]?.number ?? 1;
  const known = match.consignments.find((consignment) => consignment.number === number);
  const consignment: Consignment = known ?? { number, lots: 0, facts: [] };
  const earlier = factIn(consignment, fact.kind);
  need(
    !earlier || fact.kind === "loading-notice",
    `It is already on record as ${earlier?.id}. To change that fact, correct it.`,
  );

  if (fact.kind === "loading-notice") giveNotice(delivery, match, consignment, fact);
  else if (fact.kind === "loading") load(delivery, match, consignment, fact);
  else if (fact.kind === "supervisor" || fact.kind === "demurrage-rate") {
    need(factIn(consignment, "loading-notice"), "No loading notice is on record by then. Record that first.");
  } else if (fact.kind === "cmr" || fact.kind === "documents") {
    need(factIn(consignment, "loading"), "No loading is on record by then. Record that first.");
  } else {
    const documents = factIn(consignment, "documents");
    need(documents, "No documents stand presented by then. Record their presentation first.");
    if (fact.kind === "document-rejection") {
      const presented = presentationDay(delivery, documents.at);
      if (fact.at >= timeOfStep(delivery, "rejection", { presented })) return false;
      need(!datesOf(delivery, match, consignment, fact.at).accepted, "The buyer had already accepted the documents.");
      consignment.facts = consignment.facts.filter((other) => other !== documents);
      return true;
    }
  }
  consignment.facts = [...consignment.facts.filter((other) => other !== earlier), fact];
  if (!known) match.consignments.push(consignment);
  return true;
}

function giveNotice(delivery: Delivery, match: Case, consignment: Consignment, fact: Recorded<"loading-notice">): void {
  need(!factIn(consignment, "loading"), "That consignment is already loaded. Give the next one its own number.");
  need(fact.loading > fact.at, `It names ${venueTime(delivery, fact.loading)} for loading, which was already past.`);
  const country = fact.country ? calendarNamed(delivery.rulebook, fact.country) : countryOf(delivery, match);
  need(country, "The country of loading is not known. Give it with country, as in NL.");
  const [problem] = loadingProblems(delivery, fact.loading, country, lastLoadingDay(delivery, match));
  need(!problem, problem?.message ?? "");
  const others = match.consignments.filter((other) => other !== consignment && !factIn(other, "loading"));
  const free = lotsToLoad(delivery, match, fact.at) - sumOfLots(others);
  consignment.lots = lotsWithin(fact.lots ?? (consignment.lots || free), free);
  match.terms = { ...match.terms, country: country.id };
}

function load(delivery: Delivery, match: Case, consignment: Consignment, fact: Recorded<"loading">): void {
  const firstDay = stepOf(delivery, "periodStarts").date;
  const { zone } = countryOf(delivery, match) ?? delivery.contract.calendar;
  need(dayOf(fact.at, zone) >= firstDay, `The delivery period starts on ${firstDay}.`);
  const hindered = currentHindrance(delivery, match, fact.at)?.lots ?? 0;
  const free = lotsToLoad(delivery, match, fact.at) - hindered;
  const lots = fact.lots ?? (consignment.lots || free);
  need(
    !hindered || (lots > 0 && lots <= free),
    `${hindered} lots are under force majeure. Record hindrance-end first.`,
  );
  consignment.lots = lotsWithin(lots, free);
}

function lotsWithin(lots: number, free: number): number {
  need(free > 0, "No lots are left to load.");
  need(lots <= free, `It is for ${lots} lots, and ${free} are left to load.`);
  return lots;
}

import type { MatchDates } from "../../../data/rulebook/deadlines.ts";
import { calendarNamed } from "../../../data/rulebook/rulebook.ts";
import type { FactKind } from "../../../data/rulebook/schema/fact-kinds.ts";
import { addTradingDays, type Calendar, onOrAfter, startOf } from "../../../terms/calendar.ts";
import { addDays, type Day } from "../../../terms/day.ts";
import type { Instant } from "../../../terms/instant.ts";
import { type MatchTerms, ofKind, type Recorded } from "../facts/facts.ts";
import { type Delivery, stepOf, timeOfStep, venueDay } from "../terms/delivery.ts";
import { type Extension, extensionAfter, lastExtendedDay } from "../terms/force-majeure.ts";
import type { Procedure } from "../terms/margins.ts";
import type { Decimal } from "../terms/money.ts";
import { memberOf, type Role, sumOfLots } from "../terms/party.ts";

export interface Consignment {
  readonly number: number;
  lots: number;
  /** The facts that count. A rejection takes its documents out, and a new loading notice the one before. */
  facts: Recorded[];
}

/** One claim of force majeure. */
export interface Hindrance {
  readonly claim: Recorded<"force-majeure">;
  readonly lots: number;
  readonly facts: Recorded[];
}

export interface Default {
  readonly party: Role;
  readonly lots: number;
  readonly ground: "delivery" | "quality";
  readonly fact: Recorded;
}

/** A match and all that has happened to it. Only `stateAt` changes one, while it replays the record. */
export interface Case {
  terms: MatchTerms;
  price?: Decimal;
  /** Every fact, in order of time. */
  readonly facts: Recorded[];
  readonly consignments: Consignment[];
  readonly hindrances: Hindrance[];
  default?: Default;
}

export function factIn<Kind extends FactKind>(
  holder: { readonly facts: readonly Recorded[] } | undefined,
  kind: Kind,
): Recorded<Kind> | undefined {
  return ofKind(holder?.facts ?? [], kind).at(-1);
}

/** A member whose clients both buy and sell can be matched with itself, and then has both roles. */
export function rolesOf({ terms }: Case, member: string): Role[] {
  return (["seller", "buyer"] as const).filter((role) => memberOf(terms[role]) === member);
}

export function countryOf({ rulebook }: Delivery, { terms }: Case): Calendar | undefined {
  return terms.country === undefined ? undefined : calendarNamed(rulebook, terms.country);
}

/** Chapter 7: only a notice of performance in time avoids the clearing house's procedure, whatever was intended. */
export function procedureOf(delivery: Delivery, match: Case, at: Instant): Procedure | undefined {
  const notice = factIn(match, "notice-of-performance");
  const cutOff = timeOfStep(delivery, "choice");
  if (notice && notice.at <= cutOff) return "alternative";
  return at >= cutOff ? "clearing-house" : undefined;
}

export function loadedLots({ consignments }: Case): number {
  return sumOfLots(consignments.filter((consignment) => factIn(consignment, "loading")));
}

/** Reading: documents that come too late in the day to be rejected count from the next trading day (8.3). */
export function presentationDay(delivery: Delivery, at: Instant): Day {
  const { calendar } = delivery.contract;
  const day = venueDay(delivery, at);
  const first = onOrAfter(calendar, day);
  return at < timeOfStep(delivery, "rejection", { presented: first }) ? first : addTradingDays(calendar, first, 1);
}

/** The dates from which a consignment's deadlines count. */
export function datesOf(delivery: Delivery, match: Case, consignment: Consignment, at: Instant): MatchDates {
  const dayOfFact = (kind: FactKind): Day | undefined => {
    const fact = factIn(consignment, kind);
    return fact && venueDay(delivery, fact.at);
  };
  const documents = factIn(consignment, "documents");
  const presented = documents && presentationDay(delivery, documents.at);
  // 8.3: documents that are not rejected in time are accepted.
  const accepted =
    presented &&
    (dayOfFact("document-acceptance") ||
      dayOfFact("payment") ||
      at >= timeOfStep(delivery, "rejection", { presented }));
  return {
    country: countryOf(delivery, match) ?? delivery.contract.calendar,
    loading: factIn(consignment, "loading-notice")?.loading,
    // The carrier issues the CMR note on taking the goods, so the day of loading stands in until it is recorded.
    cmr: dayOfFact("cmr") ?? dayOfFact("loading"),
    presented,
    accepted: accepted ? presented : undefined,
    paid: dayOfFact("payment"),
  };
}

export function extensionOf(delivery: Delivery, match: Case, hindrance: Hindrance | undefined): Extension | undefined {
  const end = factIn(hindrance, "hindrance-end");
  return end && extensionAfter(delivery, venueDay(delivery, end.at), countryOf(delivery, match));
}

/** The latest claim, unless arbitration has refused it. */
export function standingClaim({ hindrances }: Case): Hindrance | undefined {
  const hindrance = hindrances.at(-1);
  return factIn(hindrance, "force-majeure-refusal") ? undefined : hindrance;
}

/** When force majeure ended the contract for the hindered lots: by decision, or by outlasting the extension. */
export function terminatedAt(delivery: Delivery, match: Case, at: Instant): Instant | undefined {
  const hindrance = standingClaim(match);
  if (!hindrance) return undefined;
  const lapse = startOf(delivery.contract.calendar, addDays(lastExtendedDay(delivery), 1));
  const outlasted = (factIn(hindrance, "hindrance-end")?.at ?? at) >= lapse;
  return factIn(hindrance, "termination")?.at ?? (outlasted ? lapse : undefined);
}

/** The hindrance that still holds lots back. */
export function currentHindrance(delivery: Delivery, match: Case, at: Instant): Hindrance | undefined {
  const hindrance = standingClaim(match);
  return factIn(hindrance, "hindrance-end") || terminatedAt(delivery, match, at) ? undefined : hindrance;
}

/** Lots that will never be loaded: those in default, and those terminated. */
export function cancelledLots(delivery: Delivery, match: Case, at: Instant): number {
  const failed = match.default?.ground === "delivery" ? match.default.lots : 0;
  return failed + (terminatedAt(delivery, match, at) ? (standingClaim(match)?.lots ?? 0) : 0);
}

export function lotsToLoad(delivery: Delivery, match: Case, at: Instant): number {
  return Math.max(0, match.terms.lots - loadedLots(match) - cancelledLots(delivery, match, at));
}

/** The end of the delivery period, as force majeure has extended it. */
export function lastLoadingDay(delivery: Delivery, match: Case): Day {
  const extended = match.hindrances.flatMap((hindrance) => extensionOf(delivery, match, hindrance)?.until ?? []);
  return [stepOf(delivery, "periodEnds").date, ...extended].sort().at(-1) as Day;
}

export type Stage =
  | "provisional"
  | "notices"
  | "loading"
  | "documents"
  | "payment"
  | "closing"
  | "performed"
  | "force-majeure"
  | "terminated"
  | "default"
  | "settled";

export function stageOf(delivery: Delivery, match: Case, at: Instant): Stage {
  if (factIn(match, "notice-of-performance")) return "performed";
  const compensated = factIn(match, "compensation");
  if (match.default && !compensated) return "default";
  if (terminatedAt(delivery, match, at) && !compensated) return "terminated";
  if (currentHindrance(delivery, match, at)) return "force-majeure";
  if (at < timeOfStep(delivery, "interchange")) return "provisional";
  if (!procedureOf(delivery, match, at)) return "notices";
  if (lotsToLoad(delivery, match, at) > 0) return "loading";
  const loaded = match.consignments.filter((consignment) => factIn(consignment, "loading"));
  if (loaded.length === 0) return "settled";
  const dates = loaded.map((consignment) => datesOf(delivery, match, consignment, at));
  if (dates.some(({ accepted }) => !accepted)) return "documents";
  return dates.some(({ paid }) => !paid) ? "payment" : "closing";
}

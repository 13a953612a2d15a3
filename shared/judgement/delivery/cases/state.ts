import { lastTradingDay } from "../../../data/rulebook/expiries.ts";
import { FACT_KINDS, type FactKind } from "../../../data/rulebook/schema/fact-kinds.ts";
import { wordedError } from "../../../telling/language/say.ts";
import { InputError } from "../../../terms/input-error.ts";
import type { Instant } from "../../../terms/instant.ts";
import { matchOf, type Recorded } from "../facts/facts.ts";
import { need } from "../facts/need.ts";
import { type Delivery, timeOfStep, venueDay, venueTime } from "../terms/delivery.ts";
import type { Decimal } from "../terms/money.ts";
import type { Party } from "../terms/party.ts";
import { type Case, factIn, terminatedAt } from "./case.ts";
import { applyToConsignment, isOfConsignment } from "./consignment-facts.ts";
import { applyToDefault, applyToHindrance, claimForceMajeure, establishDefault } from "./dispute-facts.ts";
import { interchange } from "./interchange.ts";

/** An expiry's delivery at one instant. */
export interface DeliveryState {
  readonly delivery: Delivery;
  readonly at: Instant;
  price?: Recorded<"settlement-price">;
  assignment?: Recorded<"assignment">;
  readonly notifications: Recorded<"notification-notice">[];
  readonly cases: Map<string, Case>;
  /** Interchanges that one buyer has reported and the other has not. */
  readonly proposals: Recorded<"interchange">[];
  /** Rights used too late. They stay on the record, and change nothing. */
  readonly ineffective: Set<string>;
  /** Facts that cannot be true, with the reason. None is ever admitted, but a change of rules can make one. */
  readonly impossible: Map<string, string>;
  /** Facts that were taken back, with none of their kind in their place, and by which member. */
  readonly withdrawn: readonly { readonly fact: Recorded; readonly by?: string }[];
}

/** The facts that no later one corrects, in order of time. Facts of one instant go in their natural order. */
export function standingFacts(record: readonly Recorded[]): Recorded[] {
  const corrected = new Set(record.map(({ corrects }) => corrects));
  return record
    .filter(({ id, kind }) => !corrected.has(id) && kind !== "withdrawal")
    .sort((a, b) => a.at - b.at || FACT_KINDS.indexOf(a.kind) - FACT_KINDS.indexOf(b.kind));
}

/** Replays the record up to an instant. The result depends on nothing else. */
export function stateAt(delivery: Delivery, record: readonly Recorded[], at: Instant): DeliveryState {
  const state: DeliveryState = {
    ...{ delivery, at, notifications: [], cases: new Map(), proposals: [] },
    ...{ ineffective: new Set(), impossible: new Map(), withdrawn: withdrawnIn(record) },
  };
  for (const fact of standingFacts(record).filter((fact) => fact.at <= at)) {
    try {
      apply(state, fact);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      state.impossible.set(fact.id, wordedError(error));
    }
  }
  return state;
}

function withdrawnIn(record: readonly Recorded[]): DeliveryState["withdrawn"] {
  return record.flatMap((correction) => {
    const fact = correction.corrects && record.find(({ id }) => id === correction.corrects);
    const replaced = fact && fact.kind === correction.kind && matchOf(fact) === matchOf(correction);
    return fact && !replaced ? { fact, by: correction.by } : [];
  });
}

/** What both parties may know of a match. Order-givers are named on the forms alone. */
export interface MatchSummary {
  readonly number: string;
  readonly seller: Party;
  readonly buyer: Party;
  readonly lots: number;
  readonly point: string;
  readonly area?: string;
  readonly price?: Decimal;
}

export function summaryOf(state: DeliveryState, match: Case): MatchSummary {
  const { match: number, seller, buyer, lots, point, area } = match.terms;
  return { number, seller, buyer, lots, point, area, price: priceOf(state, match) };
}

/** The price at which a match is invoiced. */
export function priceOf(state: DeliveryState, match: Case): Decimal | undefined {
  const notified = state.notifications.find(({ seller, price }) => price && seller === match.terms.seller);
  return state.price?.price ?? match.price ?? notified?.price;
}

function apply(state: DeliveryState, fact: Recorded): void {
  const { delivery, cases } = state;
  const expiryDay = lastTradingDay(delivery.contract, delivery.expiry);
  need(venueDay(delivery, fact.at) >= expiryDay, `It cannot come before the last trading day, ${expiryDay}.`);
  if (fact.kind === "notification-notice") state.notifications.push(fact);
  else if (fact.kind === "assignment") {
    need(!state.assignment, "The expiry is already matched.");
    state.assignment = fact;
  } else if (fact.kind === "settlement-price") {
    need(!state.price, `It is already on record as ${state.price?.id}. To change that fact, correct it.`);
    state.price = fact;
  } else if (fact.kind === "match") {
    const { match, buyer, seller, lots, point, area, country, buyerHolder, sellerHolder, price } = fact;
    need(!cases.has(match), `It is already on record as ${cases.get(match)?.facts[0]?.id}. To change it, correct it.`);
    const terms = { match, buyer, seller, lots, point, area, country, buyerHolder, sellerHolder };
    cases.set(match, { terms, price, facts: [fact], consignments: [], hindrances: [] });
  } else {
    const match = cases.get(matchOf(fact) ?? "");
    need(match, "No such match is on record by then.");
    const counts = fact.kind === "interchange" ? interchange(state, match, fact) : applyToCase(delivery, match, fact);
    if (!counts) state.ineffective.add(fact.id);
    match.facts.push(fact);
  }
}

const ONCE: readonly FactKind[] = [
  ...["delivery-notice", "delivery-notice-return", "notice-of-performance"],
  ...["authorisation", "compensation", "delivery-margin-return"],
] as FactKind[];

/** Returns whether the fact took effect. Every check comes before any change, so a refusal leaves the case whole. */
function applyToCase(delivery: Delivery, match: Case, fact: Recorded): boolean {
  const earlier = ONCE.includes(fact.kind) ? factIn(match, fact.kind) : undefined;
  need(!earlier, `It is already on record as ${earlier?.id}. To change that fact, correct it.`);
  const closing = factIn(match, "notice-of-performance");
  if (closing && !["delivery-notice", "delivery-notice-return", "delivery-margin-return"].includes(fact.kind)) {
    need(false, `The notice of performance closed the match at ${venueTime(delivery, closing.at)}.`);
  }
  if (isOfConsignment(fact)) return applyToConsignment(delivery, match, fact);
  switch (fact.kind) {
    case "procedure":
      return fact.procedure === "clearing-house" || fact.at <= timeOfStep(delivery, "choice");
    case "delivery-notice": {
      const { point = match.terms.point, area = match.terms.area, country = match.terms.country } = fact;
      const notified = match.terms.area ?? area;
      need(area === notified, `It names the area ${area}, and the notification notice named ${notified}.`);
      match.terms = { ...match.terms, point, area, country, sellerHolder: fact.holder ?? match.terms.sellerHolder };
      break;
    }
    case "delivery-notice-return":
      need(factIn(match, "delivery-notice"), "No delivery notice is on record by then. Record that first.");
      match.terms = { ...match.terms, buyerHolder: fact.holder ?? match.terms.buyerHolder };
      break;
    case "notice-of-performance": {
      const unpaid = match.consignments.some((c) => factIn(c, "loading") && !factIn(c, "payment"));
      need(!unpaid || match.default, "Goods are loaded and not paid for by then. Record the payment first.");
      need((fact.lots ?? 0) <= match.terms.lots, `It is for ${fact.lots} lots, and the match has ${match.terms.lots}.`);
      break;
    }
    case "delivery-margin-return":
      need(closing ?? factIn(match, "compensation"), "No notice of performance is on record by then.");
      break;
    case "compensation":
      need(match.default ?? terminatedAt(delivery, match, fact.at), "No default or termination is on record by then.");
      break;
    case "force-majeure":
      claimForceMajeure(delivery, match, fact);
      break;
    case "hindrance-end":
    case "hindrance-end-notice":
    case "termination":
    case "force-majeure-refusal":
    case "fair-value":
      applyToHindrance(delivery, match, fact);
      break;
    case "default":
      establishDefault(delivery, match, fact);
      break;
    case "authorisation":
    case "replacement":
    case "expenses":
      applyToDefault(match, fact);
  }
  return true;
}

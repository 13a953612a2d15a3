import { lastTradingDay } from "../../../data/rulebook/expiries.ts";
import { FACT_KINDS, type FactKind } from "../../../data/rulebook/schema/fact-kinds.ts";
import type { Instant } from "../../../terms/instant.ts";
import type { Message } from "../../../terms/message.ts";
import { message } from "../../../terms/message.ts";
import { Refusal } from "../../../terms/refusal.ts";
import { matchOf, type Recorded } from "../facts/facts.ts";
import { need, needNew } from "../facts/need.ts";
import { type Delivery, timeOfStep, venueDay, venueTime } from "../terms/delivery.ts";
import type { Decimal } from "../terms/money.ts";
import type { Party } from "../terms/party.ts";
import { type Case, factIn } from "./case.ts";
import { applyToConsignment, isOfConsignment } from "./consignment-facts.ts";
import { applyToDispute } from "./dispute-facts.ts";
import { interchange, type Matches } from "./interchange.ts";

/** An expiry's delivery at one instant. */
export interface DeliveryState extends Matches {
  readonly at: Instant;
  price?: Recorded<"settlement-price">;
  assignment?: Recorded<"assignment">;
  readonly notifications: Recorded<"notification-notice">[];
  /** Rights used too late. They stay on the record, and change nothing. */
  readonly ineffective: Set<string>;
  /** Facts that cannot be true, with the reason. None is ever admitted, but a change of rules can make one. */
  readonly impossible: Map<string, Message>;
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
    delivery,
    at,
    notifications: [],
    cases: new Map(),
    proposals: [],
    ineffective: new Set(),
    impossible: new Map(),
    withdrawn: withdrawnIn(record),
  };
  for (const fact of standingFacts(record).filter((fact) => fact.at <= at)) {
    try {
      apply(state, fact);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      state.impossible.set(fact.id, error.reason);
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
  need(venueDay(delivery, fact.at) >= expiryDay, "fact-before-expiry", { day: expiryDay });
  if (fact.kind === "notification-notice") state.notifications.push(fact);
  else if (fact.kind === "assignment") {
    need(!state.assignment, "fact-already-matched");
    state.assignment = fact;
  } else if (fact.kind === "settlement-price") {
    needNew(state.price);
    state.price = fact;
  } else if (fact.kind === "match") {
    const { match, buyer, seller, lots, point, area, country, buyerHolder, sellerHolder, price } = fact;
    need(!cases.has(match), "fact-match-recorded", { id: cases.get(match)?.facts[0]?.id ?? "" });
    const terms = { match, buyer, seller, lots, point, area, country, buyerHolder, sellerHolder };
    cases.set(match, { terms, price, facts: [fact], consignments: [], hindrances: [] });
  } else {
    const match = cases.get(matchOf(fact) ?? "");
    need(match, "fact-no-match");
    const counts = fact.kind === "interchange" ? interchange(state, match, fact) : applyToCase(delivery, match, fact);
    if (!counts) state.ineffective.add(fact.id);
    match.facts.push(fact);
  }
}

const AFTER_CLOSING: readonly FactKind[] = ["delivery-notice", "delivery-notice-return", "delivery-margin-return"];
const ONCE: readonly FactKind[] = [...AFTER_CLOSING, "notice-of-performance", "authorisation", "compensation"];

/** Returns whether the fact took effect. Every check comes before any change, so a refusal leaves the case whole. */
function applyToCase(delivery: Delivery, match: Case, fact: Recorded): boolean {
  const earlier = ONCE.includes(fact.kind) ? factIn(match, fact.kind) : undefined;
  needNew(earlier);
  const closing = factIn(match, "notice-of-performance");
  if (closing && !AFTER_CLOSING.includes(fact.kind)) {
    throw new Refusal(message("fact-closed", { time: venueTime(delivery, closing.at) }));
  }
  if (isOfConsignment(fact)) return applyToConsignment(delivery, match, fact);
  switch (fact.kind) {
    case "procedure":
      return fact.procedure === "clearing-house" || fact.at <= timeOfStep(delivery, "choice");
    case "delivery-notice": {
      const { point = match.terms.point, area = match.terms.area, country = match.terms.country } = fact;
      const notified = match.terms.area ?? area;
      need(area === notified, "fact-other-area", { area: area ?? "", notified: notified ?? "" });
      match.terms = { ...match.terms, point, area, country, sellerHolder: fact.holder ?? match.terms.sellerHolder };
      break;
    }
    case "delivery-notice-return":
      need(factIn(match, "delivery-notice"), "fact-no-delivery-notice");
      match.terms = { ...match.terms, buyerHolder: fact.holder ?? match.terms.buyerHolder };
      break;
    case "notice-of-performance": {
      const unpaid = match.consignments.some((c) => factIn(c, "loading") && !factIn(c, "payment"));
      need(!unpaid || match.default, "fact-unpaid");
      const { lots = 0 } = fact;
      need(lots <= match.terms.lots, "fact-more-than-match", { lots, most: match.terms.lots });
      break;
    }
    case "delivery-margin-return":
      need(closing ?? factIn(match, "compensation"), "fact-not-performed");
      break;
    default:
      applyToDispute(delivery, match, fact);
  }
  return true;
}

import { type Case, factIn, standingClaim, terminatedAt } from "../cases/case.ts";
import { replacementsOf } from "../cases/dispute-facts.ts";
import { type DeliveryState, priceOf } from "../cases/state.ts";
import { ofKind } from "../facts/facts.ts";
import { type Compensation, compensationForDefault, compensationForTermination } from "../terms/compensation.ts";
import { venueDay } from "../terms/delivery.ts";

/** What a default comes to, on the facts so far. It needs the settlement price, and quality has no formula (11.1). */
export function sumForDefault(state: DeliveryState, match: Case): Compensation | undefined {
  const { delivery } = state;
  const settlementPrice = priceOf(state, match);
  const authorisation = factIn(match, "authorisation");
  if (match.default?.ground !== "delivery" || !settlementPrice) return undefined;
  return compensationForDefault(delivery, {
    defaulter: match.default.party,
    lots: match.default.lots,
    settlementPrice,
    authorised: authorisation && venueDay(delivery, authorisation.at),
    replacements: replacementsOf(match).map(({ lots, price, at }) => ({ lots, price, day: venueDay(delivery, at) })),
    expenses: ofKind(match.facts, "expenses").map(({ amount }) => amount),
    costs: factIn(match, "compensation")?.costs,
  });
}

/** What a termination comes to, once the settlement price and the fair value are on record. */
export function sumForTermination(state: DeliveryState, match: Case): Compensation | undefined {
  const hindrance = standingClaim(match);
  const price = priceOf(state, match);
  const fairValue = factIn(hindrance, "fair-value")?.price;
  if (!hindrance || !price || !fairValue || !terminatedAt(state.delivery, match, state.at)) return undefined;
  return compensationForTermination(state.delivery, hindrance.lots, price, fairValue);
}

import type { Instant } from "../../../terms/instant.ts";
import type { DrawnMatch } from "../cases/case.ts";
import { matchOf, ofKind, type Recorded } from "../facts/facts.ts";
import type { Decimal } from "../terms/money.ts";

/** The facts that bear on a match's price by an instant, in the order of the record, with their corrections. */
export function priceFactsOf(record: readonly Recorded[], { terms, facts }: DrawnMatch, at: Instant): Recorded[] {
  const number = facts[0] && matchOf(facts[0]);
  const bears = (fact: Recorded): boolean =>
    fact.kind === "settlement-price" ||
    fact.kind === "withdrawal" ||
    (fact.kind === "match" && fact.match === number) ||
    (fact.kind === "notification-notice" && fact.seller === terms.seller);
  return record.filter((fact) => fact.at <= at && bears(fact));
}

/**
 * The settlement price, or failing that the match's own or the seller's. A sum keeps the price that it was settled at:
 * for the fact that settled it, a correction counts only if it was both made and recorded by then.
 */
export function priceIn(facts: readonly Recorded[], settling?: Recorded): Decimal | undefined {
  const known = facts.filter(
    ({ corrects, at, recordedAt }) =>
      !settling || !corrects || (at <= settling.at && recordedAt <= settling.recordedAt),
  );
  const standing = known.filter(({ id }) => !known.some(({ corrects }) => corrects === id));
  const priced = [
    ...ofKind(standing, "settlement-price"),
    ...ofKind(standing, "match"),
    ...ofKind(standing, "notification-notice"),
  ];
  return priced.find(({ price }) => price !== undefined)?.price;
}

export interface Repricing {
  readonly fact: Recorded;
  readonly was: Decimal;
  readonly now: Decimal;
}

/** The last change of price since the match was made. */
export function repricingIn(facts: readonly Recorded[]): Repricing | undefined {
  let last: Repricing | undefined;
  let was: Decimal | undefined;
  for (let index = facts.findIndex(({ kind }) => kind === "match"); index >= 0 && index < facts.length; index++) {
    const now = priceIn(facts.slice(0, index + 1));
    if (was && now && was !== now) last = { fact: facts[index] as Recorded, was, now };
    was = now ?? was;
  }
  return last;
}

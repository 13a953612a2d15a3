import type { Instant } from "../../../terms/instant.ts";
import { type Case, procedureOf, rolesOf, type Stage, stageOf } from "../cases/case.ts";
import type { MatchSummary } from "../cases/state.ts";
import { stateAt, summaryOf } from "../cases/state.ts";
import { matchOf, type Recorded } from "../facts/facts.ts";
import { type Obligation, obligationsOf } from "../ledger/obligations.ts";
import { sumForDefault, sumForTermination } from "../ledger/sums.ts";
import type { Compensation } from "../terms/compensation.ts";
import type { Delivery } from "../terms/delivery.ts";
import type { Procedure } from "../terms/margins.ts";
import { memberOf } from "../terms/party.ts";

export interface MatchStatus extends MatchSummary {
  readonly stage: Stage;
  readonly procedure?: Procedure;
  readonly obligations: readonly Obligation[];
  readonly compensation?: Compensation;
}

export interface FactStatus {
  readonly fact: Recorded;
  readonly effect: "stands" | "corrected" | "no-effect" | "waiting" | "impossible";
}

/** Who owes what by when in one expiry. */
export interface DeliveryStatus {
  readonly delivery: Delivery;
  readonly seed?: number;
  readonly matches: readonly MatchStatus[];
  readonly facts: readonly FactStatus[];
}

export interface Scope {
  /** Only what this member may know. */
  readonly member?: string;
  readonly match?: string;
}

export function deliveryStatusAt(
  delivery: Delivery,
  record: readonly Recorded[],
  at: Instant,
  scope: Scope = {},
): DeliveryStatus {
  const { member, match: number } = scope;
  const state = stateAt(delivery, record, at);
  const inScope = (match: Case): boolean =>
    (!number || match.terms.match === number) && (!member || rolesOf(match, member).length > 0);
  const cases = [...state.cases.values()].filter(inScope);

  const shown = (fact: Recorded): boolean => {
    if (fact.kind === "withdrawal") return record.some((other) => other.id === fact.corrects && shown(other));
    if (fact.kind === "settlement-price") return !number;
    if (fact.kind === "notification-notice") return !number && (!member || memberOf(fact.seller) === member);
    // An interchange names another match, and a match as it was drawn may name another buyer.
    if (member && (fact.kind === "match" || (fact.kind === "interchange" && fact.by !== member))) return false;
    return (!member && !number) || cases.some(({ terms }) => terms.match === matchOf(fact));
  };
  const effectOf = ({ id }: Recorded): FactStatus["effect"] => {
    if (record.some(({ corrects }) => corrects === id)) return "corrected";
    if (state.impossible.has(id)) return "impossible";
    if (state.ineffective.has(id)) return "no-effect";
    return state.proposals.some((proposal) => proposal.id === id) ? "waiting" : "stands";
  };
  return {
    delivery,
    seed: member ? undefined : state.assignment?.seed,
    matches: cases.map((match) => ({
      ...summaryOf(state, match),
      stage: stageOf(delivery, match, at),
      procedure: procedureOf(delivery, match, at),
      obligations: obligationsOf(delivery, match, at),
      compensation: sumForDefault(state, match) ?? sumForTermination(state, match),
    })),
    facts: record
      .filter((fact) => (fact.at <= at || fact.kind === "withdrawal") && shown(fact))
      .sort((a, b) => a.at - b.at)
      .map((fact) => ({ fact, effect: effectOf(fact) })),
  };
}

import { ofKind, type Recorded } from "../facts/facts.ts";
import { need } from "../facts/need.ts";
import { type Delivery, timeOfStep, venueTime } from "../terms/delivery.ts";
import { sumOfLots } from "../terms/party.ts";
import { type Case, currentHindrance, factIn, loadedLots, lotsToLoad, standingClaim, terminatedAt } from "./case.ts";

/** Chapter 12. */
export function claimForceMajeure(delivery: Delivery, match: Case, claim: Recorded<"force-majeure">): void {
  const opens = timeOfStep(delivery, "interchange");
  need(claim.at >= opens, `The matches are provisional until ${venueTime(delivery, opens)}.`);
  need(!currentHindrance(delivery, match, claim.at), "An earlier hindrance has not ended. Record hindrance-end first.");
  need(!terminatedAt(delivery, match, claim.at), "An earlier hindrance has terminated the contract.");
  const left = lotsToLoad(delivery, match, claim.at);
  need(left > 0, "No lots are left to load.");
  need((claim.lots ?? left) <= left, `It is for ${claim.lots} lots, and ${left} are left to load.`);
  match.hindrances.push({ claim, lots: claim.lots ?? left, facts: [] });
}

type HindranceFact = Recorded<
  "hindrance-end" | "hindrance-end-notice" | "termination" | "force-majeure-refusal" | "fair-value"
>;

export function applyToHindrance(delivery: Delivery, match: Case, fact: HindranceFact): void {
  const hindrance = standingClaim(match);
  need(hindrance, "No claim of force majeure stands by then. Record force-majeure first.");
  const earlier = factIn(hindrance, fact.kind);
  need(!earlier, `It is already on record as ${earlier?.id}. To change that fact, correct it.`);
  if (fact.kind === "hindrance-end-notice") {
    need(factIn(hindrance, "hindrance-end"), "Record hindrance-end first, at the time when the hindrance ended.");
  } else if (fact.kind === "fair-value") {
    need(terminatedAt(delivery, match, fact.at), "The contract is not terminated by then.");
  } else if (fact.kind === "termination") {
    need(!factIn(hindrance, "hindrance-end"), "The hindrance had already ended.");
  } else if (fact.kind === "force-majeure-refusal") {
    need(!match.default, `A default is already on record as ${match.default?.fact.id}.`);
    // A party that wrongly invoked force majeure has failed to perform, even if it has loaded since.
    match.default = { party: hindrance.claim.party, lots: hindrance.lots, ground: "delivery", fact };
  }
  hindrance.facts.push(fact);
}

/** Chapter 11. A missed deadline is not yet a default: the clearing house establishes one. */
export function establishDefault(delivery: Delivery, match: Case, fact: Recorded<"default">): void {
  need(!match.default, `A default is already on record as ${match.default?.fact.id}.`);
  const { party, ground = "delivery" } = fact;
  need(ground === "delivery" || party === "seller", "Only a seller can default on quality.");
  const hindered = currentHindrance(delivery, match, fact.at)?.lots ?? 0;
  const unpaid = sumOfLots(match.consignments.filter((c) => factIn(c, "loading") && !factIn(c, "payment")));
  const unloaded = lotsToLoad(delivery, match, fact.at) - hindered;
  const most = ground === "quality" ? match.terms.lots : unloaded + unpaid;
  need(
    most > 0,
    hindered ? "The lots are under force majeure. Record force-majeure-refusal instead." : "Every lot is settled.",
  );
  const lots = fact.lots ?? (ground === "quality" ? loadedLots(match) || most : unloaded || unpaid);
  need(lots <= most, `It is for ${lots} lots, and ${most} are outstanding.`);
  match.default = { party, lots, ground, fact };
}

export function applyToDefault(match: Case, fact: Recorded<"authorisation" | "replacement" | "expenses">): void {
  need(match.default, "No default is on record by then. Record default first.");
  need(match.default.ground === "delivery", "A default on quality is settled by agreement or arbitration.");
  if (fact.kind !== "replacement") return;
  need(factIn(match, "authorisation"), "No authorisation is on record by then. Record that first.");
  const left = match.default.lots - sumOfLots(replacementsOf(match));
  need(left > 0 && (fact.lots ?? left) <= left, `${left} lots are left to replace.`);
}

/** The trades on the physical market. One that names no lots is for all that were left. */
export function replacementsOf(match: Case): (Recorded<"replacement"> & { readonly lots: number })[] {
  let left = match.default?.lots ?? 0;
  return ofKind(match.facts, "replacement").map((fact) => {
    const lots = fact.lots ?? left;
    left -= lots;
    return { ...fact, lots };
  });
}

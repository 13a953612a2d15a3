import { ofKind, type Recorded } from "../facts/facts.ts";
import { need, needNew } from "../facts/need.ts";
import { type Delivery, timeOfStep, venueTime } from "../terms/delivery.ts";
import { sumOfLots } from "../terms/party.ts";
import { type Case, currentHindrance, factIn, loadedLots, lotsToLoad, standingClaim, terminatedAt } from "./case.ts";
import { lotsWithin } from "./consignment-facts.ts";

/** Chapters 11 and 12. */
export function applyToDispute(delivery: Delivery, match: Case, fact: Recorded): void {
  switch (fact.kind) {
    case "compensation":
      need(match.default ?? terminatedAt(delivery, match, fact.at), "fact-no-dispute");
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
}

function claimForceMajeure(delivery: Delivery, match: Case, claim: Recorded<"force-majeure">): void {
  const opens = timeOfStep(delivery, "interchange");
  need(claim.at >= opens, "fact-provisional", { time: venueTime(delivery, opens) });
  need(!currentHindrance(delivery, match, claim.at), "fact-earlier-hindrance");
  need(!terminatedAt(delivery, match, claim.at), "fact-earlier-termination");
  const left = lotsToLoad(delivery, match, claim.at);
  match.hindrances.push({ claim, lots: lotsWithin(claim.lots ?? left, left), facts: [] });
}

type HindranceFact = Recorded<
  "hindrance-end" | "hindrance-end-notice" | "termination" | "force-majeure-refusal" | "fair-value"
>;

function applyToHindrance(delivery: Delivery, match: Case, fact: HindranceFact): void {
  const hindrance = standingClaim(match);
  need(hindrance, "fact-no-hindrance");
  needNew(factIn(hindrance, fact.kind));
  if (fact.kind === "hindrance-end-notice") {
    need(factIn(hindrance, "hindrance-end"), "fact-hindrance-not-ended");
  } else if (fact.kind === "fair-value") {
    need(terminatedAt(delivery, match, fact.at), "fact-not-terminated");
  } else if (fact.kind === "termination") {
    need(!factIn(hindrance, "hindrance-end"), "fact-hindrance-ended");
  } else if (fact.kind === "force-majeure-refusal") {
    need(!match.default, "fact-earlier-default", { id: match.default?.fact.id ?? "" });
    // A party that wrongly invoked force majeure has failed to perform, even if it has loaded since.
    match.default = { party: hindrance.claim.party, lots: hindrance.lots, ground: "delivery", fact };
  }
  hindrance.facts.push(fact);
}

/** Chapter 11. A missed deadline is not yet a default: the clearing house establishes one. */
function establishDefault(delivery: Delivery, match: Case, fact: Recorded<"default">): void {
  need(!match.default, "fact-earlier-default", { id: match.default?.fact.id ?? "" });
  const { party, ground = "delivery" } = fact;
  need(ground === "delivery" || party === "seller", "fact-quality-of-seller");
  const hindered = currentHindrance(delivery, match, fact.at)?.lots ?? 0;
  const unpaid = sumOfLots(match.consignments.filter((c) => factIn(c, "loading") && !factIn(c, "payment")));
  const unloaded = lotsToLoad(delivery, match, fact.at) - hindered;
  const most = ground === "quality" ? match.terms.lots : unloaded + unpaid;
  need(most > 0, hindered ? "fact-default-hindered" : "fact-all-settled");
  const lots = fact.lots ?? (ground === "quality" ? loadedLots(match) || most : unloaded || unpaid);
  need(lots <= most, "fact-more-than-outstanding", { lots, most });
  match.default = { party, lots, ground, fact };
}

function applyToDefault(match: Case, fact: Recorded<"authorisation" | "replacement" | "expenses">): void {
  need(match.default, "fact-no-default");
  need(match.default.ground === "delivery", "fact-quality-by-agreement");
  if (fact.kind !== "replacement") return;
  need(factIn(match, "authorisation"), "fact-no-authorisation");
  const left = match.default.lots - sumOfLots(replacementsOf(match));
  need(left > 0 && (fact.lots ?? left) <= left, "fact-left-to-replace", { most: left });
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

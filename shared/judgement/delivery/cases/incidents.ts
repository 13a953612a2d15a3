import Big from "big.js";
import type { Instant } from "../../../terms/instant.ts";
import { message } from "../../../terms/message.ts";
import { consignmentOf, factIn, ofKind, type Recorded } from "../facts/facts.ts";
import { need, needNew } from "../facts/need.ts";
import { timeOfStep, venueTime } from "../terms/delivery.ts";
import type { Decimal } from "../terms/money.ts";
import { total } from "../terms/money.ts";
import { type Role, sumOfLots } from "../terms/party.ts";
import { type Case, type Default, type Hindrance, type Incident, objectTo, type Parcel } from "./case.ts";
import { lotsWithin } from "./loading.ts";
import { acceptedOn, cmrDay, loadedIn, parcelsIn, take, terminatedAt } from "./parcels.ts";

// Chapters 11 and 12. A match may have any number of defaults and hindrances, each on lots of its own.

function inConsignment(parcels: readonly Parcel[], fact: Recorded): Parcel[] {
  const number = consignmentOf(fact);
  return parcels.filter(({ consignment }) => number === undefined || consignment?.number === number);
}

/** Lots with no loading notice come first, and then those of the last consignments. */
function unloaded(match: Case, fact: Recorded): Parcel[] {
  const rank = ({ consignment }: Parcel): number => consignment?.number ?? Number.MAX_VALUE;
  return inConsignment(parcelsIn(match, ["to-load"], fact.at), fact).sort((a, b) => rank(b) - rank(a));
}

export function claimForceMajeure(match: Case, fact: Recorded<"force-majeure">): void {
  const opens = timeOfStep(match.delivery, "interchange");
  need(fact.at >= opens, "fact-provisional", { time: venueTime(match.delivery, opens) });
  const parcels = unloaded(match, fact);
  need(parcels.length > 0 || parcelsIn(match, ["hindered"], fact.at).length === 0, "fact-earlier-hindrance");
  const lots = lotsWithin(fact.lots ?? sumOfLots(parcels), sumOfLots(parcels));
  const hindrance: Hindrance = { fact, party: fact.party, lots, facts: [] };
  for (const parcel of take(match, parcels, lots)) parcel.hindrances = [...parcel.hindrances, hindrance];
  match.hindrances.push(hindrance);
}

/** The incident that a fact names, or else the only one that it fits. */
function meant<Kind extends Incident>(
  match: Case,
  fact: Recorded & { readonly about?: string },
  incidents: readonly Kind[],
  fits: (incident: Kind) => unknown,
): Kind | undefined {
  const { about } = fact;
  const began = (incident: Kind): string[] => [incident.fact.id, ...claimBehind(match, incident)];
  if (about !== undefined) return incidents.find((incident) => began(incident).includes(match.countedAs(about)));
  const fitting = incidents.filter(fits);
  const ids = fitting.map((incident) => incident.fact.id);
  if (ids.length > 1) objectTo(match, fact, message("fact-which-incident", { ids }));
  return fitting.at(-1) ?? incidents.at(-1);
}

/** A default that comes of a refused claim of force majeure goes by the id of that claim too. */
function claimBehind({ hindrances }: Case, { fact }: Incident): string[] {
  return hindrances.filter(({ facts }) => facts.includes(fact)).map((hindrance) => hindrance.fact.id);
}

type HindranceFact = Recorded<
  "hindrance-end" | "hindrance-end-notice" | "termination" | "force-majeure-refusal" | "fair-value"
>;

export function applyToHindrance(match: Case, fact: HindranceFact): void {
  const isTerminated = (hindrance: Hindrance): unknown => terminatedAt(match, hindrance, fact.at);
  const fits = (hindrance: Hindrance): unknown => {
    if (factIn(hindrance, fact.kind)) return false;
    if (fact.kind === "hindrance-end-notice") return factIn(hindrance, "hindrance-end");
    if (fact.kind === "fair-value") return isTerminated(hindrance);
    return (
      fact.kind === "force-majeure-refusal" || !(factIn(hindrance, "hindrance-end") ?? factIn(hindrance, "termination"))
    );
  };
  const standing = match.hindrances.filter((claim) => !factIn(claim, "force-majeure-refusal"));
  const hindrance = meant(match, fact, standing, fits);
  need(hindrance, "fact-no-hindrance");
  needNew(factIn(hindrance, fact.kind));
  if (fact.kind === "hindrance-end-notice") need(factIn(hindrance, "hindrance-end"), "fact-hindrance-not-ended");
  if (fact.kind === "fair-value") need(isTerminated(hindrance), "fact-not-terminated");
  if (fact.kind === "termination") need(!factIn(hindrance, "hindrance-end"), "fact-hindrance-ended");
  if (fact.kind === "force-majeure-refusal") {
    // A party that wrongly invoked force majeure has failed to perform, even if it has loaded since.
    const parcels = match.parcels.filter((parcel) => parcel.hindrances.includes(hindrance) && !parcel.default);
    need(parcels.length > 0, "fact-all-settled");
    const failure: Default = { fact, party: hindrance.party, lots: sumOfLots(parcels), ground: "delivery", facts: [] };
    for (const parcel of parcels) if (!parcel.loading) parcel.default = failure;
    match.defaults.push(failure);
  }
  hindrance.facts.push(fact);
}

/** A missed deadline is not yet a default: the clearing house establishes one, or an analysis fails (chapter 4). */
export function establishDefault(match: Case, fact: Recorded<"default" | "certificate">): boolean {
  const party = fact.kind === "default" ? fact.party : "seller";
  const ground = fact.kind === "default" ? (fact.ground ?? "delivery") : "quality";
  need(ground === "delivery" || party === "seller", "fact-quality-of-seller");
  const toLoad = unloaded(match, fact);
  const loaded = inConsignment(loadedIn(match), fact);
  const unpaid = loaded.filter((parcel) => !parcel.payment);
  const overdue = [...toLoad, ...unpaid].filter((parcel) => isBehind(match, parcel, party, fact.at));
  const parcels = [
    ...new Set(ground === "quality" ? [...unpaid, ...loaded, ...toLoad] : [...overdue, ...toLoad, ...unpaid]),
  ];
  const most = sumOfLots(parcels);
  // The analysis and the operators may both find the same default.
  if (most === 0 && ground === "quality" && match.defaults.some((other) => other.ground === ground)) return false;
  need(most > 0, parcelsIn(match, ["hindered"], fact.at).length > 0 ? "fact-default-hindered" : "fact-all-settled");
  const usual = ground === "quality" ? loaded : toLoad;
  const lots = fact.lots ?? (sumOfLots(usual) || most);
  need(lots <= most, "fact-more-than-outstanding", { lots, most });
  const failure: Default = { fact, party, lots, ground, facts: [] };
  for (const parcel of take(match, fact.lots ? parcels : [...usual, ...parcels], lots)) parcel.default = failure;
  match.defaults.push(failure);
  return true;
}

/** Whether a party has let a step pass for these lots, which makes them the likeliest to be meant by its default. */
function isBehind(match: Case, parcel: Parcel, party: Role, at: Instant): boolean {
  const { delivery } = match;
  if (!parcel.loading) return (parcel.consignment?.notice?.loading ?? at) < at;
  if (party === "seller")
    return !parcel.documents && timeOfStep(delivery, "documents", { cmr: cmrDay(match, parcel) }) <= at;
  const accepted = acceptedOn(match, parcel, at);
  return accepted !== undefined && timeOfStep(delivery, "payment", { accepted }) <= at;
}

export function applyToDefault(match: Case, fact: Recorded<"authorisation" | "replacement" | "expenses">): void {
  const fits = (failure: Default): unknown => {
    if (failure.ground === "quality" || factIn(failure, "compensation")) return false;
    if (fact.kind === "authorisation") return !factIn(failure, fact.kind);
    return fact.kind === "expenses" || (factIn(failure, "authorisation") && lotsToReplace(failure) > 0);
  };
  const failure = meant(match, fact, match.defaults, fits);
  need(failure, "fact-no-default");
  need(failure.ground === "delivery", "fact-quality-by-agreement");
  if (fact.kind === "authorisation") needNew(factIn(failure, fact.kind));
  if (fact.kind === "replacement") {
    need(factIn(failure, "authorisation"), "fact-no-authorisation");
    const most = lotsToReplace(failure);
    need(most > 0 && (fact.lots ?? most) <= most, "fact-left-to-replace", { most });
  }
  failure.facts.push(fact);
}

export function compensate(match: Case, fact: Recorded<"compensation">): void {
  const terminated = match.hindrances.filter((hindrance) => terminatedAt(match, hindrance, fact.at));
  const incident = meant<Incident>(match, fact, [...terminated, ...match.defaults], (one) => !factIn(one, fact.kind));
  need(incident, "fact-no-dispute");
  needNew(factIn(incident, fact.kind));
  incident.facts.push(fact);
}

/** Articles 8.4 and 11.1. An award settles the default on quality that it names, or the only one that is open. */
export function award(match: Case, fact: Recorded<"award">): void {
  const open = match.defaults.filter((failure) => failure.ground === "quality" && !factIn(failure, "award"));
  const failure = meant(match, fact, open, () => true);
  const claims = ofKind(match.facts, "claim");
  const { about } = fact;
  need(failure ?? claims.some(({ id }) => about === undefined || id === match.countedAs(about)), "fact-no-claim");
  failure?.facts.push(fact);
  match.awards.push({ fact, payments: [] });
}

export function payPenalty(match: Case, fact: Recorded<"penalty-payment">): void {
  const { about } = fact;
  const named = match.awards.filter((one) => about === undefined || one.fact.id === match.countedAs(about));
  const unpaid = named.filter((one) => leftToPay(one.fact.amount, one.payments).gt(0));
  const [settled] = unpaid.length > 0 ? unpaid : named;
  need(settled, "fact-no-award");
  if (unpaid.length > 1)
    objectTo(match, fact, message("fact-which-incident", { ids: unpaid.map((one) => one.fact.id) }));
  settled.payments.push(fact);
}

/** A payment that names no sum is for all of it. */
export function leftToPay(amount: Decimal, payments: readonly { readonly amount?: Decimal }[]): Big {
  return new Big(amount).minus(total(payments.map((payment) => payment.amount ?? amount)));
}

/** The trades on the physical market. One that names no lots is for all that were left. */
export function replacementsOf(failure: Default): (Recorded<"replacement"> & { readonly lots: number })[] {
  let left = failure.lots;
  return ofKind(failure.facts, "replacement").map((fact) => {
    const lots = fact.lots ?? left;
    left -= lots;
    return { ...fact, lots };
  });
}

export function lotsToReplace(failure: Default): number {
  return failure.lots - sumOfLots(replacementsOf(failure));
}

/** The fact that ended an incident: its compensation, or for quality, the payment in full of its award (11.1). */
export function settledBy({ awards }: Case, incident: Incident): Recorded | undefined {
  const agreed = awards.find(({ fact }) => incident.facts.includes(fact));
  if (!agreed) return factIn(incident, "compensation");
  return leftToPay(agreed.fact.amount, agreed.payments).lte(0) ? (agreed.payments.at(-1) ?? agreed.fact) : undefined;
}

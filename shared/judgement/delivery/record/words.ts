import type { FactKind } from "../../../data/rulebook/schema/fact-kinds.ts";
import { DAY } from "../../../terms/instant.ts";
import type { Case } from "../cases/case.ts";
import { loadedIn } from "../cases/parcels.ts";
import { ONCE_A_MATCH } from "../cases/replay.ts";
import type { Recorded } from "../facts/facts.ts";
import { ofKind } from "../facts/facts.ts";
import type { Obligation } from "../ledger/entry.ts";
import { ledgerOf } from "../ledger/obligations.ts";
import { type Delivery, venueDay } from "../terms/delivery.ts";
import type { Role } from "../terms/party.ts";

// What a member's word is worth, by what it says. The notice is silent on this, so all of it is a reading.

/** The party that loses by each of these. From that party it is an admission, and needs nobody else's word. */
const AGAINST: Partial<Record<FactKind, Role>> = {
  "delivery-notice": "buyer",
  documents: "buyer",
  "document-acceptance": "buyer",
  payment: "seller",
};

export function isAdmission(fact: Recorded, role: Role, { awards }: Case): boolean {
  if (fact.kind === "readiness") return fact.party !== role;
  if (fact.kind === "certificate") return role === (fact.result === "fail" ? "seller" : "buyer");
  if (fact.kind === "penalty-payment")
    return awards.some((one) => one.payments.includes(fact) && one.fact.party !== role);
  return AGAINST[fact.kind] === role;
}

/** It ends the guarantee, or puts the blame or a debt on the other side, or frees collateral. */
export function takesBoth(fact: Recorded): boolean {
  const isFailure = fact.kind === "certificate" && fact.result === "fail";
  return isFailure || ["notice-of-performance", "readiness", "award", "penalty-payment"].includes(fact.kind);
}

/** Its receipt is all that there is to it, so there is nothing for the other side to confirm. */
export function speaksForItself({ kind }: Recorded): boolean {
  return ["procedure", "document-rejection", "hindrance-end-notice", "claim"].includes(kind);
}

/** A member is bound by what it has stated, but is free to drop what it has asked for. */
export function canBeDropped({ kind }: Recorded): boolean {
  return ["procedure", "force-majeure", "document-rejection", "claim", "dispute"].includes(kind);
}

const FIGURES = ["consignment", "lots", "tons", "amount", "price", "loading", "party", "result", "procedure", "about"];

/** Whether two authors report the same thing. A figure that only one of them gives is no difference. */
export function isSameEvent(delivery: Delivery, a: Recorded, b: Recorded): boolean {
  const figure = (fact: Recorded, name: string): unknown => (fact as Readonly<Record<string, unknown>>)[name];
  const agree = (name: string): boolean =>
    (figure(a, name) ?? figure(b, name)) === (figure(b, name) ?? figure(a, name));
  if (a.kind !== b.kind || !FIGURES.every(agree)) return false;
  if (ONCE_A_MATCH.includes(a.kind) || ["loading-notice", "supervisor", "demurrage-rate", "award"].includes(a.kind))
    return true;
  // Money can take a weekend to arrive.
  if (a.kind.endsWith("payment")) return Math.abs(a.at - b.at) <= 3 * DAY;
  return venueDay(delivery, a.at) === venueDay(delivery, b.at);
}

/** Whether a party has missed more of anything in one version of a match than in another. */
export function missesMore(role: Role, worse: Case, better: Case, stated?: Recorded): boolean {
  const { obligations } = ledgerOf(better);
  const missed = (lines: readonly Obligation[]): Obligation[] =>
    lines.filter(({ standing, debtors }) => standing === "missed" && debtors.includes(role));
  const size = (lines: readonly Obligation[], like: Obligation): number =>
    lines
      .filter(({ deadline, consignment }) => deadline.id === like.deadline.id && consignment === like.consignment)
      .reduce((sum, { lots, amount }) => sum + lots + Number(amount ?? 0), 0);
  const more = missed(ledgerOf(worse).obligations);
  // A minor miss that the goods have merely overtaken holds nothing up.
  const counts = ({ minor, deadline }: Obligation): boolean =>
    !minor || obligations.some((line) => line.deadline.id === deadline.id && stated && line.metBy?.id === stated.id);
  return more.some((line) => counts(line) && size(more, line) > size(missed(obligations), line));
}

/** Whether a payment would be too much on top of one that is established, and so is another account of that one. */
export function overpays(match: Case, fact: Recorded): boolean {
  const consignment = match.consignments.find(({ facts }) => fact.kind === "payment" && facts.includes(fact));
  if (!consignment || Number(consignment.credit) === 0 || loadedIn(match, consignment).some(({ payment }) => !payment))
    return false;
  return ofKind(consignment.facts, "payment").some(({ id }) => !match.unconfirmed.has(id));
}

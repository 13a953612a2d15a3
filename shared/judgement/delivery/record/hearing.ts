import { type Instant, latest } from "../../../terms/instant.ts";
import type { Message } from "../../../terms/message.ts";
import { type Backing, type Case, type DrawnMatch, rolesOf } from "../cases/case.ts";
import { replay } from "../cases/replay.ts";
import { isNotice, isStatement, lastOf, type Recorded, type Statement } from "../facts/facts.ts";
import { otherRole, type Role } from "../terms/party.ts";
import { canBeDropped, isAdmission, isSameEvent, missesMore, overpays, speaksForItself, takesBoth } from "./words.ts";

/**
 * `unconfirmed` counts, on one party's word, and `contested` counts although it is disputed. `waiting`, `disputed`
 * and `overruled` do not count. One that `confirms` is a second report of the same thing.
 */
export type FactEffect =
  | "stands"
  | "unconfirmed"
  | "contested"
  | "waiting"
  | "disputed"
  | "overruled"
  | "confirms"
  | "corrected"
  | "no-effect"
  | "impossible";

/** A fact or a statement, and what has been made of it. */
export interface Heard {
  /** With what a second report has added. */
  fact: Recorded;
  effect: FactEffect;
  readonly authors: (string | undefined)[];
  /** The one that it confirms. */
  sameAs?: Heard;
  dispute?: Recorded<"dispute">;
  /** It has been confirmed since it was disputed. */
  upheld?: boolean;
  /** Why it is impossible, or would not be admitted today. */
  reason?: Message;
  objection?: Message;
}

export interface Hearing {
  readonly drawn: DrawnMatch;
  readonly at: Instant;
  readonly priceFor: Backing["priceFor"];
  /** The id of the fact that has taken the place of each corrected one. */
  readonly successors: Map<string, string>;
  readonly answers: readonly Recorded<"confirmation" | "dispute">[];
  readonly heard: Map<string, Heard>;
  /** What is still to be heard, in its turn. */
  readonly ahead: Recorded[];
}

export function counts({ effect }: Heard): boolean {
  return effect === "stands" || effect === "unconfirmed" || effect === "contested";
}

/** The match on all that counts so far, give or take what is being tried. */
export function caseOn(hearing: Hearing, at: Instant, adding: readonly Recorded[] = [], without?: Heard): Case {
  const { drawn, heard, answers, successors, priceFor } = hearing;
  const all = [...heard.values()];
  const countedAs = (id: string): string => {
    const next = successors.get(id);
    return next ? countedAs(next) : ((heard.get(id)?.sameAs ?? heard.get(id))?.fact.id ?? id);
  };
  const signatures = all.filter(({ fact, effect }) => fact.kind === "notice-of-performance" && effect === "waiting");
  const agreed = answers.filter(
    ({ kind, by }) => kind === "confirmation" && (!by || rolesOf(drawn, by).includes("seller")),
  );
  const backing: Backing = {
    unconfirmed: new Set([
      ...all.filter((one) => counts(one) && one.effect !== "stands").map(({ fact }) => fact.id),
      ...adding.map(({ id }) => id),
    ]),
    agreed: new Set(agreed.map(({ about }) => countedAs(about))),
    signed: signatures.flatMap(({ fact }) => rolesOf(drawn, fact.by ?? "")),
    countedAs,
    priceFor,
  };
  const facts = all.filter((one) => counts(one) && one !== without).map(({ fact }) => fact);
  return replay(drawn, [...facts, ...adding], backing, at);
}

/** Weighs a member's statement against the operators' facts, and the statements that were received before it. */
export function hear(hearing: Hearing, fact: Recorded): void {
  const entry: Heard = { fact, effect: "waiting", authors: [fact.by] };
  const roles = rolesOf(hearing.drawn, fact.by ?? "");
  const [role] = roles;
  if (!isStatement(fact)) entry.effect = (role && joinFirstReport(hearing, entry, role)) || "stands";
  else if (!role) entry.effect = "no-effect";
  else entry.effect = weigh(hearing, entry, fact, role, roles.length > 1);
  hearing.heard.set(fact.id, entry);
}

function weigh(hearing: Hearing, entry: Heard, fact: Statement, role: Role, playsBoth: boolean): FactEffect {
  const answers = hearing.answers.filter(({ about, by }) => about === fact.id && by !== fact.by);
  const ruling = lastOf(answers.filter(({ by }) => by === undefined));
  const confirmation = answers.find(({ kind }) => kind === "confirmation");
  if (ruling?.kind === "dispute") {
    entry.dispute = ruling;
    return "overruled";
  }
  const isBacked = playsBoth || confirmation !== undefined;
  const target = hearing.heard.get(fact.corrects ?? "");
  if (target) {
    if (!isBacked && (counts(target) || target.effect === "confirms") && !canBeDropped(target.fact)) return "waiting";
    target.effect = "corrected";
    hearing.successors.set(target.fact.id, fact.id);
  }
  if (fact.kind === "dispute") challenge(hearing, fact, role);
  if (fact.kind === "dispute" || fact.kind === "confirmation" || fact.kind === "withdrawal") return "stands";
  // The notice of performance is in hand when its second signature is.
  if (fact.kind === "notice-of-performance" && confirmation?.by && !ruling)
    entry.fact = { ...fact, at: latest(fact.at, confirmation.at) };
  return joinFirstReport(hearing, entry, role) ?? tryOut(hearing, entry, role, isBacked, ruling !== undefined);
}

function tryOut(hearing: Hearing, entry: Heard, role: Role, isBacked: boolean, isRuled: boolean): FactEffect {
  const { fact } = entry;
  const tried = caseOn(hearing, hearing.at, [fact]);
  entry.objection = tried.objections.get(fact.id);
  entry.reason = tried.impossible.get(fact.id);
  if (entry.reason) {
    const waiting = [...hearing.heard.values()].filter(({ effect }) => effect === "waiting").map((one) => one.fact);
    if (caseOn(hearing, hearing.at, [...waiting, fact]).impossible.has(fact.id)) return "impossible";
    entry.reason = undefined;
    return "waiting";
  }
  if (!isRuled && (goesAgainstTheFacts(hearing, tried, [fact]) || (!isBacked && overpays(tried, fact))))
    return "overruled";
  if (isBacked || isAdmission(fact, role, tried) || speaksForItself(fact) || tried.ineffective.has(fact.id))
    return "stands";
  if (takesBoth(fact)) return "waiting";
  const received = fact.received ?? fact.at;
  const before = caseOn(hearing, received);
  const after = caseOn(hearing, received, [fact]);
  const undoesMiss = missesMore(role, before, after, fact);
  return undoesMiss || (!isNotice(fact) && missesMore(otherRole(role), after, before)) ? "waiting" : "unconfirmed";
}

/** Whether a version of the match has no room for something that is more than one party's word. */
function goesAgainstTheFacts(hearing: Hearing, tried: Case, adding: readonly Recorded[], without?: Heard): boolean {
  const isFirm = (id: string): boolean => (hearing.heard.get(id)?.sameAs ?? hearing.heard.get(id))?.effect === "stands";
  const broken = [...tried.impossible.keys()].filter(isFirm);
  if (broken.length === 0) return false;
  const before = caseOn(hearing, hearing.at);
  // The operators' fact may rest on a statement that was received later.
  const inTheEnd = caseOn(hearing, hearing.at, [...adding, ...hearing.ahead], without);
  return broken.some((id) => !before.impossible.has(id) && inTheEnd.impossible.has(id));
}

/** A report that gives no figure is for all that is left, so after a report of a part it is news. */
function isTheRest(hearing: Hearing, first: Heard, fact: Recorded): boolean {
  const hasFigure = (one: Recorded): boolean => "amount" in one || "lots" in one;
  if (!["loading", "documents", "payment"].includes(fact.kind) || hasFigure(fact) || !hasFigure(first.fact))
    return false;
  const { impossible, ineffective } = caseOn(hearing, hearing.at, counts(first) ? [fact] : [first.fact, fact]);
  return fact.at > first.fact.at && !impossible.has(fact.id) && !ineffective.has(fact.id);
}

/** A second author's report of the same thing confirms the first, and is not counted again. */
function joinFirstReport(hearing: Hearing, entry: Heard, role: Role): FactEffect | undefined {
  const { fact } = entry;
  const first = [...hearing.heard.values()].find(
    (other) =>
      (counts(other) || other.effect === "waiting" || other.effect === "disputed") &&
      !other.authors.includes(fact.by) &&
      isSameEvent(hearing.drawn.delivery, other.fact, fact) &&
      !isTheRest(hearing, other, fact),
  );
  if (!first) return undefined;
  let joined = { ...fact, ...first.fact, by: first.fact.by, received: first.fact.received } as Recorded;
  if (first.fact.by === undefined) {
    // The operators' version holds. It keeps the id under which the parties were first told of it.
    const id = fact.recordedAt < first.fact.recordedAt ? fact.id : first.fact.id;
    joined = { ...(fact.kind.startsWith("delivery-notice") ? joined : first.fact), id };
  } else if (!counts(first)) {
    // Both agree that it had happened by the later of their two times.
    joined = { ...joined, at: latest(fact.at, first.fact.at) };
    const tried = caseOn(hearing, hearing.at, [joined]);
    entry.objection = tried.objections.get(joined.id);
    if (goesAgainstTheFacts(hearing, tried, [joined])) return "overruled";
  } else {
    const received = fact.received ?? fact.at;
    if (missesMore(role, caseOn(hearing, received), caseOn(hearing, received, [joined], first))) return "waiting";
  }
  first.fact = joined;
  first.effect = "stands";
  first.upheld = true;
  first.authors.push(fact.by);
  entry.sameAs = first;
  return "confirms";
}

/**
 * A dispute takes a report out until the operators rule. It cannot undo the receipt of a notice, nor a miss of the
 * party that makes it: then the statement goes on counting until they rule.
 */
function challenge(hearing: Hearing, dispute: Recorded<"dispute"> & Statement, role: Role): void {
  const target = hearing.heard.get(dispute.about);
  if (!target || target.fact.by === dispute.by) return;
  if (target.effect === "overruled") return;
  target.dispute = dispute;
  target.upheld = hearing.answers.some(
    ({ kind, about, at }) => kind === "confirmation" && about === dispute.about && at >= dispute.at,
  );
  if (target.effect === "waiting") target.effect = "disputed";
  if (target.effect !== "unconfirmed") return;
  const undoesMiss = missesMore(role, caseOn(hearing, dispute.received), caseOn(hearing, dispute.received, [], target));
  const stays =
    isNotice(target.fact) ||
    undoesMiss ||
    goesAgainstTheFacts(hearing, caseOn(hearing, hearing.at, [], target), [], target);
  target.effect = stays ? "contested" : "disputed";
}

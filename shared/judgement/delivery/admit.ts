import { AUTHORS } from "../../data/rulebook/schema/fact-kinds.ts";
import { type Instant, instantOf } from "../../terms/instant.ts";
import type { Message } from "../../terms/message.ts";
import { message } from "../../terms/message.ts";
import { Refusal } from "../../terms/refusal.ts";
import { rolesOf, standingClaim } from "./cases/case.ts";
import { type DeliveryState, stateAt } from "./cases/state.ts";
import { type Fact, matchOf, ofKind, type Recorded, recorded } from "./facts/facts.ts";
import { need } from "./facts/need.ts";
import { type Delivery, timeOfStep, venueTime } from "./terms/delivery.ts";
import { memberOf, otherRole } from "./terms/party.ts";

export const END_OF_TIME = instantOf(Number.POSITIVE_INFINITY);

/** A fact as someone states it. */
export interface Statement {
  readonly fact: Fact;
  readonly where?: { readonly file: string; readonly row: number };
  /** From a list of matches: corrects an earlier match of the same number, as the final list does the provisional. */
  readonly replaces?: boolean;
}

export interface Submission {
  readonly statements: readonly Statement[];
  readonly recordedAt: Instant;
  /** The member that speaks. The operators may state any fact. */
  readonly by?: string;
}

/**
 * The facts that a submission adds to the record: all that are new, or none. Each must be possible at its own time,
 * and must leave possible every fact that is already there.
 */
export function admit(delivery: Delivery, record: readonly Recorded[], submission: Submission): Recorded[] {
  const { statements, recordedAt, by } = submission;
  const known = new Set(record.map(({ id }) => id));
  const before = stateAt(delivery, record, END_OF_TIME);
  const added = new Map<Recorded, Statement["where"]>();
  for (const { fact, where, replaces } of statements) {
    const entry = recorded(replaces ? asCorrection(record, fact) : fact, recordedAt, by);
    if (!known.has(entry.id) && !confirms(before, entry)) added.set(entry, where);
    known.add(entry.id);
  }
  if (added.size === 0) return [];
  const whole = [...record, ...added.keys()];
  const after = stateAt(delivery, whole, END_OF_TIME);
  // Authority comes first: any other reason could tell a member about a match that is not its own.
  refuseAny(delivery, added, (fact) => {
    if (by !== undefined)
      checkAuthority(fact.kind === "interchange" ? stateAt(delivery, record, fact.at) : after, fact, by);
    if (fact.corrects !== undefined) checkCorrection(whole, fact, fact.corrects);
  });
  refuseAny(delivery, added, (fact) => {
    const reason = after.impossible.get(fact.id);
    if (reason) throw new Refusal(reason);
    const touched = fact.kind === "interchange" ? fact : whole.find(({ id }) => id === fact.corrects);
    const final = timeOfStep(delivery, "final");
    if (by !== undefined && touched?.kind === "interchange" && !after.ineffective.has(fact.id))
      need(recordedAt <= final, "fact-matches-final", { time: venueTime(delivery, final) });
  });
  for (const fact of record) {
    const reason = after.impossible.get(fact.id);
    if (!reason || before.impossible.has(fact.id)) continue;
    const match = after.cases.get(matchOf(fact) ?? "");
    // An interchange names a second match, which may be another member's.
    need(!by || (fact.kind !== "interchange" && match && rolesOf(match, by).length > 0), "fact-contradicts");
    throw new Refusal(message("fact-breaks-another", { fact: describe(delivery, fact), id: fact.id, reason }));
  }
  return [...added.keys()];
}

function refuseAny(
  delivery: Delivery,
  added: Map<Recorded, Statement["where"]>,
  check: (fact: Recorded) => void,
): void {
  const lines = [...added].flatMap(([fact, where]) => {
    try {
      check(fact);
      return [];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const figures = { fact: describe(delivery, fact), reason: error.reason };
      if (!where) return message("fact-refused", figures);
      return message("fact-refused-in-row", { ...figures, file: where.file, row: String(where.row) });
    }
  });
  if (lines.length > 0) throw new Refusal(linesOf(lines));
}

/** Joined by halves, since a file may have more refused rows than the stack has frames. */
function linesOf(lines: readonly Message[]): Message {
  const half = lines.length >> 1;
  if (half === 0) return lines[0] as Message;
  return message("fact-lines", { above: linesOf(lines.slice(0, half)), line: linesOf(lines.slice(half)) });
}

/** Both parties may report the same thing. To anyone else, that it is on record must not show. */
function confirms({ cases, notifications }: DeliveryState, fact: Recorded): boolean {
  const match = cases.get(matchOf(fact) ?? "");
  const { id: _, by, recordedAt, ...stated } = fact;
  const seller = fact.kind === "notification-notice" && memberOf(fact.seller);
  const own = by === undefined || by === seller || (match !== undefined && rolesOf(match, by).length > 0);
  const known = fact.kind === "interchange" ? [] : (match?.facts ?? notifications);
  return own && known.some((other) => other.id === recorded(stated as Fact, recordedAt, other.by).id);
}

function asCorrection(record: readonly Recorded[], fact: Fact): Fact {
  if (fact.kind !== "match") return fact;
  const versions = ofKind(record, "match").filter(({ match }) => match === fact.match);
  // A list that comes again, even after a later one, brings nothing new.
  const same = versions.find(({ id, corrects, recordedAt }) => recorded({ ...fact, corrects }, recordedAt).id === id);
  const standing = versions.find(({ id }) => !record.some(({ corrects }) => corrects === id));
  return { ...fact, corrects: same ? same.corrects : standing?.id };
}

export function describe(delivery: Delivery, fact: Fact): Message {
  const match = matchOf(fact);
  const figures = { kind: fact.kind, time: venueTime(delivery, fact.at) };
  return match ? message("fact-named-in-match", { ...figures, match }) : message("fact-named", figures);
}

function checkAuthority(state: DeliveryState, fact: Recorded, member: string): void {
  const author = AUTHORS[fact.kind];
  need(author !== "clearing-house", "fact-operators-only");
  if (fact.kind === "withdrawal") return;
  if (fact.kind === "notification-notice") {
    need(memberOf(fact.seller) === member, "fact-own-lots-only", { member });
    return;
  }
  const match = state.cases.get(matchOf(fact) ?? "");
  const roles = match ? rolesOf(match, member) : [];
  need(match && roles.length > 0, "fact-not-your-match", { member });
  let role = author === "party" ? undefined : author;
  if (fact.kind === "force-majeure") role = fact.party;
  if (fact.kind === "hindrance-end-notice") role = standingClaim(match)?.claim.party;
  if (fact.kind === "replacement" && match.default) role = otherRole(match.default.party);
  if (role) need(roles.includes(role), "fact-role-only", { role });
}

function checkCorrection(record: readonly Recorded[], fact: Recorded, id: string): void {
  const target = record.find((other) => other.id === id);
  if (fact.by) need(target?.by === fact.by, "fact-not-your-fact", { member: fact.by, id });
  need(target, "fact-no-such-fact", { id });
  need(target.kind !== "assignment", "fact-draw-stays");
  const rival = record.find((other) => other.corrects === id && other.id !== fact.id);
  if (rival) throw new Refusal(message("fact-already-corrected", { id, rival: rival.id }));
}

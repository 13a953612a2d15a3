import { AUTHORS } from "../../data/rulebook/schema/fact-kinds.ts";
import { wordedError } from "../../telling/language/say.ts";
import { InputError } from "../../terms/input-error.ts";
import { type Instant, instantOf } from "../../terms/instant.ts";
import { rolesOf, standingClaim } from "./cases/case.ts";
import { type DeliveryState, stateAt } from "./cases/state.ts";
import { type Fact, matchOf, ofKind, type Recorded, recorded } from "./facts/facts.ts";
import { Impossible, need } from "./facts/need.ts";
import { type Delivery, timeOfStep, venueTime } from "./terms/delivery.ts";
import { memberOf, otherRole } from "./terms/party.ts";

export const END_OF_TIME = instantOf(Number.POSITIVE_INFINITY);

/** A fact as someone states it. `where` is its file and row, for a refusal. */
export interface Statement {
  readonly fact: Fact;
  readonly where?: string;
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
  const added = new Map<Recorded, string | undefined>();
  for (const { fact, where, replaces } of statements) {
    const entry = recorded(replaces ? asCorrection(record, fact) : fact, recordedAt, by);
    if (!known.has(entry.id) && !confirms(before, entry)) added.set(entry, where);
    known.add(entry.id);
  }
  if (added.size === 0) return [];
  const whole = [...record, ...added.keys()];
  const after = stateAt(delivery, whole, END_OF_TIME);
  const refuseAny = (check: (fact: Recorded) => void): void => {
    const reasons = [...added].flatMap(([fact, where]) => {
      try {
        check(fact);
        return [];
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return `${where ? `${where}: ` : ""}${describe(delivery, fact)} is refused. ${wordedError(error)}`;
      }
    });
    if (reasons.length > 0) throw new Impossible(reasons.join("\n"));
  };

  // Authority comes first: any other reason could tell a member about a match that is not its own.
  refuseAny((fact) => {
    if (by !== undefined)
      checkAuthority(fact.kind === "interchange" ? stateAt(delivery, record, fact.at) : after, fact, by);
    if (fact.corrects !== undefined) checkCorrection(whole, fact);
  });
  refuseAny((fact) => {
    need(!after.impossible.has(fact.id), after.impossible.get(fact.id) ?? "");
    const touched = fact.kind === "interchange" ? fact : whole.find(({ id }) => id === fact.corrects);
    const final = timeOfStep(delivery, "final");
    if (by !== undefined && touched?.kind === "interchange" && !after.ineffective.has(fact.id)) {
      need(recordedAt <= final, `The matches became final at ${venueTime(delivery, final)}. Ask the operators.`);
    }
  });
  const broken = record.find(({ id }) => after.impossible.has(id) && !before.impossible.has(id));
  if (broken) {
    const match = after.cases.get(matchOf(broken) ?? "");
    // An interchange names a second match, which may be another member's.
    const own = by === undefined || (broken.kind !== "interchange" && match && rolesOf(match, by).length > 0);
    need(own, "It contradicts the record. Ask the operators.");
    throw new Impossible(
      `That would make ${describe(delivery, broken)} (${broken.id}) impossible. ${after.impossible.get(broken.id)} ` +
        `If ${broken.id} is wrong, correct or withdraw it first.`,
    );
  }
  return [...added.keys()];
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

export function describe(delivery: Delivery, fact: Fact): string {
  const match = matchOf(fact);
  return `${fact.kind}${match === undefined ? "" : ` of match ${match}`} at ${venueTime(delivery, fact.at)}`;
}

function checkAuthority(state: DeliveryState, fact: Recorded, member: string): void {
  const author = AUTHORS[fact.kind];
  need(author !== "clearing-house", "Only the operators can record it.");
  if (fact.kind === "withdrawal") return;
  if (fact.kind === "notification-notice") {
    need(memberOf(fact.seller) === member, `${member} can notify only its own lots.`);
    return;
  }
  const match = state.cases.get(matchOf(fact) ?? "");
  const roles = match ? rolesOf(match, member) : [];
  need(match && roles.length > 0, `${member} has no such match.`);
  let role = author === "party" ? undefined : author;
  if (fact.kind === "force-majeure") role = fact.party;
  if (fact.kind === "hindrance-end-notice") role = standingClaim(match)?.claim.party;
  if (fact.kind === "replacement" && match.default) role = otherRole(match.default.party);
  need(!role || roles.includes(role), `Only the ${role} can record it.`);
}

function checkCorrection(record: readonly Recorded[], fact: Recorded): void {
  const target = record.find(({ id, by }) => id === fact.corrects && (fact.by === undefined || by === fact.by));
  need(target, `${fact.by ? `${fact.by} has recorded` : "The record has"} no fact ${fact.corrects}.`);
  need(target.kind !== "assignment", "The draw stays on record. Correct the matches themselves.");
  const rival = record.find(({ id, corrects }) => corrects === target.id && id !== fact.id);
  need(!rival, `${target.id} is already corrected by ${rival?.id}. Correct that one.`);
}

import { type Case, currentHindrance, rolesOf } from "../../../judgement/delivery/cases/case.ts";
import { type DeliveryState, summaryOf } from "../../../judgement/delivery/cases/state.ts";
import { matchOf } from "../../../judgement/delivery/facts/facts.ts";
import { idOf, stepOf, timeOfStep } from "../../../judgement/delivery/terms/delivery.ts";
import { lastExtendedDay } from "../../../judgement/delivery/terms/force-majeure.ts";
import { memberOf } from "../../../judgement/delivery/terms/party.ts";
import { type Happening, happeningsIn, MAILED_FACTS } from "../../../judgement/delivery/views/events.ts";
import type { CaseEvent, MatchDeadline, MatchesTopic } from "../../../judgement/delivery/views/topics.ts";
import { startOf } from "../../../terms/calendar.ts";
import { addDays } from "../../../terms/day.ts";
import { digestOf } from "../../../terms/digest.ts";
import { plus } from "../../../terms/instant.ts";
import type { Note } from "../../episodes/conditions.ts";
import { OPERATORS } from "../../episodes/memory.ts";
import type { View } from "../../episodes/view.ts";
import { KEYS } from "../../topics/keys.ts";
import { NEWS_LASTS } from "./following.ts";
import { deadlineOf, stillOpen } from "./obligations.ts";

/** The events that the clearing house has to act on. */
const FOR_OPERATORS: readonly CaseEvent["event"][] = [
  "procedure",
  "rejection",
  "performed",
  "default",
  "force-majeure",
  "hindrance-end",
  "termination",
  "retraction",
];

/** Article 6.5: a member's own matches, again whenever they change, and when they are final. */
export function listOfMatches(view: View, state: DeliveryState, matches: readonly Case[]): Note[] {
  const { id, clock, memory } = view;
  const { delivery, assignment } = state;
  const keepUntil = plus(timeOfStep(delivery, "final"), NEWS_LASTS);
  const prefix = KEYS.delivery("matches", idOf(delivery));
  const hadAny = Object.keys(memory.told).some((key) => key.startsWith(prefix));
  if (keepUntil <= clock.at || (id === OPERATORS ? !assignment : matches.length === 0 && !hadAny)) return [];

  const final = id !== OPERATORS && clock.reached(timeOfStep(delivery, "final"));
  const topic: MatchesTopic = {
    kind: "matches",
    ...idOf(delivery),
    final,
    matches: matches.map((match) => summaryOf(state, match)),
    unnotified: (assignment?.unnotified ?? []).filter(({ seller }) => id === OPERATORS || memberOf(seller) === id),
    unanswered: state.proposals.flatMap(({ by, match, lots, ...proposal }) =>
      final && by === id ? { match, with: proposal.with, lots } : [],
    ),
    next: matches.flatMap((match) => nextIn(view, state, match)),
    citation: stepOf(delivery, "provisional").citation,
  };
  if (id === OPERATORS)
    return [
      {
        key: KEYS.delivery("draw", idOf(delivery)),
        topic: { ...topic, seed: assignment?.seed },
        tag: "operator",
        keepUntil,
      },
    ];
  const terms = matches.map(({ terms, facts }) => [terms.match, terms.buyer, terms.lots, facts[0]?.id]);
  return [{ key: `${prefix} ${final} ${digestOf(JSON.stringify(terms))}`, topic, tag: "deadline", keepUntil }];
}

/** Each turn in a match, once. */
export function newsOfMatch(view: View, state: DeliveryState, match: Case): Note[] {
  const { id, clock } = view;
  const { delivery } = state;
  clock.reached(timeOfStep(delivery, "choice"));
  if (currentHindrance(delivery, match, state.at))
    clock.reached(startOf(delivery.contract.calendar, addDays(lastExtendedDay(delivery), 1)));

  const prefix = `${KEYS.delivery("case", idOf(delivery))} ${match.terms.match}`;
  return [...happeningsIn(state, match), ...setAside(view, state, match, prefix)]
    .filter(
      ({ what, at }) => plus(at, NEWS_LASTS) > clock.at && (id !== OPERATORS || FOR_OPERATORS.includes(what.event)),
    )
    .map(({ key, what, ...happening }) => ({
      key: `${prefix} ${key}`,
      topic: {
        kind: "case",
        ...idOf(delivery),
        match: summaryOf(state, match),
        ...what,
        ...happening,
        next: nextIn(view, state, match),
      },
      tag: tagOf(id, match, what),
      keepUntil: plus(happening.at, NEWS_LASTS),
    }));
}

/** Facts that change nothing: the reader's own that came too late, and those it was told of that were wrong. */
function* setAside({ id, memory }: View, state: DeliveryState, match: Case, prefix: string): Iterable<Happening> {
  const citation = { source: state.delivery.terms.source, basis: "printed" } as const;
  for (const { id: key, kind, at } of match.facts.filter((fact) => fact.by === id && state.ineffective.has(fact.id)))
    yield { key: `late ${key}`, at, what: { event: "no-effect", fact: kind }, citation };
  for (const { fact, by } of state.withdrawn) {
    if (matchOf(fact) !== match.terms.match || !MAILED_FACTS.includes(fact.kind)) continue;
    if (!Object.keys(memory.told).some((key) => key.startsWith(`${prefix} ${fact.id}`))) continue;
    yield { key: `retracted ${fact.id}`, at: fact.at, by, what: { event: "retraction", fact: fact.kind }, citation };
  }
}

function nextIn(view: View, state: DeliveryState, match: Case): MatchDeadline[] {
  return stillOpen(view, state, match).map((obligation) => deadlineOf(match, obligation));
}

function tagOf(id: string, match: Case, what: CaseEvent): Note["tag"] {
  if (id === OPERATORS) return "operator";
  switch (what.event) {
    case "default":
    case "authorisation":
    case "compensation":
      return rolesOf(match, id).includes(what.party) ? "breach" : "warning";
    case "procedure":
      return what.procedure === "alternative" ? "cleared" : "deadline";
    case "performed":
      return "cleared";
    case "loading-notice":
      return what.dueBy === undefined ? "deadline" : "warning";
    case "acceptance":
    case "hindrance-end":
      return "deadline";
    default:
      return "warning";
  }
}

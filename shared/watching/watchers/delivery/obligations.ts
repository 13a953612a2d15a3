import { type Case, factIn, rolesOf } from "../../../judgement/delivery/cases/case.ts";
import { type DeliveryState, summaryOf } from "../../../judgement/delivery/cases/state.ts";
import { type Obligation, obligationsOf } from "../../../judgement/delivery/ledger/obligations.ts";
import { idOf } from "../../../judgement/delivery/terms/delivery.ts";
import { matchForm } from "../../../judgement/delivery/views/forms.ts";
import type { MatchDeadline, ObligationTopic } from "../../../judgement/delivery/views/topics.ts";
import { plus } from "../../../terms/instant.ts";
import type { Condition, Note } from "../../episodes/conditions.ts";
import type { Ending } from "../../episodes/ending.ts";
import { OPERATORS } from "../../episodes/memory.ts";
import { reminderOf } from "../../episodes/reminders.ts";
import type { View } from "../../episodes/view.ts";
import { KEYS } from "../../topics/keys.ts";
import { NEWS_LASTS } from "./following.ts";

export interface Chase {
  readonly notes: Note[];
  readonly conditions: Condition[];
  readonly endings: Map<string, Ending>;
}

/** Whether the journal's reader has to meet an obligation. The operators of a firm are not the clearing house. */
function isOwn({ id, config }: View, match: Case, { deadline: { party } }: Obligation): boolean {
  if (id === OPERATORS) return party === "clearing-house" && config.delivery.role === "clearing-house";
  return rolesOf(match, id).some((role) => party === role || party === "both");
}

export function deadlineOf({ terms }: Case, { deadline, consignment = 1 }: Obligation): MatchDeadline {
  return { ...deadline, match: consignment > 1 ? `${terms.match}/${consignment}` : terms.match };
}

export function stillOpen(view: View, state: DeliveryState, match: Case): Obligation[] {
  return obligationsOf(state.delivery, match, state.at).filter(
    (obligation) => obligation.standing === "open" && isOwn(view, match, obligation),
  );
}

/** Reminds the reader of its own obligations in one match, and follows those that are missed until they are met. */
export function chase(view: View, state: DeliveryState, match: Case, seen: Chase): void {
  const { id, clock, config, since } = view;
  const { contract } = state.delivery;
  const prefix = KEYS.delivery("obligation", idOf(state.delivery));
  // A notice of performance says that each party has done all that it owed.
  for (const { key, topic } of factIn(match, "notice-of-performance") ? view.memory.episodes : []) {
    if (topic.kind === "obligation" && key.startsWith(prefix) && topic.match?.number === match.terms.match)
      seen.endings.set(key, { reason: "cleared", topic: { ...topic, standing: "void", forms: [] } });
  }
  for (const obligation of obligationsOf(state.delivery, match, state.at)) {
    const { due, standing, metBy, lots, loading, minor } = obligation;
    // The other party's deadlines move the case on too: documents that are not rejected are accepted.
    if (standing === "open") clock.reached(due);
    const own = isOwn(view, match, obligation);
    if (!own && (id !== OPERATORS || obligation.deadline.party === "clearing-house")) continue;

    const deadline = deadlineOf(match, obligation);
    const key = `${prefix} ${deadline.match} ${deadline.id}`;
    const topic = (): ObligationTopic => ({
      kind: "obligation",
      deadline,
      match: summaryOf(state, match),
      lots,
      standing,
      loading,
      metAt: metBy?.at,
      consignment: match.consignments.length > 1 ? obligation.consignment : undefined,
      forms: own && !metBy ? obligation.forms.map((kind) => matchForm(state, config.members, match, kind, id)) : [],
    });
    const once = (tag: Note["tag"]): void => {
      const keepUntil = plus(due, NEWS_LASTS);
      if (keepUntil > clock.at) seen.notes.push({ key: `${key} ${due} missed`, topic: topic(), tag, keepUntil });
    };

    if (standing === "open") {
      const reminder = own ? reminderOf(deadline, contract.calendar, view) : undefined;
      // A reminder from before the match was made has gone out with the expiry's timetable.
      if (!reminder || reminder.moment < (match.facts[0]?.at ?? 0)) continue;
      const tag = id === OPERATORS ? "operator" : "deadline";
      seen.notes.push({ key: `${key} ${reminder.key}`, topic: topic(), tag, keepUntil: reminder.keepUntil });
    } else if (deadline.right) continue;
    else if (id === OPERATORS) {
      if (standing !== "met") once("operator");
    } else if (standing === "missed") {
      if (minor) once("warning");
      else seen.conditions.push({ key, topic: topic(), severity: "breach" });
    } else if (view.memory.episodes.some((episode) => episode.key === key)) {
      seen.endings.set(key, { reason: "cleared", topic: topic() });
    } else if (standing === "late" && due > since) once("warning");
  }
}

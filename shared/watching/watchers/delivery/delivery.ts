import type { Deadline } from "../../../data/rulebook/deadlines.ts";
import { dueAt } from "../../../data/rulebook/deadlines.ts";
import { type Case, rolesOf } from "../../../judgement/delivery/cases/case.ts";
import type { DeliveryState } from "../../../judgement/delivery/cases/state.ts";
import type { Delivery } from "../../../judgement/delivery/terms/delivery.ts";
import { deliveryOf, termsOf, timeOfStep } from "../../../judgement/delivery/terms/delivery.ts";
import { sumOfLots } from "../../../judgement/delivery/terms/party.ts";
import { notificationForm } from "../../../judgement/delivery/views/forms.ts";
import type { Instant } from "../../../terms/instant.ts";
import type { Note } from "../../episodes/conditions.ts";
import { OPERATORS } from "../../episodes/memory.ts";
import type { Seen } from "../../episodes/seen.ts";
import type { View } from "../../episodes/view.ts";
import type { DeadlineTopic } from "../../topics/topics.ts";
import type { DeliveryView } from "./following.ts";
import { listOfMatches, newsOfMatch } from "./news.ts";
import { type Chase, chase, deadlineOf, stillOpen } from "./obligations.ts";
import { missedNotifications, smallTenders, unnotified } from "./tenders.ts";

/** Follows each delivery: for a member, its own matches and no others; for the operators, all. */
export function watchDeliveries(view: View, deliveries: readonly DeliveryView[]): Seen {
  const seen: Chase = { notes: [], conditions: [], endings: new Map() };
  const forOperators: Note[] = [];
  for (const record of deliveries) {
    const { state } = record;
    const matches = matchesOf(view, state);
    const missed = missedNotifications(view, record);
    // Where the operators stand in for the member, they have it already.
    if (view.member?.recipients.length) forOperators.push(...missed);
    seen.notes.push(...listOfMatches(view, state, matches), ...missed, ...smallTenders(view, state));
    for (const match of matches) seen.notes.push(...newsOfMatch(view, state, match));
    for (const match of matches) chase(view, state, match, seen);
  }
  for (const { key, topic } of view.memory.episodes) {
    if (topic.kind === "obligation" && !seen.endings.has(key))
      seen.endings.set(key, { reason: "ended", topic: { ...topic, standing: "void", forms: [] } });
  }
  return { ...seen, forOperators };
}

function matchesOf({ id }: View, { cases }: DeliveryState): Case[] {
  return [...cases.values()].filter((match) => id === OPERATORS || rolesOf(match, id).length > 0);
}

/** The delivery whose record has a bearing on a deadline: those from the notification on. */
export function deliveryBearingOn({ rulebook }: View, deadline: Deadline): Delivery | undefined {
  if (!termsOf(rulebook, deadline.contract)) return undefined;
  const delivery = deliveryOf(rulebook, deadline.contract, deadline.expiry);
  return dueAt(deadline, delivery.contract.calendar) < timeOfStep(delivery, "notification") ? undefined : delivery;
}

/**
 * What is left of a deadline in an expiry's timetable, given the delivery record. Nothing, if it has been met, or if
 * the member has matches, whose own obligations take its place.
 */
export function givenTheRecord(view: View, record: DeliveryView, topic: DeadlineTopic): DeadlineTopic | undefined {
  const { deadline, held } = topic;
  const { state } = record;
  // lotwatch makes and sends the matches itself, and a firm's operators are not the clearing house.
  if (deadline.party === "clearing-house") return undefined;
  if (deadline.id !== state.delivery.terms.steps.notification) {
    return matchesOf(view, state).length > 0 ? undefined : topic;
  }
  const left = topic.passed ? [] : unnotified(record, view.clock.at);
  if (left.length === 0 || !held) return undefined;
  return {
    ...topic,
    held: { ...held, long: 0, short: sumOfLots(left.map(([, lots]) => ({ lots }))) },
    forms: left.map(([seller, lots]) => notificationForm(state, view.config.members, seller, lots)),
  };
}

/** The member's open obligations in its matches up to an instant, whether or not a reminder is due. */
export function obligationsUntil(view: View, deliveries: readonly DeliveryView[], until: Instant): DeadlineTopic[] {
  const topics: DeadlineTopic[] = [];
  for (const { state } of deliveries) {
    for (const match of matchesOf(view, state)) {
      const roles = rolesOf(match, view.id);
      for (const obligation of stillOpen(view, state, match).filter(({ due }) => due <= until)) {
        const lotsAs = (role: "buyer" | "seller"): number => (roles.includes(role) ? obligation.lots : 0);
        const held = { long: lotsAs("buyer"), short: lotsAs("seller"), asOf: state.at };
        topics.push({ kind: "deadline", deadline: deadlineOf(match, obligation), held, passed: false });
      }
    }
  }
  return topics;
}

import { sceneOf } from "../../judgement/engine/check.ts";
import { memberTermsOf } from "../../judgement/engine/judge.ts";
import { fullestFirst, type Use, usesOf } from "../../judgement/engine/use.ts";
import { compareFindings } from "../../judgement/findings/finding.ts";
import { addTradingDays, type Calendar, endOf } from "../../terms/calendar.ts";
import { compareText } from "../../terms/code.ts";
import { type Day, makeDay } from "../../terms/day.ts";
import { earliest } from "../../terms/instant.ts";
import { ifKnown } from "../../terms/refusal.ts";
import type { View } from "../episodes/view.ts";
import { type BriefingTopic, deadlineKey, soonestFirst } from "../topics/briefing.ts";
import type { DeadlineTopic } from "../topics/topics.ts";
import { deadlinesBetween } from "./deadlines.ts";
import { feedWatcher } from "./feeds.ts";
import { findingWatcher, openInterestFor } from "./findings/findings.ts";

const DEADLINE_DAYS = 10;
// A briefing is kept for years, so it holds what a person can read. Alerts and `check` have every finding.
const MOST_FINDINGS = 20;
const MOST_USES = 500;

/** The last day whose deadlines are worth planning for. */
export function horizonOf(home: Calendar, today: Day): Day {
  return ifKnown(() => addTradingDays(home, today, DEADLINE_DAYS)) ?? makeDay(home.years[1], 12, 31);
}

export async function usesIn(view: View): Promise<Use[]> {
  const { rulebook, config, clock } = view;
  const scene = sceneOf({ rulebook, config, at: clock.at, openInterest: await openInterestFor(view, clock.at) });
  return usesOf(scene, memberTermsOf(view.id, config), await view.booksOf(view.snapshots));
}

export function emptyBriefing({ rulebook, clock }: View): BriefingTopic {
  const lists = { members: [], findings: [], uses: [], deadlines: [], feeds: [] };
  return {
    kind: "briefing",
    date: clock.today,
    until: horizonOf(rulebook.home, clock.today),
    overAll: false,
    usesLeftOut: 0,
    ...lists,
  };
}

/** One member's morning. It asks the same watchers as the alerts do, so the two agree. */
export async function briefingFor(view: View): Promise<BriefingTopic> {
  const { rulebook, clock, snapshots } = view;
  const seen = [await findingWatcher.watch(view), await feedWatcher.watch(view)];
  const open = seen.flatMap(({ conditions = [] }) => conditions);
  const tally = { member: view.id, breach: 0, warning: 0, unknown: 0, data: 0 };
  for (const { severity } of open) tally[severity]++;
  const empty = emptyBriefing(view);
  const deadlines = await deadlinesBetween(view, clock.at, endOf(rulebook.home, empty.until));
  return together([
    {
      ...empty,
      members: [tally],
      deadlines,
      asOf: snapshots.length > 0 ? earliest(clock.at, ...snapshots.map(({ asOf }) => asOf)) : undefined,
      findings: open.flatMap(({ topic }) => (topic.kind === "finding" ? topic.finding : [])),
      uses: await usesIn(view),
      feeds: open.flatMap(({ topic }) => (topic.kind === "feed" ? topic : [])),
    },
  ]);
}

/** Briefings of the same morning as one, worst first and cut to size. */
export function together(briefings: readonly [BriefingTopic, ...BriefingTopic[]]): BriefingTopic {
  const uses = briefings.flatMap((briefing) => briefing.uses).sort(fullestFirst);
  const [first, ...others] = briefings.flatMap(({ asOf }) => asOf ?? []);
  return {
    ...briefings[0],
    asOf: first === undefined ? undefined : earliest(first, ...others),
    members: briefings
      .flatMap(({ members }) => members)
      .sort(
        (a, b) =>
          b.breach - a.breach ||
          b.data + b.unknown - a.data - a.unknown ||
          b.warning - a.warning ||
          compareText(a.member, b.member),
      ),
    findings: briefings
      .flatMap(({ findings }) => findings)
      .sort(compareFindings)
      .slice(0, MOST_FINDINGS),
    uses: uses.slice(0, MOST_USES),
    usesLeftOut: briefings.reduce((sum, { usesLeftOut }) => sum + usesLeftOut, Math.max(0, uses.length - MOST_USES)),
    deadlines: summed(briefings.flatMap(({ deadlines }) => deadlines)),
    feeds: briefings.flatMap(({ feeds }) => feeds),
  };
}

/** Each deadline once, with the lots of all the members that it concerns. */
function summed(topics: readonly DeadlineTopic[]): DeadlineTopic[] {
  const deadlines = new Map<string, DeadlineTopic>();
  for (const topic of topics) {
    const key = deadlineKey(topic);
    const [a, b] = [topic.held, deadlines.get(key)?.held];
    const held = a && b ? { long: a.long + b.long, short: a.short + b.short, asOf: earliest(a.asOf, b.asOf) } : a;
    deadlines.set(key, { ...topic, held });
  }
  return [...deadlines.values()].sort(soonestFirst);
}

import type { DatedBook } from "../../../data/positions/book.ts";
import type { OpenInterestRow } from "../../../data/positions/open-interest.ts";
import type { Snapshot } from "../../../data/positions/snapshot.ts";
import { marketsOf } from "../../../data/positions/snapshot.ts";
import { sceneOf } from "../../../judgement/engine/check.ts";
import { cutOffsOf } from "../../../judgement/engine/judge.ts";
import { openInterestAge, usesOpenInterest } from "../../../judgement/engine/questions.ts";
import { listingOf } from "../../../judgement/findings/listing.ts";
import type { Day } from "../../../terms/day.ts";
import { addDays } from "../../../terms/day.ts";
import type { Instant } from "../../../terms/instant.ts";
import { DAY, dayOf, instantOf, latest, plus } from "../../../terms/instant.ts";
import type { Ending, Note } from "../../episodes/conditions.ts";
import type { Episode } from "../../episodes/episodes.ts";
import type { Seen } from "../../episodes/seen.ts";
import type { View } from "../../episodes/view.ts";
import { KEYS } from "../../topics/keys.ts";
import type { BreachSeen } from "./missed.ts";
import { missedAmong } from "./missed.ts";
import { suspectShrinks } from "./shrinks.ts";
import { statementsFor } from "./statement.ts";
import type { Tracked } from "./step.ts";
import { step } from "./step.ts";

/** An instant at which the books are judged. */
export interface Moment {
  readonly at: Instant;
  /** Later positions have been judged since, so it can show a breach that was missed, and changes nothing else. */
  readonly overtaken: boolean;
}

export interface MomentRead extends Moment {
  readonly snapshots: readonly Snapshot[];
  readonly books: readonly DatedBook[];
  readonly openInterest?: readonly OpenInterestRow[];
}

/** What the moments judged so far have shown. */
export interface FindingsProgress {
  readonly tracked: ReadonlyMap<string, Tracked>;
  readonly endings: ReadonlyMap<string, Ending>;
  readonly breaches: readonly BreachSeen[];
}

/** When to judge: at each unseen snapshot's own time, at each cut-off in the gap, and now. */
export function momentsOf({ clock, rulebook, since, feeds, memory, overtaken }: View): Moment[] {
  const times = new Set([...feeds.flatMap(({ unseen }) => unseen.map(({ asOf }) => asOf)), clock.at]);
  for (const [contract, expiry] of marketsOf(feeds.flatMap(({ snapshots }) => snapshots))) {
    if (listingOf(rulebook, contract, expiry, since) !== "live") continue;
    for (const at of cutOffsOf(rulebook, { contract, expiry })) if (clock.reached(at) && at > since) times.add(at);
  }
  const passedBy = overtaken.filter((at) => at >= memory.watchedSince && at < clock.at && !times.has(at));
  return [
    ...passedBy.map((at) => ({ at, overtaken: true })),
    ...[...times].sort((a, b) => a - b).map((at) => ({ at, overtaken: false })),
  ];
}

export function progressAtStart({ memory }: View): FindingsProgress {
  const open = memory.episodes.filter((episode): episode is Episode & Tracked => episode.topic.kind === "finding");
  return { tracked: new Map(open.map((episode) => [episode.key, episode])), endings: new Map(), breaches: [] };
}

export function judgeMoment(view: View, progress: FindingsProgress, moment: MomentRead): FindingsProgress {
  const { rulebook, config } = view;
  const { at, overtaken, snapshots, books, openInterest } = moment;
  const { tracked, endings } = step({
    scene: sceneOf({ rulebook, at, openInterest, config }),
    config,
    member: view.id,
    snapshots,
    books,
    tracked: overtaken ? new Map() : progress.tracked,
    doubt: suspectShrinks(view, snapshots).find(({ confirmed }) => !confirmed)?.key,
    past: at < view.since,
  });
  const broken = [...tracked.values()].filter(({ severity }) => severity === "breach");
  const breaches = [...progress.breaches, ...broken.map((breach) => ({ at, breach, overtaken }))];
  return overtaken
    ? { ...progress, breaches }
    : { tracked, endings: new Map([...progress.endings, ...endings]), breaches };
}

/** What all the moments come to. `books` are the latest. */
export function watchFindings(view: View, progress: FindingsProgress, books: readonly DatedBook[]): Seen {
  const { clock, memory, snapshots } = view;
  const { tracked, endings, breaches } = progress;
  const asOf = snapshots.reduce((time, snapshot) => latest(time, snapshot.asOf), instantOf(0));
  const { missed, spans } = missedAmong(breaches, memory.breaches, { at: clock.at, asOf, tracked });
  const keepUntil = plus(clock.at, 7 * DAY);
  const conditions = [...tracked.values()];
  return {
    conditions,
    endings,
    breaches: spans,
    notes: missed.map(({ at, breach: { key, topic } }) => ({
      key: KEYS.missed(key, at),
      topic,
      tag: "breach",
      reason: "missed",
      keepUntil,
    })),
    forOperators: missingOpenInterest(view, conditions),
    enclose: (items) => statementsFor(items, books),
  };
}

export function needsOpenInterest(
  { rulebook, clock }: View,
  books: readonly DatedBook[],
  tracked: ReadonlyMap<string, Tracked>,
): boolean {
  const held = [...books.flatMap(({ series }) => series), ...[...tracked.values()].map(({ topic }) => topic.finding)];
  const contracts = new Set(held.map(({ contract }) => contract));
  return [...contracts].some((contract) => usesOpenInterest(rulebook, contract, clock.today));
}

/** Enough days back to hold every figure that is still fresh, whatever closures lie between. */
export function openInterestDays({ rulebook, clock }: View, from: Instant): [first: Day, last: Day] {
  const age = openInterestAge(rulebook);
  return [addDays(dayOf(from, rulebook.home.zone), -(10 + 2 * age)), clock.today];
}

/** Open interest comes from the operators, so they hear of each contract that lacks it, once a trading day. */
function missingOpenInterest({ clock }: View, conditions: readonly Tracked[]): Omit<Note, "tag">[] {
  const findings = conditions.map(({ topic }) => topic.finding).filter(({ cause }) => cause === "no-open-interest");
  const lacking = new Map(findings.map(({ contract, openInterest }) => [contract, openInterest?.date]));
  return [...lacking].map(([contract, latest]) => ({
    key: KEYS.noOpenInterest(contract, clock.tradingDay),
    topic: { kind: "system", problem: "no-open-interest", contract, latest },
    keepUntil: plus(clock.at, 7 * DAY),
  }));
}

import type { DatedBook } from "../../../data/positions/book.ts";
import type { OpenInterestRow } from "../../../data/positions/open-interest.ts";
import { noticesOf } from "../../../data/rulebook/rulebook.ts";
import { sceneOf } from "../../../judgement/engine/check.ts";
import { cutOffsOf } from "../../../judgement/engine/judge.ts";
import type { Finding } from "../../../judgement/findings/finding.ts";
import { listingOf } from "../../../judgement/findings/listing.ts";
import { shareNotice } from "../../../judgement/rules/share-of-open-interest/share.ts";
import { openInterestBetween, openInterestRevision } from "../../../keeping/open-interest.ts";
import { OutsideCalendar } from "../../../terms/calendar.ts";
import { addDays } from "../../../terms/day.ts";
import { DAY, dayOf, earliest, type Instant, instantOf, latest, plus } from "../../../terms/instant.ts";
import type { Ending, Note } from "../../episodes/conditions.ts";
import type { View } from "../../episodes/view.ts";
import type { Watcher } from "../../episodes/watcher.ts";
import { suspectShrinks } from "../feeds.ts";
import { missedAmong, type Sighting } from "./missed.ts";
import { statementsFor } from "./statement.ts";
import { step, type Tracked } from "./step.ts";

/** Applies the rules to the latest books, after going through any snapshots and cut-offs that a gap has skipped. */
export const findingWatcher: Watcher = {
  inputs: openInterestRevision,

  async watch(view) {
    const { clock, config, rulebook, since, memory } = view;
    const moments = await momentsOf(view);
    const overtaken = view.overtaken.filter(
      (at) => at >= memory.watchedSince && at < clock.at && !moments.includes(at),
    );
    let openInterest: OpenInterestRow[] | undefined;
    const sightings: Sighting[] = [];

    async function judgeAt(at: Instant, before: ReadonlyMap<string, Tracked>): Promise<ReturnType<typeof step>> {
      const snapshots = await view.snapshotsAt(at);
      const books = await view.booksOf(snapshots);
      if (needsOpenInterest(view, books, before))
        openInterest ??= await openInterestFor(view, earliest(at, ...overtaken, ...moments.slice(0, 1)));
      const scene = sceneOf({ rulebook, at, openInterest, config });
      const doubt = suspectShrinks(view, snapshots).find(({ confirmed }) => !confirmed)?.key;
      const past = at < since;
      const result = step({ scene, config, member: view.id, snapshots, books, tracked: before, doubt, past });
      for (const breach of result.tracked.values()) {
        if (breach.severity === "breach") sightings.push({ at, breach, overtaken: overtaken.includes(at) });
      }
      return result;
    }

    // Later positions have been judged since, so these can show a breach that was missed, and change nothing else.
    for (const at of overtaken) await judgeAt(at, new Map());

    const open = memory.episodes.filter(
      (episode): episode is typeof episode & Tracked => episode.topic.kind === "finding",
    );
    let tracked = new Map<string, Tracked>(open.map((episode) => [episode.key, episode]));
    const endings = new Map<string, Ending>();
    for (const at of moments) {
      const result = await judgeAt(at, tracked);
      tracked = result.tracked;
      for (const [key, ending] of result.endings) endings.set(key, ending);
    }

    const asOf = view.snapshots.reduce((time, snapshot) => latest(time, snapshot.asOf), instantOf(0));
    const { missed, spans } = missedAmong(sightings, memory.breaches, { at: clock.at, asOf, tracked });
    const keepUntil = plus(clock.at, 7 * DAY);
    const books = await view.booksOf(view.snapshots);
    return {
      conditions: [...tracked.values()],
      endings,
      breaches: spans,
      notes: missed.map(
        ({ at, breach: { key, topic } }): Note => ({
          key: `missed ${key} ${at}`,
          topic,
          tag: "breach",
          reason: "missed",
          keepUntil,
        }),
      ),
      forOperators: missingOpenInterest(
        view,
        [...tracked.values()].map(({ topic }) => topic.finding),
      ),
      enclose: (items) => statementsFor(items, books),
    };
  },
};

/** When to judge: at each unseen snapshot's own time, at each cut-off in the gap, and now. */
async function momentsOf(view: View): Promise<Instant[]> {
  const { clock, rulebook, since } = view;
  const moments = view.feeds.flatMap(({ unseen }) => unseen.map(({ asOf }) => asOf));
  for (const [contract, expiry] of await view.marketsOf(view.feeds.flatMap(({ snapshots }) => snapshots))) {
    if (listingOf(rulebook, contract, expiry, since) !== "live") continue;
    try {
      moments.push(
        ...cutOffsOf(rulebook, { contract, expiry }).filter((moment) => clock.reached(moment) && moment > since),
      );
    } catch (error) {
      // The rules report a market whose dates cannot be worked out.
      if (!(error instanceof OutsideCalendar)) throw error;
    }
  }
  return [...new Set([...moments, clock.at])].sort((a, b) => a - b);
}

function needsOpenInterest(
  { rulebook, clock }: View,
  books: readonly DatedBook[],
  tracked: ReadonlyMap<string, Tracked>,
): boolean {
  const held = [...books.flatMap(({ series }) => series), ...[...tracked.values()].map(({ topic }) => topic.finding)];
  const contracts = new Set(held.map(({ contract }) => contract));
  return [...contracts].some((contract) => shareNotice(rulebook, contract, clock.today));
}

/** Enough days back to hold every figure that is still fresh, whatever closures lie between. */
export function openInterestFor(
  { table, rulebook, clock }: Pick<View, "table" | "rulebook" | "clock">,
  from: Instant,
): Promise<OpenInterestRow[]> {
  const age = Math.max(0, ...noticesOf(rulebook, "share-of-open-interest").map((notice) => notice.maximumAgeDays));
  const first = addDays(dayOf(earliest(from, clock.at), rulebook.home.zone), -(10 + 2 * age));
  return openInterestBetween(table, first, clock.today);
}

/** Open interest comes from the operators, so they hear of each contract that lacks it, once a trading day. */
function missingOpenInterest({ clock }: View, findings: readonly Finding[]): Omit<Note, "tag">[] {
  const lacking = new Map(
    findings.filter(({ cause }) => cause === "no-open-interest").map((f) => [f.contract, f.openInterest?.date]),
  );
  return [...lacking].map(([contract, latest]) => ({
    key: `no-open-interest ${contract} ${clock.tradingDay}`,
    topic: { kind: "system", problem: "no-open-interest", contract, latest },
    keepUntil: plus(clock.at, 7 * DAY),
  }));
}

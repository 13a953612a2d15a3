import type { Snapshot } from "../../data/positions/snapshot.ts";
import { admit } from "../../judgement/delivery/admit.ts";
import { stateAt } from "../../judgement/delivery/cases/state.ts";
import { newSeed } from "../../judgement/delivery/draw/allocation.ts";
import { lotsOnSide, matchingFacts, type OpenPosition, openPositions } from "../../judgement/delivery/draw/matching.ts";
import type { Recorded } from "../../judgement/delivery/facts/facts.ts";
import { type Delivery, idOf, timeOfStep } from "../../judgement/delivery/terms/delivery.ts";
import { memberOf, sumOfLots } from "../../judgement/delivery/terms/party.ts";
import type { TenderTopic } from "../../judgement/delivery/views/topics.ts";
import { readRecord } from "../../keeping/deliveries.ts";
import { feedsFiled, readBook, snapshotsAt } from "../../keeping/snapshots.ts";
import { DAY, earliest, MINUTE, plus } from "../../terms/instant.ts";
import type { Note } from "../../watching/episodes/conditions.ts";
import { OPERATORS } from "../../watching/episodes/memory.ts";
import type { View } from "../../watching/episodes/view.ts";
import type { Watcher } from "../../watching/episodes/watcher.ts";
import { beingMatched, positionsFor } from "../../watching/watchers/delivery/following.ts";
import { expirySnapshots } from "../gathering/expiry-snapshots.ts";
import { extendRecord, tellJournals } from "../recording/record-facts.ts";

/** A file that makes the totals agree can come from a member that holds nothing, so the operators' journal retries. */
const RETRY = 15 * MINUTE;

/**
 * Article 6.5: makes the matches. Whichever journal with a part in the expiry runs first does so, which lets each
 * member hear in that same run. The record takes one draw only. It must come before the watchers that read the record.
 */
export const assignmentWatcher: Watcher = {
  async watch(view) {
    const { id, clock, config, table } = view;
    const notes: Note[] = [];
    for (const delivery of config.delivery.role === "clearing-house" ? beingMatched(view) : []) {
      if (id !== OPERATORS && (await positionsFor(view, delivery)).length === 0) continue;
      const record = await readRecord(table, idOf(delivery));
      if (isMatched(record.facts)) {
        // The worker that made the draw may have died before it told the others.
        if (id === OPERATORS && !view.memory.told[drawKey(delivery)] && record.facts.some(isDraw))
          await tellJournals(view, delivery, record, record.facts);
        continue;
      }
      if (!clock.reached(timeOfStep(delivery, "assignment"))) continue;
      const topic = await assign(view, delivery);
      if (!topic || id !== OPERATORS) continue;
      if (clock.at < timeOfStep(delivery, "final")) clock.reached(plus(clock.at, RETRY));
      const key = `unequal ${topic.contract} ${topic.expiry} ${topic.bought} ${topic.sold} ${clock.tradingDay}`;
      notes.push({ key, topic, tag: "operator", keepUntil: plus(clock.at, 7 * DAY) });
    }
    return { notes };
  },
};

/** The key under which the operators are told of a draw. */
export function drawKey({ contract, expiry }: Delivery): string {
  return `draw ${contract.code} ${expiry}`;
}

function isDraw({ kind }: Recorded): boolean {
  return kind === "assignment";
}

/** The operators may have loaded matches of their own. */
function isMatched(facts: readonly Recorded[]): boolean {
  return facts.some((fact) => isDraw(fact) || fact.kind === "match");
}

type Unequal = Extract<TenderTopic, { problem: "unequal" }>;

/** Records the draw, or says why there can be none. */
async function assign(view: View, delivery: Delivery): Promise<Unequal | undefined> {
  const { table, clock } = view;
  const latest = await snapshotsAt(table, await feedsFiled(table), clock.at);
  const snapshots = await expirySnapshots(table, latest, delivery.contract, delivery.expiry, clock.at);
  const positions: OpenPosition[] = [];
  for (const member of new Set(snapshots.map((snapshot) => snapshot.member))) {
    const own = snapshots.filter((snapshot) => snapshot.member === member);
    positions.push(...openPositions(delivery, await Promise.all(own.map((snapshot) => readBook(table, snapshot)))));
  }
  if (positions.length === 0) return undefined;
  const totals = totalsOf(delivery, positions, snapshots);
  if (totals.bought !== totals.sold) return totals;

  const config = view.config.delivery;
  // Dated when the assignment opens, so that a late run does not make the members' own facts come too early.
  const draw = { positions, config, seed: config.seed ?? newSeed(), at: timeOfStep(delivery, "assignment") };
  const { record, added } = await extendRecord(view, delivery, (facts) => {
    if (isMatched(facts)) return [];
    const { notifications } = stateAt(delivery, facts, clock.at);
    const drawn = matchingFacts({ ...draw, notifications, snapshots: snapshots.map(({ id }) => id) });
    return admit(delivery, facts, { statements: drawn.map((fact) => ({ fact })), recordedAt: clock.at });
  });
  if (added.length > 0) await tellJournals(view, delivery, record, added);
  return undefined;
}

function totalsOf(delivery: Delivery, positions: readonly OpenPosition[], snapshots: readonly Snapshot[]): Unequal {
  const [long, short] = [lotsOnSide(positions, "long"), lotsOnSide(positions, "short")];
  const parties = [...new Set(positions.map(({ party }) => party))].map((party) => {
    const [first, ...others] = snapshots.filter(({ member }) => member === memberOf(party)) as [Snapshot];
    const asOf = earliest(first.asOf, ...others.map((snapshot: Snapshot) => snapshot.asOf));
    return { party, long: long.get(party) ?? 0, short: short.get(party) ?? 0, asOf };
  });
  const total = (side: OpenPosition["side"]): number => sumOfLots(positions.filter((held) => held.side === side));
  return {
    ...{ kind: "tender", problem: "unequal", ...idOf(delivery), parties },
    ...{ bought: total("long"), sold: total("short"), by: timeOfStep(delivery, "provisional") },
  };
}

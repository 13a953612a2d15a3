import type { Snapshot } from "../../../data/positions/snapshot.ts";
import type { OpenPosition } from "../../../judgement/delivery/draw/matching.ts";
import { lotsOnSide } from "../../../judgement/delivery/draw/matching.ts";
import type { Delivery } from "../../../judgement/delivery/terms/delivery.ts";
import { deliveryOf, idOf, timeOfStep } from "../../../judgement/delivery/terms/delivery.ts";
import { memberOf, sumOfLots } from "../../../judgement/delivery/terms/party.ts";
import type { TenderTopic } from "../../../judgement/delivery/views/topics.ts";
import { DAY, earliest, MINUTE, plus } from "../../../terms/instant.ts";
import type { Note } from "../../episodes/conditions.ts";
import type { Seen } from "../../episodes/seen.ts";
import type { View } from "../../episodes/view.ts";
import { KEYS } from "../../topics/keys.ts";

export type Unequal = Extract<TenderTopic, { problem: "unequal" }>;

/** A file that makes the totals agree can come from a member that holds nothing, so the operators' journal retries. */
const RETRY = 15 * MINUTE;

/** Tells the operators, once a trading day, of each expiry whose purchases and sales cannot be matched. */
export function watchUnequal({ clock, rulebook }: View, totals: readonly Unequal[]): Seen {
  const notes = totals.map((topic): Note => {
    const final = timeOfStep(deliveryOf(rulebook, topic.contract, topic.expiry), "final");
    if (clock.at < final) clock.reached(plus(clock.at, RETRY));
    const key = `${KEYS.delivery("unequal", topic)} ${topic.bought} ${topic.sold} ${clock.tradingDay}`;
    return { key, topic, tag: "operator", keepUntil: plus(clock.at, 7 * DAY) };
  });
  return { notes };
}

export function totalsOf(
  delivery: Delivery,
  positions: readonly OpenPosition[],
  snapshots: readonly Snapshot[],
): Unequal {
  const long = lotsOnSide(positions, "long");
  const short = lotsOnSide(positions, "short");
  const parties = [...new Set(positions.map(({ party }) => party))].map((party) => {
    const [first, ...others] = snapshots.filter(({ member }) => member === memberOf(party)) as [Snapshot];
    const asOf = earliest(first.asOf, ...others.map((snapshot: Snapshot) => snapshot.asOf));
    return { party, long: long.get(party) ?? 0, short: short.get(party) ?? 0, asOf };
  });
  const total = (side: OpenPosition["side"]): number => sumOfLots(positions.filter((held) => held.side === side));
  return {
    kind: "tender",
    problem: "unequal",
    ...idOf(delivery),
    parties,
    bought: total("long"),
    sold: total("short"),
    by: timeOfStep(delivery, "provisional"),
  };
}

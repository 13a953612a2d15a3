import type { OpenPosition } from "../../judgement/delivery/draw/matching.ts";
import { openPositions } from "../../judgement/delivery/draw/matching.ts";
import type { DeliveryState } from "../../judgement/delivery/record/state.ts";
import type { Delivery } from "../../judgement/delivery/terms/delivery.ts";
import { idOf, timeOfStep } from "../../judgement/delivery/terms/delivery.ts";
import { followedBy, readRecord } from "../../keeping/deliveries.ts";
import { OPERATORS } from "../../watching/episodes/memory.ts";
import type { DeliveryView } from "../../watching/watchers/delivery/following.ts";
import { beingMatched, stateNow, stillFollowed } from "../../watching/watchers/delivery/following.ts";
import type { Gathered } from "./view.ts";

/** The deliveries that a journal has a part in: those that it follows, and those that it is about to be matched in. */
export async function deliveriesIn(gathered: Gathered): Promise<DeliveryView[]> {
  const { table, view } = gathered;
  const followed = stillFollowed(view, await followedBy(table, view.id));
  const matching = beingMatched(view);
  const deliveries: DeliveryView[] = [];
  for (const delivery of new Set([...followed, ...matching])) {
    const isMatching = matching.includes(delivery);
    // A correction of the positions matters for as long as goods can be loaded.
    const mayChange = view.id !== OPERATORS && (isMatching || view.clock.at < timeOfStep(delivery, "periodEnds"));
    const positions = mayChange ? await positionsIn(gathered, delivery) : undefined;
    if (followed.includes(delivery) || view.id === OPERATORS || positions?.length)
      deliveries.push({ state: await stateIn(gathered, delivery), positions, matching: isMatching });
  }
  return deliveries;
}

export async function stateIn({ table, view }: Gathered, delivery: Delivery): Promise<DeliveryState> {
  return stateNow(view, delivery, (await readRecord(table, idOf(delivery))).facts);
}

/** What the member takes to delivery, or before the expiry, would. */
export async function positionsIn({ books }: Gathered, delivery: Delivery): Promise<OpenPosition[]> {
  return openPositions(delivery, await books.read(await books.snapshotsAtExpiry(delivery.contract, delivery.expiry)));
}

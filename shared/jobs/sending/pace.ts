import { bookPace, paceOf } from "../../keeping/dispatches.ts";
import { type Instant, plus } from "../../terms/instant.ts";
import type { Runtime } from "../runtime/runtime.ts";

/** A worker that waited for longer could be timed out with its slot booked, and would book another on each try. */
const MOST_WAIT = 20_000;

/**
 * Waits until SES's rate, which counts recipients and is shared by all workers, has room. Urgent mail books the next
 * free slot. Other mail takes only a slot that is free now, so it never stands in line ahead of a breach. If the wait
 * is long and there is a queue to wait in, it books nothing and returns when to come back.
 */
export async function awaitTurn(
  { table, config, alone, queues, now, sleep }: Runtime,
  recipients: number,
  urgent: boolean,
): Promise<Instant | undefined> {
  const began = now();
  while (!alone) {
    const stored = await paceOf(table);
    const wait = Math.max(0, (stored?.data ?? 0) - now());
    const turn = plus(now(), wait);
    if (queues && wait > 0 && turn - began > MOST_WAIT) return urgent ? plus(turn, -MOST_WAIT / 2) : turn;
    const free = plus(turn, Math.ceil((recipients * 1000) / config.mailsPerSecond));
    const booked = (urgent || wait === 0) && (await bookPace(table, free, stored?.revision));
    if (wait > 0 && (booked || !urgent)) await sleep(Math.max(0, turn - now()));
    if (booked) break;
  }
  return undefined;
}

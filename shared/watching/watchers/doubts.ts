import type { Condition } from "../episodes/conditions.ts";
import type { Seen } from "../episodes/seen.ts";
import type { OpenDoubt } from "../episodes/trust.ts";
import type { View } from "../episodes/view.ts";
import { doubtKey } from "../evidence/settle.ts";
import type { BookRef } from "../topics/doubts.ts";
import type { FeedTopic } from "../topics/topics.ts";

/** So many of the alerts that a doubt holds up are named in its mail. */
const MOST_NAMED = 10;

/** Each doubt about a book is an episode, which an `ack` settles. `findings` say what it holds up. */
export function watchDoubts({ id, memory, clock }: View, { conditions: findings = [] }: Seen): Seen {
  const heldUp = findings.flatMap(({ topic }) => (topic.kind === "finding" && topic.finding.held ? topic.finding : []));
  const conditionOf = (doubt: OpenDoubt, { feed, asOf }: BookRef, operators: "too" | "only"): Condition => {
    const own = heldUp.filter(({ held }) => held?.why === "doubt" && held.feed === feed);
    const holdsUp = own.slice(0, MOST_NAMED).map(({ holder, contract, expiry }) => ({ holder, contract, expiry }));
    const guesses = doubt.guesses.map(({ wording }) => wording);
    const topic: FeedTopic = {
      kind: "feed",
      member: id,
      feed,
      asOf,
      ...doubt.seen,
      guesses,
      holdsUp,
      heldUp: own.length,
    };
    return { key: doubtKey(doubt), topic, severity: "data", operators };
  };
  const conditions: Condition[] = [];
  for (const { doubt, latest, stranger } of memory.feeds) {
    if (doubt && latest) conditions.push(conditionOf(doubt, latest, "too"));
    if (stranger) conditions.push(conditionOf(stranger, stranger.last, "only"));
  }
  for (const book of memory.ahead.filter(({ asOf }) => !clock.reached(asOf))) {
    const doubt = { first: book, seen: { problem: "dated-ahead", receivedAt: book.receivedAt }, guesses: [] } as const;
    conditions.push({ ...conditionOf(doubt, book, "too"), idle: true });
  }
  return { conditions };
}

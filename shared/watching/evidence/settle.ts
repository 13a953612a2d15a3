import type { Snapshot } from "../../data/positions/snapshot.ts";
import type { Calendar } from "../../terms/calendar.ts";
import { accountsToConfirm } from "../episodes/episodes.ts";
import type { Memory } from "../episodes/memory.ts";
import type { FeedTrust, OpenDoubt, Retirement } from "../episodes/trust.ts";
import type { BookRef } from "../topics/doubts.ts";
import { KEYS } from "../topics/keys.ts";
import { closeCovered } from "./closes.ts";
import { trusting } from "./weigh.ts";

// The ways in which a doubt is settled other than by the feed's own next book.

/** An `ack` of a doubt vouches for the book that was last judged, and one of a relabel for the accounts that it named. */
export function withAcks(memory: Memory): Memory {
  const acknowledged = memory.episodes.filter(({ acknowledged }) => acknowledged);
  const keys = new Set(acknowledged.map(({ key }) => key));
  const isConfirmed = (doubt?: OpenDoubt): doubt is OpenDoubt => doubt !== undefined && keys.has(doubtKey(doubt));
  const accounts = new Set(acknowledged.flatMap(({ topic }) => accountsToConfirm(topic)));
  const feeds = memory.feeds.map((trust): FeedTrust => {
    const { doubt, stranger, latest } = trust;
    const relabels = trust.relabels.filter(({ how, now }) => how === "unplaced" || !accounts.has(now.account));
    if (isConfirmed(stranger)) {
      const setAside = trust.setAside.filter((id) => id !== stranger.last.id);
      return { ...trusting(trust, stranger.last), doubt: undefined, stranger: undefined, setAside, relabels };
    }
    if (!latest || !isConfirmed(doubt)) return { ...trust, relabels };
    const accepted = [...trust.accepted, ...doubt.guesses.map(({ kind }) => kind)];
    return { ...trusting(trust, latest), doubt: undefined, accepted, relabels };
  });
  const ahead = memory.ahead.filter(({ feed, id }) => !keys.has(KEYS.doubt(feed, id)));
  return { ...memory, feeds, ahead };
}

export function doubtKey({ first }: Pick<OpenDoubt, "first">): string {
  return KEYS.doubt(first.feed, first.id);
}

/** Two feeds are not one under two names if the old is retired, or if both go on to a later close. */
export function withRepeatsSettled(home: Calendar, feeds: readonly FeedTrust[]): FeedTrust[] {
  return feeds.map((trust) => {
    const { doubt } = trust;
    if (doubt?.seen.problem !== "repeats-feed") return trust;
    const { other } = doubt.seen;
    const twin = feeds.find(({ feed }) => feed === other);
    const hasGoneOn = ({ latest }: FeedTrust): boolean =>
      latest !== undefined && closeCovered(home, latest.asOf) > closeCovered(home, doubt.first.asOf);
    if (twin && !(hasGoneOn(twin) && hasGoneOn(trust))) return trust;
    return { ...trust, doubt: doubt.guesses.length > 0 ? { ...doubt, seen: { problem: "unsure" } } : undefined };
  });
}

/** Whether a snapshot is judged: it is not another member's, and its feed has not been retired since. */
export function isCounted({ feeds, retired }: Memory, { feed, id }: BookRef): boolean {
  if (retired.some((retirement) => retirement.feed === feed)) return false;
  return !feeds.some((trust) => trust.feed === feed && trust.setAside.includes(id));
}

/** A feed that files after its retirement is counted and watched again. */
export function withReturns(
  memory: Memory,
  filed: readonly { feed: string; snapshots: readonly Snapshot[] }[],
): Memory {
  const hasReturned = ({ feed, last }: Retirement): boolean => {
    const newest = filed.find((history) => history.feed === feed)?.snapshots.at(-1);
    return newest !== undefined && newest.id !== last?.id && newest.asOf >= (last?.asOf ?? 0);
  };
  return { ...memory, retired: memory.retired.filter((retirement) => !hasReturned(retirement)) };
}

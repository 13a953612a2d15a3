import type { Config } from "../../data/config/config.ts";
import type { Book, DatedBook, Series } from "../../data/positions/book.ts";
import { CELLS_PER_ROW } from "../../data/positions/book.ts";
import { oncePerMonth } from "../../data/positions/months.ts";
import type { Snapshot } from "../../data/positions/snapshot.ts";
import { contentsOf } from "../../data/positions/snapshot.ts";
import type { Rulebook } from "../../data/rulebook/rulebook.ts";
import { holderOf, isOwn } from "../../judgement/findings/holdings.ts";
import { isLiveOption, listingOf } from "../../judgement/findings/listing.ts";
import type { Instant } from "../../terms/instant.ts";
import type { Memory } from "../episodes/memory.ts";
import type { FeedTrust } from "../episodes/trust.ts";
import { refOf } from "../episodes/trust.ts";
import type { FeedHistory, View } from "../episodes/view.ts";
import type { BookDoubt, BookRef } from "../topics/doubts.ts";
import { KEYS } from "../topics/keys.ts";
import { closeCovered, ROUND } from "./closes.ts";
import { accountsShared } from "./positions.ts";
import type { RelabelContext } from "./relabels.ts";
import { relabelsIn } from "./relabels.ts";
import type { BookStep } from "./wholesale.ts";
import { stepBetween, wholesaleIn } from "./wholesale.ts";

/** A book that has come, and those that it is weighed against. */
export interface Weighing {
  readonly snapshot: Snapshot;
  readonly book: DatedBook;
  readonly latest?: DatedBook;
  readonly trusted?: DatedBook;
  /** Read only for a book that may be a correction. */
  readonly earlier?: DatedBook;
  /** The latest book of each of the member's other feeds. */
  readonly others: ReadonlyMap<string, DatedBook>;
}

type Occasion = Pick<View, "config" | "rulebook" | "memory">;

const RECENT_BOOKS = 10;
const MOST_SET_ASIDE = 200;

/** Where a feed's weighing stands, and the snapshots that are yet to be weighed. */
export function startOfWeighing(
  { feeds, episodes }: Memory,
  { feed, snapshots, judged }: Pick<FeedHistory, "feed" | "snapshots" | "judged">,
): { trust: FeedTrust; arrivals: readonly Snapshot[] } {
  const known = feeds.find((trust) => trust.feed === feed);
  const blank = { feed, setAside: [], accepted: [], recent: [], relabels: [] };
  const index = snapshots.findLastIndex(({ id }) => id === judged?.id);
  if (known) return { trust: known, arrivals: snapshots.slice(index + 1) };
  // A journal of version 1 trusted the last book that it judged, unless that had shrunk.
  const doubted =
    judged && episodes.some(({ key, acknowledged }) => key === KEYS.doubt(feed, judged.id) && !acknowledged);
  const last = snapshots[doubted ? index - 1 : index];
  return {
    trust: last ? trusting(blank, refOf(last)) : blank,
    arrivals: snapshots.slice(last ? snapshots.indexOf(last) + 1 : 0),
  };
}

/** Decides whether a feed's next book is trusted, in doubt or set aside. Nothing else does, but an `ack`. */
export function weigh(occasion: Occasion, trust: FeedTrust, weighing: Weighing): FeedTrust {
  const { snapshot, book, trusted } = weighing;
  const ref = refOf(snapshot);
  if (isStranger(weighing, occasion.config)) {
    const accounts = [...new Set(book.accounts.map(({ account }) => account))].slice(0, 5);
    const stranger = { first: ref, last: ref, seen: { problem: "stranger", accounts }, guesses: [] } as const;
    return { ...trust, stranger, setAside: [...trust.setAside, ref.id].slice(-MOST_SET_ASIDE) };
  }

  const guesses = (snapshot.guesses ?? []).filter(({ kind }) => !trust.accepted.includes(kind));
  const accepted = trust.accepted.filter((kind) => snapshot.guesses?.some((guess) => guess.kind === kind));
  const seen = doubtOf(occasion, trust, weighing) ?? (guesses.length > 0 ? { problem: "unsure" } : undefined);
  const first = trust.doubt && trust.doubt.seen.problem === seen?.problem ? trust.doubt.first : ref;
  const doubt = seen && { first, seen, guesses };
  const { standing = [], fresh = [] } = trusted
    ? relabelsIn(trusted, book, trust.relabels, contextOf(occasion, book.asOf))
    : {};
  const next = { ...trust, latest: ref, doubt, stranger: undefined, accepted, relabels: [...standing, ...fresh] };
  // A doubt that is not about the step leaves the book fit to measure the next one by.
  if (!seen || seen.problem === "unsure" || seen.problem === "repeats-feed")
    return { ...trusting(next, ref), recent: [...trust.recent, snapshot.chunks.digest].slice(-RECENT_BOOKS) };
  // What a book in doubt leaves out proves nothing.
  return { ...next, relabels: [...new Set([...trust.relabels, ...fresh])] };
}

export function trusting(trust: FeedTrust, ref: BookRef): FeedTrust {
  const earlier = trust.trusted?.asOf === ref.asOf ? trust.earlier : trust.trusted;
  return { ...trust, latest: ref, trusted: ref, earlier };
}

/** Whether a book may be meant to replace the latest, and not to follow it. */
export function isSameRound({ latest }: FeedTrust, { asOf }: BookRef): boolean {
  return latest !== undefined && asOf - latest.asOf < ROUND;
}

function doubtOf(occasion: Occasion, trust: FeedTrust, weighing: Weighing): BookDoubt | undefined {
  const { snapshot, book, latest, trusted, earlier } = weighing;
  const { config, rulebook, memory } = occasion;
  const ahead = memory.ahead.find(({ id }) => id === snapshot.id);
  if (ahead) return { problem: "dated-ahead", receivedAt: ahead.receivedAt };
  if (!latest) return repeatedFeed(weighing);
  // One row of zeros says that the member is flat, and no cut can produce it.
  if (snapshot.flat && snapshot.rows === 1) return undefined;
  if (isSameRound(trust, snapshot) && isOtherPart(weighing)) return { problem: "part" };

  const stillTrades = oncePerMonth((series) => !hasExpired(rulebook, series, book.asOf));
  const seenBefore = trust.recent.includes(snapshot.chunks.digest);
  const stepFrom = (before: Book): BookStep => stepBetween(before, book, stillTrades);
  const open = trust.doubt?.seen;
  if (open?.problem === "repeats-feed") return (trusted && wholesaleIn(stepFrom(trusted), config.data, false)) ?? open;
  if (open && open.problem !== "unsure") {
    const step = stepFrom(latest);
    // A file never confirms itself.
    if (step.changed.size === 0 && open.problem !== "dated-ahead") return open;
    const later = closeCovered(rulebook.home, book.asOf) > closeCovered(rulebook.home, latest.asOf);
    if (later && !wholesaleIn(step, config.data, false)) return undefined;
    if (open.problem === "part" && trusted && accountsShared(book, trusted).shared === 0) return open;
  }
  const doubt = trusted && wholesaleIn(stepFrom(trusted), config.data, seenBefore);
  const corrects = doubt && earlier && trusted.asOf === book.asOf;
  return corrects && !wholesaleIn(stepFrom(earlier), config.data, seenBefore) ? undefined : doubt;
}

export function isStranger({ snapshot, book, trusted, earlier, others }: Weighing, { data }: Config): boolean {
  if (!snapshot.byOperators || snapshot.flat || !trusted || contentsOf(trusted).flat) return false;
  const noneShared = [trusted, earlier ?? trusted, ...others.values()].every((known) => {
    const { shared, of } = accountsShared(book, known);
    // Two firms may both call an account HOUSE.
    return shared === 0 || (of >= data.shrinkRows && shared * 10 <= Math.min(of, known.accounts.length));
  });
  if (!noneShared) return false;
  // Accounts that are numbered anew for the member's own holders tell it of nobody else.
  const holders = new Set(trusted.accounts.map(({ holder }) => holder));
  const clients = book.accounts.filter((account) => !isOwn(account));
  return clients.length === 0 || clients.some(({ holder }) => holder === undefined || !holders.has(holder));
}

function isOtherPart({ book, latest, trusted, earlier }: Weighing): boolean {
  if (!latest || contentsOf(latest).flat || accountsShared(book, latest).shared > 0) return false;
  // It corrects a wrong file, if it has the accounts of the book before and that file had none.
  const before = trusted === latest ? earlier : trusted;
  return !before || accountsShared(latest, before).shared > 0 || accountsShared(book, before).shared === 0;
}

/** A feed that is renamed would be counted twice. Feeds may share accounts, but not what those accounts hold. */
function repeatedFeed({ book, others }: Weighing): BookDoubt | undefined {
  const holdingsIn = ({ accounts, series, cells }: Book): Set<string> => {
    const held = new Set<string>();
    for (let cell = 0; cell < cells.length; cell += CELLS_PER_ROW) {
      const { contract, putCall } = series[cells[cell + 1] as number] as Series;
      if (cells[cell + 2] || cells[cell + 3])
        held.add(`${accounts[cells[cell] as number]?.account}\n${contract}\n${!putCall}`);
    }
    return held;
  };
  const own = others.size > 0 ? holdingsIn(book) : new Set<string>();
  for (const [other, theirs] of others) {
    const held = holdingsIn(theirs);
    const repeated = [...own].filter((key) => held.has(key)).length;
    if (repeated * 2 > Math.min(own.size, held.size)) return { problem: "repeats-feed", other };
  }
  return undefined;
}

function contextOf({ rulebook, memory, config }: Occasion, asOf: Instant): RelabelContext {
  const findings = memory.episodes.flatMap(({ topic }) => (topic.kind === "finding" ? topic.finding : []));
  const holders = new Set(findings.map(({ holder }) => holder));
  for (const { id, holders: grouped } of config.members.flatMap(({ groups }) => groups))
    if (holders.has(id)) for (const holder of grouped) holders.add(holder);
  const pools = findings.some(({ holderKind }) => holderKind === "pool");
  return {
    asOf,
    isPlaced: oncePerMonth((series) =>
      series.putCall
        ? !hasExpired(rulebook, series, asOf)
        : listingOf(rulebook, series.contract, series.expiry, asOf) === "live",
    ),
    isWatched: (account) => pools || holders.has(holderOf(account)),
  };
}

function hasExpired(rulebook: Rulebook, { contract, expiry, putCall }: Series, at: Instant): boolean {
  return putCall ? !isLiveOption(rulebook, expiry, at) : listingOf(rulebook, contract, expiry, at) === "expired";
}

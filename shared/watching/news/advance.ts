import { addDays } from "../../terms/day.ts";
import { type Instant, MINUTE, plus } from "../../terms/instant.ts";
import type { Ending, Note } from "../episodes/conditions.ts";
import { carry, decide, type Episode, episodeId } from "../episodes/episodes.ts";
import type { Memory } from "../episodes/memory.ts";
import type { Seen } from "../episodes/seen.ts";
import type { View } from "../episodes/view.ts";
import { KEYS } from "../topics/keys.ts";
import type { Item, Reason } from "../topics/topics.ts";

/** An item, and which of the member's contacts it is for. */
export interface Addressed {
  readonly item: Item;
  readonly audiences: readonly ("recipients" | "escalation" | "fallback")[];
}

export interface Advance {
  readonly memory: Memory;
  readonly news: readonly Addressed[];
  readonly forOperators: readonly Note[];
}

/** Only a pass is called cleared. */
const ENDING_TAG: Record<Ending["reason"], Item["tag"]> = { cleared: "cleared", expired: "deadline", ended: "data" };

type Occasion = Pick<View, "id" | "member" | "config" | "clock" | "memory">;

/** From what was remembered and what the watchers see, to what is remembered next and what is news. */
export function advance(view: Occasion, seen: readonly Seen[]): Advance {
  const { clock, memory } = view;
  const told = new Map(Object.entries(memory.told).filter(([, until]) => until > clock.at));
  const { news, ...followed } = followEpisodes(view, seen, told);

  const isNew = (key: string, keepUntil: Instant): boolean => {
    const known = told.has(key) || key in memory.told;
    if (!known || keepUntil > clock.at) told.set(key, keepUntil);
    return !known;
  };
  const notes = seen.flatMap(({ notes = [] }) => notes);
  for (const { key, keepUntil, topic, tag, reason = "announced", fallback } of notes) {
    if (isNew(key, keepUntil))
      news.push({ item: { topic, tag, reason }, audiences: [fallback ? "fallback" : "recipients"] });
  }
  const forOperators = seen
    .flatMap(({ forOperators = [] }) => forOperators)
    .filter(({ key, keepUntil }) => isNew(KEYS.passedToOperators(key), keepUntil))
    .map((note): Note => ({ ...note, tag: "operator" }));

  const items = news.map(({ item }) => item);
  for (const item of seen.flatMap(({ enclose }) => enclose?.(items) ?? []))
    news.push({ item, audiences: ["recipients"] });
  const breaches = seen.flatMap(({ breaches = [] }) => breaches);
  return { memory: { ...memory, ...followed, breaches, told: Object.fromEntries(told) }, news, forOperators };
}

function followEpisodes(
  view: Occasion,
  seen: readonly Seen[],
  told: Map<string, Instant>,
): Pick<Memory, "episodes" | "episodesOpened"> & { news: Addressed[] } {
  const { clock, memory } = view;
  const before = new Map(memory.episodes.map((episode) => [episode.key, episode]));
  const episodes: Episode[] = [];
  const news: Addressed[] = [];
  let { episodesOpened } = memory;
  for (const condition of seen.flatMap(({ conditions = [] }) => conditions)) {
    const earlier = before.get(condition.key);
    before.delete(condition.key);
    if (!earlier && condition.canWait && told.has(KEYS.cleared(condition.key))) continue;
    const reason = decide(earlier, condition, clock);
    const begun = earlier ?? { id: episodeId(view.id, ++episodesOpened), openedAt: clock.at };
    const episode = carry(begun, condition, reason, clock);
    if (reason) news.push(about(episode, reason));
    const overdue = isNowOverdue(episode, view);
    if (overdue) news.push({ ...about(episode, "overdue"), audiences: ["escalation"] });
    episodes.push(overdue ? { ...episode, overdue } : episode);
  }
  for (const episode of before.values()) {
    const ending = seen.map(({ endings }) => endings?.get(episode.key)).find(Boolean);
    if (!ending) continue;
    news.push(about({ ...episode, topic: ending.topic }, ending.reason, ENDING_TAG[ending.reason]));
    if (ending.reason === "cleared") told.set(KEYS.cleared(episode.key), clock.morningOf(addDays(clock.today, 1)));
  }
  return { episodes, episodesOpened, news };
}

function about({ id, openedAt, topic, severity, overdue }: Episode, reason: Reason, tag?: Item["tag"]): Addressed {
  const item = { topic, reason, tag: tag ?? (severity === "unknown" ? "data" : severity), episode: { id, openedAt } };
  return { item, audiences: overdue ? ["recipients", "escalation"] : ["recipients"] };
}

function isNowOverdue(
  { severity, breachSince, overdue }: Episode,
  { member, config, clock }: Pick<View, "member" | "config" | "clock">,
): boolean {
  if (overdue || severity !== "breach" || breachSince === undefined || !member?.escalation.length) return false;
  return clock.reached(plus(breachSince, config.escalateAfterMinutes * MINUTE));
}

import { earliest, type Instant, latest } from "../../../terms/instant.ts";
import type { Span } from "../../episodes/memory.ts";
import { REMEMBERED } from "../../episodes/memory.ts";
import type { Tracked } from "./step.ts";

export interface BreachSeen {
  readonly at: Instant;
  readonly breach: Tracked;
  /** It is in a snapshot that was overtaken, which may be one that has been judged already. */
  readonly overtaken: boolean;
}

interface Now {
  readonly at: Instant;
  /** The time of the latest positions. */
  readonly asOf: Instant;
  readonly tracked: ReadonlyMap<string, Tracked>;
}

/**
 * The breaches that came and went without the member being told, each at its worst. A late feed or a late event has
 * a run look at moments that are past, so what was told of those has to be remembered.
 */
export function missedAmong(
  breaches: readonly BreachSeen[],
  told: readonly Span[],
  now: Now,
): { missed: BreachSeen[]; spans: Span[] } {
  const spans = told.filter(({ to }) => to !== undefined && to > now.at - REMEMBERED);
  const over = new Map<string, Span[]>();
  for (const span of spans) over.set(span.key, [...(over.get(span.key) ?? []), span]);
  const lasting = new Map(told.filter(({ to }) => to === undefined).map(({ key, from }) => [key, from]));

  const starts = new Map(lasting);
  const worst = new Map<string, BreachSeen>();
  for (const found of breaches) {
    const { key, size = 0, topic } = found.breach;
    if (over.get(key)?.some((span) => covers(span, found))) continue;
    starts.set(key, earliest(starts.get(key) ?? found.at, topic.finding.asOf));
    if (size >= (worst.get(key)?.breach.size ?? 0)) worst.set(key, found);
  }

  const lasts = (key: string): boolean => now.tracked.get(key)?.witness.severity === "breach";
  for (const [key, from] of starts) spans.push(lasts(key) ? { key, from } : { key, from, to: latest(from, now.asOf) });
  return { missed: [...worst].filter(([key]) => !lasting.has(key) && !lasts(key)).map(([, seen]) => seen), spans };
}

/** New positions for the very time at which a breach ended are a correction, and so are news. */
function covers({ from, to = from }: Span, { at, overtaken }: BreachSeen): boolean {
  return from <= at && (at < to || (at === to && overtaken));
}

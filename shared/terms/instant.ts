import { Temporal } from "temporal-polyfill";
import type { Day } from "./day.ts";

/** A moment, in milliseconds since 1970 UTC. */
export type Instant = number & { readonly brand: "Instant" };

/** A time of day on a wall clock, written 15:00. */
export type ClockTime = string & { readonly brand: "ClockTime" };

export const MIDNIGHT = "00:00" as ClockTime;
export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export function instantOf(epochMilliseconds: number): Instant {
  return epochMilliseconds as Instant;
}

export function plus(instant: Instant, milliseconds: number): Instant {
  return instantOf(instant + milliseconds);
}

export function earliest(first: Instant, ...others: Instant[]): Instant {
  return instantOf(Math.min(first, ...others));
}

export function latest(first: Instant, ...others: Instant[]): Instant {
  return instantOf(Math.max(first, ...others));
}

/** The moment at which the clocks of a zone show this day and time. */
export function zoned(day: Day, time: ClockTime, zone: string): Instant {
  return remembered(instants, `${day}T${time}[${zone}]`, (text) =>
    instantOf(Temporal.ZonedDateTime.from(text).epochMilliseconds),
  );
}

/** An instant with the offset of a zone: 2017-02-17T15:00:00+01:00. */
export function formatInstant(instant: Instant, zone: string): string {
  return remembered(texts, `${instant} ${zone}`, () =>
    Temporal.Instant.fromEpochMilliseconds(instant).toString({ timeZone: zone }),
  );
}

export function dayOf(instant: Instant, zone: string): Day {
  return formatInstant(instant, zone).slice(0, 10) as Day;
}

export function timeOf(instant: Instant, zone: string): ClockTime {
  return formatInstant(instant, zone).slice(11, 16) as ClockTime;
}

/** Fixed-width UTC text, which sorts as time does. */
export function sortable(instant: Instant): string {
  return new Date(instant).toISOString();
}

export function isZone(name: string): boolean {
  try {
    formatInstant(instantOf(0), name);
    return true;
  } catch {
    return false;
  }
}

// Zone arithmetic is slow, and a run asks about the same few moments for every holder.
const instants = new Map<string, Instant>();
const texts = new Map<string, string>();

function remembered<Value>(memory: Map<string, Value>, key: string, compute: (key: string) => Value): Value {
  let value = memory.get(key);
  if (value === undefined) {
    if (memory.size >= 20_000) memory.clear();
    value = compute(key);
    memory.set(key, value);
  }
  return value;
}

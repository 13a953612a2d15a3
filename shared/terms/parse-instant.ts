import { Temporal } from "temporal-polyfill";
import { type Calendar, closeOf } from "./calendar.ts";
import { isDay } from "./day.ts";
import { type Instant, instantOf } from "./instant.ts";
import { message } from "./message.ts";
import { Refusal } from "./refusal.ts";

/** Reads an ISO 8601 time. A bare date means that day's close, and a time with no offset is the venue's time. */
export function parseInstant(text: string, venue: Calendar): Instant {
  const value = text.trim();
  if (isDay(value)) return closeOf(venue, value);
  const form = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d(?:[.,]\d+)?)? ?(Z|[+-]\d\d(?::?\d\d)?)?$/i.exec(value);
  try {
    if (form?.[1]) return instantOf(Temporal.Instant.from(value.replace(/ (?=[Zz+-])/, "")).epochMilliseconds);
    if (form) return instantOf(Temporal.PlainDateTime.from(value).toZonedDateTime(venue.zone).epochMilliseconds);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  throw new Refusal(message("rulebook-not-a-time", { text: JSON.stringify(text), zone: venue.zone }));
}

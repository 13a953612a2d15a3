import { type Calendar, onOrBefore, todayAt } from "../../terms/calendar.ts";
import { addDays, type Day } from "../../terms/day.ts";
import { type ClockTime, earliest, type Instant, zoned } from "../../terms/instant.ts";

/**
 * The instant that a run judges at. It remembers the nearest moment that it was asked about and has not reached, so
 * the journal knows how long the same inputs will give the same answer, and ticks until then read almost nothing.
 */
export interface Clock {
  readonly at: Instant;
  /** The date on the home calendar. */
  readonly today: Day;
  /** Today, or on a closed day the last trading day. */
  readonly tradingDay: Day;
  reached(moment: Instant): boolean;
  /** When a day's reminders go. */
  morningOf(day: Day): Instant;
  wakeAt(): Instant;
}

export function clockAt(at: Instant, home: Calendar, morning: ClockTime): Clock {
  const today = todayAt(home, at);
  const morningOf = (day: Day): Instant => zoned(day, morning, home.zone);
  // What a new date alone brings, such as a limit coming into view, is told in the morning and not at midnight.
  let wakeAt = morningOf(morningOf(today) > at ? today : addDays(today, 1));
  return {
    at,
    today,
    tradingDay: onOrBefore(home, today),
    morningOf,
    reached(moment) {
      if (moment > at) wakeAt = earliest(wakeAt, moment);
      return moment <= at;
    },
    wakeAt: () => wakeAt,
  };
}

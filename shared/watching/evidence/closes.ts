import { withinCalendar } from "../../judgement/engine/questions.ts";
import type { Calendar } from "../../terms/calendar.ts";
import { addTradingDays, closeOf, todayAt, tradingDayAt } from "../../terms/calendar.ts";
import type { Day } from "../../terms/day.ts";
import type { Instant } from "../../terms/instant.ts";
import { HOUR } from "../../terms/instant.ts";

/** A back office's files for one moment are dated or saved within this of each other. */
export const ROUND = HOUR;

/** The date of the last close that positions of this time take in. */
export function closeCovered(home: Calendar, asOf: Instant): Day {
  const covered = withinCalendar(() => {
    const day = tradingDayAt(home, asOf);
    return closeOf(home, day) <= asOf ? day : addTradingDays(home, day, -1);
  });
  return covered ?? todayAt(home, asOf);
}

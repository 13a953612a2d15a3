import type { Day } from "../../terms/day.ts";
import type { ClockTime } from "../../terms/instant.ts";
import type { Language } from "../../terms/languages.ts";
import { clockIn } from "../language/reader.ts";
import { sayIn } from "../language/say.ts";

/** Printed deadlines keep their times on a half day, so one may fall after the last chance to trade. */
export function halfDay(date: Day, close: ClockTime, language: Language): string {
  return sayIn(language)("vocabulary-half-day", { day: date, close: clockIn(language, close) });
}

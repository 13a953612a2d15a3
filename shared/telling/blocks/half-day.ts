import type { Day } from "../../terms/day.ts";
import type { ClockTime } from "../../terms/instant.ts";
import type { Language } from "../../terms/languages.ts";
import { clockIn, dateIn } from "../language/reader.ts";

/** Printed deadlines keep their times on a half day, so one may fall after the last chance to trade. */
export function halfDay(date: Day, close: ClockTime, language: Language): string {
  return language === "fr"
    ? `Demi-séance le ${dateIn(language, date)} : le marché ferme à ${clockIn(language, close)}, heure locale. Négociez avant.`
    : `${date} is a half day: the market closes early, at ${close} local time. Trade before then.`;
}

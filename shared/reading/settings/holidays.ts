import { createRequire } from "node:module";
import type DateHolidays from "date-holidays";
import type { CalendarEntry } from "../../data/rulebook/schema/calendar.ts";
import { addDays, type Day, isWeekend } from "../../terms/day.ts";
import { InputError } from "../../terms/input-error.ts";
import { DAY } from "../../terms/instant.ts";

/**
 * Works out the weekdays that a calendar's holidays close. `date-holidays` is large and slow to load, so it is loaded
 * only here: when the rulebook is built or a user's calendar needs it, and never in a Lambda.
 */
export function workOutHolidays({ id, holidays, years }: CalendarEntry): Day[] {
  const Holidays = createRequire(import.meta.url)("date-holidays") as typeof DateHolidays;
  const source = new Holidays();
  if (holidays.country) {
    const known = holidays.state
      ? source.getStates(holidays.country)?.[holidays.state]
      : source.getCountries()[holidays.country];
    if (!known)
      throw new InputError(`Calendar ${id}: holidays.country or holidays.state is not known to date-holidays.`);
    source.init({ country: holidays.country, state: holidays.state });
  }
  for (const rule of holidays.rules) {
    if (!source.setHoliday(rule, { name: rule, type: "public" })) {
      throw new InputError(
        `Calendar ${id}: holidays.rules has "${rule}". Write a rule such as "12-25" or "easter -2".`,
      );
    }
  }
  source.setTimezone("UTC");
  const days = new Set<Day>();
  for (let year = years[0]; year <= years[1]; year++) {
    for (const { date, type, start, end } of source.getHolidays(year)) {
      if (type !== "public") continue;
      // A holiday may last several days. One that starts in the afternoon leaves its day open.
      const length = Math.floor((end.getTime() - start.getTime()) / DAY);
      for (let offset = 0; offset < length; offset++) days.add(addDays(date.slice(0, 10) as Day, offset));
    }
  }
  return [...days].filter((day) => !isWeekend(day)).sort();
}

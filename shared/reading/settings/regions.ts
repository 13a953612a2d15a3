import type { DeliveryConfig } from "../../data/config/delivery.ts";
import type { CalendarEntry } from "../../data/rulebook/schema/calendar.ts";
import type { RulebookData } from "../../data/rulebook/schema/sections.ts";
import { calendarIdOf } from "../../judgement/delivery/terms/sites.ts";
import { canonicalCode } from "../../terms/code.ts";
import { InputError } from "../../terms/input-error.ts";
import { workOutHolidays } from "./holidays.ts";

/** Adds a calendar for each region that a delivery point names: its country's, with the region's public holidays. */
export function withRegions(rules: RulebookData, { points }: DeliveryConfig): RulebookData {
  let whole = rules;
  const named = (id?: string): CalendarEntry | undefined =>
    whole.calendars.find((calendar) => canonicalCode(calendar.id) === id);
  for (const [name, point] of Object.entries(points)) {
    const id = calendarIdOf(point);
    if (!id || !point.region || named(id)) continue;
    const country = named(point.country);
    if (!country?.holidays.country)
      throw new InputError(
        `delivery.points.${name}: ${point.country} is not the calendar of a country, so it has no region ${point.region}.`,
      );
    // A day that is open nationwide may be a holiday of the region.
    const calendar = { ...country, id, name: id, open: [], holidays: { ...country.holidays, state: point.region } };
    whole = {
      ...whole,
      calendars: [...whole.calendars, calendar],
      holidays: { ...whole.holidays, [id]: workOutHolidays(calendar) },
    };
  }
  return whole;
}

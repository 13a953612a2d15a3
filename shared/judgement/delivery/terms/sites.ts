import type { DeliveryPoint } from "../../../data/config/delivery.ts";
import { calendarNamed } from "../../../data/rulebook/rulebook.ts";
import { type Calendar, isTradingDay } from "../../../terms/calendar.ts";
import { canonicalCode } from "../../../terms/code.ts";
import { addDays } from "../../../terms/day.ts";
import { dayOf, type Instant, MINUTE, timeOf, zoned } from "../../../terms/instant.ts";
import type { Delivery } from "./delivery.ts";

/** When a delivery point is open. */
export interface Site {
  /** Its local business days. Absent while its country is not known. */
  readonly country?: Calendar;
  /** Those, or else the venue's trading days. */
  readonly calendar: Calendar;
  readonly hours: DeliveryPoint["hours"];
}

/** For a point that the configuration does not list. The notice prints none. */
const BUSINESS_HOURS = { from: "08:00", to: "18:00" } as Site["hours"];

/** The calendar of a point's public holidays. That of a region is added to the rules when the settings are loaded. */
export function calendarIdOf({ country, region }: DeliveryPoint): string | undefined {
  return region ? `${country}-${region}` : country;
}

// Each replay of a match asks about its point many times.
const sites = new WeakMap<Delivery, Map<string, Site>>();

/** The point's configuration decides. A country that is on record counts only for a point that has none there. */
export function siteOf(delivery: Delivery, { point, country }: { point: string; country?: string }): Site {
  const key = `${country} ${point}`;
  const known = sites.get(delivery) ?? new Map<string, Site>();
  const site = known.get(key) ?? lookUp(delivery, point, country);
  sites.set(delivery, known.set(key, site));
  return site;
}

function lookUp({ rulebook, places, contract }: Delivery, point: string, stated?: string): Site {
  const listed = places.points[point];
  const id = (listed && calendarIdOf(listed)) ?? stated;
  const hours = listed?.hours ?? BUSINESS_HOURS;
  if (id === undefined) return { calendar: contract.calendar, hours };
  const base = calendarNamed(rulebook, id);
  if (!listed?.closed.length) return { country: base, calendar: base, hours };
  const closed = new Set([...base.closed, ...listed.closed]);
  const open = new Set([...base.open].filter((day) => !listed.closed.includes(day)));
  const own = { ...base, id: `${base.id} ${point}`, name: point, closed, open };
  return { country: own, calendar: own, hours };
}

export function isOpenAt({ calendar, hours }: Site, at: Instant): boolean {
  const time = timeOf(at, calendar.zone);
  return isTradingDay(calendar, dayOf(at, calendar.zone)) && hours.from <= time && time <= hours.to;
}

export function businessMinutes({ calendar, hours }: Site, from: Instant, to: Instant): number {
  const { zone } = calendar;
  let open = 0;
  for (let day = dayOf(from, zone); day <= dayOf(to, zone); day = addDays(day, 1)) {
    const length = Math.min(to, zoned(day, hours.to, zone)) - Math.max(from, zoned(day, hours.from, zone));
    if (length > 0 && isTradingDay(calendar, day)) open += length;
  }
  return Math.floor(open / MINUTE);
}

export function areaOf({ places }: Delivery, point: string): string | undefined {
  const area = places.points[point]?.area;
  return area && canonicalCode(area);
}

/** Article 6.4. Where the configuration lists none, any area passes. */
export function listedAreas({ places }: Delivery): string[] {
  const ofPoints = Object.values(places.points).flatMap(({ area }) => area ?? []);
  return [...new Set([...places.areas, ...ofPoints].map(canonicalCode))];
}

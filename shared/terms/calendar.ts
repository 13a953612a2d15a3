import { addDays, type Day, isWeekend, makeDay, yearOf } from "./day.ts";
import { type ClockTime, dayOf, type Instant, MIDNIGHT, plus, zoned } from "./instant.ts";
import { message } from "./message.ts";
import { Refusal } from "./refusal.ts";

/** The days on which a venue, a settlement system or a country is open. */
export interface Calendar {
  readonly id: string;
  readonly name: string;
  readonly zone: string;
  readonly close: ClockTime;
  /** Early closes, by month and date: 12-24. */
  readonly earlyCloses: Readonly<Record<string, ClockTime>>;
  readonly years: readonly [first: number, last: number];
  readonly closed: ReadonlySet<Day>;
  /** Days that are open although a weekend or a holiday says otherwise. */
  readonly open: ReadonlySet<Day>;
}

/** A calendar refuses a date that it does not cover: to assume a weekday is open would give a wrong deadline. */
export class OutsideCalendar extends Refusal {
  constructor({ id, years }: Calendar, year: number) {
    const [first, last] = years;
    super(message("rulebook-outside-calendar", { calendar: id, first: `${first}`, last: `${last}`, year: `${year}` }));
  }
}

export function isTradingDay(calendar: Calendar, day: Day): boolean {
  const year = yearOf(day);
  if (year < calendar.years[0] || year > calendar.years[1]) throw new OutsideCalendar(calendar, year);
  return calendar.open.has(day) || !(isWeekend(day) || calendar.closed.has(day));
}

/** Counts trading days forwards or backwards. Three after Friday 2017-04-07 is Wednesday 2017-04-12. */
export function addTradingDays(calendar: Calendar, from: Day, count: number): Day {
  let day = from;
  for (let left = Math.abs(count); left > 0; left--) day = neighbour(calendar, day, count > 0 ? 1 : -1);
  return day;
}

// Every ramp and timetable walks over the same days, and date arithmetic is most of what a rule costs.
const neighbours = new WeakMap<Calendar, Record<1 | -1, Map<Day, Day>>>();

function neighbour(calendar: Calendar, from: Day, step: 1 | -1): Day {
  const known = neighbours.get(calendar) ?? { 1: new Map(), [-1]: new Map() };
  let day = known[step].get(from);
  if (day) return day;
  for (day = addDays(from, step); !isTradingDay(calendar, day); ) day = addDays(day, step);
  known[step].set(from, day);
  neighbours.set(calendar, known);
  return day;
}

export function onOrAfter(calendar: Calendar, day: Day): Day {
  return isTradingDay(calendar, day) ? day : addTradingDays(calendar, day, 1);
}

export function onOrBefore(calendar: Calendar, day: Day): Day {
  return isTradingDay(calendar, day) ? day : addTradingDays(calendar, day, -1);
}

export function closedWeekdays(calendar: Calendar, year: number): Day[] {
  const [first, last] = calendar.years;
  if (year < first || year > last) throw new OutsideCalendar(calendar, year);
  const days: Day[] = [];
  for (let day = makeDay(year, 1, 1); yearOf(day) === year; day = addDays(day, 1)) {
    if (!isTradingDay(calendar, day) && !isWeekend(day)) days.push(day);
  }
  return days;
}

export function earlyCloseOn(calendar: Calendar, day: Day): ClockTime | undefined {
  return calendar.earlyCloses[day.slice(5)];
}

export function closeOf(calendar: Calendar, day: Day): Instant {
  return zoned(day, earlyCloseOn(calendar, day) ?? calendar.close, calendar.zone);
}

export function startOf(calendar: Calendar, day: Day): Instant {
  return zoned(day, MIDNIGHT, calendar.zone);
}

/** The last instant of a date. */
export function endOf(calendar: Calendar, day: Day): Instant {
  return plus(startOf(calendar, addDays(day, 1)), -1);
}

/** The date at the venue. */
export function todayAt(calendar: Calendar, at: Instant): Day {
  return dayOf(at, calendar.zone);
}

/** Today, or on a closed day the last trading day, whose state holds. */
export function tradingDayAt(calendar: Calendar, at: Instant): Day {
  return onOrBefore(calendar, todayAt(calendar, at));
}

/** The first close after an instant. */
export function nextClose(calendar: Calendar, at: Instant): Instant {
  const day = onOrAfter(calendar, todayAt(calendar, at));
  return closeOf(calendar, closeOf(calendar, day) > at ? day : addTradingDays(calendar, day, 1));
}

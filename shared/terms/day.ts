/** A date with no time or zone, written 2017-02-17. Days compare as text. */
export type Day = string & { readonly brand: "Day" };

const DAY_MS = 86_400_000;

export function isDay(text: string): text is Day {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return false;
  const time = Date.parse(text);
  return !Number.isNaN(time) && fromUtc(time) === text;
}

/** Months and dates may overflow: date 0 is the last day of the month before. */
export function makeDay(year: number, month: number, date: number): Day {
  return fromUtc(Date.UTC(year, month - 1, date));
}

export function addDays(day: Day, days: number): Day {
  return fromUtc(Date.parse(day) + days * DAY_MS);
}

export function daysBetween(from: Day, to: Day): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS;
}

export function earlierDay(a: Day, b: Day): Day {
  return daysBetween(a, b) > 0 ? a : b;
}

export function laterDay(a: Day, b: Day): Day {
  return daysBetween(a, b) > 0 ? b : a;
}

export function yearOf(day: Day): number {
  return Number(day.slice(0, 4));
}

/** 1 for Monday to 7 for Sunday. */
export function weekdayOf(day: Day): number {
  return new Date(day).getUTCDay() || 7;
}

export function isWeekend(day: Day): boolean {
  return weekdayOf(day) > 5;
}

function fromUtc(time: number): Day {
  return new Date(time).toISOString().slice(0, 10) as Day;
}

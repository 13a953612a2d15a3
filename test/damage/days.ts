// Every history lies in July and August 2024, when Paris is two hours ahead of UTC and Euronext has no holiday.

export const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;
const PARIS = 120 * MINUTE;

/** The model asks about the same few days millions of times. */
function remembering<Key, Value>(work: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => known.get(key) ?? known.set(key, work(key)).get(key);
}

export const timeOn = (day: string, clock: string): number => Date.parse(`${day}T${clock}+02:00`);
export const closeOf = remembering((day: string) => timeOn(day, "18:30"));

/** Such as 2024-07-24T18:30. */
export const written = (at: number): string => new Date(at + PARIS).toISOString().slice(0, 16);
const dayNumbered = remembering((number: number) => written(number * DAY).slice(0, 10));
export const dayOf = (at: number): string => dayNumbered(Math.floor((at + PARIS) / DAY));

const isWeekend = (at: number): boolean => new Date(at).getUTCDay() % 6 === 0;

export function addTradingDays(day: string, count: number): string {
  let at = Date.parse(day);
  for (let left = Math.abs(count); left > 0; left -= isWeekend(at) ? 0 : 1) at += Math.sign(count) * DAY;
  return dayOf(at);
}

/** The day of the latest close at or before an instant. */
export function lastClose(at: number): string {
  const day = dayOf(at);
  return at >= closeOf(day) && !isWeekend(Date.parse(day)) ? day : addTradingDays(day, -1);
}

export const nextClose = (at: number): number => closeOf(addTradingDays(lastClose(at), 1));

import { type Day, makeDay } from "./day.ts";

/** A contract month, written 201703. Expiries compare as text. */
export type Expiry = string & { readonly brand: "Expiry" };

export function isExpiry(text: string): text is Expiry {
  return /^[12]\d{3}(0[1-9]|1[0-2])$/.test(text);
}

export function monthOf(expiry: Expiry): number {
  return Number(expiry.slice(4));
}

/** The contract month in which a day falls. */
export function expiryOf(day: Day): Expiry {
  return (day.slice(0, 4) + day.slice(5, 7)) as Expiry;
}

/** A day of the contract month. The date may overflow, as in `makeDay`. */
export function dayIn(expiry: Expiry, date: number): Day {
  return makeDay(Number(expiry.slice(0, 4)), monthOf(expiry), date);
}

export function lastDayIn(expiry: Expiry): Day {
  return dayIn(addMonths(expiry, 1), 0);
}

export function addMonths(expiry: Expiry, months: number): Expiry {
  return expiryOf(makeDay(Number(expiry.slice(0, 4)), monthOf(expiry) + months, 1));
}

import { lastTradingDay } from "../../../data/rulebook/expiries.ts";
import type { Citation } from "../../../data/rulebook/rulebook.ts";
import { addTradingDays } from "../../../terms/calendar.ts";
import type { Day } from "../../../terms/day.ts";
import { type Instant, zoned } from "../../../terms/instant.ts";
import type { Wording } from "../../../terms/languages.ts";
import type { Delivery } from "./delivery.ts";

export const PROCEDURES = ["alternative", "clearing-house"] as const;
export type Procedure = (typeof PROCEDURES)[number];

/** A margin or fee that both parties pay or get back, on each trading day from `from` to `until`. */
export interface MarginCall {
  readonly id: string;
  readonly title: Wording;
  readonly direction: "called" | "returned";
  /** Absent when both procedures have it. */
  readonly procedure?: Procedure;
  /** D-12 to D-1, or payment+1. */
  readonly label: string;
  /** Absent while it waits for the day of payment. */
  readonly from?: Day;
  readonly until?: Day;
  readonly before?: Instant;
  readonly after?: Instant;
  readonly citation: Citation;
}

/** Chapter 10, for one procedure or for both. */
export function marginCalendar({ contract, expiry, terms }: Delivery, procedure?: Procedure, paid?: Day): MarginCall[] {
  const { calendar } = contract;
  return terms.margins
    .filter((entry) => !procedure || !entry.procedure || entry.procedure === procedure)
    .map(({ id, title, direction, procedure, article, days, untilDays = days, ...entry }) => {
      const anchor = entry.from === "paid" ? paid : lastTradingDay(contract, expiry);
      const name = entry.from === "paid" ? "payment" : "D";
      const labels = [...new Set([days, untilDays])].map((n) => `${name}${n > 0 ? "+" : ""}${n || ""}`);
      const citation: Citation = { source: terms.source, article, basis: "printed" };
      const call = { id, title, direction, procedure, label: labels.join(" to "), citation };
      if (!anchor) return call;
      const from = addTradingDays(calendar, anchor, days);
      const until = addTradingDays(calendar, anchor, untilDays);
      const before = entry.before && zoned(until, entry.before, calendar.zone);
      return { ...call, from, until, before, after: entry.after && zoned(from, entry.after, calendar.zone) };
    });
}

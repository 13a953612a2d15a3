import type { z } from "zod";
import type { Day } from "../../../terms/day.ts";
import { calendarEntry } from "./calendar.ts";
import { contractEntry } from "./contract.ts";
import { deliveryEntry } from "./delivery.ts";
import { noticeEntry } from "./notice.ts";
import { timetableEntry } from "./timetable.ts";

/** The version of the rule file format. */
export const RULE_FORMAT = 1;

/**
 * The lists that a rule file may hold. An entry whose `key` is already loaded replaces the earlier one whole, unless
 * the section has `adds`: then it changes only the keys that it gives, and those named in `adds` grow.
 */
export const SECTIONS = {
  calendars: { entry: calendarEntry, key: "id", adds: ["closed", "open", "earlyCloses"] },
  contracts: { entry: contractEntry, key: "code", adds: ["printed"] },
  deliveries: { entry: deliveryEntry, key: "contract" },
  notices: { entry: noticeEntry, key: "id" },
  timetables: { entry: timetableEntry, key: "id" },
} as const;
export type Section = keyof typeof SECTIONS;

/** A validated rulebook as plain JSON, which is how it reaches the command line and the Lambdas. */
export type RulebookData = { readonly [S in Section]: readonly z.output<(typeof SECTIONS)[S]["entry"]>[] } & {
  /** The weekdays that each calendar's holidays close, by calendar id. */
  readonly holidays: Readonly<Record<string, readonly Day[]>>;
};

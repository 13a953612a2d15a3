import type { Day } from "../../../terms/day.ts";
import type { CalendarEntry } from "./calendar.ts";
import type { ContractEntry } from "./contract.ts";
import type { DeliveryTerms } from "./delivery.ts";
import type { Notice } from "./notice.ts";
import type { TimetableEntry } from "./timetable.ts";

/** A validated rulebook as plain JSON, which is how it reaches the command line and the Lambdas. */
export interface RulebookData {
  readonly calendars: readonly CalendarEntry[];
  readonly contracts: readonly ContractEntry[];
  readonly deliveries: readonly DeliveryTerms[];
  readonly notices: readonly Notice[];
  readonly timetables: readonly TimetableEntry[];
  /** The weekdays that each calendar's holidays close, by calendar id. */
  readonly holidays: Readonly<Record<string, readonly Day[]>>;
}

import { addTradingDays, type Calendar } from "../../../terms/calendar.ts";
import { addDays, type Day, earlierDay } from "../../../terms/day.ts";
import { type Delivery, stepOf } from "./delivery.ts";

/** What chapter 12 allows once a hindrance has ended. */
export interface Extension {
  /** The last day on which to report its end. */
  readonly noticeBy: Day;
  /** The first trading day after it, when the transfer of goods resumes. */
  readonly resumes: Day;
  /** Loading that fell due earlier may be done up to this day without penalty. */
  readonly until: Day;
  /** It outlasted the longest extension, so the lots not yet delivered are terminated. */
  readonly terminated: boolean;
}

/** Reading: the 30 days run from the end of the delivery period, since that is the period which is extended. */
export function lastExtendedDay(delivery: Delivery): Day {
  return addDays(stepOf(delivery, "periodEnds").date, delivery.terms.forceMajeure.extensionDays);
}

/** Reading: working and business days are those of the country of loading, as in chapter 7. */
export function extensionAfter(delivery: Delivery, ended: Day, country?: Calendar): Extension {
  const { noticeDays, graceDays } = delivery.terms.forceMajeure;
  const venue = delivery.contract.calendar;
  const grace = addTradingDays(country ?? venue, ended, graceDays);
  const limit = lastExtendedDay(delivery);
  return {
    noticeBy: addTradingDays(country ?? venue, ended, noticeDays),
    resumes: addTradingDays(venue, ended, 1),
    until: earlierDay(grace, limit),
    terminated: ended > limit,
  };
}

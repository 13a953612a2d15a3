import type { RampDay, TableCell } from "../blocks/blocks.ts";
import type { Reader } from "../language/reader.ts";

/** The figures of a ramp, which the text part prints and the HTML sets beside its bars. */
export function rampTable(
  days: readonly RampDay[],
  { say, count }: Reader,
): { headings: string[]; rows: TableCell[][] } {
  return {
    headings: [say("mail-ramp-day"), say("vocabulary-limit"), say("mail-ramp-held"), say("mail-ramp-over")],
    rows: days.map(({ label, date, limit, position, projected }) => [
      `${date} ${label}`,
      limit,
      position === undefined ? "" : `${projected ? "*" : ""}${count(position)}`,
      position !== undefined && position > limit ? position - limit : "",
    ]),
  };
}

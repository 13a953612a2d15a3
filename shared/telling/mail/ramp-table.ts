import type { Cell, RampDay } from "../blocks/blocks.ts";
import type { Reader } from "../language/reader.ts";

/** The figures of a ramp, which the text part prints and the HTML sets beside its bars. */
export function rampTable(days: readonly RampDay[], { both, count }: Reader): { headings: string[]; rows: Cell[][] } {
  return {
    headings: [both("Day", "Jour"), both("Limit", "Limite"), both("Held", "Position"), both("Over", "Écart")],
    rows: days.map(({ label, date, limit, position, projected }) => [
      `${date} ${label}`,
      limit,
      position === undefined ? "" : `${projected ? "*" : ""}${count(position)}`,
      position !== undefined && position > limit ? position - limit : "",
    ]),
  };
}

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { delivery } from "../../shared/data/config/delivery.ts";
import { calendarNamed } from "../../shared/data/rulebook/rulebook.ts";
import { SHIPPED } from "../../shared/data/rulebook/shipped.ts";
import { withRegions } from "../../shared/reading/settings/regions.ts";
import { closedWeekdays } from "../../shared/terms/calendar.ts";

const reference = readFileSync("test/rulebook/country-holidays.txt", "utf8")
  .trim()
  .split("\n")
  .slice(1)
  .map((line) => line.trim().split(" "));

/** Days from Easter Sunday, by the anonymous Gregorian algorithm. */
function fromEaster(year, days) {
  const golden = year % 19;
  const epact = (19 * golden + 24) % 30;
  const weekday = (32 + 2 * (Math.floor((year % 100) / 4) + (20 % 4)) - epact - (year % 4)) % 7;
  const shift = 7 * Math.floor((golden + 11 * epact + 22 * weekday) / 451);
  return new Date(Date.UTC(year, 2, 22 + epact + ((weekday + 7) % 7) - shift + days)).toISOString().slice(5, 10);
}

/** The differences that countries.yaml states, and does not settle. */
const STATED = {
  CH: (year) => [fromEaster(year, -2), fromEaster(year, 1), fromEaster(year, 50), "12-26"],
  NL: (year) => [fromEaster(year, -2), ...(year % 5 === 0 ? ["05-05"] : [])],
};

test.each(SHIPPED.calendars.filter(({ id }) => id.length === 2).map(({ id }) => id))(
  "%s closes the days that a second source closes, from 2015 to 2041",
  (id) => {
    const years = reference.filter(([country]) => country === id);
    expect(years).toHaveLength(27);
    for (const [, year, ...days] of years) {
      const compared = (list) => list.filter((day) => !STATED[id]?.(Number(year)).includes(day));
      const ours = closedWeekdays(calendarNamed({ data: SHIPPED }, id), Number(year)).map((day) => day.slice(5));
      expect(compared(ours), year).toEqual(compared(days));
    }
  },
);

test("a delivery point can name a region, which has its own holidays as well", () => {
  const closedIn = (region) => {
    const rules = withRegions(SHIPPED, delivery.parse({ points: { P1: { country: "DE", region } } }));
    return closedWeekdays(calendarNamed({ data: rules }, `DE-${region}`), 2017);
  };
  // Epiphany is a holiday in Bavaria, and not in Hamburg.
  expect(closedIn("BY")).toEqual(expect.arrayContaining(["2017-01-06", "2017-10-03"]));
  expect(closedIn("HH")).not.toContain("2017-01-06");
  expect(() => closedIn("XX")).toThrow("DE-XX");
});

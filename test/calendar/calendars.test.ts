import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { calendarNamed } from "../../shared/data/rulebook/rulebook.ts";
import { addTradingDays, closeOf, earlyCloseOn, isTradingDay, nextClose } from "../../shared/terms/calendar.ts";
import { inEnglish } from "../support/refusals.ts";
import { paris, shipped, time } from "../support/rules.ts";

/** Each table names its origin on its first line. None comes from lotwatch or from date-holidays. */
function listed(name) {
  const lines = readFileSync(new URL(`${name}.txt`, import.meta.url), "utf8")
    .trim()
    .split("\n")
    .slice(1);
  return lines.map((line) => line.split(" ")).flatMap(([year, ...days]) => days.map((day) => `${year}-${day}`));
}

const DAYS = Array.from({ length: 9132 }, (_, index) => new Date(Date.UTC(2016, 0, 1 + index)));
const text = (date) => date.toISOString().slice(0, 10);
const weekend = (date) => [0, 6].includes(date.getUTCDay());

// The LME traded on the day of the state funeral, when the stock exchange did not.
const london = listed("london-closed").filter((day) => day !== "2022-09-19");
// This reference moves a Saturday Juneteenth to Friday, though no other Saturday holiday. We read none as moving.
const newYork = listed("new-york-closed").filter((day) => !["2027-06-18", "2032-06-18", "2038-06-18"].includes(day));

describe("every day from 2016 to 2040", () => {
  test("is in the test", () => expect([DAYS[0], DAYS.at(-1)].map(text)).toEqual(["2016-01-01", "2040-12-31"]));

  test.each([
    ["euronext", listed("paris-closed")],
    ["lme", london],
    ["lme-settlement", [...london, ...newYork]],
  ])("is open or closed on %s as the reference says", (id, holidays) => {
    const closed = new Set(holidays);
    const calendar = calendarNamed(shipped, id);
    const wrong = DAYS.filter((day) => isTradingDay(calendar, text(day)) === (weekend(day) || closed.has(text(day))));
    expect(wrong.map(text)).toEqual([]);
  });

  test("is a half day on euronext only where the reference says", () => {
    const halves = DAYS.map(text).filter((day) => isTradingDay(shipped.home, day) && earlyCloseOn(shipped.home, day));
    expect(halves).toEqual(listed("paris-half-days"));
  });
});

test.each([
  ["euronext", "2017-05-08", true, "a French public holiday"],
  ["euronext", "2017-06-05", true, "Whit Monday"],
  ["euronext", "2022-12-27", true, "no substitute for Christmas"],
  ["lme", "2026-08-31", false, "the August bank holiday"],
  ["lme", "2020-05-04", true, "the May holiday that moved"],
  ["lme", "2023-05-08", false, "the coronation"],
  ["lme-settlement", "2026-07-03", true, "a US holiday on a Saturday stays there"],
  ["lme-settlement", "2027-07-05", false, "one on a Sunday moves to Monday"],
  ["lme-settlement", "2026-10-12", false, "Columbus Day"],
  ["FR", "2017-07-14", false, "a country of loading has its own holidays"],
  ["NL", "2017-07-14", true, "and not its neighbour's"],
])("%s on %s is open: %s (%s)", (id, day, open) => {
  expect(isTradingDay(calendarNamed(shipped, id), day)).toBe(open);
});

test("trading days are counted over Easter, both ways", () => {
  expect(addTradingDays(shipped.home, "2017-04-13", 1)).toBe("2017-04-18");
  expect(addTradingDays(shipped.home, "2017-04-18", -2)).toBe("2017-04-12");
});

test("a date outside a calendar's years is refused", () => {
  expect(inEnglish(() => isTradingDay(shipped.home, "2042-01-02"))).toThrow("covers 2015 to 2041, not 2042");
  expect(inEnglish(() => addTradingDays(shipped.home, "2015-01-02", -1))).toThrow("not 2014");
});

test("the day ends at 18:30 Paris, and at 14:00 on a half day", () => {
  expect(closeOf(shipped.home, "2024-12-24")).toBe(Date.parse("2024-12-24T13:00Z"));
  expect(paris(nextClose(shipped.home, time("2024-12-24T14:00")))).toBe("2024-12-27T18:30");
});

test.each([
  ["2017-02-17", "2017-02-17T17:30Z"],
  ["2017-07-17", "2017-07-17T16:30Z"],
  ["2017-02-17T15:00", "2017-02-17T14:00Z"],
  ["2017-07-17 15:00:30", "2017-07-17T13:00:30Z"],
  ["2017-07-17T15:00-04:00", "2017-07-17T19:00Z"],
])("the time %s is %s", (given, utc) => expect(time(given)).toBe(Date.parse(utc)));

test.each(["2017-02-30", "17/02/2017", "2017-02-17T25:00", "tomorrow", ""])("%j is not a time", (given) => {
  expect(inEnglish(() => time(given))).toThrow("is not a time. Write 2017-02-17");
});

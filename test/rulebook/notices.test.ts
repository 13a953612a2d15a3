import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { lastTradingDay, lastTradingDayByRule, spotMonth } from "../../shared/data/rulebook/expiries.ts";
import { contractNamed } from "../../shared/data/rulebook/rulebook.ts";
import { limitOn, rampOf } from "../../shared/judgement/engine/questions.ts";
import { inEnglish } from "../support/refusals.ts";
import { held, shipped, verdicts } from "../support/rules.ts";

function rowsOf(name) {
  const lines = readFileSync(new URL(`${name}.txt`, import.meta.url), "utf8")
    .trim()
    .split("\n");
  return lines.filter((line) => !line.startsWith("#")).map((line) => line.split(" "));
}

const contract = (code) => contractNamed(shipped, code);
const ramp = (code, expiry) => rampOf(shipped, contract(code), expiry);
const DATES = rowsOf("printed-dates");
const RAMPS = rowsOf("printed-ramps").flatMap(([codes, expiries, fall, ...cells]) =>
  codes
    .split(",")
    .flatMap((code) => expiries.split(",").map((expiry) => [code, expiry, Number(fall), cells.map(Number)])),
);

describe("the notices' last trading days", () => {
  test("are 52, and the rulebook has no others", () => {
    const loaded = [...shipped.contracts.values()].flatMap(({ printed }) => [...printed]);
    expect([DATES.length, loaded.length]).toEqual([52, 52]);
  });

  test.each(DATES)("%s %s ends on %s with a limit of %s", (code, expiry, day, figure) => {
    expect(lastTradingDay(contract(code), expiry)).toBe(day);
    expect(ramp(code, expiry).at(-1)).toMatchObject({ label: "D", date: day, limit: Number(figure), assumed: false });
  });

  test.each(DATES)("%s %s ends on %s by its rule alone", (code, expiry, day) => {
    expect(lastTradingDay({ ...contract(code), printed: new Map() }, expiry)).toBe(day);
  });
});

test.each([
  ["EBM", "202705", "2027-05-10", "the 10th is a Monday"],
  ["EBM", "202605", "2026-05-11", "the 10th is a Sunday"],
  ["EMA", "202706", "2027-06-07", "the 5th is a Saturday"],
  ["ECO", "202702", "2027-01-29", "January ends on a Sunday"],
  ["UAN", "202711", "2027-10-08", "10 October is a Sunday, and it rolls back"],
  ["EDW", "202903", "2029-04-03", "the last weekday is Good Friday, and Easter Monday follows"],
  ["ULB", "201705", "2017-04-20", "from 2 May: 28, 27, 26, 25, 24, 21, 20 April"],
  ["ULB", "202701", "2026-12-22", "from 4 January: 31, 30, 29, 28, 24, 23, 22 December"],
  ["FCE", "202703", "2027-03-19", "the third Friday"],
  ["FCE", "202701", "2027-01-15", "the month begins on a Friday"],
  ["FCE", "202504", "2025-04-17", "the third Friday is Good Friday"],
])("%s %s ends on %s: %s", (code, expiry, day) => expect(lastTradingDayByRule(contract(code), expiry)).toBe(day));

test("a month in which a contract is not listed has no date", () => {
  expect(inEnglish(() => lastTradingDay(contract("EBM"), "202704"))).toThrow(
    "not listed for 202704. Its months are 3, 5, 9, 12",
  );
});

test("the spot month lasts through its last trading day, even into the next month", () => {
  expect(["2024-04-02", "2024-04-03"].map((day) => spotMonth(contract("EDW"), day))).toEqual(["202403", "202405"]);
});

describe("the ramp tables", () => {
  test.each(RAMPS)("%s %s has every printed cell, and falls by %i", (code, expiry, fall, cells) => {
    const limits = ramp(code, expiry).map(({ limit }) => limit);
    expect(limits).toEqual(cells);
    expect(limits.slice(1).map((limit, day) => limits[day] - limit)).toEqual([...Array(10).fill(fall), 0, 0]);
  });

  test.each(RAMPS)("%s %s is broken by one lot over each cell, and not at or under it", (code, expiry, _, cells) => {
    for (const [day, { date }] of ramp(code, expiry).entries()) {
      const limit = cells[day];
      const rows = [-1, 0, 1].flatMap((more) =>
        [1, -1].map((sign) => held(`${code} ${expiry}`, sign * (limit + more), { holder: `${sign}:${more}` })),
      );
      const over = `over-limit ${limit + 1}/${limit}`;
      expect(verdicts(date, rows).filter((line) => line.includes("over-limit"))).toEqual([
        `-1:1 ${over}`,
        `1:1 ${over}`,
      ]);
    }
  });

  test("count trading days, over Easter", () => {
    const days = ramp("ECO", "201705").map(({ label, date }) => `${label} ${date.slice(5)}`);
    expect(days.join(", ")).toBe(
      "D-12 04-10, D-11 04-11, D-10 04-12, D-9 04-13, D-8 04-18, D-7 04-19, D-6 04-20, D-5 04-21, D-4 04-24, D-3 04-25, D-2 04-26, D-1 04-27, D 04-28",
    );
  });
});

describe("which notice decides", () => {
  test.each([
    ["EBM", "201709", 3300],
    ["EBM", "202303", 3300],
    ["EBM", "202703", 3620],
    ["UAN", "202309", 3300],
    ["ULB", "202001", 480],
  ])("%s %s is not listed, so %i is assumed", (code, expiry, limit) => {
    expect(ramp(code, expiry).at(-1)).toMatchObject({ limit, assumed: true });
  });

  test.each(["RSO", "RSM", "WFP", "SMP", "ULB", "RWP"])("%s has no limit under the 2023 notice", (code) => {
    expect(ramp(code, "202309")).toEqual([]);
  });

  test("a ramp stops on the day that a notice drops its contract", () => {
    expect(ramp("ULB", "202306").at(-1).date).toBe("2023-05-15");
  });

  test("nothing is assumed backwards, before the first notice", () => expect(ramp("EBM", "201612")).toEqual([]));

  test("durum has one figure on every day, also before its notice, and none after D", () => {
    expect(ramp("EDW", "202305").map(({ limit }) => limit)).toEqual(Array(13).fill(8500));
    expect(limitOn(shipped, contract("EDW"), "202412", "2023-06-01").limit).toBe(8500);
    expect(limitOn(shipped, contract("EDW"), "202305", "2023-06-01")).toBeUndefined();
  });
});

import { describe, expect, test } from "vitest";
import { cashSettlement } from "../../shared/data/rulebook/cash-settlement.ts";
import { deadlinesOf } from "../../shared/data/rulebook/deadlines.ts";
import { openMaturities } from "../../shared/data/rulebook/expiries.ts";
import { contractNamed } from "../../shared/data/rulebook/rulebook.ts";
import { formatInstant } from "../../shared/terms/instant.ts";
import { inEnglish } from "../support/refusals.ts";
import { held, shipped, time, verdicts } from "../support/rules.ts";

const contract = (code) => contractNamed(shipped, code);
const deadlines = (code, expiry) => deadlinesOf(shipped, contract(code), expiry);
const timetable = (code, expiry) =>
  Object.fromEntries(deadlines(code, expiry).map((d) => [d.id, d.at ? formatInstant(d.at, d.zone) : d.date]));

describe("an expiry's timetable", () => {
  test("butter has each deadline of chapters 6 and 7, in order, for its party", () => {
    // D is Monday 20 February 2017.
    const expected = [
      "monitoring-starts 2017-02-02T18:30 both",
      "limit-applies 2017-02-16T18:30 both",
      "minimum-quantity 2017-02-17T15:00 seller",
      "self-liquidation 2017-02-17T18:30 seller",
      "forced-liquidation 2017-02-20T10:30 seller",
      "last-trading 2017-02-20T18:30 both",
      "notification-notice 2017-02-21T10:30 seller",
      "assignment 2017-02-21T14:00 clearing-house",
      "provisional-matches 2017-02-21T17:00 clearing-house",
      "interchange 2017-02-22T15:00 buyer",
      "final-matches 2017-02-22T17:30 clearing-house",
      "delivery-notice 2017-02-23T12:00 seller",
      "delivery-notice-return 2017-02-23T15:00 buyer",
      "delivery-period-starts 2017-03-01 both",
      "delivery-period-ends 2017-03-31 both",
    ];
    const times = timetable("ULB", "201703");
    expect(deadlines("ULB", "201703").map(({ id, party }) => `${id} ${times[id].slice(0, 16)} ${party}`)).toEqual(
      expected,
    );
  });

  test("times follow the change to summer time", () => {
    expect(timetable("ULB", "201704")).toMatchObject({
      "notification-notice": "2017-03-24T10:30:00+01:00",
      interchange: "2017-03-27T15:00:00+02:00",
    });
  });

  test("a printed time stays on a half day, which is flagged", () => {
    const interchange = deadlines("ULB", "202701").find(({ id }) => id === "interchange");
    expect(interchange).toMatchObject({ at: time("2026-12-24T15:00"), earlyClose: "14:00", right: true });
  });

  test("wheat has its ramp, and no time for its last day", () => {
    expect(timetable("EBM", "201703")).toEqual({
      "monitoring-starts": "2017-02-22T18:30:00+01:00",
      "limit-applies": "2017-03-08T18:30:00+01:00",
      "last-trading": "2017-03-10",
    });
  });

  test("cash-settled contracts have no ramp", () => {
    expect(timetable("EDW", "202403")).toEqual({ "last-trading": "2024-04-02" });
    expect(timetable("FCE", "202706")).toEqual({ "last-trading": "2027-06-18T16:00:00+02:00" });
  });
});

describe("the LME's futures", () => {
  // Parts 6C and 6D: 1.1, 1.6, 1.8 and 1.9. Tuesday 30 June 2026 is the last business day.
  test.each([
    ["SC", "10 tonne", "16:30", "2026-07-01", "0.50"],
    ["SR", "10 tonne", "16:30", "2026-07-01", "0.50"],
    ["HU", "10 short ton", "19:00", "2026-07-02", "0.50"],
    ["HC", "10 tonne", "10:30", "2026-07-01", "0.50"],
    ["UP", "25 tonne", "19:00", "2026-07-02", "0.50"],
    ["AM", "50 tonne", "16:00", "2026-07-01", "0.50"],
    ["MD", "2205 pound", "13:00", "2026-07-01", "0.05"],
    ["CB", "1 tonne", "14:00", "2026-07-01", "50"],
    ["EA", "25 tonne", "15:00", "2026-07-01", "0.50"],
  ])("%s is %s, ends at %s, settles on %s and ticks by %s", (code, lot, clock, settlement, outright) => {
    const terms = contract(code);
    expect(`${terms.lot.size} ${terms.lot.unit} ${terms.currency}`).toBe(`${lot} USD`);
    expect(terms.ticks).toEqual({
      select: { outright, carry: "0.01" },
      "inter-office": { outright: "0.01", carry: "0.01" },
    });
    expect(timetable(code, "202606")).toEqual({
      "last-trading": `2026-06-30T${clock}:00+01:00`,
      "final-settlement": settlement,
    });
  });

  test.each([
    ["SC", "202403", "2024-03-28", "2024-04-02", "the last weekday is Good Friday"],
    ["SC", "201803", "2018-03-29", "2018-04-03", "so it is here"],
    ["SC", "202608", "2026-08-28", "2026-09-01", "the month ends on the August bank holiday"],
    ["SC", "202508", "2025-08-29", "2025-09-02", "across Labor Day"],
    ["HU", "202508", "2025-08-29", "2025-09-03", "two days, across Labor Day"],
    ["HU", "202306", "2023-06-30", "2023-07-05", "across 4 July"],
    ["SC", "202306", "2023-06-30", "2023-07-03", "just before 4 July"],
    ["SC", "202612", "2026-12-31", "2027-01-04", "across New Year"],
    ["UP", "202112", "2021-12-31", "2022-01-05", "across London's substitute for New Year"],
  ])("%s %s ends on %s and settles on %s: %s", (code, expiry, ...dates) => {
    expect(deadlines(code, expiry).map(({ date }) => date)).toEqual(dates.slice(0, 2));
  });

  test.each([
    ["2026-08-28T16:30+01:00", 15, "202608", "202710"],
    ["2026-08-28T16:31+01:00", 14, "202609", "202710"],
    ["2026-08-31T23:59+01:00", 14, "202609", "202710"],
    ["2026-09-01T00:00+01:00", 15, "202609", "202711"],
  ])("at %s scrap has %i maturities, %s to %s", (at, ...expected) => {
    const open = openMaturities(contract("SC"), time(at));
    expect([open.length, open[0], open.at(-1)]).toEqual(expected);
  });

  test("a position in a month that is not open yet is unknown", () => {
    expect(verdicts("2026-08-28", [held("SC 202710", 5), held("SC 202711", 7)])).toEqual(["H month-not-open 7/null"]);
  });
});

describe("cash settlement", () => {
  test.each([
    ["SC", "long", 3, "310.50", "315.27", "143.10"], // 4.77 x 10 x 3
    ["SC", "short", 3, "310.50", "315.27", "-143.10"],
    ["CB", "long", 1, "0.1", "0.3", "0.20"], // In binary, 0.3 - 0.1 is 0.19999999999999998.
    ["MD", "long", 7, "20.05", "19.873", "-2731.995"], // -0.177 x 2205 x 7, unrounded
    ["UP", "short", 2, "-5", "-5", "0.00"],
  ])("%s %s %i from %s to %s is %s", (code, side, lots, price, final, amount) => {
    expect(cashSettlement(contract(code), { side, lots, price }, final).amount).toBe(amount);
  });

  test.each([
    ["SC", "310.50", "select", false, true],
    ["SC", "310.25", "select", false, false],
    ["SC", "310.25", "select", true, true],
    ["SC", "310.25", "inter-office", false, true],
    ["SC", "310.255", "inter-office", true, false],
    ["MD", "20.15", "select", false, true],
    ["MD", "20.16", "select", false, false],
    ["CB", "33025", "select", false, false],
  ])("%s at %s on %s, carry %s, is on its tick: %s", (code, price, venue, carry, onTick) => {
    expect(cashSettlement(contract(code), { side: "long", lots: 1, price, venue, carry }, "1").ticks).toMatchObject([
      { onTick },
    ]);
  });

  test("is refused for a delivered contract, and on a venue where it does not trade", () => {
    const trade = { side: "long", lots: 1, price: "1" };
    expect(inEnglish(() => cashSettlement(contract("ULB"), trade, "1"))).toThrow("not a cash-settled future");
    expect(inEnglish(() => cashSettlement(contract("SC"), { ...trade, venue: "ring" }, "1"))).toThrow(
      "Write select or inter-office",
    );
  });
});

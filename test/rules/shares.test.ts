import { describe, expect, test } from "vitest";
import { findings, held, interest, omnibus, overlaid, paris, verdicts } from "../support/rules.ts";

const DAY = "2027-02-01";
const D = "2027-03-19";
const [CALL, PUT] = ["PXA 202706 call 8000", "PXA 202706 put 8000"];

describe.each([
  ["share-options", CALL, "PXA", DAY, 5000, 1500],
  ["share-futures", "FCE 202706", "FCE", DAY, 50000, 15000],
  ["share-expiry-day", "FCE 202703", "FCE 202703", D, 15000, 4500],
])("%s", (rule, series, market, day, threshold, limit) => {
  const judged = (lots, total) =>
    findings(`${day}T10:00`, [held(series, lots)], { openInterest: [interest(market, total, day)] }).filter(
      (f) => f.rule === rule,
    );

  test(`applies above ${threshold}, and not at or under it`, () => {
    expect([judged(threshold - 1, threshold - 1), judged(threshold, threshold)]).toEqual([[], []]);
    // 30% of one lot more is 0.3 more, which rounds down.
    expect(judged(threshold, threshold + 1)).toMatchObject([{ severity: "breach", limit, excess: threshold - limit }]);
  });

  test.each([1, -1])("is a warning just under and at 30%%, and a breach just over, on side %i", (sign) => {
    const severities = [29999, 30000, 30001].map((lots) => judged(sign * lots, 100000)[0].severity);
    expect(severities).toEqual(["warning", "warning", "breach"]);
  });

  test("warns from 80% of the limit", () =>
    expect([23999, 24000].map((lots) => judged(lots, 100000).length)).toEqual([0, 1]));

  test("compares in whole lots: 30% of 100,003 is 30,000.9", () => {
    expect([30000, 30001].map((lots) => judged(lots, 100003)[0].severity)).toEqual(["warning", "breach"]);
  });

  test("is unknown without open interest", () => {
    expect(findings(day, [held(series, 1)]).filter((f) => f.rule === rule)).toMatchObject([
      { severity: "unknown", limit: null },
    ]);
  });
});

describe("option pools", () => {
  // Open interest of 10,000 allows 3,000.
  const options = { openInterest: [interest("PXA", 10000, DAY)] };
  const sides = (...rows) => findings(DAY, rows, options).map((f) => `${f.holder} ${f.side} ${f.position}`);

  test("long calls add to short puts, and short calls to long puts", () => {
    expect(sides(held(CALL, 2000), held(PUT, -1001))).toEqual(["client long 3001"]);
    expect(sides(held(CALL, -2000), held(PUT, 1001))).toEqual(["client short 3001"]);
    expect(sides(held(CALL, 2000), held(PUT, 2000))).toEqual([]);
  });

  test("a series nets within one client, across its accounts", () => {
    expect(sides(held(CALL, 4000), held(CALL, -4000, { account: "2" }))).toEqual([]);
  });

  test.each([
    ["two clients", held(CALL, -4000, { holder: "J" })],
    ["two strikes", held("PXA 202706 call 8100", -4000)],
    ["two months", held("PXA 202709 call 8000", -4000)],
  ])("nothing nets across %s", (_, other) => {
    expect(sides(held(CALL, 4000), other)).toEqual(["client long 4000", "client short 4000"]);
  });

  test("house and market making net per series", () => {
    expect(sides(held(CALL, 7001, { type: "house" }), held(CALL, -4000, { type: "market-maker" }))).toEqual([
      "house long 3001",
    ]);
  });

  test("omnibus lots count gross with the clients, and collectors are apart", () => {
    const rows = [held(CALL, 2000), omnibus(CALL, 1001, 1001), held(CALL, 2400, { type: "collector", holder: "K" })];
    expect(sides(...rows)).toEqual(["client long 3001", "collector long 2400"]);
  });

  test("commodity options, and months that are over, are not counted", () => {
    expect(sides(held("OBM 202706 call 200", 9000), held("PXA 202701 call 8000", 9000))).toEqual([]);
  });

  test("a derogation raises one pool's side", () => {
    const exemptions = [{ contract: "PXA", holder: "client", side: "long", limit: 9000 }];
    expect(findings(DAY, [held(CALL, 4000), held(PUT, 4000)], { ...options, exemptions })).toMatchObject([
      { side: "short", severity: "breach", expiry: null },
    ]);
  });
});

describe("futures", () => {
  const total = { openInterest: [interest("FCE", 100000, DAY)] };

  test("net over all expiries for one holder, and not across two", () => {
    expect(verdicts(DAY, [held("FCE 202706", 40000), held("FCE 202709", -9999)], total)).toEqual([
      "H over-limit 30001/30000",
    ]);
    expect(verdicts(DAY, [held("FCE 202706", 40000), held("FCE 202706", -9999, { holder: "J" })], total)).toEqual([
      "H over-limit 40000/30000",
    ]);
  });

  test("an expired month offsets nothing", () => {
    expect(verdicts(DAY, [held("FCE 202706", 30001), held("FCE 202701", -30001)], total)).toEqual([
      "H over-limit 30001/30000",
    ]);
  });

  test("a group is added up, and an unnamed side above the limit is unknown", () => {
    const rows = [
      held("FCE 202706", 20000),
      held("FCE 202709", 10001, { holder: "J" }),
      omnibus("FCE 202706", 30001, 30000),
    ];
    expect(verdicts(DAY, rows, { ...total, groups: [{ id: "G", holders: ["H", "J"] }] })).toEqual([
      "G over-limit 30001/30000",
      "OMNI unnamed-clients 30001/30000",
    ]);
  });

  test("the expiring month is warned to reduce by the close before D, and is in breach all through D", () => {
    const options = { openInterest: [interest("FCE 202703", 20000, "2027-03-17")], asOf: "2027-03-17" };
    const at = (time) => findings(time, [held("FCE 202703", 6001)], options)[0];
    expect([at("2027-03-17").cause, paris(at("2027-03-17").action.by)]).toEqual(["limit-ahead", "2027-03-18T18:30"]);
    expect([`${D}T00:00`, `${D}T23:59`, "2027-03-20T00:00"].map((time) => at(time)?.severity)).toEqual([
      "breach",
      "breach",
      undefined,
    ]);
  });

  test("a future that a firm declares as MONEP is covered", async () => {
    const rulebook = await overlaid(
      "contracts: [{ code: XF, name: X, market: monep, settlement: cash, lastTradingDay: { day: 5, roll: next } }]",
    );
    const openInterest = [interest("XF", 100000, DAY)];
    expect(verdicts(DAY, [held("XF 202706", 30001)], { rulebook, openInterest })).toEqual(["H over-limit 30001/30000"]);
  });
});

describe("open interest", () => {
  const limit = (...openInterest) => findings(DAY, [held("FCE 202706", 90000)], { openInterest })[0].limit;

  test("is the total row if there is one, else the sum", () => {
    const months = [interest("FCE 202703", 60000, DAY), interest("FCE 202706", 40000, DAY)];
    expect([limit(...months), limit(...months, interest("FCE", 200000, DAY))]).toEqual([30000, 60000]);
  });

  test("is of the latest date that is not in the future, and dates never mix", () => {
    const others = [interest("FCE 202703", 70000, "2027-01-29"), interest("FCE", 1, "2027-02-02")];
    expect(limit(interest("FCE 202706", 60000, DAY), ...others)).toBe(18000);
  });

  test("may be two trading days old, and not three", () => {
    // From Monday, Friday is one and Thursday two.
    expect(["2027-01-28", "2027-01-27"].map((date) => limit(interest("FCE", 100000, date)))).toEqual([30000, null]);
  });
});

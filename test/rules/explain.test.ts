import { expect, test } from "vitest";
import { wordedGrounds } from "../../cli/views/explanations.ts";
import { sceneOf } from "../../shared/judgement/engine/check.ts";
import { explain } from "../../shared/judgement/engine/explain.ts";
import { memberTermsOf } from "../../shared/judgement/engine/judge.ts";
import { held, inputOf, interest, withExampleRules } from "../support/rules.ts";

function explained(at, rows, choice, options) {
  const input = inputOf(at, rows, options);
  const all = explain(sceneOf(input), memberTermsOf("M", input.config), input.books, choice);
  return all.map((explanation) => ({ ...explanation, ...wordedGrounds(explanation, "en") }));
}

const bases = ({ inputs }) => Object.fromEntries(inputs.map(({ name, basis }) => [name, basis]));

test("a breach shows its rows, its arithmetic and what each input rests on", () => {
  const rows = [held("EBM 201703", 3500), held("EBM 201703", -200), held("EBM 201703", 5, { holder: "J" })];
  const [explanation, other] = explained("2017-02-28", rows);
  expect([explanation.rows.map(({ long, short }) => long - short), other]).toEqual([[3500, -200], undefined]);
  expect(explanation.steps).toEqual([
    "3,500 long - 200 short = net long 3,300.",
    "From the close of 2017-02-28 (D-8) the limit is 160% of 2,000 = 3,200.",
    "3,300 - 3,200 = 100 over, on positions of 2017-02-28T18:30:00+01:00: a breach.",
  ]);
  expect(bases(explanation)).toMatchObject({
    figure: "printed",
    "notice in force from": "reading",
    "last trading day": "printed",
    calendar: "outside",
  });
});

test("an assumed figure, a worked-out date, a misprint and an exemption are told apart", () => {
  const exemptions = [{ contract: "EBM", limit: 5000 }];
  const [carried] = explained("2027-03-10", [held("EBM 202703", 5001)], {}, { exemptions });
  expect(bases(carried)).toMatchObject({ figure: "assumed", "last trading day": "outside", exemption: "supplied" });
  expect(carried.steps).toContain("Exemption X-1 raises that to 5,000.");
  expect(bases(explained("2024-12-10", [held("EBM 202412", 5001)])[0]).expiry).toBe("reading");
});

test("a holder brings in its option pool, with each side's legs", () => {
  const rows = [held("PXA 202706 call 1", 2000), held("PXA 202706 put 1", -1001, { holder: "J" })];
  const all = explained("2027-02-01", rows, { holder: "j" }, { openInterest: [interest("PXA", 10003, "2027-02-01")] });
  expect(all.map(({ outcome, holder, side }) => `${outcome} ${holder} ${side}`)).toEqual([
    "breach client long",
    "pass client short",
  ]);
  expect(all[0].steps).toEqual(
    expect.arrayContaining([
      "2,000 long calls + 1,001 short puts = 3,001 on the long side.",
      "30% of 10,003, rounded down, is 3,000.",
    ]),
  );
  expect(bases(all[0])["open interest"]).toBe("supplied");
});

test.each([
  ["2017-03-10", "EBM 201703", 100, "position-limit", "pass", "100 is within 2,000"],
  ["2017-02-17", "ULB 201703", -11, "minimum-delivery", "pass", "11 meets it"],
  ["2017-02-17", "ULB 201703", 3, "minimum-delivery", "pass", "for sellers only"],
  ["2027-02-01", "FCE 202703", 49000, "share-futures", "pass", "50,000 is not above 50,000"],
  ["2017-01-20", "EBM 201703", 9000, undefined, "no-rule", "before the close of 2017-02-22 (D-12)"],
  ["2017-03-13", "EBM 201703", 9000, undefined, "no-rule", "last trading day was 2017-03-10"],
  ["2026-08-03", "SC 202608", 9000, undefined, "no-rule", "No loaded notice limits"],
  ["2017-03-10", "EBM 201704", 1, undefined, "unknown", "only in months 3, 5, 9, 12"],
  ["2027-02-05", "FCE 202703", 1, "share-futures", "unknown", "more than 2 trading days old"],
])("at %s, %s with %i lots is explained", (at, series, lots, rule, outcome, reason) => {
  const all = explained(
    at,
    [held(series, lots)],
    { holder: "H", rule },
    { openInterest: [interest("FCE", 50000, "2027-02-01")] },
  );
  expect(all.map((explanation) => explanation.outcome)).toEqual([outcome]);
  expect(all[0].steps.join(" ")).toContain(reason);
});

test("the choice narrows by contract, expiry and rule, and keeps a total that counts the expiry", async () => {
  const rows = [held("EBM 202703", 6000), held("EBM 202705", 23000), held("EMA 202703", 5000)];
  const options = { rulebook: await withExampleRules() };
  const chosen = (choice) =>
    explained("2027-03-01", rows, choice, options).map(({ contract, rule }) => `${contract} ${rule}`);
  expect(chosen({ contract: "ema" })).toEqual(["EMA position-limit"]);
  expect(chosen({ expiry: "202705" })).toEqual(["EBM other-months"]);
  expect(explained("2027-03-01", rows, { rule: "spot-month" }, options)[0].steps[1]).toContain(
    "5,555, from 12 trading days before",
  );
});

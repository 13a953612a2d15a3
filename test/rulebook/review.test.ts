import { describe, expect, test } from "vitest";
import { outlook } from "../../shared/judgement/engine/outlook.ts";
import { reviewRulebook } from "../../shared/judgement/engine/review.ts";
import { reviewExemptions } from "../../shared/judgement/engine/review-exemptions.ts";
import { worded } from "../../shared/telling/language/say.ts";
import { inputOf, overlaid, shipped, time } from "../support/rules.ts";

const problems = (rulebook, at, days, kind) =>
  outlook(rulebook, time(at), days).filter(({ problem }) => problem === kind);
const spot = (id, dates) =>
  `{ id: ${id}, rule: spot-month, source: ${id}, ${dates}, limits: [{ contract: SC, spotMonth: { lots: 1 }, otherMonths: { lots: 2 } }] }`;
const wheat = (terms) => `notices: [{ id: own, rule: position-limit, source: Own, amends: true, ${terms} }]`;

describe("the outlook", () => {
  test("tells of a calendar from so many days before its end, and after it", () => {
    const ending = (at) => problems(shipped, at, 60, "calendar-ends").map(({ calendar }) => calendar);
    const all = ["euronext", "lme", "lme-settlement"];
    expect(["2041-10-31", "2041-11-01", "2045-01-01"].map(ending)).toEqual([[], all, all]);
  });

  test("tells of a notice before its last listed expiry", () => {
    expect(problems(shipped, "2017-01-21", 60, "notice-ends")).toEqual([]);
    expect(problems(shipped, "2017-01-22", 60, "notice-ends")).toEqual([
      {
        problem: "notice-ends",
        source: "LCH SA Risk Notice 2017-004",
        contracts: ["SMP", "WFP", "ULB"],
        last: "2017-03-23",
      },
    ]);
  });

  test("stops once the next notice is loaded, though it is not in force yet", async () => {
    const rulebook = await overlaid(
      wheat("from: 2025-01-02, limits: [{ contract: EBM, lots: 9, expiries: { 202503: null } }]"),
    );
    const ends = (rules) =>
      problems(rules, "2024-12-01", 60, "notice-ends").some(({ contracts }) => contracts.includes("EBM"));
    expect([ends(shipped), ends(rulebook)]).toEqual([true, false]);
  });

  test("tells of a spot-month notice that no other follows", async () => {
    const first = spot("A", "from: 2024-01-01, until: 2024-01-31");
    const ends = async (...notices) =>
      problems(await overlaid(`notices: [${notices}]`), "2024-01-15", 60, "notice-ends");
    expect(await ends(first)).toMatchObject([{ source: "A", contracts: ["SC"], last: "2024-01-31" }]);
    expect(await ends(first, spot("B", "from: 2024-02-01"))).toEqual([]);
  });

  test("names the assumed limits that are live or about to be", () => {
    const assumed = (at, days) =>
      problems(shipped, at, days, "limit-assumed").map((p) => `${p.contract} ${p.expiry} ${p.figure}`);
    expect(assumed("2024-03-01", 30)).toEqual([]);
    // Rapeseed's ramp begins on 13 January, and durum is limited on every day.
    expect(assumed("2027-01-04", 8)).toEqual(["EDW 202703 8500"]);
    expect(assumed("2027-01-04", 9)).toEqual(["ECO 202702 2400", "EDW 202703 8500"]);
  });
});

describe("the review", () => {
  const remarks = (rulebook) =>
    reviewRulebook(rulebook, time("2024-03-01"), 1).map((remark) => ({ ...remark, message: worded(remark.message) }));

  test("finds two gaps in the shipped rulebook, and no mistake", () => {
    expect(remarks(shipped)).toMatchObject([
      { kind: "gap", id: "contract-dropped", message: expect.stringContaining("RSM, RSO, RWP, SMP, ULB, WFP") },
      { kind: "gap", id: "notice-missing", message: expect.stringContaining("2022-053") },
    ]);
  });

  test.each([
    ["contracts: [{ code: EBM, printed: { 202705: 2027-05-11 } }]", ["date-differs"]],
    ["contracts: [{ code: EBM, printed: { 202705: 2027-05-09 } }]", ["date-closed"]],
    ["contracts: [{ code: EBM, printed: { 202705: 2072-05-10 } }]", ["date-outside-calendar"]],
    ["contracts: [{ code: EBM, printed: { 202405: 2024-05-13 } }]", ["date-overridden", "date-differs"]],
    ["calendars: [{ id: euronext, closed: [2024-05-10] }]", ["date-closed"]],
    ["calendars: [{ id: euronext, closed: [2027-05-09, 2072-05-10] }]", ["date-outside-calendar", "closed-weekend"]],
    ["contracts: [{ code: FCE, market: MONEP }]", ["market-misspelt"]],
    [
      wheat(
        "from: 2027-01-04, ramp: { days: 5, startPercent: 200, stepPercent: 10 }, limits: [{ contract: EBM, lots: 1 }]",
      ),
      ["ramp-unfinished"],
    ],
    [wheat("from: 2027-01-04, limits: [{ contract: EBM, lots: 1 }]"), []],
    [wheat("from: 2027-01-04, limits: [{ contract: EBM, lots: 1 }]").replace("true", "false"), ["contract-dropped"]],
    [
      `notices: [${spot("A", "from: 2027-01-01, until: 2027-01-31")}, ${spot("B", "from: 2027-01-31")}]`,
      ["notices-overlap"],
    ],
    [
      `notices: [${spot("A", "from: 2027-01-01, until: 2027-01-31")}, ${spot("B", "from: 2027-02-02")}]`,
      ["notices-apart"],
    ],
  ])("%s gives %j", async (yaml, ids) => {
    const known = remarks(shipped).map(({ message }) => message);
    expect(remarks(await overlaid(yaml)).flatMap(({ id, message }) => (known.includes(message) ? [] : id))).toEqual(
      ids,
    );
  });

  test.each([
    [[{ limit: 3621 }], []],
    [[{ limit: 3620 }], ["exemption-idle"]],
    [[{ until: "2027-02-19" }], ["exemption-idle"]],
    [[{ rule: "share-futures" }], ["exemption-idle"]],
    [[{ contract: "SC" }], ["exemption-idle"]],
    [[{ contract: "FCE", rule: "share-futures", expiry: 202703 }], ["exemption-idle"]],
    [[{ contract: "FCE" }, { contract: "PXA", rule: "share-options" }], []],
    [[{ contract: "EMB" }], ["exemption-contract"]],
    [[{ expiry: 202704 }], ["exemption-expiry"]],
    [[{ from: "2026-01-01", until: "2026-12-31" }], ["exemption-lapsed"]],
    [[{ side: "long" }, { holder: "H" }], ["exemptions-overlap"]],
    [[{ side: "long" }, { side: "short" }], []],
  ])("exemptions %j give %j", (given, ids) => {
    const exemptions = given.map((terms) => ({
      contract: "EBM",
      limit: 9000,
      from: "2027-01-01",
      until: "2027-03-31",
      ...terms,
    }));
    const { config, at } = inputOf("2027-01-04", [], { exemptions });
    expect(reviewExemptions(shipped, config.exemptions, at).map(({ id }) => id)).toEqual(ids);
  });
});

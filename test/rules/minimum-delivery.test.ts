import { expect, test } from "vitest";
import { sceneOf } from "../../shared/judgement/engine/check.ts";
import { judge, memberTermsOf } from "../../shared/judgement/engine/judge.ts";
import { findings, held, inputOf, omnibus, paris, verdicts } from "../support/rules.ts";

// D-12 is 2 February 2017, D-1 is Friday the 17th, and D is Monday the 20th.
const BUTTER = "ULB 201703";
const CUT_OFF = "2017-02-17T15:00";
const butter = (lots, more) => held(BUTTER, lots, more);

test.each([
  [-1, ["H in-default 1/11"]],
  [-10, ["H in-default 10/11"]],
  [-11, []],
  [-12, []],
  [0, []],
  [8, []],
])("at the cut-off, a net position of %i gives %j", (lots, expected) => {
  expect(verdicts(CUT_OFF, [butter(lots)])).toEqual(expected);
});

test.each([
  ["2017-02-01T23:59", undefined, undefined],
  ["2017-02-02T09:00", "warning", CUT_OFF],
  ["2017-02-17T14:59:59", "warning", CUT_OFF],
  [CUT_OFF, "breach", "2017-02-17T18:30"],
  ["2017-02-18T12:00", "breach", "2017-02-20T10:30"],
  ["2017-02-20T23:59", "breach", undefined],
  ["2017-02-21T00:00", undefined, undefined],
])("at %s a seller of 8 has a %s, to act on by %s", (at, severity, by) => {
  const [finding] = findings(at, [butter(-8)]);
  expect([finding?.severity, finding?.action.by && paris(finding.action.by)]).toEqual([severity, by]);
});

test.each([
  ["winter", BUTTER, "2017-02-17T13:59Z", "2017-02-17T14:00Z"],
  ["summer", "ULB 201705", "2017-04-19T12:59Z", "2017-04-19T13:00Z"],
  ["a year with no position limit", "ULB 202701", "2026-12-21T13:59Z", "2026-12-21T14:00Z"],
])("the cut-off is 15:00 Paris in %s", (_, series, ...times) => {
  expect(times.map((at) => findings(at, [held(series, -8)])[0].severity)).toEqual(["warning", "breach"]);
});

test("older positions decide at the cut-off, if unchanged", () => {
  expect(findings(CUT_OFF, [butter(-8)], { asOf: "2017-02-10" })).toMatchObject([
    { severity: "breach", cause: "default-if-unchanged", side: "short", limit: 11, excess: 0 },
  ]);
});

test("the minimum is for each holder's net, and a group does not help or harm", () => {
  const groups = [{ id: "G", holders: ["H", "J"] }];
  expect(verdicts(CUT_OFF, [butter(-6, { account: "1" }), butter(-5, { account: "2" })])).toEqual([]);
  expect(verdicts(CUT_OFF, [butter(-15), butter(7)])).toEqual(["H in-default 8/11"]);
  expect(verdicts(CUT_OFF, [butter(-8), butter(-7, { holder: "J" })], { groups })).toHaveLength(2);
  expect(verdicts(CUT_OFF, [butter(-15), butter(7, { holder: "J" })], { groups })).toEqual([]);
});

test("an unnamed short side under 11 is a default, and one of 11 is unknown", () => {
  expect(verdicts(CUT_OFF, [omnibus(BUTTER, 50, 10)])).toEqual(["OMNI in-default 10/11"]);
  expect(verdicts(CUT_OFF, [omnibus(BUTTER, 50, 11)])).toEqual(["OMNI unnamed-clients 11/11"]);
});

test.each([
  ["a default is not ended by raising", CUT_OFF, "2017-02-17T16:00", -11, ["raised-after-default"]],
  ["it is ended by closing", CUT_OFF, "2017-02-17T16:00", 0, []],
  ["a correction for the same time withdraws it", CUT_OFF, CUT_OFF, -11, []],
  ["one that rested on older positions may have been raised in time", "2017-02-16", "2017-02-17T16:00", -11, []],
])("%s", (_, first, second, lots, expected) => {
  const standing = memberTermsOf("M", undefined, findings(CUT_OFF, [butter(-8)], { asOf: first }));
  const input = inputOf("2017-02-17T16:00", [butter(lots)], { asOf: second });
  expect(judge(sceneOf(input), standing, input.books).map(({ cause }) => cause)).toEqual(expected);
});

test("milk powder has no minimum", () => expect(verdicts(CUT_OFF, [held("SMP 201703", -8)])).toEqual([]));

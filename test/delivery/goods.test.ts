import { expect, it } from "vitest";
import { checkLot, resultOf as verdictOf } from "../../shared/judgement/delivery/goods/goods.ts";
import { lotsIn } from "../../shared/reading/kinds/delivery/goods.ts";
import { inEnglish } from "../support/refusals.ts";
import { march } from "./butter.ts";

const checkGoods = (rows) => [...lotsIn(march, "goods.csv", rows).values()].map((lot) => checkLot(march, lot));

function resultOf(id: string, ...lines: string[]) {
  const rows = lines.map((line, index) => ({
    row: index + 2,
    item: line.split("=")[0] ?? "",
    value: line.split("=")[1],
  }));
  return checkGoods(rows)[0]?.find((check) => check.id === id)?.result;
}

// Each figure of chapter 3, at its limit and just past it.
it.each([
  ["butterfat", "82.0", "81.99"],
  ["butterfat", "90 %", "90,01"],
  ["non-fat-solids", "2", "2.01"],
  ["moisture", "16", "16.01"],
  ["peroxide", "0,300", "0.31"],
  ["free-fatty-acids", "0.35", "0.351"],
  ["ph", "4.5", "4.49"],
  ["ph", "5.5", "5.51"],
  ["plate-count", "5,000/g", "5.001"],
  ["coliforms", "<10", ">10"],
  ["e-coli", "Not detected", "positive"],
  ["salmonella", "négatif", "present"],
  ["yeast-and-mould", "100", "101"],
  ["inhibitors", "negative", "positive"],
  ["temperature", "-18 °C", "-17.9"],
  ["lots-per-day", "11", "10"],
])("%s passes at %s and fails at %s", (id, good, bad) => {
  expect([resultOf(id, `${id}=${good}`), resultOf(id, `${id}=${bad}`), resultOf(id)]).toEqual([
    "pass",
    "fail",
    "missing",
  ]);
});

it.each([
  ["coliforms", ["coliforms=<100"], "missing"],
  ["butterfat", ["butterfat=>82"], "missing"],
  ["moisture", ["moisture=15", "moisture=17"], "fail"],
  ["production-date", ["production-date=2016-09-30"], "pass"],
  ["production-date", ["production-date=2017-01-09", "production-date=2016-09-29"], "fail"],
  ["shelf-life", ["production-date=2016-10-31", "best-before=2018-04-30"], "pass"],
  ["shelf-life", ["production-date=2016-10-31", "best-before=2018-04-29"], "fail"],
  ["shelf-life", ["best-before=2019-01-01"], "missing"],
  ["batches", ["batch=a", "batch=A", "batch=b", "batch=c"], "pass"],
  ["batches", ["batch=a", "batch=b", "batch=c", "batch=d"], "fail"],
  ["plant", ["plant=NL 1", "plant=NL 2"], "fail"],
  // Six tonnes at twelve an hour take 30 minutes.
  ["loading-rate", ["loading-started=2017-03-06T09:00", "loading-ended=2017-03-06T09:30"], "pass"],
  ["loading-rate", ["loading-started=2017-03-06T09:00", "loading-ended=2017-03-06T09:31"], "fail"],
  [
    "loading-window",
    ["loading-notified=2017-03-06T09:00", "loading-started=2017-03-06T12:30", "loading-ended=2017-03-06T13:00"],
    "pass",
  ],
  [
    "loading-window",
    ["loading-notified=2017-03-06T09:00", "loading-started=2017-03-06T12:40", "loading-ended=2017-03-06T13:01"],
    "fail",
  ],
])("%s with %j is %s", (id, lines, result) => {
  expect(resultOf(id, ...lines)).toBe(result);
});

it("refuses an unknown item or an unreadable value, by row", () => {
  expect(inEnglish(() => resultOf("ph", "ph=5", "moisure=15", "ph=acid"))).toThrow(/Row 3.*moisure.*\n.*Row 4.*acid/);
});

it("applies a row with no lot to every lot", () => {
  const rows = [
    { row: 2, item: "ph", value: "5" },
    { row: 3, lot: "A", item: "moisture", value: "15" },
    { row: 4, lot: "B", item: "moisture", value: "17" },
  ];
  const known = checkGoods(rows).map((checks) => checks.filter((c) => c.found.length > 0).map((c) => c.result));
  expect(known).toEqual([
    ["pass", "pass"],
    ["fail", "pass"],
  ]);
});

it("fails a lot on a condition that no analysis shows, and needs it stated only in a complete description", () => {
  expect([resultOf("no-liens", "no-liens=no"), resultOf("no-liens")]).toEqual(["fail", "unstated"]);
  const checks = checkGoods([])[0].filter(({ result }) => result === "unstated");
  expect(verdictOf([...checks, { result: "pass" }])).toBe("pass");
  expect(verdictOf([...checks, { result: "pass" }], true)).toBe("missing");
});

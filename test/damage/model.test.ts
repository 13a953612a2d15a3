import { describe, expect, it } from "vitest";
import { itemsIn } from "../support/sent-items.ts";
import { closeOf, timeOn } from "./days.ts";
import { amongOthers, type Book, oneHolder, openInterest, wholeBook } from "./honest.ts";
import { limitOf } from "./limits.ts";
import { scheduleOf } from "./schedule.ts";

const MILL = { member: "ALPHA", holder: "MILL", rule: "position-limit", contract: "ECO", expiry: "202408" };
const PLAIN = { exemptions: [], feeds: {}, recipients: {} };

it.each([
  ["2024-07-24", "18:30", 3120], // 130% of 2,400 at the end of D-5.
  ["2024-07-25", "12:00", 3120],
  ["2024-07-25", "18:30", 2880],
  ["2024-07-31", "18:30", 2400],
  ["2024-08-01", "09:00", Infinity],
])("works out ECO 202408's limit on %s at %s", (day, clock, limit) => {
  expect(limitOf(MILL, timeOn(day, clock), PLAIN, 0)).toBe(limit);
});

describe("a file that could be honest", () => {
  const rows = Array.from({ length: 12 }, (_, index) => {
    return { account: `A${index}`, holder: `H${index}`, contract: "ECO", expiry: "202408", lots: 100 * (index + 1) };
  });
  const before: Book = { feed: "main", asOf: closeOf("2024-07-24"), rows };
  const next = (changed: Book["rows"], day = "2024-07-25"): Book => ({ ...before, asOf: closeOf(day), rows: changed });
  const each = (change) => rows.map((row) => ({ ...row, ...change(row) }));
  const first = (change) => rows.with(0, { ...rows[0], ...change });
  const why = (book: Book) => amongOthers([before], book) ?? wholeBook(before, book) ?? oneHolder(before, book, "H0");

  it.each([
    ["every position traded", next(each(({ lots }) => ({ lots: lots + 70 })))],
    ["half of the accounts closed", next(rows.slice(6))],
    ["a holder rolled to the next month", next(first({ expiry: "202411" }))],
    ["an expiry rolled off", next(first({ expiry: "202411" }).slice(0, 1), "2024-08-01")],
  ])("may have %s", (_, book) => {
    expect(why(book)).toBeUndefined();
  });

  it.each([
    ["over half", next(rows.slice(7))],
    ["changed sides", next(each(({ lots }) => ({ lots: -lots })))],
    ["rescaled", next(each(({ lots }) => ({ lots: lots / 2 })))],
    ["back in time", next(rows, "2024-07-23")],
    ["another holder", next(first({ holder: "H0X" }))],
    ["not listed", next(first({ expiry: "202308" }))],
    ["no quantity", next(first({ lots: 0, blank: true }))],
    ["twice", next([...rows, { ...rows[0] }])],
    ["another feed", { ...next(rows), feed: "ledger" }],
    ["none of the member's", { ...next(each(({ account }) => ({ account: `B${account}` }))), byOperators: true }],
  ])("cannot be one of which it says: %s", (words, book) => {
    expect(why(book)).toContain(words);
  });

  it("has open interest of the same order as the last", () => {
    const figure = (total: number) => ({ date: "2024-07-24", total, months: [] });
    const reasons = [49_999, 50_000, 500_000, 500_001].map((total) => openInterest(figure(1e5), figure(total), []));
    expect(reasons.map(Boolean)).toEqual([true, false, false, true]);
  });
});

it("leaves a part out of a schedule without changing what else happens", () => {
  const whole = scheduleOf("7");
  const smaller = scheduleOf("7/damage1");
  expect(whole.parts).toContain("damage1");
  expect(smaller.parts).toEqual(whole.parts.filter((part) => part !== "damage1"));
  expect(smaller.history).toEqual(whole.history);
  expect(smaller.spoilt).not.toEqual(whole.spoilt);
});

it.each([
  ["The breach on ECO 202408 for MILL is withdrawn: a correction has come.", "WITHDRAWN", { reason: "withdrawn" }],
  ["The breach on FCE for MILL has ended, because an exemption covers it.", "ENDED", { reason: "ended" }],
  [
    "The breach on ECO 202408 for MILL stays open: send the whole book. If unchanged, sell 1,120 lots.",
    "HELD OPEN",
    { severity: "breach", heldOpen: true, instruction: { trade: "sell", lots: 1120, ifUnchanged: true } },
  ],
  ["Check your latest file on feed main.", "DATA | Data in doubt", { kind: "doubt", about: "feed main" }],
])("reads: %s", (action, heading, item) => {
  expect(itemsIn("[DATA]", [`${action}\n\n${heading}`])).toMatchObject([item]);
});

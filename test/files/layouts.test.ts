import fc from "fast-check";
import { expect, test } from "vitest";
import { RefusedFile } from "../../shared/reading/problems/refusal.ts";
import { breachesIn, doubtsOf, file, positions } from "./reading.ts";
import { DOCUMENTS, TABLES } from "./writers.ts";

const RUNS = { seed: 20_170_308, numRuns: 250 };

/** On 2017-03-08 the limit for EBM 201703 is 2,000 lots. */
const overTheLimit = (book) =>
  book.flatMap(({ account, lots }) => (Math.abs(lots) > 2000 ? `${account} ${Math.abs(lots)}` : [])).sort();

const lots = fc.integer({ min: -4500, max: 4500 }).filter((count) => Math.abs(count) > 10);
const books = fc
  .array(lots, { minLength: 1, maxLength: 6 })
  .map((all) => all.map((count, at) => ({ account: `A${at}`, lots: count })));

const HARMLESS = [
  ["Settlement Price", (row) => 170 + row],
  ["X1", (row) => `${170 + row}.25`],
  ["Trade Ref", (row) => `T${row}`],
  ["X2", (row) => `TX-88100${row}`],
  ["Trade Date", (row) => `2017-03-0${1 + (row % 7)}`],
  ["Trader Name", (row) => ["Ann", "Luc", "Mia"][row % 3]],
  ["Commentaire", (row) => (row % 2 ? "roll" : "")],
  ["Currency", () => "EUR"],
  ["Sec Type", () => "FUT"],
  ["Status", () => "Open"],
  ["Office", () => "010"],
  ["Lot Size", () => 50],
  ["Previous Position", (row) => 900 + row],
];
const harmless = fc.subarray(HARMLESS);

function written(headings, rows, extras) {
  const added = extras.filter(([heading]) => !(heading === "Lot Size" && /Unit/.test(headings)));
  const lines = rows.map((cells, row) => [...cells, ...added.map(([, valueIn]) => valueIn(row))].join());
  return file([headings, ...added.map(([heading]) => heading)].join(), ...lines);
}

async function expectRead(content, book, feed?) {
  const read = await positions(content, feed, "2017-03-08");
  expect(breachesIn(read)).toEqual(overTheLimit(book));
  expect(doubtsOf(read)).toEqual([]);
}

test("a book gives the same findings in every layout, and harmless columns raise nothing", async () => {
  const layouts = fc.constantFrom(...Object.keys(TABLES));
  const property = fc.asyncProperty(books, layouts, harmless, async (book, layout, extras) => {
    const [headings, rowsOf] = TABLES[layout];
    await expectRead(written(headings, book.flatMap(rowsOf), extras), book);
  });
  await fc.assert(property, RUNS);
});

test.each(Object.keys(DOCUMENTS))("a book gives the same findings as %s", async (format) => {
  const feed = { constants: { member: "ALPHA" } };
  const property = fc.asyncProperty(books, (book) => expectRead(DOCUMENTS[format](book), book, feed));
  await fc.assert(property, { ...RUNS, numRuns: 20 });
});

test("a position that comes trade by trade adds up, and raises nothing", async () => {
  const [headings, rowsOf] = TABLES["long and short"];
  const property = fc.asyncProperty(books, harmless, async (book, extras) => {
    const trades = book.flatMap(({ account, lots }) => [lots + 3, -3].map((part) => ({ account, lots: part })));
    await expectRead(written(headings, trades.flatMap(rowsOf), extras), book);
  });
  await fc.assert(property, RUNS);
});

/** What a true row holds in the column, and what a row holds that must not net with it. */
const TELLING = [
  ["010", "020"],
  ["NCM1", "NCM2"],
  ["Paris", "Lyon"],
  ["FUT", "OPT"],
  ["Future", "Call"],
  ["Live", "Cancelled"],
  ["", "X"],
  ["Summary", "Lot"],
  ["2017-03-08", "2017-03-07"],
  ["lots", "tonnes"],
];
const HEADINGS = ["Zq", "Col 9", "Type", "Flag", "Segment", "Code 2", "Rubrique"];

async function expectNoSilence(content, book, heading) {
  const read = await positions(content, undefined, "2017-03-08").catch((error) => error);
  if (read instanceof RefusedFile) return expect(read.message).toContain(heading);
  if (doubtsOf(read).length > 0) return expect(doubtsOf(read).join()).toContain(heading);
  expect(breachesIn(read)).toEqual(overTheLimit(book));
}

test("a column that tells apart rows which would net is read, or else is named, under any heading", async () => {
  const layouts = fc.constantFrom(...Object.keys(TABLES).slice(0, 5));
  const harmful = fc.tuple(fc.constantFrom(...HEADINGS), fc.constantFrom(...TELLING));
  const property = fc.asyncProperty(books, layouts, harmless, harmful, async (others, layout, extras, column) => {
    const [headings, rowsOf] = TABLES[layout];
    const [heading, [own, other]] = column;
    const book = [...others, { account: "BIG", lots: 4000 }];
    const rows = book.flatMap(rowsOf).map((cells) => [...cells, own]);
    rows.push([...rowsOf({ account: "BIG", lots: -3900 })[0], other]);
    await expectNoSilence(written(`${headings},${heading}`, rows, extras), book, heading);
  });
  await fc.assert(property, RUNS);
});

test("a position beside the day's trades is read, or else is named, under any heading", async () => {
  const property = fc.asyncProperty(books, harmless, fc.constantFrom(...HEADINGS), async (book, extras, heading) => {
    const rows = book.map(({ account, lots }) => ["ALPHA", account, "EBM", 201703, lots - 7, 9, 2, lots]);
    await expectNoSilence(
      written(`member,account,contract,expiry,Yy,Buy,Sell,${heading}`, rows, extras),
      book,
      heading,
    );
  });
  await fc.assert(property, { ...RUNS, numRuns: 60 });
});

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { expectClean, HEADER, linesOf, message, positions, ROWS } from "./reading.ts";
import { DATE, DATE_TIME, MONTH, NO_YEAR, PADDED, workbook, workbookParts, zipped } from "./workbook.ts";

const TEXT = [HEADER, ...ROWS].map((line) => line.split(","));

// 2017-01-01 is day 42,736, so 20 February is 42,786, 1 March 42,795 and 10 March 42,804. The 1904 system is 1,462 behind.
const typed = (shift = 0) => [
  ["Positions"],
  [],
  TEXT[0],
  ["ALPHA", { v: 7, s: PADDED }, "client", "Laitière-œuf", "ULB", { v: 42_786 - shift, s: DATE }, null, "8"],
  [
    { v: "ALPHA", t: "inlineStr" },
    "H-1",
    "house",
    null,
    "EBM",
    { v: 42_795 - shift, s: MONTH },
    { v: "7199.9999999999991" },
  ],
  ["BETA", "B-2", "client", "MILL-1", "EBM", 201_703, { v: 1200, f: "2*600" }, { v: "9E3" }],
  ["Total", null, null, null, null, null, { v: 8400, f: "SUM(G4:G6)" }, { f: "SUM(H4:H6)" }],
];

const withCell = (column, cell) => workbook({ Book: [TEXT[0], TEXT[2].with(column, cell)] });

test("a workbook of text reads as the clean file", async () => {
  expect(await expectClean(workbook({ Book: TEXT }))).toMatchObject({ format: "xlsx", sheet: "Book", notes: [] });
});

test("date, number and formula cells are read by their values, in either date system", async () => {
  expect(await expectClean(workbook({ Book: typed() }))).toMatchObject({ headerRow: 3, rows: 3 });
  await expectClean(workbook({ Book: typed(1462) }, { from1904: true }));
});

test.each(["xlsxwriter", "openpyxl"])("the same book as %s writes it", async (writer) => {
  const report = await expectClean(readFileSync(new URL(`workbooks/${writer}.xlsx`, import.meta.url)));
  expect(report.notes).toEqual([
    "Only the sheet Positions is read, and not Cover.",
    "Hidden rows, such as row 4, count like any other.",
  ]);
});

test("a time in a cell is the venue's", async () => {
  const { books } = await positions(
    workbook({
      Book: [
        [...TEXT[0], "as_of"],
        [...TEXT[1], { v: 42_783.625, s: DATE_TIME }],
      ],
    }),
  );
  expect(books[0].asOf).toBe(Date.parse("2017-02-17T15:00+01:00"));
});

test("a number cell with three decimals is not taken for thousands", async () => {
  const sheet = [
    [...TEXT[0], "put_call", "strike"],
    [...TEXT[2], "call", 1.234],
  ];
  expect(linesOf(await positions(workbook({ Book: sheet }), { decimal: "comma" }))).toEqual([`${ROWS[1]},call,1.234`]);
});

describe("merged cells", () => {
  const second = [null, "A-2", "client", null, "EBM", "201703"];
  const lines = async (rows, merged) => linesOf(await positions(workbook({ Book: [TEXT[0], ...rows] }, { merged })));

  test("give their value to each row that they cover, and to no other", async () => {
    const rows = [TEXT[3], [...second, 5, 0], ["BETA", "A-3", ...second.slice(2), 6, 0]];
    expect(await lines(rows, ["A2:A3", "D2:D3"])).toEqual([
      ROWS[2],
      "BETA,A-2,client,MILL-1,EBM,201703,5,0",
      "BETA,A-3,client,,EBM,201703,6,0",
    ]);
  });

  test("never count lots twice", async () => {
    expect(await lines([TEXT[3], [...second, null, 5]], ["A2:A3", "G2:G3"])).toEqual([
      ROWS[2],
      "BETA,A-2,client,,EBM,201703,0,5",
    ]);
    expect(
      await lines(
        [TEXT[3], []],
        [..."ABCDEFGH"].map((column) => `${column}2:${column}3`),
      ),
    ).toEqual([ROWS[2]]);
  });

  test("make one header of two rows", async () => {
    const header = [
      [...TEXT[0].slice(0, 6), "Quantity"],
      [...Array(6).fill(null), "Long", "Short"],
    ];
    const merged = ["A1:A2", "B1:B2", "C1:C2", "E1:E2", "F1:F2", "G1:H1"];
    expect(await expectClean(workbook({ Book: [...header, ...TEXT.slice(1)] }, { merged }))).toMatchObject({
      headerRow: 2,
    });
  });

  test("leave a header alone when a title or a margin is merged, or its second row is empty", async () => {
    await expectClean(workbook({ Book: [["Positions"], [], ...TEXT] }, { merged: ["A1:H2"] }));
    await expectClean(workbook({ Book: [TEXT[0], [], ...TEXT.slice(1)] }, { merged: ["A1:A2"] }));
    await expectClean(workbook({ Book: TEXT.map((cells) => [null, ...cells]) }, { merged: ["A1:A4"] }));
  });
});

test("the sheet with the header is read, and two such sheets need the mapping", async () => {
  await expectClean(workbook({ Cover: [["Positions"]], Old: TEXT.slice(0, 2), Book: TEXT }, { hidden: ["Old"] }));
  const twice = workbook({ Monday: TEXT.slice(0, 2), Tuesday: TEXT });
  expect(await message(twice)).toContain("Several sheets could be the one to read: Monday, Tuesday.");
  await expectClean(twice, { sheet: "tuesday" });
  expect(await message(twice, { sheet: "Friday" })).toContain("no sheet Friday");
});

test.each([
  ["a fraction", withCell(6, 1.234), "Row 2, column long"],
  ["an error", withCell(6, { v: "#REF!", t: "e" }), 'value "#REF!"'],
  ["a formula never calculated", withCell(6, { f: "A1*2" }), 'value "=A1*2"'],
  ["Mar-17 taken for 17 March", withCell(5, { v: 46_098, s: NO_YEAR }), 'value "17-Mar": This is ambiguous'],
  ["a date in place of lots", withCell(6, { v: 42_804, s: DATE }), "not a number"],
  ["an account with lost digits", withCell(1, { v: "1.2345678901234501E+17" }), "has rounded this code"],
  ["no rows", workbook({ Book: [] }), "It is empty."],
  ["its end cut off", workbook({ Book: TEXT }).subarray(0, -30), "cut off or damaged"],
  ["another zip", zipped({ "book.csv": HEADER }), "not an .xlsx workbook"],
  [
    "entities",
    zipped({ ...workbookParts({ Book: TEXT }), "xl/styles.xml": '<!DOCTYPE a [<!ENTITY b "c">]><a/>' }),
    "DOCTYPE",
  ],
])("a workbook with %s is refused", async (_, bytes, words) => expect(await message(bytes)).toContain(words));

import { describe, expect, test } from "vitest";
import { CLEAN, expectClean, file, HEADER, linesOf, message, positions } from "./reading.ts";

/** A file with one row for each value, in the column named. */
function holding(column, values, { delimiter = ",", contract = "EBM" } = {}) {
  const row = (value) => ({
    member: "A",
    account: "1",
    contract,
    expiry: "201703",
    quantity: "1",
    [column]: `"${value}"`,
  });
  return file(
    Object.keys(row("")).join(delimiter),
    ...values.map((value) => Object.values(row(value)).join(delimiter)),
  );
}

const cellsOf = async (content, feed?) => linesOf(await positions(content, feed)).map((line) => line.split(","));
const nets = async (values, delimiter, feed?) =>
  (await cellsOf(holding("quantity", values, { delimiter }), feed)).map((cells) => cells[6] - cells[7]);
const expiries = async (values, contract?, feed?) =>
  (await cellsOf(holding("expiry", values, { contract }), feed)).map((cells) => cells[5]);

describe("expiries", () => {
  test.each([
    ...["2017-03", "2017/3", "20170310", "03/2017", "3-2017", "03/17", "Mar 2017", "MAR17", "Mar-17", "March 2017"],
    ...["mars 2017", "mars-17", "H17", "h2017", "2017-03-10", "2017-03-01", "10 Mar 2017", "10-MAR-17", "201703.0"],
    ...["March 10, 2017", "1er mars 2017", "15/03/2017", "03/15/2017", "2017-03-10 00:00:00", "20170300", "201 703"],
    ...["2.01703E+05", "201703w2"],
  ])("%s is 201703", (expiry) => expectClean(CLEAN.replaceAll("201703", `"${expiry}"`)));

  test("French months keep their accents and stops", async () => {
    expect(await expiries(["févr.-17", "août 2017", "DÉC17", "juil. 2017", "Z17"])).toEqual([
      "201702",
      "201708",
      "201712",
      "201707",
      "201712",
    ]);
  });

  test("a last trading day means its expiry, in whichever month it falls", async () => {
    await expectClean(CLEAN.replace("ULB,201703", "ULB,2017-02-20"));
    // Rapeseed ends on the last trading day of the month before. Durum 202403 rolled past Easter.
    expect(await expiries(["2017-04-28"], "ECO")).toEqual(["201705"]);
    expect(await expiries(["2024-04-02"], "EDW")).toEqual(["202403"]);
  });

  test("any other date means its month, and the user is told where that may surprise", async () => {
    const book = await positions(holding("expiry", ["2017-02-21"], { contract: "ULB" }));
    expect(book.books[0].series[0].expiry).toBe("201702");
    expect(book.report.notes).toContainEqual(expect.stringContaining("not a last trading day of ULB"));
    expect(await expiries(["2099-03-10"])).toEqual(["209903"]);
  });

  test("a later date settles the order of an earlier one", async () => {
    expect(await expiries(["10/03/2017", "15/05/2017"])).toEqual(["201703", "201705"]);
    expect(await expiries(["10/03/2017", "05/15/2017"])).toEqual(["201710", "201705"]);
    expect(await expiries(["10/03/2017"], "EBM", { dates: "month-first" })).toEqual(["201710"]);
  });

  test.each([
    [["10/03/2017"], "ambiguous: 2017-03-10 or 2017-10-03, and the file does not show whether the day or the month"],
    [["10/03/2017", "15/05/2017", "05/15/2017"], "has dates in both orders"],
    [["17-03-10"], "the year may be first or last"],
    [["17-Mar"], "does not show the year"],
    [["H7"], "does not show the year"],
    [["42804"], "a spreadsheet's day number"],
    ...["201713", "2017.1", "1703", "2017-02-30", "A17", "2.017E+05", "soon"].map((value) => [
      [value],
      "This is not an expiry",
    ]),
    [[""], "column expiry: The cell is empty"],
  ])("%j is refused", async (values, words) => expect(await message(holding("expiry", values))).toContain(words));

  test("a date against the mapping's order is refused", async () => {
    expect(await message(holding("expiry", ["03/15/2017"]), { dates: "day-first" })).toContain("not a day-first date");
  });
});

describe("lots", () => {
  test.each([
    "1,200",
    "1 200",
    "1\u202f200",
    "1'200",
    "1.200,00",
    "1,200.00",
    "1200.0",
    "1200,00",
    "+1200",
    "0001200",
    "1.200E+03",
  ])("%s is 1200", (lots) => expectClean(CLEAN.replace(",1200,", `,"${lots}",`)));

  test.each(["-", "", "0.00"])("%j is none", (none) => expectClean(CLEAN.replaceAll(/,0(?=[,\n])/g, `,${none}`)));

  test.each(["-8", "(8)", "8-", "−8", "(8.00)"])("%s is short", (lots) =>
    expectClean(
      file(
        "member,account,account_type,holder,contract,expiry,long,short,net",
        `ALPHA,007,client,LAITIÈRE-ŒUF,ULB,201703,,,${lots}`,
        "ALPHA,H-1,house,,EBM,201703,,,7200",
        "BETA,B-2,client,MILL-1,EBM,201703,1200,9000,",
      ),
    ),
  );

  test("another number, before or after, or the mapping settles a lone mark", async () => {
    expect(await nets(["1.200", "5,00"], ";")).toEqual([1200, 5]);
    expect(await nets(["5.0", "8.000", "1,200"], ";")).toEqual([5, 8, 1200]);
    expect(await nets(["8,000", "1200,000"], ",")).toEqual([8, 1200]);
    expect(await nets(["8.000"], ";", { decimal: "comma" })).toEqual([8000]);
    expect(await nets(["1,200"], "\t")).toEqual([1200]);
  });

  test.each([
    [["1.200"], ",", "ambiguous: 1.2 with a decimal point, 1200 with a decimal comma, and the file does not show"],
    [["8.000"], ",", "ambiguous: 8 with a decimal point, 8000 with a decimal comma"],
    [["1,200"], ";", "ambiguous: 1200 with a decimal point, 1.2 with a decimal comma"],
    [["8,000"], "\t", "set decimal: point or decimal: comma"],
    [["1,200", "5.0", "5,0"], ",", "the file uses both"],
    [["1,200", "5,0"], ",", "This is 1.2, a fraction of a lot"],
    [["8.5"], ",", "This is 8.5, a fraction of a lot"],
    [["1.2E+03"], ",", "may have rounded"],
    [["1000000000"], ",", "above the limit of 999,999,999 lots"],
    ...["12,00,0", "1 20", "8 lots", "N/A", "--8", "0x10", "(8"].map((value) => [[value], ",", "This is not a number"]),
  ])("%j between %j is refused", async (values, delimiter, words) => {
    expect(await message(holding("quantity", values, { delimiter }))).toContain(words);
  });

  test("a negative long is refused", async () => {
    expect(await message(CLEAN.replace("7200", "(7200)"))).toContain(
      'column long, value "(7200)": These lots cannot be negative',
    );
  });

  test("shorts may all be negative, but not only some", async () => {
    const some = CLEAN.replace(",8\n", ",-8\n");
    expect(await message(some)).toContain("it is negative, and other short lots in the file are not");
    expect((await expectClean(some.replace("9000", "9000-"))).notes).toEqual([expect.stringContaining("is negative")]);
  });

  test("a strike's three decimals are decimals between commas, and ambiguous between semicolons", async () => {
    const content = file("member,account,contract,expiry,net,put_call,strike", "A,1,PXA,201703,1,call,112.125");
    expect((await positions(content)).books[0].series[0].strike).toBe("112.125");
    expect(await message(content.replaceAll(",", ";"))).toContain("ambiguous");
  });
});

describe("as_of", () => {
  test.each([
    ["2017-02-17", "2017-02-17T17:30Z"],
    ["17/02/2017 00:00:00", "2017-02-17T17:30Z"],
    ["2018-12-24", "2018-12-24T13:00Z"],
    ["2017-02-17T15:00", "2017-02-17T14:00Z"],
    ["2017-07-17 15:00:30.25", "2017-07-17T13:00:30.250Z"],
    ["2017-02-17T15:00:00Z", "2017-02-17T15:00Z"],
    ["2017-02-17T15:00-05:30", "2017-02-17T20:30Z"],
    ["2/17/2017 3:00 PM", "2017-02-17T14:00Z"],
    ["Fri, 17 Feb 2017 12:05 am GMT", "2017-02-17T00:05Z"],
    ["vendredi 17 février 2017 à 15h00", "2017-02-17T14:00Z"],
  ])("%s is %s", async (written, utc) => {
    expect((await positions(holding("as_of", [written]))).books[0].asOf).toBe(Date.parse(utc));
  });

  test("a member's time is its latest, and several days are pointed out", async () => {
    const rows = ["A,1,client,,EBM,201703,1,0,2017-02-17", "A,2,client,,EBM,201703,1,0,2017-02-16", "B,,,,,,0,0,"];
    const { books, report } = await positions(file(`${HEADER},as_of`, ...rows));
    expect(books.map(({ asOf }) => asOf)).toEqual([Date.parse("2017-02-17T17:30Z"), undefined]);
    expect(report.notes).toEqual([expect.stringContaining("A has rows dated from 2017-02-16 to 2017-02-17")]);
  });

  test.each([
    ["2017-02-17T25:00", "not a time of day"],
    ["2017-02-17 15:00 IST", "zone is not known"],
    ["01/02/2017", "ambiguous"],
  ])("%s is refused", async (value, words) => expect(await message(holding("as_of", [value]))).toContain(words));
});

test.each([
  ["account", "1.23457E+11", "A spreadsheet has rounded this code"],
  ["holder", "#N/A", "formula or error"],
  ["holder", "LAITI\ufffdRE", "a damaged letter"],
  ["account", "7".repeat(129), "limit of 128 characters"],
  ["account", "", "The cell is empty"],
  ["member", "@operators", "cannot start with @"],
  ["contract", "", "column contract: The cell is empty"],
  ["account_type", "M", "Write one of house, market-maker, client, collector, omnibus"],
])("%s %j is refused", async (column, value, words) =>
  expect(await message(holding(column, [value]))).toContain(words),
);

test.each(["(blank)", "(vide)", "n.a.", "Null", "<NULL>", "?"])("%s is no holder, so two clients do not net", (none) =>
  expectClean(CLEAN.replace("house,,", `house,${none},`)),
);

test.each([
  ["holder", "UNKNOWN"],
  ["holder", "000"],
  ["account", "Total"],
])("the %s %s is a name, and the user is told", async (column, value) => {
  const book = await positions(holding(column, [value]));
  expect(book.books[0].accounts[0][column]).toBe(value.toUpperCase());
  expect(book.report.notes).toContainEqual(expect.stringContaining(`${value} is read as a name`));
});

test("a code that a data frame took for a number loses its .0, so that groups and exemptions still find it", async () => {
  const holders = (await cellsOf(holding("holder", ["123.0", "123.5", "1.00"]))).map((cells) => cells[3]);
  expect(holders).toEqual(["123", "123.5", "1.00"]);
});

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { throwProblemsInEnglish } from "../../library/input.ts";
import { bytesSource } from "../../shared/reading/bytes/source.ts";
import { readOpenInterest } from "../../shared/reading/read.ts";
import { feed } from "../../shared/reading/settings/schemas.ts";
import { loadSettings } from "../../shared/reading/settings/settings.ts";
import {
  CLEAN,
  expectClean,
  file,
  HEADER,
  linesOf,
  message,
  positions,
  ROWS,
  read,
  reshaped,
  rulebook,
  windows1252,
} from "./reading.ts";

const SIGNED = "member,account,contract,expiry,quantity";
const lotsOf = async (content, mapping?) =>
  linesOf(await positions(content, mapping)).map((line) => line.split(",").slice(6).join());

describe("headings", () => {
  test.each([
    "Clearing Member,Account No.,Account Type,Beneficial Owner,Contract Code,Maturity,Long Quantity,Short Quantity",
    "Firm,Acct,Origin,Client ID,Symbol,Contract Month (YYYYMM),Long (lots),Short (lots)",
    "Adhérent,Compte,Type de compte,Donneur d'ordre,Contrat,Échéance,Achat,Vente",
    "ADHERENT,N° de compte,NATURE_DU_COMPTE,Détenteur,Mnémonique,ECHEANCE,Qté achat,Position courte",
    "Member,Account Name,Origin,Holder Name,Product,Prompt Date,Gross Long,Gross Short",
    "Membre,Nom du compte,Origine,Titulaire,Produit,Mois,Position acheteur,Position vendeur",
    "clearingMember,accountId,accountType,holderId,productCode,expiryMonth,longQty,shortQty",
  ])("%s", async (header) => {
    await expectClean(file(header, ...ROWS));
    await expectClean(windows1252(file(header, ...ROWS)));
  });

  test("options have a right and a strike, and equal strikes are equal text", async () => {
    const rows = ["A;1;PXA;201703;1;C;4 500,50", "A;1;PXA;201703;2;Put;4500.500000", "A;1;FCE;201703;3;F;0"];
    const header = "member;account;contract;expiry;Net;Put Call;Exercise Price";
    expect(await lotsOf(file(header, ...rows))).toEqual(["1,0,call,4500.5", "2,0,put,4500.5", "3,0"]);
    expect(await message(file(header, "A;1;PXA;201703;1;;4500"))).toContain(
      "has a strike, and does not say put or call",
    );
  });

  test("a side goes with an unsigned quantity", async () => {
    const rows = ["Buy", "V", "short", "+", "-"].map((side, at) => `A,1,EBM,201703,${at + 1},${side}`);
    // The total is net: 1 - 2 - 3 + 4 - 5.
    expect(await lotsOf(file(`${SIGNED},Sens`, ...rows, "Total,,,,-5,"))).toEqual(["1,0", "0,2", "0,3", "4,0", "0,5"]);
    expect(await message(file(`${SIGNED},side`, "A,1,EBM,201703,-8,long"))).toContain("negative, but its side is long");
    expect(await message(file(`${SIGNED},side`, "A,1,EBM,201703,8,"))).toContain("column side: The cell is empty");
  });

  test("the user is told when a side may be hiding under an unknown heading", async () => {
    const { report } = await positions(file(`${SIGNED},Way`, "A,1,EBM,201703,8,S"));
    expect(report.notes).toContainEqual(expect.stringContaining("so every position is long"));
  });

  test("closing lots are read, and not the day's purchases and sales", async () => {
    const header = "member,account,contract,expiry,Opening Long,Opening Short,Buy,Sell,Closing Long,Closing Short";
    expect(await lotsOf(file(header, "A,1,ULB,201703,0,5,0,3,0,8"))).toEqual(["0,8"]);
  });

  test.each([
    ["net,Client Name", "-1,Mill", "Client Name is not read, so each client account is its own holder"],
    ["net,Date,Time", "-1,2017-02-17,11:00", "Time is not read, so a bare date means that day's close"],
    ["Buy,Sell,Long C/F", "1,0,9", "Long C/F is not read, so long lots come from another column"],
  ])("with %s the user is told what is not read, until the mapping ignores it", async (headings, cells, words) => {
    const content = file(`member,account,origin,contract,expiry,${headings}`, `A,1,C,EBM,201703,${cells}`);
    expect((await positions(content)).report.notes).toEqual([expect.stringContaining(words)]);
    expect((await positions(content, { ignore: [headings.split(",").at(-1)] })).report.notes).toEqual([]);
  });

  test("a client's name beside its code, or a previous long beside today's, needs no note", async () => {
    const more = reshaped((cells, row) => [...cells, ...(row ? ["x", 1] : ["Client Name", "Previous Long"])]);
    expect((await expectClean(more)).notes).toEqual([]);
  });

  test("a net beside long and short must agree with them", async () => {
    await expectClean(reshaped((cells, row) => [...cells, row ? cells[6] - cells[7] : "Net"]));
    const wrong = reshaped((cells, row) => [...cells, row ? 5 : "Qty"]);
    expect(await message(wrong)).toContain("This is not long less short, which is -8");
    await expectClean(wrong, { ignore: ["qty"] });
  });

  test("with no account_type, rows are a client's and the user is told", async () => {
    const book = await positions(file(SIGNED, "A,1,EBM,201703,-8"));
    expect(linesOf(book)).toEqual(["A,1,client,,EBM,201703,0,8"]);
    expect(book.report.notes).toEqual([expect.stringContaining("no account_type column")]);
  });

  test("of two likely columns the better is read and the user is told, but twins are refused", async () => {
    const { notes } = await expectClean(reshaped((cells, row) => [row ? "Wheat" : "Product", ...cells]));
    expect(notes).toEqual([expect.stringContaining("Both contract and Product could be contract")]);
    expect(await message(reshaped((cells) => [...cells, cells[6]]))).toContain("Two columns have this heading");
  });

  test("a missing column is named, and one side alone is not enough", async () => {
    expect(await message(CLEAN.replace("short", "Crt"))).toContain("has no short column, which a positions file needs");
    expect(await message(file(...ROWS))).toContain("headings member, account, contract, expiry, long, short");
  });
});

describe("a feed's mapping", () => {
  const EXPORT = file(
    "Rec;Book;Cat;Who;Code;Mat;B;S;Status",
    "POS;007;01;Laitière-œuf;BEURRE;10/03/2017;0;8;open",
    "POS;H-1;02;;bl2;10/03/2017;7.200;0;",
    "POS;H-1;02;;bl2;10/03/2017;50;0;Cancelled",
    "CASH;H-1;02;;EUR;n/a;12,5;0;open",
    "TRL;4",
  );
  const MAPPING = {
    columns: {
      account: "Book",
      account_type: "Cat",
      holder: "Who",
      contract: "Code",
      expiry: "Mat",
      long: "B",
      short: "S",
    },
    constants: { member: "alpha" },
    aliases: { contract: { Beurre: "ULB", BL2: "EBM" }, account_type: { "01": "client", "02": "house" } },
    keep: { Rec: "POS" },
    drop: { Status: ["cancelled"] },
    dates: "day-first",
    decimal: "comma",
  };

  test("covers names, constants, aliases, filters, dates and decimals", async () => {
    const book = await positions(EXPORT, MAPPING);
    expect(linesOf(book)).toEqual(ROWS.slice(0, 2));
    expect(book.report.skipped).toEqual([{ reason: "filter", count: 3, rows: [4, 5, 6] }]);
    expect(book.report.columns).toContainEqual({ heading: null, readAs: "member", example: "alpha" });
  });

  test("refuses a file that lacks a column which it names", async () => {
    expect(await message(CLEAN, { columns: { holder: "Who" } })).toContain(
      "no Who column, which the mapping gives for holder",
    );
    expect(await message(CLEAN, { keep: { Rec: "POS" } })).toContain("no Rec column");
    expect(await message(CLEAN, { keep: { member: "GAMMA" } })).toContain("filters leave no row");
  });

  test("lets a total count the rows that a filter leaves out", async () => {
    await expectClean(file(HEADER, ...ROWS, "TEST,1,client,,EBM,201703,100,0", "Total,,,,,,8500,9008"), {
      drop: { member: "TEST" },
    });
  });

  test("does not stand in the way of the feed's open interest", async () => {
    const { rows } = await read(file("date,contract,open_interest", "2017-02-17,bl2,900"), MAPPING);
    expect(rows).toEqual([{ date: "2017-02-17", contract: "EBM", expiry: null, lots: 900 }]);
  });

  test("names only columns that exist", () => {
    expect(feed.safeParse({ columns: { memebr: "Firm" } }).success).toBe(false);
  });

  test.each([
    ["UTF-8 with a mark", (text) => Buffer.from(`\ufeff${text}`)],
    ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
    ["Windows-1252", windows1252],
  ])("works from a configuration saved on Windows in %s, with codes that YAML takes for numbers", async (_, encode) => {
    const folder = mkdtempSync(join(tmpdir(), "lotwatch-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const lines = [
      "sender: alerts@clearing.example",
      "operators: [risk@clearing.example]",
      "members: [{ id: 0042 }]",
      "exemptions: [{ reference: 7, member: 0042, contract: EBM, expiry: 201703, limit: 9000, from: 2017-01-02, until: 2017-03-10 }]",
      "feeds:",
      "  main:",
      "    columns: { account: Cœur }",
      "    constants: { member: 0042, expiry: 201703 }",
      "    aliases: { account_type: { 01: house } }",
    ];
    writeFileSync(join(folder, "lotwatch.yaml"), encode(lines.join("\r\n")));
    const { config } = loadSettings(join(folder, "lotwatch.yaml"));
    expect(config.exemptions[0]).toMatchObject({ member: "0042", expiry: "201703" });
    const book = await positions(file("Cœur,account_type,contract,net", "H,01,EBM,5"), config.feeds.main);
    expect(linesOf(book)).toEqual(["0042,H,house,,EBM,201703,5,0"]);
  });
});

describe("open interest", () => {
  const OPEN = "date,contract,expiry,open_interest";

  test("is known by its header, in any dialect", async () => {
    const content = file(
      "Positions ouvertes",
      "Date;Contrat;Échéance;Position ouverte",
      "18/03/2027;fce;mars 2027;180 000",
      "18/03/2027;FCE;Total;200 000",
    );
    expect(await read(windows1252(content))).toMatchObject({
      kind: "open-interest",
      rows: [
        { date: "2027-03-18", contract: "FCE", expiry: "202703", lots: 180_000 },
        { date: "2027-03-18", contract: "FCE", expiry: null, lots: 200_000 },
      ],
    });
  });

  test("adds up an option's series, unless the expiry has its own figure", async () => {
    const series = ["2027-03-18,PXA,202703,10,C,7000", "2027-03-18,PXA,202703,20,P,7000"];
    const lots = async (...rows) => (await read(file(`${OPEN},put_call,strike`, ...rows))).rows.map((row) => row.lots);
    expect(await lots(...series)).toEqual([30]);
    expect(await lots(...series, "2027-03-18,PXA,202703,35,,")).toEqual([35]);
  });

  test("counts a repeated figure once, and refuses two that differ", async () => {
    const { rows, report } = await read(file(OPEN, "2027-03-18,FCE,,5", "2027-03-18,FCE,,5"));
    expect(rows.map(({ lots }) => lots)).toEqual([5]);
    expect(report.notes).toEqual(["Row 3 is an exact repeat of row 2. A repeat is counted once."]);
    expect(await message(file(OPEN, "2027-03-18,FCE,,5", "2027-03-18,FCE,,6"))).toContain(
      "Row 2 already gives a figure",
    );
  });

  test("is not taken for positions, nor positions for it", async () => {
    await expect(positions(file(OPEN, "2027-03-18,FCE,,5"))).rejects.toThrow("It is an open-interest file.");
    await expect(readOpenInterest(bytesSource("a", CLEAN), { rulebook }).catch(throwProblemsInEnglish)).rejects.toThrow(
      "It is a positions file.",
    );
    const both = reshaped((cells, row) => [...cells, ...(row ? ["2017-02-17", 9] : ["date", "open interest"])]);
    expect((await read(both)).kind).toBe("positions");
    expect(await message(both.replace("member", "who"))).toContain("has no member column");
  });
});

import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { RefusedFile } from "../../shared/reading/problems/refusal.ts";
import { CLEAN, HEADER, linesOf, positions, ROWS, read, windows1252 } from "./reading.ts";
import { workbook, workbookParts, zipped } from "./workbook.ts";
import { DOCUMENTS, TABLES } from "./writers.ts";

const SEED = 201_703;

// Left out: the words for "no holder", and éœœ, whose bytes in Windows-1252 are a Chinese character in UTF-8.
const code = fc
  .stringMatching(/^[A-Z0-9ÉŒ]{1,4}([-,;| "][A-Z0-9]{1,3})?$/)
  .filter((text) => !/^(NA|NULL|NONE)$|ÉŒŒ/.test(text));
const position = fc.record({
  member: fc.constantFrom("ALPHA", "0042", "TOTAL", "CRÉDIT, NORD"),
  account: code,
  type: fc.constantFrom("house", "market-maker", "client", "collector", "omnibus"),
  holder: fc.oneof(fc.constant(""), code),
  contract: fc.constantFrom("EBM", "ULB", "FCE", "ZZZ"),
  year: fc.integer({ min: 2016, max: 2039 }),
  month: fc.integer({ min: 1, max: 12 }),
  long: fc.oneof(fc.constant(0), fc.nat(2_000_000)),
  short: fc.oneof(fc.constant(0), fc.nat(5000)),
});

const two = (number) => String(number).padStart(2, "0").slice(-2);
const thousands = (lots, mark) => String(lots).replace(/\B(?=(\d{3})+$)/g, mark);
const ENGLISH = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const FRENCH = "janvier février mars avril mai juin juillet août septembre octobre novembre décembre".split(" ");

const dialect = fc.record({
  header: fc.constantFrom(HEADER, "Adhérent,Compte,Type de compte,Titulaire,Contrat,Échéance,Achat,Vente"),
  order: fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6, 7, 8], { minLength: 9 }),
  delimiter: fc.constantFrom(",", ";", "\t", "|"),
  lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
  expiry: fc.constantFrom(
    (year, month) => `${year}${two(month)}`,
    (year, month) => `${two(month)}/${year}`,
    (year, month) => `${ENGLISH[month - 1]}-${two(year)}`,
    (year, month) => `${FRENCH[month - 1]} ${year}`,
    (year, month) => `${"FGHJKMNQUVXZ"[month - 1]}${two(year)}`,
  ),
  lots: fc.constantFrom(
    String,
    (lots) => (lots ? thousands(lots, "\u00a0") : "-"),
    (lots) => (lots ? `${thousands(lots, ".")},00` : ""),
    (lots) => `${thousands(lots, ",")}.0`,
  ),
  encode: fc.constantFrom(
    (text) => Buffer.from(text),
    (text) => Buffer.from(`\ufeff${text}`),
    (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
    windows1252,
  ),
  ...Object.fromEntries(
    ["quoteAll", "lower", "pad", "title", "total", "gzip", "xlsx"].map((key) => [key, fc.boolean()]),
  ),
});

function written(book, d) {
  const sum = (side) => d.lots(book.reduce((total, row) => total + row[side], 0));
  const rows = [
    [...d.header.split(","), "Comment"],
    ...book.map((p) => [
      p.member,
      p.account,
      p.type,
      p.holder,
      p.contract,
      d.expiry(p.year, p.month),
      d.lots(p.long),
      d.lots(p.short),
      'a "note",\non two lines',
    ]),
    ...(d.total ? [["Total", "", "", "", "", "", sum("long"), sum("short"), ""]] : []),
  ].map((cells) =>
    d.order.map((at) => (d.lower ? cells[at].toLowerCase() : cells[at])).map((cell) => (d.pad ? ` ${cell} ` : cell)),
  );
  if (d.title) rows.unshift(["Positions; daily, all | members"], []);
  const quoted = (cell) =>
    d.quoteAll || /["\n]/.test(cell) || cell.includes(d.delimiter) ? `"${cell.replaceAll('"', '""')}"` : cell;
  const bytes = d.xlsx
    ? workbook({ Book: rows })
    : d.encode(rows.map((cells) => cells.map(quoted).join(d.delimiter) + d.lineEnd).join(""));
  return d.gzip ? gzipSync(bytes) : bytes;
}

test("a random book in a random dialect reads back equal", async () => {
  const property = fc.asyncProperty(fc.array(position, { minLength: 1, maxLength: 20 }), dialect, async (book, d) => {
    const lines = book.map((p) =>
      [p.member, p.account, p.type, p.holder, p.contract, `${p.year}${two(p.month)}`, p.long, p.short].join(),
    );
    expect(linesOf(await positions(written(book, d))).sort()).toEqual(lines.sort());
  });
  await fc.assert(property, { seed: SEED, numRuns: 300 });
});

const SHEET = [HEADER, ...ROWS].map((line) =>
  line.split(",").map((cell) => (/^[1-9]\d*$/.test(cell) ? Number(cell) : cell)),
);
const FIXML = `<FIXML><Batch TotMsg="1"><PosRpt BizDt="2017-02-17" Acct="7" AcctTyp="1"><Pty ID="A" R="4"/><Instrmt Sym="ULB" MMY="201703"/><Qty Typ="FIN" Short="8"/></PosRpt></Batch></FIXML>`;
const DATED =
  'member;account;contract;expiry;side;qty;put_call;strike;as_of\r\nA;"1";ULB;20/02/2017;V;1.200,00;C;4,5;17 Feb 2017 15:00 +01\r\nTotal;;;;;1200;;;\r\n';

const edit = fc.record({
  at: fc.nat(),
  cut: fc.constantFrom(0, 1, 1, 2, 20, 1e6),
  put: fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc.stringMatching(/^[",;\n\r<>&\d.-]{0,3}$/).map((text) => Buffer.from(text)),
  ),
});
const edits = fc.array(edit, { minLength: 1, maxLength: 4 });
const damaged = (whole, changes) =>
  changes.reduce((bytes, { at, cut, put }) => {
    const place = at % (bytes.length + 1);
    return Buffer.concat([bytes.subarray(0, place), put, bytes.subarray(place + cut)]);
  }, Buffer.from(whole));

/** The file, or nothing if it is refused with a fault and a cure. Any other failure is thrown. */
async function outcome(bytes, feed?) {
  try {
    return await read(bytes, feed, "2017-03-08");
  } catch (error) {
    if (!(error instanceof RefusedFile)) throw error;
    expect(error.problems.length).toBeGreaterThan(0);
    for (const { fault, cure } of error.problems) expect(`${fault} ${cure}`).toMatch(/^[A-Z].*\. [A-Z].*\.$/s);
    return undefined;
  }
}

test.each([
  ["CSV", CLEAN],
  ["CSV with dates", DATED],
  ["UTF-16", Buffer.from(`\ufeff${CLEAN}`, "utf16le")],
  ["open interest", "date,contract,expiry,open_interest\n2027-03-18,FCE,202703,180000\n2027-03-18,FCE,,200000\n"],
  ["FIXML", FIXML],
])("damaged %s gives a result or a clear refusal", async (_, whole) => {
  expect(await outcome(whole)).toBeDefined();
  const property = fc.asyncProperty(edits, async (changes) => {
    const file = await outcome(damaged(whole, changes));
    if (file?.kind === "positions")
      for (const line of linesOf(file)) expect(line).toMatch(/,\d{6},\d+,\d+(,(put|call),[-\d.]*)?$/);
  });
  await fc.assert(property, { seed: SEED, numRuns: 300 });
});

test.each([
  ["gzip", gzipSync(CLEAN)],
  ["workbook", workbook({ Book: SHEET })],
])("a damaged %s gives the same book or a clear refusal, thanks to its checksums", async (_, whole) => {
  const property = fc.asyncProperty(edits, fc.boolean(), async (changes, inPlace) => {
    const file = await outcome(
      damaged(whole, inPlace ? changes.map((change) => ({ ...change, cut: change.put.length })) : changes),
    );
    if (file) expect(linesOf(file)).toEqual(ROWS);
  });
  await fc.assert(property, { seed: SEED, numRuns: 300 });
});

test("a workbook with damaged XML inside gives a result or a clear refusal", async () => {
  const parts = workbookParts({ Book: SHEET });
  const property = fc.asyncProperty(fc.constantFrom(...Object.keys(parts)), edits, async (name, changes) => {
    const file = await outcome(zipped({ ...parts, [name]: damaged(parts[name], changes).toString() }));
    if (file) expect(file.report.rows).toBeLessThanOrEqual(3);
  });
  await fc.assert(property, { seed: SEED, numRuns: 300 });
});

test("a cut anywhere but in a row's last number is refused, and there it is pointed out", async () => {
  for (let length = 0; length < CLEAN.length; length++) {
    const cut = CLEAN.slice(0, length);
    const file = await outcome(cut);
    if (!file || cut.endsWith("\n")) continue;
    expect(cut.split("\n").at(-1)).toMatch(/^([^,]*,){7}\d+$/);
    expect(file.report.notes).toEqual([expect.stringContaining("has no line end")]);
  }
});

const HOLDINGS = [
  { account: "A1", lots: 4000 },
  { account: "A2", lots: -30 },
];
const SAMPLES = [
  ...Object.entries(DOCUMENTS).map(([name, write]) => [name, write(HOLDINGS)]),
  ...Object.entries(TABLES).map(([name, [headings, rowsOf]]) => [
    name,
    `${[headings, ...HOLDINGS.flatMap(rowsOf)].join("\n")}\n`,
  ]),
];

test.each(SAMPLES)("%s, damaged at random, is read or refused and never crashes", async (_, whole) => {
  const property = fc.asyncProperty(edits, async (changes) => {
    await outcome(damaged(whole, changes), { constants: { member: "ALPHA" } });
  });
  await fc.assert(property, { seed: SEED, numRuns: 60 });
});

test("a FIX message with any one byte changed is refused", async () => {
  const whole = Buffer.from(DOCUMENTS.FIX(HOLDINGS));
  const start = whole.lastIndexOf("8=FIX");
  for (let at = start; at < whole.length - 2; at++) {
    const changed = Buffer.from(whole).fill(whole[at] ^ 1, at, at + 1);
    expect(await outcome(changed), `byte ${at - start}`).toBeUndefined();
  }
});

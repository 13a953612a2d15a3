import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { bounded } from "../../shared/reading/bytes/unpack.ts";
import { wordedError } from "../../shared/telling/language/say.ts";
import { InputError } from "../../shared/terms/input-error.ts";
import { inEnglish } from "../support/refusals.ts";
import { CLEAN, file, HEADER, message, positions, ROWS, read, refusal, reshaped } from "./reading.ts";
import { workbook } from "./workbook.ts";

test("one message lists the first twenty problems, and says how many more there are", async () => {
  const error = await refusal(file(HEADER, ...Array(25).fill("A,1,client,,EBM,later,1.5,0")));
  expect(error).toBeInstanceOf(InputError);
  expect(error.problems).toHaveLength(20);
  expect(error.problems[1]).toEqual({
    row: 2,
    column: "long",
    value: "1.5",
    fault: "This is 1.5, a fraction of a lot.",
    cure: "Write whole lots.",
  });
  const lines = error.message.split("\n");
  expect([lines[0], lines[1], lines[21]]).toEqual([
    "book.csv is refused, with 50 problems:",
    '  Row 2, column expiry, value "later": This is not an expiry. Write the year and month, such as 201703.',
    "  And 30 more problems.",
  ]);
});

test.each([
  ["nothing", "", "It is empty."],
  ["blank lines", "\ufeff \r\n,,\n", "It is empty."],
  ["only a header", file(HEADER), "It has a header and no rows."],
  [
    "a cut in the last row",
    CLEAN.slice(0, -14),
    "Row 4: The row has 6 cells, and the header has 8: the file is cut off.",
  ],
  ["a cut in its first cell", `${CLEAN}BE`, "the file is cut off"],
  ["a cut before its last cell", CLEAN.slice(0, -5), "Row 4, column short: The file stops before this cell"],
  ["a cut inside quotes", `${CLEAN}"BE`, "Row 5: A quote is never closed"],
  ["a cut in gzip", gzipSync(CLEAN).subarray(0, -6), "The gzip file is cut off."],
  ["a cut in UTF-16", Buffer.from(CLEAN, "utf16le").subarray(0, -1), "UTF-16 text is cut off"],
  ["a missing cell", CLEAN.replace("house,,", "house,"), "Row 3: The row has 7 cells, and the header has 8."],
  ["a thousands comma with no quotes", CLEAN.replace("7200", "7,200"), 'as in "1,200"'],
  ["the same before an empty cell", CLEAN.replace("7200,0", "7,200,"), "The row has 9 cells, and the first has 8."],
  ["the same in the first row", CLEAN.replace("0,8", "1,200,"), "The row has 8 cells, and the first has 9."],
  ["a row with another delimiter", CLEAN + file(ROWS[0].replaceAll(",", ";")), "Row 5: The row has 1 cell"],
  [
    "stray quotes that swallow a row",
    reshaped((cells, row) => [...cells, ["note", '"', '"', ""][row]]),
    "runs on over whole rows",
  ],
  ["prose among the rows", file(HEADER, ROWS[0], "see the other file", ROWS[1]), "stands among the rows of data"],
  ["a member and nothing else", file(HEADER, "ALPHA,,,,,,,"), "column contract: The cell is empty."],
  ["a member left to the row above", CLEAN.replace("ALPHA,H-1", ",H-1"), "Row 3, column member: The cell is empty."],
  ["a faulty file joined above a good one", CLEAN.replace("short", "shrt") + CLEAN, "has no short column"],
  ["a second header in another order", CLEAN + CLEAN.replace("long,short", "short,long"), "Row 5, column long"],
  [
    "a header on two rows",
    file("member,account,contract,expiry,Quantity,", ",,,,Long,Short", "A,1,ULB,201703,0,8"),
    'Row 2, column Quantity, value "Long": The header goes on in this row.',
  ],
  ["a subtotal that fills every cell", CLEAN + file("BETA,Sous-total,client,,EBM,201703,1200,9000"), "labels a total"],
  ...["SUBTOTAL-1", "SOUS-TOTAL-2", "GRAND-TOTAL-3"].map((label) => [
    `${label}, which has the form of a code`,
    CLEAN + file(`BETA,${label},client,,EBM,201703,1200,9000`),
    "labels a total",
  ]),
  [
    "an account of 129 digits",
    CLEAN + file(`BETA,${"1".repeat(129)},client,,EBM,201703,1,0`),
    "limit of 128 characters",
  ],
  ["zero bytes", `${CLEAN}\0\0\0`, "There is a zero byte"],
  ["an old workbook", Buffer.from("d0cf11e0a1b11ae1", "hex"), "an old Excel workbook (.xls)"],
  ["a PDF", "%PDF-1.7\n", "a PDF document"],
  ["JSON", '[{"member": "A"}]', "It is JSON."],
])("a file with %s is refused", async (_, content, words) => expect(await message(content)).toContain(words));

test("a failure of the source is not the file's fault", async () => {
  for (const bytes of [Buffer.from(CLEAN), gzipSync(CLEAN.repeat(99_999), { level: 0 }).subarray(0, 300_000)]) {
    async function* open() {
      yield bytes;
      throw new Error("connection reset");
    }
    const error = await read({ name: "a", open }).catch((thrown) => thrown);
    expect([error.message, error instanceof InputError]).toEqual(["connection reset", false]);
  }
});

describe("limits", () => {
  /** A source that never ends, and that counts what is taken from it. */
  function endless(start, next) {
    const source = {
      name: "endless",
      taken: 0,
      closed: false,
      async *open() {
        try {
          for (let bytes = Buffer.from(start), n = 0; ; bytes = Buffer.from(next(n++))) {
            source.taken += bytes.length;
            yield bytes;
          }
        } finally {
          source.closed = true;
        }
      },
    };
    return source;
  }
  const block = (line) => (n) => Array.from({ length: 5000 }, (_, at) => line(n * 5000 + at)).join("");

  test.each([
    ["a field", `${HEADER}\nA,`, () => "x".repeat(65_536), "A field is longer than the limit of 100,000 bytes", 1e6],
    [
      "a quote",
      `${HEADER}\nA,"`,
      () => "x\n".repeat(32_768),
      "The row is longer than the limit of 1,000,000 bytes",
      2e6,
    ],
    ["columns", "", () => "a,".repeat(32_768), "more than 16,384 columns", 1e6],
    ["title rows", "", () => "Report\n".repeat(9999), "no row near the top is", 1e6],
    ["blank rows", CLEAN, () => "\n".repeat(65_536), "more than 10,000,000 rows", 12e6],
    ["members", CLEAN, block((n) => `M${n},1,client,,EBM,201703,1,0\n`), "more than 100,000 members", 4e6],
    ["nesting", "<FIXML>", () => "<a>".repeat(9999), "more than 32 levels of nesting", 1e6],
    ["an XML attribute", '<FIXML a="', () => "x".repeat(65_536), "An element is longer than the limit", 2e6],
  ])("stop %s without end", async (_, start, next, words, most) => {
    const source = endless(start, next);
    expect(await message(source)).toContain(words);
    expect(source.taken).toBeLessThan(most);
    expect(source.closed).toBe(true);
  });

  test("stop a gzip bomb early", async () => {
    const member = gzipSync(Buffer.alloc(10_000_000, " "));
    const source = endless(gzipSync(CLEAN), () => member);
    expect(await message(source)).toContain("longer than the limit");
  });

  test("refuse a large file by its size, unopened", async () => {
    expect(await message({ name: "a", size: 1_000_000_001, open: () => expect.unreachable() })).toContain(
      "larger than the limit of 1,000 MB",
    );
  });

  test("count the bytes of a stream whose size is not known", async () => {
    const drain = async () => {
      for await (const _ of bounded(endless("", () => "x".repeat(1e6)).open(), "unpacked", 3e6));
    };
    await expect(inEnglish(drain)()).rejects.toThrow("Unpacked, it is larger than the limit of 3 MB.");
  });

  test("refuse a workbook by the size that it declares, or that it hides", async () => {
    const bytes = workbook({ Book: [HEADER.split(","), ROWS[0].split(",")] });
    // The unpacked size stands 24 bytes into the first entry of the zip's index.
    const size = bytes.indexOf("PK\x01\x02") + 24;
    bytes.writeUInt32LE(3e9, size);
    expect(await message(bytes)).toContain("Unpacked, it is larger than the limit of 2,000 MB");
    bytes.writeUInt32LE(10, size);
    expect(await message(bytes)).toContain("damaged");
  });

  test("leave room for five million rows", async () => {
    const rows = Buffer.from(block((n) => `M${n % 100},${n},client,,EBM,201703,1,0\n`)(0));
    async function* open() {
      yield Buffer.from(file(HEADER));
      for (let n = 0; n < 1000; n++) yield rows;
    }
    const { books, report } = await positions({ name: "large", open });
    expect([report.rows, books.length, books[0].cells.length]).toEqual([5_000_000, 100, 4 * 50_000]);
  });
});

test("a refusal is worded in French from the same causes", async () => {
  const error = await refusal(file(HEADER, "A,1,client,,EBM,later,1.5,0"));
  expect(wordedError(error, "fr").split("\n")).toEqual([
    "Le fichier book.csv est refusé, pour 2 anomalies :",
    `  Ligne 2, colonne expiry, valeur "later" : Ce n'est pas une échéance. Écrivez l'année et le mois, par exemple 201703.`,
    '  Ligne 2, colonne long, valeur "1.5" : Cela fait 1.5, soit une fraction de lot. Indiquez des lots entiers.',
  ]);
});

import { createReadStream } from "node:fs";
import { SHIPPED } from "../../shared/data/rulebook/shipped.ts";
import { openRulebook } from "../../shared/judgement/engine/rulebook.ts";
import { fileSource } from "../../shared/reading/bytes/source.ts";
import { readPositions } from "../../shared/reading/read.ts";

// Reads one file with one reader, and prints the lots that it found and the processor time that it took.

const accounts = new Map<string, number>();
const series = new Map<string, number>();
let lots = 0;

/** The least that any reader must do with a row: find its account and its series. It checks nothing. */
function take(row: readonly unknown[]): void {
  if (row[0] === "member") return;
  const account = `${row[0]},${row[1]},${row[2]},${row[3]}`;
  const held = `${row[4]},${row[5]},${row[6]},${row[7]}`;
  if (!accounts.has(account)) accounts.set(account, accounts.size);
  if (!series.has(held)) series.set(held, series.size);
  lots += Number(row[8]) + Number(row[9]);
}

/** Each loads its library, and gives what is timed. */
const READERS = {
  async lotwatch(path: string) {
    const rulebook = openRulebook(SHIPPED);
    return async () => {
      const { books } = await readPositions(fileSource(path), { rulebook });
      for (const { cells } of books)
        for (let at = 2; at < cells.length; at += 4) lots += Number(cells[at]) + Number(cells[at + 1]);
    };
  },
  async udsv(path: string) {
    const { inferSchema, initParser } = await import("udsv");
    return async () => {
      let parser: ReturnType<typeof initParser> | undefined;
      for await (const text of createReadStream(path, "utf8")) {
        parser ??= initParser(inferSchema(text));
        parser.chunk<string[]>(text, parser.stringArrs, take);
      }
      parser?.end();
    };
  },
  async exceljs(path: string) {
    const { stream } = (await import("exceljs")).default;
    return async () => {
      for await (const sheet of new stream.xlsx.WorkbookReader(path, { styles: "cache" }))
        for await (const { values } of sheet) take((values as unknown[]).slice(1));
    };
  },
  async "read-excel-file"(path: string) {
    const { readSheet } = await import("read-excel-file/node");
    return async () => (await readSheet(path)).forEach(take);
  },
} satisfies Record<string, (path: string) => Promise<() => Promise<void>>>;
export type ReaderName = keyof typeof READERS;

const read = await READERS[process.argv[2] as ReaderName](process.argv[3] as string);
const before = process.cpuUsage();
await read();
const { user, system } = process.cpuUsage(before);
process.stdout.write(JSON.stringify({ lots, milliseconds: (user + system) / 1000 }));

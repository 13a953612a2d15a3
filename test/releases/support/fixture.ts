import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";
import { MemoryTable } from "../../support/memory-table.ts";
import { writeItems } from "./local-table.ts";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

export const pathIn = (release, ...parts) => join(ROOT, release, ...parts);

/** Each is named after the commit whose code wrote it. */
export const RELEASES = readdirSync(ROOT).filter((name) => existsSync(pathIn(name, "table.jsonl")));

/** An item as DynamoDB's own JSON has it, with its bytes in base64. */
export function lineOf(item) {
  return JSON.stringify({ ...item, bytes: item.bytes && { B: Buffer.from(item.bytes.B).toString("base64") } });
}

/** The table's raw items, as the SDK gives them. */
export function itemsOf(release, file = "table.jsonl") {
  const lines = readFileSync(pathIn(release, file), "utf8").trimEnd().split("\n");
  return lines.map((line) => JSON.parse(line, (key, value) => (key === "B" ? Buffer.from(value, "base64") : value)));
}

/** A stand-in for the DynamoDB client that holds the release's table. */
export function memoryTableOf(release) {
  const partitions = new Map();
  for (const item of itemsOf(release)) partitions.set(item.pk.S, [...(partitions.get(item.pk.S) ?? []), item]);
  return new MemoryTable(partitions);
}

/** Fills a folder as the release left it, for commands that are run there with `--local store`. */
export async function restore(release, folder, moreItems = []) {
  cpSync(pathIn(release, "folder"), folder, { recursive: true });
  await writeItems(join(folder, "store"), [...itemsOf(release), ...moreItems]);
}

/** Each item with its JSON parsed. `body` is the JSON in its bytes or in its chunks, if it has any. */
export function recordsOf(release) {
  const items = itemsOf(release);
  const chunkOf = (digest, index) => items.find(({ pk }) => pk.S === `chunk#${digest}#${index}`).bytes.B;
  const joined = ({ digest, count }) => Buffer.concat(Array.from({ length: count }, (_, at) => chunkOf(digest, at)));
  return items.map((item) => {
    const kind = item.pk.S.split("#")[0];
    const data = JSON.parse(item.data.S);
    const bytes = data?.body ? joined(data.body) : item.bytes?.B;
    const body = bytes && kind !== "chunk" ? JSON.parse(gunzipSync(bytes).toString()) : undefined;
    return { kind, partition: item.pk.S, sort: item.sk.S, data, body };
  });
}

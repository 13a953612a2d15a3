import { crc32 } from "node:zlib";
import yauzl, { type Entry, type ZipFile } from "yauzl";
import { type Capacity, LIMITS, overCapacity, tooLarge, tooMany } from "../../problems/limits.ts";
import { flaw } from "../../problems/problem.ts";
import { Stop } from "../../problems/refusal.ts";

export interface Zip {
  /** Names are in lower case. */
  has(name: string): boolean;
  open(name: string, limit: number): AsyncIterable<Uint8Array>;
}

export async function openZip(chunks: AsyncIterable<Uint8Array>, capacity: Capacity): Promise<Zip> {
  const held: Uint8Array[] = [];
  let packed = 0;
  for await (const chunk of chunks) {
    packed += chunk.length;
    if (packed > capacity.workbookBytes) throw overCapacity(capacity, "workbookBytes");
    held.push(chunk);
  }
  const zip = await yauzl.fromBufferPromise(Buffer.concat(held.splice(0)), { lazyEntries: true }).catch(damaged);
  if (zip.entryCount > LIMITS.workbookParts) throw tooMany("parts", LIMITS.workbookParts);
  const entries = new Map<string, Entry>();
  let size = 0;
  try {
    for await (const entry of zip.eachEntry()) {
      entries.set(entry.fileName.toLowerCase(), entry);
      size += entry.uncompressedSize;
    }
  } catch {
    damaged();
  }
  // The sizes can be trusted: a part that unpacks to more than it declares fails.
  if (size > LIMITS.unpackedBytes) throw tooLarge("unpacked", LIMITS.unpackedBytes);
  return {
    has: (name) => entries.has(name),
    open(name, limit): AsyncIterable<Uint8Array> {
      const entry = entries.get(name) ?? damaged();
      if (entry.uncompressedSize > limit) throw tooLarge(name, limit);
      return checked(zip, entry);
    },
  };
}

async function* checked(zip: ZipFile, entry: Entry): AsyncGenerator<Uint8Array> {
  let sum = 0;
  try {
    for await (const chunk of await zip.openReadStreamPromise(entry)) {
      sum = crc32(chunk, sum);
      yield chunk;
    }
  } catch {
    damaged();
  }
  if (sum !== entry.crc32) damaged();
}

export function damaged(): never {
  throw new Stop(flaw("file-bad-workbook"));
}

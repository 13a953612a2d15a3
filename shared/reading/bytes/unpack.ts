import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import type { Dialect } from "../problems/inspection.ts";
import { LIMITS, tooLarge } from "../problems/limits.ts";
import { flaw } from "../problems/problem.ts";
import { Stop } from "../problems/refusal.ts";
import type { Source } from "./source.ts";

/** Enough to hold the header and the title rows above it. */
const HEAD_BYTES = 256 * 1024;

type ByteStream = AsyncIterable<Uint8Array>;

interface Peeked {
  /** The first bytes, which `chunks` gives again. */
  readonly head: Buffer;
  readonly chunks: ByteStream;
}

/** A file's content, unpacked, and with UTF-16 turned into UTF-8. */
export interface Unpacked extends Peeked, Pick<Dialect, "format" | "compression" | "encoding"> {}

const OTHER_FORMATS: readonly (readonly [start: RegExp, name: string])[] = [
  [/^\xd0\xcf.\xe0/, "xls"],
  [/^%PDF-/, "pdf"],
  [/^(BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!|\x28\xb5\x2f\xfd)/, "archive"],
  [/^PAR1\W/, "parquet"],
  [/^\s*(\[\s*)?\{\s*"/, "json"],
];

/** Goes by the bytes alone, since a file's name often lies. `use` may stop early: the source is closed after it. */
export async function withContent<Result>(
  source: Source,
  use: (content: Unpacked) => Promise<Result>,
): Promise<Result> {
  if ((source.size ?? 0) > LIMITS.fileBytes) throw tooLarge("file", LIMITS.fileBytes);
  const raw = bounded(source.open(), "file", LIMITS.fileBytes);
  try {
    const stored = await peek(raw);
    const compression = stored.head[0] === 0x1f && stored.head[1] === 0x8b ? "gzip" : undefined;
    const plain = compression ? await peek(bounded(gunzip(stored.chunks), "unpacked", LIMITS.unpackedBytes)) : stored;
    const start = plain.head.toString("latin1", 0, 512);
    if (/^PK[^ -~]{2}/.test(start)) return await use({ ...plain, compression, format: "xlsx" });
    const other = OTHER_FORMATS.find(([pattern]) => pattern.test(start));
    if (other) throw new Stop(flaw("file-other-format", { format: other[1] }));
    const encoding = utf16Of(plain.head);
    const text = encoding ? await peek(toUtf8(plain.chunks, encoding)) : plain;
    const format = textFormatOf(text.head);
    return await use({ ...text, compression, encoding, format });
  } finally {
    await raw.return(undefined);
  }
}

function textFormatOf(head: Buffer): Dialect["format"] {
  const start = head.toString("utf8", 0, 4096);
  if (!/^\s*<[?!a-z]/i.test(start)) return /8=FIXT?\.\d\.\d\W+A?9=/.test(start) ? "fix" : "csv";
  if (/<FlexStatement/.test(start)) return "flex-xml";
  return /<(\w+:)?ReportRefNo>/.test(head.toString("latin1")) ? "its4-xml" : "fixml";
}

export async function* bounded(chunks: ByteStream, what: string, limit: number): AsyncGenerator<Uint8Array> {
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > limit) throw tooLarge(what, limit);
    yield chunk;
  }
}

async function peek(rest: AsyncGenerator<Uint8Array>): Promise<Peeked> {
  const first: Uint8Array[] = [];
  let size = 0;
  while (size < HEAD_BYTES) {
    const next = await rest.next();
    if (next.done) break;
    first.push(next.value);
    size += next.value.length;
  }
  async function* all(): AsyncGenerator<Uint8Array> {
    yield* first;
    yield* rest;
  }
  return { head: Buffer.concat(first, Math.min(size, HEAD_BYTES)), chunks: all() };
}

async function* gunzip(chunks: ByteStream): AsyncGenerator<Uint8Array> {
  try {
    // A failure on either side destroys the output, and so is thrown here.
    yield* pipeline(Readable.from(chunks, { objectMode: false }), createGunzip({ chunkSize: HEAD_BYTES }), () => {});
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code?.startsWith("Z_")) throw error;
    throw new Stop(flaw("file-bad-gzip", { cut: code === "Z_BUF_ERROR" }));
  }
}

/** By its mark, or else by the zero that UTF-16 puts beside each Latin letter. */
function utf16Of(head: Buffer): string | undefined {
  const [a, b, c, d] = head;
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return "UTF-16LE";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return "UTF-16BE";
  return undefined;
}

async function* toUtf8(chunks: ByteStream, encoding: string): AsyncGenerator<Uint8Array> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  const decode = (chunk?: Uint8Array): Buffer => {
    try {
      return Buffer.from(decoder.decode(chunk, { stream: chunk !== undefined }));
    } catch {
      throw new Stop(flaw("file-bad-utf16"));
    }
  };
  for await (const chunk of chunks) yield decode(chunk);
  yield decode();
}

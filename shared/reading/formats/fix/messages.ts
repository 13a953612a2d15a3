import { isUtf8 } from "node:buffer";
import { fromWindows1252 } from "../../../terms/windows-1252.ts";
import { LIMITS, tooLong } from "../../problems/limits.ts";
import { flaw } from "../../problems/problem.ts";
import { Stop } from "../../problems/refusal.ts";

export type FixField = readonly [tag: number, value: string];

export interface FixMessage {
  readonly line: number;
  readonly fields: readonly FixField[];
}

const SOH = "\x01";

/** A log shows the field separator as a pipe or as ^A, and may start each line with its own time. */
const START = /8=FIXT?\.\d\.\d(\^A|[^ -~\n\r]|[|^])/g;

/** Left between two messages, these show that a third has lost its start. */
const FIELDS = /(\^A|[^ -~\n\r]|[|^])\d{1,5}=|8=FIX|^8=?F?I?$/m;

/** Splits bytes into messages, and checks the length (9) and the checksum (10) of each. */
export async function* fixMessages(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<FixMessage> {
  // As Latin-1, each character is one byte.
  let text = "";
  let line = 1;
  const pass = (passed: string): void => {
    line += passed.match(/\r\n?|\n/g)?.length ?? 0;
  };
  for await (const chunk of chunks) {
    text += Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length).toString("latin1");
    let at = 0;
    for (let next = messageFrom(text, at); next; next = messageFrom(text, at)) {
      const before = text.slice(at, next.start);
      if (FIELDS.test(before)) throw new Stop(flaw("fix-fragment"), { row: line });
      pass(before);
      const written = text.slice(next.start, next.end);
      yield { line, fields: fieldsOf(written, next.separator, line) };
      pass(written);
      at = next.end;
    }
    text = text.slice(at);
    if (text.length > LIMITS.rowBytes) throw tooLong("row", LIMITS.rowBytes, line);
  }
  const cut = text.search(FIELDS);
  pass(text.slice(0, Math.max(cut, 0)));
  if (cut >= 0) throw new Stop(flaw("fix-fragment"), { row: line });
}

function messageFrom(text: string, from: number): { start: number; end: number; separator: string } | undefined {
  START.lastIndex = from;
  const found = START.exec(text);
  const separator = found?.[1];
  if (!found || !separator) return undefined;
  const trailer = text.indexOf(`${separator}10=`, found.index);
  const end = trailer + separator.length + "10=000".length;
  return trailer >= 0 && end <= text.length ? { start: found.index, end, separator } : undefined;
}

/** `written` ends with the checksum's three digits. */
function fieldsOf(written: string, separator: string, row: number): FixField[] {
  const sent = written.replaceAll(separator, SOH);
  const summed = sent.slice(0, -"10=000".length);
  const [begin = "", length = ""] = sent.split(SOH, 2);
  const count = summed.length - begin.length - length.length - 2;
  if (!/^9=\d+$/.test(length) || Number(length.slice(2)) !== count)
    throw new Stop(flaw("fix-wrong-length", { count }), { row, column: "BodyLength (9)", value: length.slice(2) });
  const value = sent.slice(-3);
  // Some senders sum the separator that they write.
  if (value !== checksumOf(summed) && value !== checksumOf(written.slice(0, -"10=000".length)))
    throw new Stop(flaw("fix-wrong-checksum", { sum: checksumOf(summed) }), { row, column: "CheckSum (10)", value });
  const bytes = Buffer.from(summed, "latin1");
  const fields = (isUtf8(bytes) ? bytes.toString() : fromWindows1252(bytes)).split(SOH);
  return fields.map((field) => [Number.parseInt(field, 10), field.slice(field.indexOf("=") + 1)]);
}

function checksumOf(text: string): string {
  let sum = 0;
  for (let at = 0; at < text.length; at++) sum += text.charCodeAt(at);
  return String(sum % 256).padStart(3, "0");
}

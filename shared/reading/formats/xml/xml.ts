import { SaxesParser } from "saxes";
import { fromWindows1252 } from "../../../terms/windows-1252.ts";
import type { Unpacked } from "../../bytes/unpack.ts";
import { LIMITS, tooLong, tooMany } from "../../problems/limits.ts";
import { flaw } from "../../problems/problem.ts";
import { Stop } from "../../problems/refusal.ts";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Elements come by their local names. The root's depth is 1. */
export interface XmlListener {
  open(name: string, attributes: Attributes, depth: number, line: number): void;
  close?(name: string, depth: number): void;
  text?(text: string): void;
  /** Ends the reading early. */
  done?(): boolean;
}

const SLICE = 1 << 16;

/** Streams XML. A document type is refused, so no entity is ever declared, expanded or fetched. */
export async function scanXml(texts: AsyncIterable<string>, listener: XmlListener): Promise<void> {
  const parser = new SaxesParser();
  let depth = 0;
  let sinceTag = 0;
  let ending = false;
  let redeclaring = false;
  parser.on("xmldecl", () => {
    redeclaring = false;
  });
  parser.on("doctype", () => {
    throw new Stop(flaw("file-doctype"));
  });
  parser.on("error", ({ message }) => {
    // A log of messages is many documents in one file, each perhaps with its own declaration.
    redeclaring ||= depth === 0 && message.includes("XML declaration must be at the start");
    if (message.includes("only one root") || (redeclaring && !ending)) return;
    const reason = message.replace(/^\d+:\d+: |\.$/g, "").slice(0, 80);
    throw new Stop(flaw("file-bad-xml", { cut: ending, reason }), { row: parser.line });
  });
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > LIMITS.nesting) throw tooMany("nesting", LIMITS.nesting, parser.line);
    sinceTag = 0;
    redeclaring = false;
    listener.open(localName(name), attributes, depth, parser.line);
  });
  parser.on("closetag", ({ name }) => {
    listener.close?.(localName(name), depth);
    depth--;
  });
  if (listener.text) {
    parser.on("text", listener.text);
    parser.on("cdata", listener.text);
  }
  for await (const text of texts) {
    for (let at = 0; at < text.length; at += SLICE) {
      const slice = text.slice(at, at + SLICE);
      parser.write(slice);
      if (listener.done?.()) return;
      sinceTag += slice.length;
      if (sinceTag > LIMITS.rowBytes + SLICE) throw tooLong("element", LIMITS.rowBytes, parser.line);
    }
  }
  ending = true;
  parser.close();
}

/** A file's text, in the encoding that its mark or its declaration gives. */
export function xmlText({ head, chunks, encoding }: Unpacked): { encoding: string; texts: AsyncIterable<string> } {
  const declaration = head.toString("latin1", 0, 200);
  const latin = !encoding && /^<\?xml[^>]*encoding=["'](iso-8859-1|latin-?1|windows-1252)["']/i.test(declaration);
  return latin
    ? { encoding: "Windows-1252", texts: fromLatin(chunks) }
    : { encoding: encoding ?? "UTF-8", texts: fromUtf8(chunks) };
}

async function* fromLatin(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  for await (const chunk of chunks) yield fromWindows1252(Buffer.from(chunk));
}

export async function* fromUtf8(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  for await (const chunk of chunks) yield decoder.decode(chunk, { stream: true });
  yield decoder.decode();
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

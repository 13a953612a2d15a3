import { posix } from "node:path";
import { type Capacity, LIMITS, tooMany } from "../../problems/limits.ts";
import { flaw } from "../../problems/problem.ts";
import { Stop } from "../../problems/refusal.ts";
import { fromUtf8, scanXml, type XmlListener } from "../xml/xml.ts";
import { type CellFormat, cellFormat } from "./cell-formats.ts";
import { damaged, openZip, type Zip } from "./zip.ts";

export interface Sheet {
  readonly name: string;
  readonly part: string;
  readonly hidden: boolean;
}

/** All that is needed to read the cells of a workbook's sheets. */
export interface Workbook {
  readonly zip: Zip;
  readonly sheets: readonly Sheet[];
  readonly strings: readonly string[];
  /** By a cell's style. */
  readonly formats: readonly CellFormat[];
  readonly from1904: boolean;
  /** Its writer stored 0 for each formula, and left the arithmetic to whoever opens it. */
  readonly uncalculated: boolean;
}

interface Link {
  readonly id: string;
  readonly type: string;
  readonly part: string;
}

export async function openWorkbook(chunks: AsyncIterable<Uint8Array>, capacity: Capacity): Promise<Workbook> {
  const zip = await openZip(chunks, capacity);
  const main = (await linksOf(zip, "")).find(({ type }) => type === "officeDocument")?.part ?? "xl/workbook.xml";
  if (!zip.has(main) || !/workbook\d*\.xml$/.test(main)) throw new Stop(flaw("file-other-zip"));
  const links = await linksOf(zip, main);
  const sheets: Sheet[] = [];
  let from1904 = false;
  let uncalculated = false;
  await scanPart(zip, main, {
    open(name, attributes): void {
      if (name === "workbookPr") from1904 ||= isSet(attributes.date1904);
      if (name === "calcPr") uncalculated = isSet(attributes.fullCalcOnLoad);
      if (name !== "sheet") return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      const { type, part } = links.find((link) => link.id === id) ?? damaged();
      const hidden = (attributes.state ?? "visible") !== "visible";
      if (type === "worksheet") sheets.push({ name: attributes.name ?? "", part, hidden });
      if (sheets.length > LIMITS.workbookParts) throw tooMany("sheets", LIMITS.workbookParts);
    },
  });
  const strings = links.find(({ type }) => type === "sharedStrings")?.part;
  const styles = links.find(({ type }) => type === "styles")?.part;
  return {
    zip,
    sheets,
    strings: strings ? await sharedStrings(zip, strings) : [],
    formats: styles ? await formatsOf(zip, styles) : [],
    from1904,
    uncalculated,
  };
}

export function isSet(flag: string | undefined): boolean {
  return flag === "1" || flag === "true";
}

function scanPart(zip: Zip, part: string, listener: XmlListener): Promise<void> {
  return scanXml(fromUtf8(zip.open(part, LIMITS.workbookBytes)), listener);
}

async function linksOf(zip: Zip, part: string): Promise<Link[]> {
  const folder = posix.dirname(part);
  const list = posix.join(folder, "_rels", `${posix.basename(part)}.rels`);
  const links: Link[] = [];
  if (!zip.has(list)) return links;
  await scanPart(zip, list, {
    open(name, { Id: id = "", Type: type = "", Target: target = "" }): void {
      if (name !== "Relationship") return;
      const path = target.startsWith("/") ? target.slice(1) : posix.join(folder, target);
      links.push({ id, type: posix.basename(type), part: path.toLowerCase() });
      if (links.length > LIMITS.workbookParts) throw tooMany("parts", LIMITS.workbookParts);
    },
  });
  return links;
}

async function sharedStrings(zip: Zip, part: string): Promise<string[]> {
  const strings: string[] = [];
  let current = "";
  let inText = false;
  let inPhonetics = false;
  await scanPart(zip, part, {
    open(name): void {
      inText = name === "t" && !inPhonetics;
      inPhonetics ||= name === "rPh";
    },
    text(text): void {
      if (inText) current += text;
    },
    close(name): void {
      inText = false;
      if (name === "rPh") inPhonetics = false;
      if (name !== "si") return;
      if (strings.push(unescaped(current)) > LIMITS.rows) throw tooMany("texts", LIMITS.rows);
      current = "";
    },
  });
  return strings;
}

/** A workbook writes a control character as _x000D_. */
export function unescaped(text: string): string {
  return text.replace(/_x(?!0000)([\dA-F]{4})_/g, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
}

async function formatsOf(zip: Zip, part: string): Promise<CellFormat[]> {
  const spelled = new Map<number, string>();
  const ids: number[] = [];
  let section = "";
  await scanPart(zip, part, {
    open(name, { numFmtId: id, formatCode: code = "" }, depth): void {
      if (depth === 2) section = name;
      if (section === "numFmts" && name === "numFmt") spelled.set(Number(id), code);
      if (section === "cellXfs" && name === "xf") ids.push(Number(id));
      if (ids.length + spelled.size > LIMITS.tableRows) throw tooMany("styles", LIMITS.tableRows);
    },
  });
  return ids.map((id) => cellFormat(id, spelled));
}

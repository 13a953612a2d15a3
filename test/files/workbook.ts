import { strToU8, zipSync } from "fflate";

/** Styles: a date, mmm-yy, d-mmm, three digits, and a date with its time. */
export const [DATE, MONTH, NO_YEAR, PADDED, DATE_TIME] = [1, 2, 3, 4, 5];

const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** A cell is text, a number, `{ v, s, f, t }` for a value with its style, formula and type, or null. */
export function workbookParts(sheets, { from1904 = false, hidden = [], hiddenRows = [], merged = [] } = {}) {
  const strings = [];
  const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  const cellXml = (cell, reference) => {
    if (cell === null || cell === "") return "";
    if (typeof cell === "string") return `<c r="${reference}" t="s"><v>${strings.push(cell) - 1}</v></c>`;
    const { v, s = 0, f, t = "n" } = typeof cell === "number" ? { v: cell } : cell;
    if (cell.both) return `<c r="${reference}" t="${t}"><v>${v}</v><is><t>${v}</t></is></c>`;
    const value = t === "inlineStr" ? `<is><r><t>${v}</t></r><rPh><t>x</t></rPh></is>` : `<v>${v ?? ""}</v>`;
    return `<c r="${reference}" s="${s}" t="${t}">${f ? `<f>${f}</f>` : ""}${value}</c>`;
  };
  const rowXml = (cells, row) =>
    `<row r="${row + 1}"${hiddenRows.includes(row + 1) ? ' hidden="1"' : ""}>${cells.map((cell, at) => cellXml(cell, String.fromCharCode(65 + at) + (row + 1))).join("")}</row>`;
  const link = (id, type, target) => `<Relationship Id="${id}" Type="${RELATIONS}/${type}" Target="${target}"/>`;
  const names = Object.keys(sheets);
  const listed = names.map(
    (name, at) => `<sheet name="${name}" r:id="s${at}" state="${hidden.includes(name) ? "hidden" : "visible"}"/>`,
  );
  const links = names.map((_, at) => link(`s${at}`, "worksheet", `worksheets/sheet${at}.xml`));
  return {
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/worksheets/sheet${at}.xml`,
        `<worksheet><sheetData>${sheets[name].map(rowXml).join("")}</sheetData><mergeCells>${merged.map((range) => `<mergeCell ref="${range}"/>`).join("")}</mergeCells></worksheet>`,
      ]),
    ),
    "_rels/.rels": `<Relationships>${link("w", "officeDocument", "xl/workbook.xml")}</Relationships>`,
    "xl/workbook.xml": `<workbook xmlns:r="${RELATIONS}"><workbookPr date1904="${from1904}"/><sheets>${listed.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${links.join("")}${link("t", "sharedStrings", "/xl/sharedStrings.xml")}${link("y", "styles", "styles.xml")}</Relationships>`,
    "xl/sharedStrings.xml": `<sst>${strings.map((text) => `<si><t>${escaped(text)}</t></si>`).join("")}</sst>`,
    "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/></numFmts><cellXfs>${[0, 14, 17, 16, 164, 22].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs></styleSheet>`,
  };
}

export function zipped(parts) {
  const entries = Object.entries(parts).map(([name, text]) => [name, strToU8(text)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { mtime: "2017-02-17T12:00" }));
}

export const workbook = (sheets, options?) => zipped(workbookParts(sheets, options));

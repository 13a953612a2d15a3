import type { Unpacked } from "../../bytes/unpack.ts";
import type { Grid, Reading } from "../../columns/grid.ts";
import { LIMITS, tooLong } from "../../problems/limits.ts";
import { unitMeant } from "../../values/words.ts";
import { RecordTable } from "../records/record-table.ts";
import { scanXml, xmlText } from "../xml/xml.ts";

// The EU's daily position report as XML. A report is an element named for its status, with one element for each field.
// As a table it needs no reader of its own, since its fields' names are among the known headings.

const STATUSES = ["NEWT", "AMND", "CANC"];

/** Each element's field in Annex II of Regulation 2017/1093. */
const FIELDS: Readonly<Record<string, string>> = {
  ReportRefNo: "Report reference number",
  BusDt: "Date of the trading day of the reported position",
  RptEnt: "Reporting entity ID",
  PstnHldr: "Position holder ID",
  PrntEnt: "Ultimate parent entity ID",
  ISIN: "ISIN",
  VenProdCde: "Venue product code",
  TrdngVenID: "Trading venue identifier",
  PstnTyp: "Position type",
  PstnMtrty: "Position maturity",
  PstnQty: "Position quantity",
  PstnQtyUoM: "Notation of the position quantity",
  DeltaPstnQty: "Delta equivalent position quantity",
  RiskRdcInd: "Risk reducing indicator",
};

/** It names the unit when the notation is not LOTS. */
const UNIT_NAME = "PstnQtyUoMDesc";

export async function readIts4(content: Unpacked, reading: Reading): Promise<Grid> {
  const { encoding, texts } = xmlText(content);
  const table = new RecordTable(reading, { format: "its4-xml", encoding }, ["Report status", ...Object.values(FIELDS)]);
  let report: { status: string; line: number; values: Map<string, string> } | undefined;
  // A party's identifier lies deeper, beside the name of its scheme.
  const path: string[] = [];
  await scanXml(texts, {
    open(name, _attributes, _depth, line): void {
      path.push(name);
      if (STATUSES.includes(name)) report = { status: name, line, values: new Map() };
    },
    text(text): void {
      const field = path.findLast((name) => name === UNIT_NAME || Object.hasOwn(FIELDS, name));
      if (!report || !field || path.includes("SchmeNm")) return;
      const value = (report.values.get(field) ?? "") + text.trim();
      if (value.length > LIMITS.fieldBytes) throw tooLong("field", LIMITS.fieldBytes, report.line);
      report.values.set(field, value);
    },
    close(name): void {
      path.pop();
      if (report?.status !== name) return;
      const { status, line, values } = report;
      if (values.get("PstnQtyUoM") !== "LOTS") values.set("PstnQtyUoM", unitOf(values));
      table.take(line, [status, ...Object.keys(FIELDS).map((field) => values.get(field))]);
      report = undefined;
    },
  });
  return table.grid;
}

/** A unit that is not known must not pass for lots. */
function unitOf(values: ReadonlyMap<string, string>): string {
  return [values.get(UNIT_NAME), values.get("PstnQtyUoM")].find((unit) => unitMeant(unit ?? "")) ?? "UNIT";
}

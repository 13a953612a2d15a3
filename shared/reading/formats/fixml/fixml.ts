import type { Feed } from "../../../data/config/feed.ts";
import { canonicalCode } from "../../../terms/code.ts";
import { fromWindows1252 } from "../../../terms/windows-1252.ts";
import type { Unpacked } from "../../bytes/unpack.ts";
import { Cells } from "../../cells/cells.ts";
import { Grid, type Reading } from "../../columns/grid.ts";
import { POSITIONS } from "../../kinds/kinds.ts";
import { LIMITS } from "../../problems/limits.ts";
import { counted, Stop } from "../../problems/refusal.ts";
import { Convention } from "../../values/convention.ts";
import { folded } from "../../values/table-kind.ts";
import { type Attributes, fromUtf8, scanXml } from "../xml/xml.ts";

// Position Report (35=AP) of FIX 4.4 and 5.0. Each report becomes a row of a positions table, numbered by its line.

const COLUMNS = {
  member: "Pty R=4",
  account: "Acct",
  account_type: "AcctTyp",
  holder: "Pty R=3",
  contract: "Sym",
  expiry: "MMY",
  put_call: "PutCall",
  strike: "StrkPx",
  long: "FIN Long",
  short: "FIN Short",
  as_of: "BizDt",
};

/** AccountType (581). Floor traders (4), joint back offices (8) and the like could be either, and need an alias. */
const ACCOUNT_TYPES = {
  1: "client",
  2: "house",
  3: "house",
  6: "house",
  7: "house",
  10: "market-maker",
  11: "house",
  13: "omnibus",
};

/** PartyRole (452). */
const ROLE = {
  client: "3",
  clearingFirm: "4",
  investor: "5",
  customerAccount: "24",
  beneficiary: "32",
  positionAccount: "38",
};
const ROLES = new Set(Object.values(ROLE));

/** PartySubIDType (803). */
const POSITION_ACCOUNT_TYPE = "26";

interface PositionReport {
  readonly line: number;
  readonly depth: number;
  readonly attributes: Attributes;
  readonly parties: Record<string, string | undefined>;
  accountType?: string;
  instrument?: Attributes;
  sent?: string;
  /** PosType (703) FIN, the end-of-day quantity. It already holds the start of day (SOD) and the day's trades. */
  closing?: Attributes;
  closings: number;
}

export async function readFixml(content: Unpacked, reading: Reading): Promise<Grid> {
  const { kinds, ledger } = reading;
  const declared = /^<\?xml[^>]*encoding=["'](iso-8859-1|latin-?1|windows-1252)["']/i.test(
    content.head.toString("latin1", 0, 200),
  );
  const encoding = content.encoding ?? (declared ? "Windows-1252" : "UTF-8");
  const fixed = { feed: mappingFor(reading.feed), decimalMark: new Convention("point" as const) };
  const table = new Grid({ ...reading, ...fixed, kinds: [POSITIONS] }, { format: "fixml", encoding });
  const cells = new Cells();
  let report: PositionReport | undefined;
  let batch: { line: number; depth: number; claimed?: string; messages: number; sent?: string } | undefined;
  let reports = 0;
  let promised = 0;
  const sittings = new Map<string, string>();
  const filtered = Object.keys({ ...reading.feed.keep, ...reading.feed.drop }).map(folded);

  function open(name: string, attributes: Attributes, depth: number, line: number): void {
    if (report) {
      describe(report, name, attributes, depth - report.depth);
      return;
    }
    if (batch && depth === batch.depth + 1) {
      if (name === "Hdr") batch.sent = attributes.Snt;
      else batch.messages++;
    }
    if (name === "Batch") batch = { line, depth, claimed: attributes.TotMsg, messages: 0 };
    if (name !== "PosRpt") return;
    if (!kinds.includes(POSITIONS)) throw new Stop({ fault: "It holds positions.", cure: `Give ${kinds[0]?.title}.` });
    if (reports++ === 0) table.take(cells.fill(0, [...Object.values(COLUMNS), "SetSesID"]));
    promised = Math.max(promised, Number(attributes.TotRpts) || 0);
    report = { line, depth, attributes, parties: {}, sent: batch?.sent, closings: 0 };
  }

  function close(_name: string, depth: number): void {
    if (report?.depth === depth) {
      const row = rowOf(report, reading);
      if (row) {
        requireOneSitting(report);
        table.take(cells.fill(report.line, row));
      }
      report = undefined;
    } else if (batch?.depth === depth) {
      if (batch.claimed !== undefined && Number(batch.claimed) !== batch.messages) {
        const fault = `The batch holds ${counted(batch.messages, "message")}.`;
        ledger.refuse({
          row: batch.line,
          column: "TotMsg",
          value: batch.claimed,
          fault,
          cure: "Send the whole batch.",
        });
      }
      batch = undefined;
    }
  }

  /** A report states a whole position, so those of two days or sessions must not add up. */
  function requireOneSitting({ attributes, parties, line }: PositionReport): void {
    for (const [column, value] of [
      ["BizDt", attributes.BizDt?.slice(0, 10)],
      ["SetSesID", attributes.SetSesID],
    ] as const) {
      if (value === undefined || filtered.includes(folded(column))) continue;
      const key = `${column} ${canonicalCode(parties[ROLE.clearingFirm] ?? "")}`;
      const first = sittings.get(key) ?? value;
      if (sittings.size < 2 * LIMITS.members) sittings.set(key, first);
      if (first === value) continue;
      const fault = `The member's earlier reports are of ${first}, and its positions would count twice.`;
      throw new Stop({
        row: line,
        column,
        value,
        fault,
        cure: `Send one, or choose it with keep: in the feed's mapping.`,
      });
    }
  }

  await scanXml(encoding === "Windows-1252" ? fromLatin(content.chunks) : fromUtf8(content.chunks), { open, close });
  if (reports === 0) {
    throw new Stop({
      fault: "It is XML with no position report (PosRpt).",
      cure: "Send FIXML positions, CSV or .xlsx.",
    });
  }
  if (reports < promised) {
    const fault = `The file holds only ${counted(reports, "report")}.`;
    ledger.refuse({ column: "TotRpts", value: String(promised), fault, cure: "Send them all in one file." });
  }
  return table;
}

function mappingFor(feed: Feed): Feed {
  const aliases = {
    ...feed.aliases,
    account_type: { ...ACCOUNT_TYPES, ...feed.aliases?.account_type },
    put_call: { 0: "put", 1: "call", ...feed.aliases?.put_call },
  };
  return { ...feed, columns: COLUMNS, ignore: [], aliases };
}

/** Only a report's own children count: a quantity has parties of its own, and an underlying has its own symbol. */
function describe(report: PositionReport, name: string, attributes: Attributes, level: number): void {
  if (level === 2 && name === "Sub" && attributes.Typ === POSITION_ACCOUNT_TYPE) report.accountType ??= attributes.ID;
  if (level > 1) return;
  if (name === "Pty" && ROLES.has(attributes.R ?? "")) report.parties[attributes.R as string] ??= attributes.ID;
  if (name === "Instrmt") report.instrument = attributes;
  if (name === "Hdr") report.sent = attributes.Snt;
  if (name === "Qty" && attributes.Typ === "FIN") {
    report.closing = attributes;
    report.closings++;
  }
}

function rowOf(report: PositionReport, reading: Reading): (string | undefined)[] | undefined {
  const { attributes, parties, instrument = {}, closing, line } = report;
  const { ledger, rulebook, feed } = reading;
  if (!isUsable(report, reading)) return undefined;
  const account = attributes.Acct ?? parties[ROLE.positionAccount] ?? parties[ROLE.customerAccount];
  const holder = parties[ROLE.client] ?? parties[ROLE.investor] ?? parties[ROLE.beneficiary];
  const customer = parties[ROLE.customerAccount] === account ? undefined : parties[ROLE.customerAccount];
  const type = attributes.AcctTyp ?? report.accountType ?? feed.constants?.account_type;
  if (type === undefined && closing) {
    ledger.note("account_type", `The report on line ${line} has no AcctTyp. Such reports are read as a client's.`);
  }
  // Some clearing houses put the product in ID, and the series' own ticker in Sym.
  const byId = instrument.Src === "H" || rulebook.contracts.has(canonicalCode(instrument.ID ?? ""));
  const bySymbol = rulebook.contracts.has(canonicalCode(instrument.Sym ?? ""));
  const symbol = instrument.Sym === "[N/A]" ? undefined : instrument.Sym;
  return [
    parties[ROLE.clearingFirm],
    account,
    type ?? "client",
    holder ?? customer,
    byId && !bySymbol ? instrument.ID : (symbol ?? instrument.ID),
    instrument.MMY ?? instrument.MatDt,
    rightOf(instrument),
    instrument.StrkPx,
    closing?.Long ?? "0",
    closing?.Short ?? "0",
    timeOf(report),
    attributes.SetSesID,
  ];
}

function rightOf({ PutCall, CFI }: Attributes): string | undefined {
  return PutCall ?? /^O([CP])/.exec(CFI ?? "")?.[1];
}

function isUsable({ attributes, closing, closings, instrument, line }: PositionReport, { ledger }: Reading): boolean {
  const { Rslt: result = "0", ReqTyp: request = "0", Actn: action } = attributes;
  const refuse = (column: string, value: string | undefined, fault: string, cure: string): false => {
    ledger.refuse({ row: line, column, value, fault, cure });
    return false;
  };
  // PosReqResult (728) 2 is "no positions found", which says that the member is flat.
  if (result === "2" && !instrument) return true;
  if (result !== "0") return refuse("Rslt", result, "The request for positions failed.", "Ask for the report again.");
  // PosMaintAction (712) 2 to 4 replace, cancel and reverse. PosReqType (724) 5 backs a report out.
  const change = ["2", "3", "4"].includes(action ?? "") ? ["Actn", action] : request === "5" && ["ReqTyp", request];
  if (change) {
    const [column = "", value] = change;
    return refuse(column, value, "The report replaces or withdraws another.", "Send the whole book as it now stands.");
  }
  // Exercises, assignments, settlements and deltas restate positions. A register of trades may carry the closing ones.
  if (["2", "3", "4", "6"].includes(request) || (request === "1" && !closing)) {
    ledger.skip("not-a-position", line);
    return false;
  }
  if (instrument && /^O(PT|OF|OP|OC)$/.test(instrument.SecTyp ?? "") && !rightOf(instrument)) {
    return refuse("SecTyp", instrument.SecTyp, "This option does not say put or call.", "Give its PutCall.");
  }
  if (closings > 1) return refuse("Qty", undefined, "There are several closing (FIN) quantities.", "Give one.");
  if (closing && closing.Long === undefined && closing.Short === undefined && closing.Net !== undefined) {
    return refuse("Qty", closing.Net, "The closing (FIN) quantity is only a net.", "Give its Long and Short.");
  }
  if (closing) return true;
  const fault = "There is no closing quantity, and start-of-day cannot stand in.";
  return refuse("Qty", undefined, fault, 'Add <Qty Typ="FIN">.');
}

/** The business day's close, but for an intraday report, which is as of when it was made. FIX times are UTC. */
function timeOf({ attributes, sent }: PositionReport): string | undefined {
  const made = attributes.SetSesID === "ITD" ? (attributes.TxnTm ?? sent) : undefined;
  if (made) return /(Z|[+-]\d\d:\d\d)$/.test(made) ? made : `${made}Z`;
  return attributes.BizDt?.replace(/^(\d{4}-\d\d-\d\d).*/, "$1");
}

async function* fromLatin(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  for await (const chunk of chunks) yield fromWindows1252(Buffer.from(chunk));
}

import type { Feed } from "../../../data/config/feed.ts";
import { canonicalCode } from "../../../terms/code.ts";
import { Cells } from "../../cells/cells.ts";
import type { Reading } from "../../columns/grid.ts";
import { Grid } from "../../columns/grid.ts";
import { POSITIONS } from "../../kinds/positions/columns/columns.ts";
import type { Dialect } from "../../problems/inspection.ts";
import { LIMITS } from "../../problems/limits.ts";
import { flaw } from "../../problems/problem.ts";
import { Stop } from "../../problems/refusal.ts";
import { Convention } from "../../values/convention.ts";
import { folded } from "../../values/table-kind.ts";
import type { PositionReport } from "./position-report.ts";
import { ROLE, rowOf } from "./position-report.ts";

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

/** Makes each position report a row of a positions table, numbered by its line. */
export class ReportTable {
  readonly #reading: Reading;
  readonly #grid: Grid;
  readonly #cells = new Cells();
  readonly #sittings = new Map<string, string>();
  readonly #filtered: readonly string[];
  #reports = 0;
  #promised = 0;

  constructor(reading: Reading, form: Dialect) {
    const decimalMark = new Convention("point" as const);
    this.#reading = reading;
    this.#grid = new Grid({ ...reading, feed: mappingFor(reading.feed), decimalMark, kinds: [POSITIONS] }, form);
    this.#filtered = Object.keys({ ...reading.feed.keep, ...reading.feed.drop }).map(folded);
  }

  take(report: PositionReport): void {
    const { kinds } = this.#reading;
    if (!kinds.includes(POSITIONS)) throw new Stop(flaw("fix-not-wanted", { kind: kinds[0]?.title ?? "" }));
    if (this.#reports++ === 0) this.#grid.take(this.#cells.fill(0, [...Object.values(COLUMNS), "SetSesID"]));
    this.#promised = Math.max(this.#promised, Number(report.attributes.TotRpts) || 0);
    const row = rowOf(report, this.#reading);
    if (!row) return;
    this.#requireOneSitting(report, "BizDt", report.attributes.BizDt?.slice(0, 10));
    this.#requireOneSitting(report, "SetSesID", report.attributes.SetSesID);
    this.#grid.take(this.#cells.fill(report.line, row));
  }

  finish(): Grid {
    const count = this.#reports;
    if (count === 0) throw new Stop(flaw("fix-no-report"));
    if (count < this.#promised)
      this.#reading.ledger.refuse(flaw("fix-few-reports", { count }), {
        column: "TotRpts",
        value: `${this.#promised}`,
      });
    return this.#grid;
  }

  /** A report states a whole position, so those of two days or sessions must not add up. */
  #requireOneSitting({ parties, line }: PositionReport, column: string, value: string | undefined): void {
    if (value === undefined || this.#filtered.includes(folded(column))) return;
    const key = `${column} ${canonicalCode(parties[ROLE.clearingFirm] ?? "")}`;
    const first = this.#sittings.get(key) ?? value;
    if (this.#sittings.size < 2 * LIMITS.members) this.#sittings.set(key, first);
    if (first !== value) throw new Stop(flaw("fix-second-sitting", { first }), { row: line, column, value });
  }
}

function mappingFor(feed: Feed): Feed {
  const aliases = {
    ...feed.aliases,
    account_type: { ...ACCOUNT_TYPES, ...feed.aliases?.account_type },
    put_call: { 0: "put", 1: "call", ...feed.aliases?.put_call },
  };
  return { ...feed, columns: COLUMNS, ignore: [], aliases };
}

import { canonicalCode } from "../../../terms/code.ts";
import type { Grid, Reading } from "../../columns/grid.ts";
import type { Dialect } from "../../problems/inspection.ts";
import { flaw } from "../../problems/problem.ts";
import { Stop } from "../../problems/refusal.ts";
import { contractOfRoot, symbolIn } from "../../values/symbols.ts";
import { instrumentMeant } from "../../values/words.ts";
import { RecordTable } from "../records/record-table.ts";

/** One line of a statement's open positions, as it is written. */
export interface OpenPosition {
  readonly line: number;
  readonly account?: string;
  readonly date?: string;
  readonly asset?: string;
  readonly symbol?: string;
  readonly underlying?: string;
  readonly expiry?: string;
  readonly putCall?: string;
  readonly strike?: string;
  readonly quantity?: string;
  readonly side?: string;
  /** A summary, or one of the lots that make it up. */
  readonly level?: string;
  /** Whatever tells one lot from another. */
  readonly reference?: string;
}

const HEADINGS =
  "Account,Report Date,Asset Class,Symbol,Expiry,Put/Call,Strike,Quantity,Side,Level Of Detail,Reference";

/** Makes a table of the futures and options among the open positions in any of Interactive Brokers' statements. */
export class OpenPositions {
  readonly #reading: Reading;
  readonly #table: RecordTable;
  #listed = false;

  constructor(reading: Reading, form: Dialect) {
    this.#reading = reading;
    this.#table = new RecordTable(reading, form, HEADINGS.split(","));
  }

  /** The start of a list of open positions, which may have none. */
  begin({ line, account, date }: OpenPosition): void {
    if (this.#reading.feed.constants?.member === undefined) throw new Stop(flaw("broker-no-member"));
    this.#listed = true;
    this.#table.take(line, [account || "-", date, "", "", "", "", "", "0", "", "", ""]);
  }

  take(position: OpenPosition): void {
    const { line, account, date, asset = "", expiry, putCall, strike, quantity = "", level, reference } = position;
    if (instrumentMeant(asset) === "security") {
      this.#reading.ledger.skip("not-a-position", line);
      return;
    }
    const side = /^[-(]/.test(quantity) ? "short" : position.side || "long";
    const contract = this.#contractOf(position);
    this.#table.take(line, [account, date, asset, contract, expiry, putCall, strike, quantity, side, level, reference]);
  }

  finish(): Grid {
    if (!this.#listed) throw new Stop(flaw("broker-no-positions"));
    return this.#table.grid;
  }

  /** A future's own symbol takes many forms, and its underlying's is often the exchange's code. */
  #contractOf({ symbol = "", underlying = "", asset = "", expiry }: OpenPosition): string {
    const { rulebook } = this.#reading;
    const root = symbolIn(canonicalCode(symbol))?.root ?? canonicalCode(symbol);
    if (contractOfRoot(rulebook, root) || !expiry || instrumentMeant(asset) !== "future") return symbol;
    return contractOfRoot(rulebook, canonicalCode(underlying)) ?? symbol;
  }
}

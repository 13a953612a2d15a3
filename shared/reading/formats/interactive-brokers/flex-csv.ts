import type { Cells } from "../../cells/cells.ts";
import type { Diversion, Grid, Reading } from "../../columns/grid.ts";
import type { Dialect } from "../../problems/inspection.ts";
import { flaw } from "../../problems/problem.ts";
import { OpenPositions } from "./open-positions.ts";
import { HeldPositions, StatementSection } from "./sections.ts";

const OPEN_POSITIONS = "POST";

/** Other sections have a symbol and a quantity too, and one of these. */
const OF_OTHERS = [
  "tradedate",
  "tradeprice",
  "tradeid",
  "buysell",
  "datetime",
  "date",
  "type",
  "transactiontype",
  "exdate",
];

/**
 * A Flex query as a table. By its settings it may frame the file, each account and each section (BOF to EOF, BOA to EOA,
 * BOS to EOS), and start each row with HEADER or DATA and the section's code. With neither, a header starts a section.
 */
export class FlexCsv implements Diversion {
  readonly #reading: Reading;
  readonly #form: Dialect;
  readonly #held = new HeldPositions();
  /** How many frames have begun and not ended. */
  #open = 0;
  #framed = false;
  #code: string | undefined;
  #section: StatementSection | undefined;
  #rows = 0;
  #account: string | undefined;
  #date: string | undefined;

  constructor(reading: Reading, form: Dialect) {
    this.#reading = reading;
    this.#form = form;
  }

  take(cells: Cells): void {
    const texts = cells.texts();
    const mark = texts[0]?.toUpperCase() ?? "";
    if (!texts.some(Boolean) || mark === "MSG") return;
    if (/^[BE]O[FAS]$/.test(mark)) this.#frame(mark, texts, cells.row);
    else if (mark === "HEADER" || (mark !== "DATA" && !texts.some((text) => /\d/.test(text))))
      this.#begin(mark, texts, cells);
    else if (!this.#section) this.#reading.ledger.skip("not-a-position", cells.row);
    else {
      this.#section.requireShape(cells, texts, this.#reading, this.#form);
      const position = this.#section.positionIn(cells.row, texts);
      const whose = { account: position.account ?? this.#account, date: position.date ?? this.#date };
      this.#held.add({ ...position, ...whose }, this.#reading);
      this.#rows++;
    }
  }

  finish(form: Dialect): Grid {
    const positions = new OpenPositions(this.#reading, { ...form, statement: "flex" });
    // Only frames can show that a list with no rows is whole.
    const bare = !this.#framed && this.#held.all.length > 0 && this.#held.all.every(({ begins }) => begins);
    if (this.#open > 0 || bare) this.#reading.ledger.refuse(flaw("broker-cut-off"));
    for (const position of this.#held.all) {
      if (position.begins) positions.begin(position);
      else positions.take(position);
    }
    return positions.finish();
  }

  #frame(mark: string, [, name, count, , , until]: readonly string[], row: number): void {
    this.#framed = true;
    this.#open += mark.startsWith("B") ? 1 : -1;
    if (mark === "BOF") this.#date = until || undefined;
    if (mark === "BOA") this.#account = name;
    if (mark === "EOS" && this.#section && count && Number(count) !== this.#rows)
      this.#reading.ledger.refuse(flaw("rows-wrong-count", { count: this.#rows }), { row, value: count });
    this.#code = mark === "BOS" ? name?.toUpperCase() : undefined;
    this.#section = undefined;
    this.#rows = 0;
  }

  #begin(mark: string, headings: readonly string[], { row, ended }: Cells): void {
    if (!ended) this.#reading.ledger.refuse(flaw("broker-cut-off"), { row });
    const section = new StatementSection(headings);
    const code = mark === "HEADER" ? headings[1]?.toUpperCase() : this.#code;
    const alike = section.has("symbol") && section.has("quantity", "position") && !section.has(...OF_OTHERS);
    this.#section = (code ? code === OPEN_POSITIONS : alike) ? section : undefined;
    if (this.#section)
      this.#held.add({ line: row, account: this.#account, date: this.#date, begins: true }, this.#reading);
  }
}

import type { Cells } from "../../cells/cells.ts";
import type { Reading } from "../../columns/grid.ts";
import type { Dialect } from "../../problems/inspection.ts";
import { overCapacity } from "../../problems/limits.ts";
import { flaw } from "../../problems/problem.ts";
import { folded } from "../../values/table-kind.ts";
import type { OpenPosition } from "./open-positions.ts";

/** The rows under one header of a statement in sections. */
export class StatementSection {
  readonly #names: readonly string[];

  constructor(headings: readonly string[]) {
    this.#names = headings.slice(0, headings.findLastIndex(Boolean) + 1).map(folded);
  }

  /** Each of `names` is folded. */
  has(...names: string[]): boolean {
    return names.some((name) => this.#names.includes(name));
  }

  /** Gives the row's first text under any of some folded names. */
  reader(texts: readonly string[]): (...names: string[]) => string | undefined {
    return (...names) => names.map((name) => texts[this.#names.indexOf(name)]).find(Boolean);
  }

  /** A cell too many or too few would shift the quantity. A sheet has no such cells, and leaves out the empty ones. */
  requireShape(cells: Cells, texts: readonly string[], { ledger }: Reading, { delimiter }: Dialect): void {
    const shape = { count: texts.length, width: this.#names.length, delimiter: delimiter ?? "" };
    if (delimiter === undefined) return;
    if (shape.count < shape.width)
      ledger.refuse(flaw(cells.ended ? "rows-few-cells" : "rows-cut-off", shape), { row: cells.row });
    else if (texts.slice(shape.width).some(Boolean)) ledger.refuse(flaw("rows-many-cells", shape), { row: cells.row });
  }

  positionIn(line: number, texts: readonly string[]): OpenPosition {
    const under = this.reader(texts);
    return {
      line,
      account: under("clientaccountid", "account"),
      date: under("reportdate"),
      asset: under("assetclass", "assetcategory"),
      symbol: under("symbol"),
      underlying: under("underlyingsymbol"),
      expiry: under("expiry"),
      putCall: under("putcall"),
      strike: under("strike"),
      quantity: under("quantity", "position"),
      side: under("side"),
      level: under("levelofdetail", "datadiscriminator"),
      reference: [under("model"), under("opendatetime", "open"), under("openprice", "costprice")].join(" "),
    };
  }
}

/** A statement is small, and says what its symbols mean after it has used them, so its positions are held to its end. */
export class HeldPositions {
  /** The start of each list is here too, with no symbol. */
  readonly all: (OpenPosition & { readonly begins?: boolean })[] = [];

  add(position: HeldPositions["all"][number], { capacity }: Reading): void {
    if (this.all.push(position) > capacity.tableRows) throw overCapacity(capacity, "tableRows");
  }
}

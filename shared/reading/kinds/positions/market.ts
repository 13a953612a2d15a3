import type { ReaderDoubt } from "../../../data/positions/reader-doubt.ts";
import { canonicalCode } from "../../../terms/code.ts";
import type { Day } from "../../../terms/day.ts";
import type { Expiry } from "../../../terms/expiry.ts";
import { addMonths } from "../../../terms/expiry.ts";
import { dayOf } from "../../../terms/instant.ts";
import { CellCache } from "../../cells/cell-cache.ts";
import type { Cells } from "../../cells/cells.ts";
import { EMPTY, REFUSED } from "../../columns/field.ts";
import { headingsListed } from "../../columns/header.ts";
import type { Layout } from "../../columns/layout.ts";
import { LIMITS } from "../../problems/limits.ts";
import { flaw, Unreadable } from "../../problems/problem.ts";
import { Stop } from "../../problems/refusal.ts";
import { readExpiry } from "../../values/contract-months.ts";
import { contractOfRoot, symbolIn, type TradingSymbol } from "../../values/symbols.ts";
import type { PositionFields } from "./columns/columns.ts";

const A_MONTH_ALONE = /^(\d\d?|[a-z\xc0-\xff]{1,9}\.?)$/i;

/** What a row's contract and expiry cells say. A cell that is refused is `REFUSED`. */
export interface WrittenMarket {
  readonly contract: string | typeof REFUSED;
  readonly expiry: Expiry | typeof REFUSED;
  readonly symbol?: TradingSymbol;
  readonly guess?: ReaderDoubt;
}

/** Reads the contract and the month, from their own columns or from a symbol. An option class has many series in each. */
export class MarketReader {
  /** The columns that it goes by. */
  readonly indexes: readonly number[];
  readonly #layout: Layout;
  readonly #fields: PositionFields;
  readonly #cache: CellCache;
  readonly #known: WrittenMarket[] = [];
  #sawSymbol = false;

  constructor(layout: Layout, fields: PositionFields) {
    const { contract, expiry, year, as_of } = fields;
    // The spot month is that of the row's day.
    const dated = /^position.?maturity/i.test(expiry.heading) ? as_of.indexes : [];
    this.indexes = [...contract.indexes, ...expiry.indexes, ...year.indexes, ...dated];
    this.#layout = layout;
    this.#fields = fields;
    this.#cache = new CellCache(this.indexes, LIMITS.series);
  }

  read(cells: Cells): WrittenMarket {
    const known = this.#cache.get(cells);
    if (known !== undefined) return this.#known[known] as WrittenMarket;
    const { ledger } = this.#layout.context;
    const { contract, symbol } = this.#contractIn(cells);
    ledger.guess = undefined;
    const expiry = this.#expiryIn(cells, contract, symbol);
    const market: WrittenMarket = { contract, expiry, symbol, guess: ledger.guess };
    if (contract !== REFUSED && expiry !== REFUSED && this.#known.length < LIMITS.series)
      this.#cache.set(cells, this.#known.push(market) - 1);
    return market;
  }

  #contractIn(cells: Cells): Pick<WrittenMarket, "contract" | "symbol"> {
    const fields = this.#fields;
    const { rulebook } = this.#layout.context;
    const code = fields.contract.cached(cells) ?? fields.contract.refuse(cells, EMPTY);
    if (code === REFUSED) return { contract: code };
    const whole = contractOfRoot(rulebook, code);
    const symbol = whole ? undefined : symbolIn(code);
    if (!symbol) return { contract: whole ?? code };
    this.#sawSymbol = true;
    const alias = fields.contract.aliasOf(symbol.root);
    const known = alias === undefined ? contractOfRoot(rulebook, symbol.root, symbol.bloomberg) : canonicalCode(alias);
    if (known) return { contract: known, symbol };
    if (fields.expiry.text(cells) !== "") return { contract: code };
    return { contract: symbol.bloomberg ? code : symbol.root, symbol };
  }

  #expiryIn(cells: Cells, contract: WrittenMarket["contract"], symbol?: TradingSymbol): Expiry | typeof REFUSED {
    const fields = this.#fields;
    const today = this.#dayOf(cells);
    const parsed = (text: string): Expiry | Unreadable =>
      readExpiry(text, String(contract), { ...this.#layout.context, today });
    const written = fields.expiry.text(cells);
    if (written === "") {
      if (!symbol) return this.#noMonth(cells);
      const expiry = parsed(symbol.month);
      return expiry instanceof Unreadable ? fields.contract.refuse(cells, expiry) : expiry;
    }
    const year = fields.year.text(cells);
    const expiry = parsed(
      year && A_MONTH_ALONE.test(written) ? `${written}/${year.replace(/^(\d\d)$/, "20$1")}` : written,
    );
    if (expiry instanceof Unreadable) return fields.expiry.refuse(cells, expiry);
    if (!symbol) return expiry;
    // A date beside a symbol may be the day on which an option ends, in the month before its own.
    const { ledger } = this.#layout.context;
    const own = readExpiry(symbol.month, String(contract), {
      ...this.#layout.context,
      today: `${expiry.slice(0, 4)}-01-01` as Day,
    });
    if (own instanceof Unreadable || own === expiry) return expiry;
    if (Number(own) < Number(expiry) || addMonths(expiry, 1) !== own || !/\d{8}|\d\D+\w+\D+\d/.test(written))
      return fields.expiry.refuse(cells, flaw("cell-other-month", { expiry: own }));
    ledger.guess = undefined;
    return own;
  }

  #noMonth(cells: Cells): typeof REFUSED {
    const { contract, expiry } = this.#fields;
    if (expiry.present) return expiry.refuse(cells, EMPTY);
    if (this.#sawSymbol) return contract.refuse(cells, flaw("cell-no-month"));
    const { headings, headerRow, kind } = this.#layout;
    const figures = { first: true, found: headingsListed(headings), key: "expiry", kind: kind.title };
    throw new Stop(flaw("rows-no-column", figures), { row: headerRow });
  }

  #dayOf(cells: Cells): Day | undefined {
    const { as_of } = this.#fields;
    const { rulebook, today } = this.#layout.context;
    const asOf = as_of.present ? as_of.peek(cells) : undefined;
    return asOf === undefined ? today : dayOf(asOf, rulebook.home.zone);
  }
}

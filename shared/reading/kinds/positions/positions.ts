import type { AccountType, Series } from "../../../data/positions/book.ts";
import type { Expiry } from "../../../terms/expiry.ts";
import { dayOf, type Instant } from "../../../terms/instant.ts";
import { message } from "../../../terms/message.ts";
import { CellCache } from "../../cells/cell-cache.ts";
import type { Cells } from "../../cells/cells.ts";
import { EMPTY, type Field, REFUSED } from "../../columns/field.ts";
import type { Collector } from "../../columns/grid.ts";
import type { Layout } from "../../columns/layout.ts";
import { describeRepeats } from "../../columns/rows.ts";
import { type Capacity, LIMITS, overCapacity, tooMany } from "../../problems/limits.ts";
import { flaw } from "../../problems/problem.ts";
import { BookBuilder } from "./book-builder.ts";
import { PositionLots } from "./position-lots.ts";

interface Fields {
  readonly member: Field<string>;
  readonly account: Field<string>;
  readonly account_type: Field<AccountType>;
  readonly holder: Field<string>;
  readonly contract: Field<string>;
  readonly expiry: Field<Expiry>;
  readonly put_call: Field<"put" | "call" | "future">;
  readonly strike: Field<string>;
  readonly as_of: Field<Instant>;
}

/** Collects positions into one packed book for each member. A row costs three look-ups and makes no object. */
export class PositionCollector implements Collector {
  readonly #layout: Layout;
  readonly #capacity: Capacity;
  readonly #fields: Fields;
  readonly #lots: PositionLots;
  readonly #books: BookBuilder[] = [];
  readonly #bookIndexes = new Map<string, number>();
  readonly #series: Series[] = [];
  readonly #seriesIndexes = new Map<string, number>();
  readonly #bookCache: CellCache;
  /** Gives an index in the accounts of the row's own book. */
  readonly #accountCache: CellCache;
  readonly #seriesCache: CellCache;
  readonly #expiryCache: CellCache;
  readonly #expiries: Expiry[] = [];
  #accounts = 0;

  constructor(layout: Layout, capacity: Capacity) {
    this.#capacity = capacity;
    this.#layout = layout;
    this.#fields = layout.fields as unknown as Fields;
    this.#lots = new PositionLots(layout);
    const { member, account, account_type, holder, contract, expiry, put_call, strike } = this.#fields;
    this.#bookCache = new CellCache([member.index], LIMITS.accounts);
    this.#accountCache = new CellCache(
      [member.index, account.index, account_type.index, holder.index],
      LIMITS.accounts,
    );
    this.#seriesCache = new CellCache([contract.index, expiry.index, put_call.index, strike.index], LIMITS.series);
    this.#expiryCache = new CellCache([contract.index, expiry.index], LIMITS.series);
    if (!account_type.present) layout.context.ledger.note("account_type", message("reading-no-account-type"));
  }

  foresee(rows: readonly Cells[]): void {
    this.#accountCache.foresee(rows);
    this.#seriesCache.foresee(rows);
  }

  take(cells: Cells): void {
    const lots = this.#lots;
    const { contract, as_of } = this.#fields;
    const place = this.#bookCache.get(cells) ?? this.#newBook(cells);
    const book = place === undefined ? undefined : this.#books[place];
    if (contract.isBlank(cells) && contract.constant === undefined) this.#requireFlat(cells);
    else {
      const account = this.#accountCache.get(cells) ?? this.#newAccount(cells, book);
      const series = this.#seriesCache.get(cells) ?? this.#newSeries(cells);
      if (lots.read(cells) && account !== undefined && series !== undefined) {
        book?.add(account, series, lots.long, lots.short, cells.row, cells.hashOf(this.#layout.others));
      }
    }
    const asOf = as_of.present ? as_of.cached(cells) : undefined;
    if (book && typeof asOf === "number") {
      book.earliest = Math.min(book.earliest, asOf);
      book.latest = Math.max(book.latest, asOf);
    }
  }

  finish(): object {
    const { ledger, rulebook } = this.#layout.context;
    this.#lots.finish();
    if (ledger.problemCount > 0) return {};
    const places = new Uint32Array(this.#series.length);
    const repeats = { count: 0, row: 0, original: 0 };
    const books = this.#books.map((book) => ({ ...book.finish(this.#series, places, repeats), doubts: [] }));
    if (repeats.count > 0) ledger.note("repeats", describeRepeats(repeats, true));
    for (const { member, earliest, latest } of this.#books) {
      if (earliest >= latest) continue;
      const from = dayOf(earliest as Instant, rulebook.home.zone);
      const to = dayOf(latest as Instant, rulebook.home.zone);
      if (from !== to) ledger.note("dates", message("reading-dates", { member, from, to }));
    }
    return { books };
  }

  /** A row with no contract can only say that its member holds nothing. */
  #requireFlat(cells: Cells): void {
    const { fields } = this.#layout;
    if (!this.#lots.read(cells)) return;
    const explicit = ["long", "short", "quantity", "account"].some((key) => !fields[key]?.isBlank(cells));
    if (!explicit || this.#lots.long + this.#lots.short > 0) this.#fields.contract.refuse(cells, EMPTY);
  }

  #newBook(cells: Cells): number | undefined {
    const member = this.#fields.member.read(cells);
    if (typeof member !== "string") return undefined;
    let index = this.#bookIndexes.get(member);
    if (index === undefined) {
      if (this.#books.length === LIMITS.members) throw tooMany("members", LIMITS.members, cells.row);
      index = this.#books.push(new BookBuilder(member)) - 1;
      this.#bookIndexes.set(member, index);
    }
    return this.#bookCache.set(cells, index);
  }

  #newAccount(cells: Cells, book: BookBuilder | undefined): number | undefined {
    const fields = this.#fields;
    const account = fields.account.read(cells) ?? fields.account.refuse(cells, EMPTY);
    const typed = fields.account_type;
    const type = typed.present ? (typed.cached(cells) ?? typed.refuse(cells, EMPTY)) : "client";
    const holder = fields.holder.read(cells);
    if (!book || account === REFUSED || type === REFUSED || holder === REFUSED) return undefined;
    if (++this.#accounts > this.#capacity.accounts) throw overCapacity(this.#capacity, "accounts", cells.row);
    const index = book.addAccount(holder === undefined ? { account, type } : { account, type, holder });
    return this.#accountCache.set(cells, index);
  }

  #newSeries(cells: Cells): number | undefined {
    const series = this.#seriesIn(cells);
    if (!series) return undefined;
    const key = `${series.contract}\n${series.expiry}\n${series.putCall}\n${series.strike ?? ""}`;
    let index = this.#seriesIndexes.get(key);
    if (index === undefined) {
      if (this.#series.length === this.#capacity.series) throw overCapacity(this.#capacity, "series", cells.row);
      index = this.#series.push(series) - 1;
      this.#seriesIndexes.set(key, index);
    }
    return this.#seriesCache.set(cells, index);
  }

  /** An option class has few months, and many series in each. */
  #expiryIn(cells: Cells, contract: string | typeof REFUSED): Expiry | undefined | typeof REFUSED {
    const known = this.#expiryCache.get(cells);
    if (known !== undefined) return this.#expiries[known];
    const expiry = this.#fields.expiry.read(cells, { contract });
    if (typeof expiry === "string") this.#expiryCache.set(cells, this.#expiries.push(expiry) - 1);
    return expiry;
  }

  #seriesIn(cells: Cells): Series | undefined {
    const fields = this.#fields;
    const contract = fields.contract.cached(cells) ?? fields.contract.refuse(cells, EMPTY);
    const expiry = this.#expiryIn(cells, contract) ?? fields.expiry.refuse(cells, EMPTY);
    const putCall = fields.put_call.cached(cells);
    const strike = fields.strike.cached(cells);
    if (contract === REFUSED || expiry === REFUSED || putCall === REFUSED || strike === REFUSED) return undefined;
    if (putCall === "put" || putCall === "call") {
      if (strike !== undefined) return { contract, expiry, putCall, strike };
      this.#layout.context.ledger.note("strike", message("reading-no-strike", { row: String(cells.row) }));
      return { contract, expiry, putCall };
    }
    if (strike === undefined || strike === "0" || putCall === "future") return { contract, expiry };
    fields.strike.refuse(cells, flaw("cell-strike-alone"));
    return undefined;
  }
}

import { message } from "../../../../terms/message.ts";
import type { Cells } from "../../../cells/cells.ts";
import type { Layout } from "../../../columns/layout.ts";
import { ColumnTrace } from "../../../columns/trace.ts";
import { folded } from "../../../values/table-kind.ts";
import { instrumentMeant, LONG_WORD, levelMeant, SHORT_WORD, statusMeant, unitMeant } from "../../../values/words.ts";
import { IN_LOTS, isOfDetail, LIKE_HOLDER, MONEY, PARENT, PART, PROSE } from "../columns/headings.ts";
import type { Draft } from "./draft.ts";
import { dropDetails } from "./restated.ts";

const A_DATE = /^(\d{4}-\d\d-\d\d|\d\d?[-/. ]\w{1,4}[-/. ]\d{2,4}(?!\d)|20\d\d[01]\d[0-3]\d$)/;
const A_FIGURE = /^[-+(€$£ ]*\d[\d ,.']*[-)%€ ]*$/;

/**
 * A column that is not read is harmless only if it cannot change a verdict. It can when it says that a row is not so
 * many lots of a future, or tells apart rows that would net or add. What it holds decides, and its heading can excuse it.
 */
export class UnreadColumn extends ColumnTrace {
  readonly heading: string;
  readonly #name: string;
  readonly #layout: Layout;
  /** The key of an incidental column, which is read only as far as its words are known. */
  readonly #readAs: string | undefined;
  /** A column of prices or references is followed no further. */
  #harmless: boolean | undefined;

  constructor(index: number, layout: Layout) {
    super(index);
    this.heading = layout.headings[index] || `#${index + 1}`;
    this.#name = folded(layout.headings[index] ?? "");
    this.#layout = layout;
    this.#readAs = Object.entries(layout.fields).find(([, field]) => field.index === index)?.[0];
  }

  override take(ordinal: number, cells: Cells): void {
    if (this.#harmless) return;
    super.take(ordinal, cells);
    if (this.#harmless === undefined && this.full) this.#harmless = this.#holdsDetails();
  }

  dropRestated(draft: Draft): void {
    if (this.varies && this.#holdsOnly(levelMeant)) dropDetails(draft, this, this.heading, this.#layout.context.ledger);
  }

  /** `unsigned` says that nothing in the file gives a side. */
  review(draft: Draft, unsigned: boolean): void {
    if (this.#harmless || this.#isUnderstood()) return;
    if (this.#doubtWords(draft, unsigned) || (!this.varies && !this.#namesHolders())) return;
    if (this.#namesHolders()) this.#doubtShared(draft);
    if (!this.#holdsDetails()) this.#doubtApart(draft);
  }

  get #words(): string[] {
    return [...this.texts.values()].filter(Boolean);
  }

  #holdsOnly(meaningOf: (text: string) => unknown): boolean {
    return !this.full && this.#words.length > 0 && this.#words.every(meaningOf);
  }

  #isUnderstood(): boolean {
    if (this.#readAs === "unit") return this.#holdsOnly(unitMeant);
    if (this.#readAs === "report_status") return this.#holdsOnly(statusMeant);
    return this.#readAs === "risk_reducing";
  }

  #namesHolders(): boolean {
    return PARENT.test(this.#name) || (!this.#layout.fields.holder?.present && LIKE_HOLDER.test(this.#name));
  }

  /** Prices, names, references and trade dates. */
  #holdsDetails(): boolean {
    if (this.#namesHolders() || (PART.test(this.#name) && !/mail/.test(this.#name))) return false;
    if (isOfDetail(this.#name)) return true;
    const words = this.#words;
    if (words.some((word) => A_DATE.test(word))) return false;
    const figures = words.every((word) => A_FIGURE.test(word)) && words.some((word) => /[.,]\d/.test(word));
    const references = !this.recurs && (this.full || words.every((word) => /(\d\D*){6}/.test(word)));
    return figures || references || words.every((word) => /^\d\d?:\d\d|@/.test(word));
  }

  /** Says whether it raised a doubt. */
  #doubtWords(draft: Draft, unsigned: boolean): boolean {
    if (PROSE.test(this.#name)) return false;
    const { long, quantity } = this.#layout.fields;
    const inLots = IN_LOTS.test(folded((long?.present ? long : quantity)?.heading ?? ""));
    const ofLots = !inLots && !MONEY.test(this.#name) && !/lot|contra|size|underl/.test(this.#name);
    const sides = unsigned && this.#holdsOnly((word) => SHORT_WORD.test(word) || LONG_WORD.test(word));
    const tests = {
      option: (word: string) => ["option", "put", "call"].includes(instrumentMeant(word) ?? ""),
      cancelled: (word: string) => statusMeant(word) === "cancelled",
      unit: (word: string) => ofLots && this.#holdsOnly(unitMeant) && unitMeant(word) !== "lots" && this.#isUnit(word),
      side: (word: string) => sides && SHORT_WORD.test(word) && (!/^c$/i.test(word) || this.#words.includes("D")),
    };
    for (const what of ["option", "cancelled", "unit", "side"] as const) {
      const telling = new Set(this.#words.filter(tests[what]));
      if (telling.size === 0) continue;
      const wordIn = (row: number): string => this.textAt(draft.ordinal(row)) ?? "";
      const misread = (row: number): boolean =>
        telling.has(wordIn(row)) && !(what === "option" && draft.series(row).putCall);
      const rows = draft.rowsWhere((row) => draft.holds(row) && misread(row));
      draft.doubt(rows, (row, first) => {
        const figures = { row, heading: this.heading, value: wordIn(first) };
        return { kind: "column", message: message(`reading-says-${what}`, figures) };
      });
      if (rows.length > 0) return true;
    }
    return false;
  }

  /** One letter is too little to go by, but under a heading that says so. */
  #isUnit(word: string): boolean {
    return word.length > 1 || /unit|uom|mesure/.test(this.#name);
  }

  #doubtApart(draft: Draft): void {
    const valueIn = (row: number): string | number => {
      const ordinal = draft.ordinal(row);
      return this.textAt(ordinal)?.toUpperCase() ?? this.at(ordinal);
    };
    // One holder's lots net at whichever office they are.
    const matters = (row: number): boolean => draft.holds(row) && !(PART.test(this.#name) && draft.account(row).holder);
    const groups = draft.groups.map((group) => group.filter(matters));
    const rows = groups.filter((group) => new Set(group.map(valueIn)).size > 1).flat();
    const account = this.#layout.fields.account?.heading ?? "";
    draft.doubt(rows, (row) => ({
      kind: "column",
      message: message("reading-tells-apart", { row, heading: this.heading, account }),
    }));
  }

  /** Holders that share a name or a parent, and a contract, may be one for its limits. */
  #doubtShared(draft: Draft): void {
    const firstWith = new Map<string, number>();
    const rows: number[] = [];
    const holderIn = (row: number): string => draft.account(row).holder ?? draft.account(row).account;
    const named = (row: number): boolean =>
      this.textAt(draft.ordinal(row)) !== "" && draft.account(row).type === "client";
    for (const row of draft.rowsWhere(
      (each) => draft.holds(each) && named(each) && this.at(draft.ordinal(each)) !== 0,
    )) {
      const key = `${this.at(draft.ordinal(row))} ${draft.series(row).contract}`;
      const first = firstWith.get(key) ?? row;
      firstWith.set(key, first);
      if (holderIn(first) !== holderIn(row)) rows.push(first, row);
    }
    const figures = { heading: this.heading, parent: PARENT.test(this.#name) };
    draft.doubt(rows, (row) => ({ kind: "column", message: message("reading-shared-holder", { ...figures, row }) }));
  }
}

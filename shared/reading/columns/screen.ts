import { message } from "../../terms/message.ts";
import type { Cells } from "../cells/cells.ts";
import type { SkipReason } from "../problems/inspection.ts";
import type { Problem } from "../problems/problem.ts";
import { flaw } from "../problems/problem.ts";
import { folded } from "../values/table-kind.ts";
import type { Layout } from "./layout.ts";
import { Totals } from "./totals.ts";

const TOTAL = /\b(grand|sub|sous)?tota(ls?|ux)\b|^(sum|somme)\b/i;
const RULED_LINE = /^[-=_+:*` ]+$/;
const REMARK =
  /^(#|\/\/|[-*=]{2}|(end|eof|fin|trailer|generated|printed|exported|created|source|notes?|page|confidenti[ae]l|g[ée]n[ée]r[ée]|[ée]dit[ée]|imprim[ée])(?![\w\xc0-\xff-]))/i;
const UNIT = "(?:rows?|records?|lines?|lignes?|enregistrements?)";
const COUNT = new RegExp(
  `^\\W*(?:total\\W+)?(?:(\\d[\\d,. ]*) ${UNIT}(?: affected| selected)?|(?:number of |nombre d\\S* ?)?${UNIT}(?: ?count)?\\W+(\\d[\\d,. ]*))\\W*$`,
  "i",
);

/** Tells the rows of data below a header from all else that reports put there, and refuses rows of the wrong shape. */
export class Screen {
  /** The rows of data so far. */
  rows = 0;
  #filtered = 0;
  readonly #layout: Layout;
  readonly #totals: Totals;
  readonly #delimiter: string | undefined;
  /** The columns that a row of data seldom leaves empty. */
  readonly #needed: Int32Array;
  /** A row that has the header's text, or a dash, in this column gets a closer look. */
  readonly #telltale: number;
  readonly #telltaleHash: number;
  /** How many cells the first row of data has. */
  #usual = -1;
  #lastCellWasBlank = false;
  /** How many rows stand above the last one that is short. */
  #shortAfter = -1;
  /** A line of prose is a footer, unless data follows it. */
  #prose: Problem | undefined;

  constructor(layout: Layout, header: Cells) {
    this.#layout = layout;
    this.#totals = new Totals(layout);
    this.#delimiter = layout.context.form.delimiter;
    const own = Object.values(layout.fields).filter(({ index, column }) => index >= 0 && !column.incidental);
    const needed = own.filter(({ column }) => column.required).map(({ index }) => index);
    this.#needed = Int32Array.from(needed.length > 0 ? needed : own.map(({ index }) => index));
    this.#telltale = Math.max(0, ...this.#needed);
    this.#telltaleHash = header.hashes[this.#telltale] as number;
  }

  /** Whether a row is data. If not, the ledger has been told why. */
  admits(cells: Cells): boolean {
    const { width, keeps, context } = this.#layout;
    const { count } = cells;
    if (count === 1 && cells.isBlank(0)) {
      context.ledger.skip("blank", cells.row);
      return false;
    }
    if (count < width) cells.blankUpTo(width);
    const ordinary = count === this.#usual && count === width && this.#looksLikeData(cells);
    if (!ordinary && !this.#examine(cells, count)) return false;
    if (keeps && !keeps(cells)) return this.#filter(cells);
    if (this.#prose) context.ledger.refuse(this.#prose);
    this.#prose = undefined;
    this.#lastCellWasBlank ||= cells.isBlank(width - 1);
    if (cells.hidden) this.#totals.addHidden(cells);
    this.rows++;
    return true;
  }

  finish(): void {
    // A last row that is short may be where the file was cut.
    if (this.#shortAfter === this.rows + this.#filtered) this.#layout.context.ledger.spoilt = true;
    this.#totals.finish();
  }

  #looksLikeData(cells: Cells): boolean {
    const needed = this.#needed;
    for (let at = 0; at < needed.length; at++) if (cells.isBlank(needed[at] as number)) return false;
    const first = cells.bytes[cells.starts[this.#telltale] as number];
    const ruled = first === 0x2d || first === 0x3d || first === 0x3a || first === 0x5f;
    return !ruled && cells.ended && cells.innerLines === 0 && cells.hashes[this.#telltale] !== this.#telltaleHash;
  }

  #examine(cells: Cells, count: number): boolean {
    const { width, keeps, context } = this.#layout;
    if (count < width || !this.#looksLikeData(cells)) {
      const reason = this.#reasonToSkip(cells, count);
      if (reason) context.ledger.skip(reason, cells.row);
      if (reason) return false;
    }
    // A header or trailer record is often shorter than the rest, and a filter is the way to leave it out.
    if (count < width && cells.ended && keeps && count > 1 && 2 * count <= width && !keeps(cells))
      return this.#filter(cells);
    const problem = this.#delimiter === undefined ? undefined : this.#misshapen(cells, count);
    if (problem) this.#refuseShape(cells, count, problem);
    else if (this.#usual < 0) this.#usual = count;
    return !problem;
  }

  #refuseShape(cells: Cells, count: number, problem: Problem): void {
    const { fields, width, memberIn, leavesOut, context } = this.#layout;
    // Only the first cell cannot have shifted, and a row that is much too long may hold another.
    const told = fields.member?.index === 0 && cells.ended && cells.innerLines === 0 && count > 1 && count <= width + 2;
    if (count < width) this.#shortAfter = this.rows + this.#filtered;
    if (!told || !leavesOut?.(cells)) {
      context.ledger.refuse(problem, { row: cells.row }, told ? memberIn(cells) : undefined);
      return;
    }
    this.#filtered++;
    this.#totals.loseCount();
  }

  #filter(cells: Cells): false {
    this.#filtered++;
    this.#totals.addFiltered(cells);
    this.#layout.context.ledger.skip("filter", cells.row);
    return false;
  }

  #reasonToSkip(cells: Cells, count: number): SkipReason | undefined {
    const { headings, fields, width, keeps } = this.#layout;
    let blank = true;
    for (let index = 0; index < count && blank; index++) blank = cells.isBlank(index);
    if (blank) return "blank";
    const texts = cells.texts();
    const filled = texts.filter(Boolean);
    if (filled.every((text) => RULED_LINE.test(text))) return "blank";
    if (headings.every((heading, index) => folded(heading) === folded(texts[index] ?? ""))) return "header";
    if (count >= width && this.#needed.every((index) => !/^-*$/.test(texts[index] ?? ""))) return undefined;
    const described = Object.values(fields).filter(
      (field) => !field.column.summed && !field.column.incidental && !field.isBlank(cells),
    ).length;
    const labelled = filled.some((text) => TOTAL.test(text));
    if (this.#totals.hasFigures(cells)) {
      // A firm may be called Total, so a row that says much else is data.
      const isTotal = described === 0 || (labelled && described <= (this.#totals.isAllZeros(cells) ? 1 : 3));
      if (!isTotal || (count < width && !cells.ended)) return undefined;
      if (keeps && described > 1 && !keeps(cells)) return "filter";
      this.#totals.check(cells, this.rows === 0);
      return "totals";
    }
    const line = filled.join(" ");
    const [, before, after] = (line.length < 100 && COUNT.exec(line)) || [];
    if (before ?? after) return this.#checkCount(cells.row, line, Number((before ?? after)?.replace(/\D/g, "")));
    if (labelled && described <= 1 && (cells.ended || count >= width)) return "totals";
    if (REMARK.test(line) && (filled.length <= 3 || count < width) && !/([,;|\t].*){4}/.test(line)) return "remark";
    if (count >= width && described === 0) return "remark";
    if (filled.length > 1 || !cells.ended || /([,;|\t].*){3}/.test(line) || !line.includes(" ")) return undefined;
    this.#prose ??= { row: cells.row, value: line, ...flaw("rows-prose") };
    return "remark";
  }

  #checkCount(row: number, value: string, claimed: number): "totals" {
    const { ledger } = this.#layout.context;
    if (ledger.problemCount > 0 || claimed === this.rows || claimed === this.rows + this.#filtered) return "totals";
    // Some senders count every line, with or without this one.
    if (claimed === row || claimed === row - 1) return "totals";
    ledger.refuse(flaw("rows-wrong-count", { count: this.rows }), { row, value });
    return "totals";
  }

  /** A cell too many or too few shifts the others, and lots would be read from the wrong column. */
  #misshapen(cells: Cells, count: number): Problem | undefined {
    const { headings, width, fields, context } = this.#layout;
    const shape = { count, width, delimiter: this.#delimiter ?? "" };
    if (!cells.ended) {
      const last = Object.values(fields).find(({ index }) => index === count - 1);
      if (count < width) return flaw("rows-cut-off", shape);
      if (last?.isBlank(cells) && !this.#lastCellWasBlank)
        return { column: last.heading, ...flaw("rows-cut-before-cell") };
      if (last?.column.summed)
        context.ledger.note("unended", message("reading-unended", { row: String(cells.row), heading: last.heading }));
    }
    if (count < width) return flaw("rows-few-cells", shape);
    let spills = false;
    for (let index = width; index < count; index++) spills ||= !cells.isBlank(index);
    const usual = this.#usual < 0 || count === this.#usual;
    if (spills && (!usual || count > headings.length)) return flaw("rows-many-cells", shape);
    if (!usual && shape.delimiter === "," && Math.max(count, this.#usual) > headings.length)
      return flaw("rows-uneven", { ...shape, usual: String(this.#usual) });
    const swallows = (text: string): boolean => text.split(shape.delimiter).length >= width;
    const value = cells.innerLines > 0 ? cells.texts().find(swallows) : undefined;
    return value ? { value, ...flaw("rows-swallowed") } : undefined;
  }
}

import Big from "big.js";
import type { Measure } from "../../../data/rulebook/schema/delivery.ts";
import type { LotOfGoods } from "../../../judgement/delivery/goods/goods.ts";
import type { Measured } from "../../../judgement/delivery/goods/measures.ts";
import type { Delivery } from "../../../judgement/delivery/terms/delivery.ts";
import { message } from "../../../terms/message.ts";
import { flaw, type Problem, Unreadable, unreadable } from "../../problems/problem.ts";
import { RefusedFile } from "../../problems/refusal.ts";
import { folded, type TableFile, tableKind, type ValueReader } from "../../values/table-kind.ts";
import { code, contextAlone, day, instant, text } from "../../values/values.ts";

export const GOODS = tableKind({
  kind: "goods",
  title: message("goods-file"),
  columns: {
    lot: { names: [], read: text },
    item: { names: ["test", "parameter", "paramètre"], required: true, read: text },
    value: { names: ["result", "résultat", "valeur"], required: "heading", read: text },
  },
});

/** What is stated about each lot. A row with no lot holds for every lot. */
export function lotsIn(
  delivery: Delivery,
  file: string,
  rows: TableFile<typeof GOODS>["rows"],
): Map<string, LotOfGoods> {
  const problems = new Map<number, Problem>();
  const known = new Set<string>();
  const names = [...new Set(rows.flatMap(({ lot }) => lot ?? []))];
  const lots = (names.length > 0 ? names : ["1"]).map((name): [string, LotOfGoods] => {
    const valuesOf = <Value>(id: string, read: ValueReader<Value>): Value[] => {
      known.add(id);
      return rows.flatMap(({ row, lot = name, item, value }) => {
        if (lot !== name || folded(item) !== folded(id) || value === undefined) return [];
        const result = read(value, contextAlone(delivery.rulebook));
        if (!(result instanceof Unreadable)) return [result];
        problems.set(row, { row, column: "value", value, ...result });
        return [];
      });
    };
    const { measures } = delivery.terms;
    const lot: LotOfGoods = {
      measures: new Map(measures.map((measure) => [measure.id, valuesOf(measure.id, (value) => read(measure, value))])),
      made: valuesOf("production-date", day),
      keeps: valuesOf("best-before", day),
      batches: valuesOf("batch", code),
      plants: valuesOf("plant", code),
      weight: valuesOf("net-weight", (value) => readAmount(value, false) ?? unreadable("goods-not-a-weight"))[0],
      notified: valuesOf("loading-notified", instant)[0],
      started: valuesOf("loading-started", instant)[0],
      ended: valuesOf("loading-ended", instant)[0],
    };
    return [name, lot];
  });
  for (const { row, item: value } of rows.filter(({ item }) => ![...known].map(folded).includes(folded(item))))
    problems.set(row, { row, column: "item", value, ...flaw("goods-unknown-item", { known: [...known] }) });
  const inOrder = rows.flatMap(({ row }) => problems.get(row) ?? []);
  if (inOrder.length > 0) throw new RefusedFile(file, inOrder);
  return new Map(lots);
}

const ANSWERS = {
  negative: {
    pass: ["negative", "neg", "absent", "absence", "notdetected", "nd", "negatif", "negatief", "afwezig"],
    fail: ["positive", "pos", "present", "presence", "detected", "positif", "positief", "aanwezig"],
  },
  yes: { pass: ["yes", "true", "oui", "ja"], fail: ["no", "false", "non", "nee"] },
};

function read({ min, max, answer, unit = "", counted }: Measure, text: string): Measured | Unreadable {
  if (answer) {
    const passes = ANSWERS[answer].pass.includes(folded(text));
    const known = passes || ANSWERS[answer].fail.includes(folded(text));
    return known ? { text, passes } : unreadable("goods-unknown-answer", { answer });
  }
  const bare = unit && text.toLowerCase().endsWith(unit.toLowerCase()) ? text.slice(0, -unit.length) : text;
  const [, bound = "=", figure = ""] = /^([<>]=?)?(.*)$/s.exec(bare.trim().replace("≤", "<=").replace("≥", ">=")) ?? [];
  const value = counted && ANSWERS.negative.pass.includes(folded(text)) ? new Big(0) : readAmount(figure, counted);
  if (!value) return unreadable("goods-not-a-figure", { unit, hasUnit: unit !== "" });
  if (value.lt(0) && ![min, max].some((limit) => limit?.startsWith("-"))) return unreadable("goods-negative");
  return { text, value, bound } as Measured;
}

/** A comma or a point is the decimal mark, except before three digits of a count. */
function readAmount(text: string, counted: boolean): Big | undefined {
  const figure = text.replace(/\s/g, "").replace("−", "-");
  if (counted && /^[1-9]\d{0,2}([.,]\d{3})+$/.test(figure)) return new Big(figure.replace(/[.,]/g, ""));
  return /^-?\d+([.,]\d+)?(e[+-]?\d{1,2})?$/i.test(figure) ? new Big(figure.replace(",", ".")) : undefined;
}

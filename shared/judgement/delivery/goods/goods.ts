import Big from "big.js";
import { Temporal } from "temporal-polyfill";
import type { Citation } from "../../../data/rulebook/rulebook.ts";
import { type Problem, Unreadable } from "../../../reading/problems/problem.ts";
import { RefusedFile } from "../../../reading/problems/refusal.ts";
import { folded, type ValueReader } from "../../../reading/values/table-kind.ts";
import { code, contextAlone, day, instant } from "../../../reading/values/values.ts";
import { inLanguage } from "../../../telling/language/wording.ts";
import type { Day } from "../../../terms/day.ts";
import { HOUR, type Instant, MINUTE, plus } from "../../../terms/instant.ts";
import { type Delivery, stepOf, venueTime } from "../terms/delivery.ts";
import { quantityOf } from "../terms/money.ts";
import { judgeMeasure, type Result, readAmount, requirementOf } from "./measures.ts";

export interface GoodsRow {
  readonly row: number;
  /** A row with no lot holds for every lot. */
  readonly lot?: string;
  readonly item: string;
  readonly value?: string;
}

export interface GoodsCheck {
  readonly id: string;
  readonly title: string;
  readonly required: string;
  readonly found?: string;
  readonly result: Result;
  readonly citation: Citation;
}

const amount: ValueReader<Big> = (value) =>
  readAmount(value, false) ?? new Unreadable("This is not a number.", "Write 6 or 6.025.");

/** What chapter 8 is checked on. The first four may have a row for each batch. */
const LOT_ITEMS = {
  ...{ "production-date": day, "best-before": day, batch: code, plant: code },
  ...{ "net-weight": amount, "loading-notified": instant, "loading-started": instant, "loading-ended": instant },
};
type Lot = { [Item in keyof typeof LOT_ITEMS]: Exclude<ReturnType<(typeof LOT_ITEMS)[Item]>, Unreadable>[] };

/** Checks each lot against chapters 3 and 8. Where an item has several values, as batches do, the worst decides. */
export function checkGoods(delivery: Delivery, file: string, rows: readonly GoodsRow[]): Map<string, GoodsCheck[]> {
  const problems = new Map<number, Problem>();
  const known = [...delivery.terms.measures.map(({ id }) => id), ...Object.keys(LOT_ITEMS)];
  for (const { row, item: value } of rows.filter(({ item }) => !known.map(folded).includes(folded(item)))) {
    const cure = `Write one of ${known.join(", ")}.`;
    problems.set(row, { row, column: "item", value, fault: "This item is not known.", cure });
  }
  const names = [...new Set(rows.flatMap(({ lot }) => lot ?? []))];
  const lots = (names.length > 0 ? names : ["1"]).map((name): [string, GoodsCheck[]] => {
    const valuesOf = <Value>(id: string, read: ValueReader<Value>): Value[] =>
      rows.flatMap(({ row, lot = name, item, value }) => {
        if (lot !== name || folded(item) !== folded(id) || value === undefined) return [];
        const result = read(value, contextAlone(delivery.rulebook));
        if (!(result instanceof Unreadable)) return [result];
        problems.set(row, { row, column: "value", value, ...result });
        return [];
      });
    const measured = delivery.terms.measures.map((measure): GoodsCheck => {
      const found = valuesOf(measure.id, (text) => {
        const result = judgeMeasure(measure, text);
        return result instanceof Unreadable ? result : { text, result };
      });
      return {
        ...{ id: measure.id, title: inLanguage(measure.title, "en"), required: requirementOf(measure) },
        found: found.map(({ text }) => text).join(", ") || undefined,
        result: worstOf(found.map(({ result }) => result)),
        citation: { source: delivery.terms.source, article: measure.article, basis: measure.basis },
      };
    });
    const lot = Object.entries(LOT_ITEMS).map(([id, read]) => [id, valuesOf<unknown>(id, read)]);
    return [name, [...measured, ...lotChecks(delivery, Object.fromEntries(lot))]];
  });
  if (problems.size > 0)
    throw new RefusedFile(
      file,
      [...problems].sort(([a], [b]) => a - b).map(([, p]) => p),
    );
  return new Map(lots);
}

export function worstOf(results: readonly Result[]): Result {
  if (results.includes("fail")) return "fail";
  return results.length === 0 || results.includes("missing") ? "missing" : "pass";
}

function* lotChecks(delivery: Delivery, lot: Lot): Iterable<GoodsCheck> {
  const { terms, contract } = delivery;
  const { ageMonths, shelfLifeMonths, batches, plants, article, shelfLifeArticle } = terms.lot;
  const check = (
    id: string,
    title: string,
    required: string,
    found: string,
    passes?: boolean,
    cited = article,
  ): GoodsCheck => ({
    ...{ id, title, required, found: found || undefined },
    result: !found || passes === undefined ? "missing" : passes ? "pass" : "fail",
    citation: { source: terms.source, article: cited, basis: "printed" },
  });
  const [made, keeps, unit] = [lot["production-date"], lot["best-before"], contract.lot?.unit];

  const lastDay = stepOf(delivery, "periodEnds").date;
  const oldest = addMonthsTo(lastDay, -ageMonths);
  const fresh = made.every((date) => date >= oldest && date <= lastDay);
  yield check("production-date", "Date of production", `${oldest} to ${lastDay}`, made.join(", "), fresh);

  // Dates pair up row by row. If they cannot, each best-before date must serve the youngest batch.
  const needed = keeps.map((_, index) => (keeps.length === made.length ? made[index] : made.toSorted().at(-1)));
  const lasts = keeps.every((date, index) => date >= addMonthsTo(needed[index] ?? date, shelfLifeMonths));
  const life = `${shelfLifeMonths} months from production`;
  yield check("shelf-life", "Shelf life", life, keeps.join(", "), made.length ? lasts : undefined, shelfLifeArticle);

  const [codes, sites] = [[...new Set(lot.batch)], [...new Set(lot.plant)]];
  yield check("batches", "Production batches", `at most ${batches}`, codes.join(", "), codes.length <= batches);
  yield check("plant", "Production plants", `at most ${plants}`, sites.join(", "), sites.length <= plants);

  const [notified, started, ended] = [lot["loading-notified"][0], lot["loading-started"][0], lot["loading-ended"][0]];
  const { unitsPerHour, windowHours } = terms.loading;
  const weight = lot["net-weight"][0] ?? new Big(quantityOf(contract, 1));
  const timed = started !== undefined && ended !== undefined;
  const minutes = timed ? (ended - started) / MINUTE : 0;
  const pace = timed ? `${weight.toFixed()} in ${minutes} minutes` : "";
  const quick = minutes > 0 && weight.times(60).gte(new Big(unitsPerHour).times(minutes));
  yield check("loading-rate", "Loading rate", `at least ${unitsPerHour} ${unit}/hour`, pace, quick);

  const span = (from: Instant, to: Instant): string => `${venueTime(delivery, from)} to ${venueTime(delivery, to)}`;
  const closes = notified && plus(notified, windowHours * HOUR);
  const window = notified && closes ? span(notified, closes) : `${windowHours} hours from the notified time`;
  const within = timed && notified && closes ? notified <= started && started < ended && ended <= closes : undefined;
  yield check("loading-window", "Loading window", window, timed ? span(started, ended) : "", within);
}

/** Six months before 31 March is 30 September. */
function addMonthsTo(date: Day, months: number): Day {
  return Temporal.PlainDate.from(date).add({ months }).toString() as Day;
}

import Big from "big.js";
import { Temporal } from "temporal-polyfill";
import type { Citation } from "../../../data/rulebook/rulebook.ts";
import type { Day } from "../../../terms/day.ts";
import { HOUR, type Instant, MINUTE, plus } from "../../../terms/instant.ts";
import type { Wording } from "../../../terms/languages.ts";
import { type Figure, type Message, message } from "../../../terms/message.ts";
import { type Delivery, stepOf, venueTime } from "../terms/delivery.ts";
import { quantityOf } from "../terms/money.ts";
import { type GoodsResult, judgeMeasure, type Measured, requirementOf, worstOf } from "./measures.ts";

/** What is stated about one lot. An item may have a value for each batch. */
export interface LotOfGoods {
  readonly measures: ReadonlyMap<string, readonly Measured[]>;
  readonly made: readonly Day[];
  readonly keeps: readonly Day[];
  readonly batches: readonly string[];
  readonly plants: readonly string[];
  readonly weight?: Big;
  readonly notified?: Instant;
  readonly started?: Instant;
  readonly ended?: Instant;
}

export interface GoodsCheck {
  readonly id: string;
  readonly title: Wording | Message;
  readonly required: Figure;
  readonly found: readonly Figure[];
  /** `unstated`: a condition that no analysis shows, and for which nobody has vouched. */
  readonly result: GoodsResult | "unstated";
  readonly citation: Citation;
}

/** Checks a lot against chapters 3 and 8. Where an item has several values, the worst decides. */
export function checkLot(delivery: Delivery, lot: LotOfGoods): GoodsCheck[] {
  const { source, measures, lot: terms } = delivery.terms;
  const measured = measures.map((measure): GoodsCheck => {
    const { id, title, article, basis } = measure;
    const values = lot.measures.get(id) ?? [];
    const found = values.map(({ text }) => text);
    const results = values.map((value) => judgeMeasure(measure, value));
    const result = measure.declared && values.length === 0 ? "unstated" : worstOf(results);
    return { id, title, required: requirementOf(measure), found, result, citation: { source, article, basis } };
  });
  const others = [...originOf(delivery, lot), ...loadingOf(delivery, lot)].map(({ id, required, found, passes }) => {
    const article = id === "shelf-life" ? terms.shelfLifeArticle : terms.article;
    const result = worstOf(found.length === 0 || passes === undefined ? [] : [passes ? "pass" : "fail"]);
    const citation: Citation = { source, article, basis: "printed" };
    return { id, title: message(`goods-title-${id}`), required, found, result, citation };
  });
  return [...measured, ...others];
}

interface LotTest extends Pick<GoodsCheck, "required" | "found"> {
  readonly id: "production-date" | "shelf-life" | "batches" | "plant" | "loading-rate" | "loading-window";
  readonly passes?: boolean;
}

function* originOf(delivery: Delivery, { made, keeps, batches, plants }: LotOfGoods): Iterable<LotTest> {
  const terms = delivery.terms.lot;
  const to = stepOf(delivery, "periodEnds").date;
  const from = addMonthsTo(to, -terms.ageMonths);
  const fresh = made.every((date) => date >= from && date <= to);
  yield { id: "production-date", required: message("goods-range", { from, to }), found: made, passes: fresh };

  // Dates pair up row by row. If they cannot, each best-before date must serve the youngest batch.
  const needed = keeps.map((_, index) => (keeps.length === made.length ? made[index] : made.toSorted().at(-1)));
  const lasts = keeps.every((date, index) => date >= addMonthsTo(needed[index] ?? date, terms.shelfLifeMonths));
  const life = message("goods-months", { months: terms.shelfLifeMonths });
  yield { id: "shelf-life", required: life, found: keeps, passes: made.length > 0 ? lasts : undefined };

  const atMost = (id: LotTest["id"], most: number, codes: readonly string[]): LotTest => {
    const found = [...new Set(codes)];
    return { id, required: message("goods-at-most", { figure: most }), found, passes: found.length <= most };
  };
  yield atMost("batches", terms.batches, batches);
  yield atMost("plant", terms.plants, plants);
}

function* loadingOf(delivery: Delivery, { notified, started, ended, ...lot }: LotOfGoods): Iterable<LotTest> {
  const { unitsPerHour, windowHours } = delivery.terms.loading;
  const weight = lot.weight ?? new Big(quantityOf(delivery.contract, 1));
  const timed = started !== undefined && ended !== undefined;
  const minutes = timed ? (ended - started) / MINUTE : 0;
  yield {
    id: "loading-rate",
    required: message("goods-rate", { figure: unitsPerHour, unit: delivery.contract.lot?.unit ?? "lot" }),
    found: timed ? [message("goods-pace", { weight: weight.toFixed(), minutes: String(minutes) })] : [],
    passes: minutes > 0 && weight.times(60).gte(new Big(unitsPerHour).times(minutes)),
  };
  const span = (from: Instant, to: Instant): Message =>
    message("goods-range", { from: venueTime(delivery, from), to: venueTime(delivery, to) });
  const closes = notified && plus(notified, windowHours * HOUR);
  yield {
    id: "loading-window",
    required: notified && closes ? span(notified, closes) : message("goods-window", { hours: windowHours }),
    found: timed ? [span(started, ended)] : [],
    passes: timed && notified && closes ? notified <= started && started < ended && ended <= closes : undefined,
  };
}

/** Six months before 31 March is 30 September. */
function addMonthsTo(date: Day, months: number): Day {
  return Temporal.PlainDate.from(date).add({ months }).toString() as Day;
}

/** Unless the description has to be `complete`, a condition that nobody has vouched for holds up no lot. */
export function resultOf(checks: readonly GoodsCheck[], complete: boolean = false): GoodsResult {
  return worstOf(checks.flatMap(({ result }) => (result !== "unstated" ? result : complete ? "missing" : [])));
}

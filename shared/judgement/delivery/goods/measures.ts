import type Big from "big.js";
import type { Measure } from "../../../data/rulebook/schema/delivery.ts";
import { type Figure, message } from "../../../terms/message.ts";

/** `missing` is also a result that proves nothing, such as "<100" against a maximum of 10. */
export type GoodsResult = "pass" | "fail" | "missing";

/** One result, as a laboratory writes it: 82,4 %, <10, not detected. */
export type Measured = { readonly text: string } & (
  | { readonly passes: boolean }
  | { readonly value: Big; readonly bound: "<" | "<=" | "=" | ">=" | ">" }
);

export function requirementOf({ min, max, answer, unit }: Measure): Figure {
  if (answer) return message(`goods-answer-${answer}`);
  let figure: Figure = min ?? "";
  if (!max) figure = message("goods-at-least", { figure });
  else if (!min) figure = message("goods-at-most", { figure: max });
  else if (min !== max) figure = message("goods-range", { from: min, to: max });
  return unit ? message("goods-in-unit", { figure, unit }) : figure;
}

export function judgeMeasure({ min, max }: Measure, measured: Measured): GoodsResult {
  if ("passes" in measured) return measured.passes ? "pass" : "fail";
  const { value, bound } = measured;
  const low = min !== undefined && (bound === "<" ? value.lte(min) : value.lt(min));
  const high = max !== undefined && (bound === ">" ? value.gte(max) : value.gt(max));
  if (bound === "=") return low || high ? "fail" : "pass";
  if (bound.startsWith("<") ? low : high) return "fail";
  return (bound.startsWith("<") ? min === undefined && !high : max === undefined && !low) ? "pass" : "missing";
}

export function worstOf(results: readonly GoodsResult[]): GoodsResult {
  if (results.includes("fail")) return "fail";
  return results.length === 0 || results.includes("missing") ? "missing" : "pass";
}

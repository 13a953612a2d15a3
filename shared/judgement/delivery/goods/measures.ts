import Big from "big.js";
import type { Measure } from "../../../data/rulebook/schema/delivery.ts";
import { Unreadable } from "../../../reading/problems/problem.ts";
import { folded } from "../../../reading/values/table-kind.ts";

/** `missing` is also a result that proves nothing, such as "<100" against a maximum of 10. */
export type Result = "pass" | "fail" | "missing";

const ANSWERS = {
  negative: {
    pass: ["negative", "neg", "absent", "absence", "notdetected", "nd", "negatif", "negatief", "afwezig"],
    fail: ["positive", "pos", "present", "presence", "detected", "positif", "positief", "aanwezig"],
    cure: "Write negative or positive.",
  },
  yes: { pass: ["yes", "true", "oui", "ja"], fail: ["no", "false", "non", "nee"], cure: "Write yes or no." },
};

export function requirementOf({ min, max, answer, unit }: Measure): string {
  if (answer) return answer;
  const range = min === max ? min : !max ? `at least ${min}` : !min ? `at most ${max}` : `${min} to ${max}`;
  return `${range}${unit ? ` ${unit}` : ""}`;
}

/** Judges one result, as a laboratory writes it: 82,4 %, <10, 5.000, not detected. */
export function judgeMeasure({ min, max, answer, unit = "", counted }: Measure, text: string): Result | Unreadable {
  if (answer) {
    const { pass, fail, cure } = ANSWERS[answer];
    if (pass.includes(folded(text))) return "pass";
    return fail.includes(folded(text)) ? "fail" : new Unreadable("This answer is not known.", cure);
  }
  const bare = unit && text.toLowerCase().endsWith(unit.toLowerCase()) ? text.slice(0, -unit.length) : text;
  const [, bound = "", figure = ""] = /^(<=?|>=?|≤|≥)?(.*)$/s.exec(bare.trim()) ?? [];
  const value = counted && ANSWERS.negative.pass.includes(folded(text)) ? new Big(0) : readAmount(figure, counted);
  if (!value)
    return new Unreadable("This is not a number.", `Write a figure${unit && ` in ${unit}`}, such as 12 or <10.`);
  const signed = [min, max].some((limit) => limit?.startsWith("-"));
  if (value.lt(0) && !signed) return new Unreadable("This cannot be negative.", "Check the figure.");

  const [low, high] = [min !== undefined && value.lt(min), max !== undefined && value.gt(max)];
  if (bound === "") return low || high ? "fail" : "pass";
  if (bound.startsWith("<") || bound === "≤") {
    if (low || (bound === "<" && min !== undefined && value.eq(min))) return "fail";
    return min === undefined && !high ? "pass" : "missing";
  }
  if (high || (bound === ">" && max !== undefined && value.eq(max))) return "fail";
  return max === undefined && !low ? "pass" : "missing";
}

/** A comma or a point is the decimal mark, except before three digits of a count. */
export function readAmount(text: string, counted: boolean): Big | undefined {
  const figure = text.replace(/\s/g, "").replace("−", "-");
  if (counted && /^[1-9]\d{0,2}([.,]\d{3})+$/.test(figure)) return new Big(figure.replace(/[.,]/g, ""));
  return /^-?\d+([.,]\d+)?(e[+-]?\d{1,2})?$/i.test(figure) ? new Big(figure.replace(",", ".")) : undefined;
}

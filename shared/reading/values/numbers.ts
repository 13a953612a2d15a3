import { LIMITS } from "../problems/limits.ts";
import { Unreadable, unreadable } from "../problems/problem.ts";
import type { DecimalMark } from "./convention.ts";
import type { ValueContext } from "./table-kind.ts";

const NOT_A_NUMBER = unreadable("cell-not-a-number");

/** A whole part, plain or in thousands, then decimals. */
const FORMS: Readonly<Record<DecimalMark, RegExp>> = {
  point: /^(\d*|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d{0,2}(?:[ ']\d{3})+)(?:\.(\d*))?$/,
  comma: /^(\d*|[1-9]\d{0,2}(?:\.\d{3})+|[1-9]\d{0,2}(?:[ ']\d{3})+)(?:,(\d+))?$/,
};

/** Signed whole lots. A dash is none. */
export function readLots(text: string, context: ValueContext): number | Unreadable {
  if (/^[-–—]$/.test(text)) return 0;
  const number = readNumber(text, context, true);
  if (number instanceof Unreadable) return number;
  if (number.includes(".")) return unreadable("cell-fraction", { number });
  if (Math.abs(Number(number)) <= LIMITS.lots) return Number(number);
  return unreadable("cell-too-many-lots", { limit: LIMITS.lots });
}

/** Decimal text with a point and no spare zeros. `whole` says that the column cannot hold a fraction. */
export function readNumber(text: string, context: ValueContext, whole = false): string | Unreadable {
  if (text.startsWith("=")) return unreadable("cell-uncalculated");
  if (text.length > 40) return NOT_A_NUMBER;
  const tidy = text.replace(/[−–]/g, "-").replace(/\s/g, " ").replaceAll("’", "'");
  const negative = /^(?:\((.*)\)|-(.*)|(.*)-)$/.exec(tidy);
  const digits = (negative ? (negative[1] ?? negative[2] ?? negative[3] ?? "") : tidy.replace(/^\+|\+$/, "")).trim();
  if (!/\d/.test(digits)) return NOT_A_NUMBER;
  const value = /e/i.test(digits) ? fromExponent(digits) : unsigned(digits, context, whole);
  return negative && typeof value === "string" && value !== "0" ? `-${value}` : value;
}

function unsigned(digits: string, context: ValueContext, whole: boolean): string | Unreadable {
  const point = readingBy("point", digits);
  const comma = readingBy("comma", digits);
  if (point === comma) return point ?? NOT_A_NUMBER;
  if (point === undefined || comma === undefined) {
    // A workbook's number cells arrive with a point, which says nothing about what was typed in its text cells.
    const numberCell = context.form.format === "xlsx" && /^\d+\.\d+$/.test(digits);
    if (!numberCell) context.decimalMark.show(point === undefined ? "comma" : "point");
    return point ?? (comma as string);
  }
  const mark = context.decimalMark.ask() ?? presumedMark(digits, context, whole);
  if (mark === "point" || mark === "comma") return mark === "point" ? point : comma;
  return unreadable("cell-ambiguous-number", { point, comma, mixed: mark === "mixed" });
}

/** Whether the delimiter settles 1,200 or 1.200, when no other number does. */
function presumedMark(digits: string, { form }: ValueContext, whole: boolean): DecimalMark | undefined {
  // Commas between cells go with a decimal point. Still, 8.000 lots is not taken for 8: if wrong, it hides a breach.
  if (form.delimiter === ",") return digits.includes(",") === whole ? "point" : undefined;
  // Semicolons go with a decimal comma, and so cast doubt on 1,200. Elsewhere its only whole reading stands.
  return whole && form.delimiter !== ";" && /,(?!000)/.test(digits) ? "point" : undefined;
}

function readingBy(mark: DecimalMark, digits: string): string | undefined {
  const [, whole, decimals = ""] = FORMS[mark].exec(digits) ?? [];
  return whole === undefined ? undefined : written(whole.replace(/\D/g, ""), decimals);
}

/** 1.2E+03 may be 1,234 rounded for display, so an exponent is read only when every digit is there. */
function fromExponent(digits: string): string | Unreadable {
  const [, first, decimals = "", exponent] = /^(\d)(?:[.,](\d+))?e\+?(\d\d?)$/i.exec(digits) ?? [];
  if (first === undefined) return NOT_A_NUMBER;
  const shift = Number(exponent);
  if (decimals.length >= shift) return written(first + decimals.slice(0, shift), decimals.slice(shift));
  return unreadable("cell-rounded-number");
}

function written(whole: string, decimals: string): string {
  const fraction = decimals.replace(/0+$/, "");
  return `${whole.replace(/^0+/, "") || "0"}${fraction && `.${fraction}`}`;
}

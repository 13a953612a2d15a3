import { isListed, lastTradingDay } from "../../data/rulebook/expiries.ts";
import type { Contract } from "../../data/rulebook/rulebook.ts";
import type { Day } from "../../terms/day.ts";
import { addMonths, type Expiry, expiryOf, isExpiry } from "../../terms/expiry.ts";
import { message } from "../../terms/message.ts";
import { ifKnown } from "../../terms/refusal.ts";
import { Unreadable, unreadable } from "../problems/problem.ts";
import { fullYear, monthNamed, NOT_A_DATE, plainDate, readDay } from "./dates.ts";
import type { ValueContext } from "./table-kind.ts";

/** The futures markets' letters for January to December. */
const MONTH_LETTERS = "fghjkmnquvxz";

const NOT_AN_EXPIRY = unreadable("cell-not-an-expiry");

export function readExpiry(text: string, code: string, context: ValueContext): Expiry | Unreadable {
  const plain = plainDate(text);
  const month = monthIn(plain);
  if (month) return month;
  // FIX writes the second week of March as 201703w2.
  const weekly = monthIn(/^(\d{6})w[1-5]$/.exec(plain)?.[1] ?? "");
  if (weekly) {
    context.ledger.note("weekly", message("reading-weekly", { text, expiry: weekly }));
    return weekly;
  }
  if (/^(\d\d?[- ][a-z]+\.?|[fghjkmnquvxz]\d|\d\d[-/]\d\d)$/.test(plain)) return unreadable("cell-no-year");
  const day = readDay(text, context);
  if (day instanceof Unreadable) return day === NOT_A_DATE ? NOT_AN_EXPIRY : day;
  const contract = context.rulebook.contracts.get(code);
  if (!contract?.lastTradingDay) return expiryOf(day);
  const own = expiryOf(day);
  const ending = [0, 1, -1, 2].map((months) => addMonths(own, months)).find((e) => endOf(contract, e) === day);
  // The first of the month is how a spreadsheet holds a month.
  if (!ending && !day.endsWith("-01") && expiryOf(endOf(contract, own) ?? day) !== own) {
    context.ledger.note("expiry-date", message("reading-expiry-date", { text, contract: code, expiry: own }));
  }
  return ending ?? own;
}

function monthIn(text: string): Expiry | undefined {
  // A spreadsheet takes an expiry for a number, and makes 201,703 or 2.01703E+05 of it.
  const ungrouped = text.replace(/^(20\d)[,. ](?=\d{3})/, "$1").replace(/^2[.,](\d{5})e\+0?5$/, "2$1");
  const yearFirst = /^(\d{4})[-/. m](\d\d?)$/.exec(text) ?? /^((?:19|20)\d\d)(\d\d)(?:00|[.,]0+)?$/.exec(ungrouped);
  // 2017.1 is what a spreadsheet makes of 2017.10.
  if (yearFirst) return /^\d{4}\.1$/.test(text) ? undefined : expiryFrom(yearFirst[1], yearFirst[2]);
  const monthFirst = /^(\d\d?)[-/. ](\d{4})$/.exec(text) ?? /^(\d\d)(20\d\d)$/.exec(text);
  if (monthFirst) return expiryFrom(monthFirst[2], monthFirst[1]);
  const shortYear = /^(\d\d?)\/(1[3-9]|[2-9]\d)$/.exec(text);
  if (shortYear) return expiryFrom(shortYear[2], shortYear[1]);
  const [, name = "", year] = /^([a-z]+)[-/.,'’ ]{0,3}(\d{4}|\d\d)$/.exec(text) ?? [];
  if (year) return expiryFrom(year, name.length === 1 ? MONTH_LETTERS.indexOf(name) + 1 : monthNamed(name));
  const named = /^(\d{4})[-/ ]?([a-z]+)\.?$/.exec(text);
  return named ? expiryFrom(named[1], monthNamed(named[2])) : undefined;
}

function expiryFrom(year?: string, month?: string | number): Expiry | undefined {
  const expiry = fullYear(year ?? "") + String(month).padStart(2, "0");
  return /^(19|20|21)/.test(expiry) && isExpiry(expiry) ? expiry : undefined;
}

/** A year that the calendar does not cover is for the rules to report. */
function endOf(contract: Contract, expiry: Expiry): Day | undefined {
  return ifKnown(() => (isListed(contract, expiry) ? lastTradingDay(contract, expiry) : undefined));
}

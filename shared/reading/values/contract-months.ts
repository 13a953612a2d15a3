import { isListed, lastTradingDay, listedBetween, spotMonth } from "../../data/rulebook/expiries.ts";
import type { Contract } from "../../data/rulebook/rulebook.ts";
import { limitOn } from "../../judgement/engine/questions.ts";
import type { Day } from "../../terms/day.ts";
import { daysBetween, yearOf } from "../../terms/day.ts";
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
  const contract = context.rulebook.contracts.get(code);
  const relative = context.today && monthFrom(context.today, plain, contract, context);
  if (relative) return relative;
  // FIX writes the second week of March as 201703w2.
  const weekly = monthIn(/^(\d{6})w[1-5]$/.exec(plain)?.[1] ?? "");
  if (weekly) {
    const guess = { kind: "weekly", message: message("reading-weekly", { text, expiry: weekly }) };
    context.ledger.note(guess.kind, guess.message);
    if (contract) context.ledger.guess = guess;
    return weekly;
  }
  if (/^(\d\d?[- ][a-z]+\.?|[fghjkmnquvxz]\d|\d\d[-/]\d\d)$/.test(plain)) return unreadable("cell-no-year");
  const day = readDay(text, context);
  if (day instanceof Unreadable) return day === NOT_A_DATE ? NOT_AN_EXPIRY : day;
  return contract?.lastTradingDay ? monthOfDay(text, day, contract, context) : expiryOf(day);
}

function monthOfDay(text: string, day: Day, contract: Contract, { ledger }: ValueContext): Expiry {
  const own = expiryOf(day);
  const ending = [0, 1, -1, 2].map((months) => addMonths(own, months)).find((e) => endOf(contract, e) === day);
  // The first of the month is how a spreadsheet holds a month.
  if (!ending && !day.endsWith("-01") && expiryOf(endOf(contract, own) ?? day) !== own) {
    const guess = message("reading-expiry-date", { text, contract: contract.code, expiry: own });
    ledger.note("expiry-date", guess);
    // A day or two out, it is likelier to be the next month's last trading day by another calendar.
    const next = endOf(contract, addMonths(own, 1));
    if (next && Math.abs(daysBetween(day, next)) <= 3) ledger.guess = { kind: "expiry-date", message: guess };
  }
  return ending ?? own;
}

/** The forms that need the file's day: a year of one digit, and the SPOT and OTHR of ITS 4. */
function monthFrom(
  today: Day,
  plain: string,
  contract: Contract | undefined,
  context: ValueContext,
): Expiry | undefined {
  const [, letter, digit] = /^([fghjkmnquvxz])(\d)$/.exec(plain) ?? [];
  if (letter) {
    // A month that has just expired may still be held, and none is listed nine years ahead.
    const lastYear = yearOf(today) - 1;
    return expiryFrom(
      String(lastYear + ((Number(digit) - (lastYear % 10) + 10) % 10)),
      MONTH_LETTERS.indexOf(letter) + 1,
    );
  }
  if (plain !== "spot" && plain !== "othr") return undefined;
  const { rulebook, ledger } = context;
  const spot = (contract && ifKnown(() => spotMonth(contract, today))) ?? addMonths(expiryOf(today), 1);
  if (plain === "spot") return spot;
  const [next = addMonths(spot, 1)] = contract ? listedBetween(contract, addMonths(spot, 1), addMonths(spot, 12)) : [];
  const guess = message("reading-other-months", { expiry: next });
  ledger.note("later-months", guess);
  // A limit on that one month would be tested on the net of all.
  if (contract && ifKnown(() => limitOn(rulebook, contract, next, today)))
    ledger.guess = { kind: "later-months", message: guess };
  return next;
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

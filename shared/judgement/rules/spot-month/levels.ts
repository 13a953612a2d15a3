import { lastTradingDay, spotMonth } from "../../../data/rulebook/expiries.ts";
import { noticesOf } from "../../../data/rulebook/notices.ts";
import { type Contract, citationOf, type Rulebook } from "../../../data/rulebook/rulebook.ts";
import { addTradingDays, startOf, tradingDayAt } from "../../../terms/calendar.ts";
import { addDays, type Day } from "../../../terms/day.ts";
import { message } from "../../../terms/message.ts";
import { figureInput, lastDayInput, noticeInput } from "../../findings/explanation.ts";
import type { Level } from "../../findings/limit.ts";
import type { Rule } from "../../findings/rule.ts";
import { type SpotNotice, spotNotice } from "./notice.ts";

type Months = "spotMonth" | "otherMonths";
type Stepped = Level & { readonly notice: SpotNotice; readonly daysBefore?: number };

/** The notices that name a contract, latest first. */
export function noticesFor(rulebook: Rulebook, code: string): SpotNotice[] {
  return noticesOf(rulebook, spotNotice).filter(({ limits }) => limits.some(({ contract }) => contract === code));
}

/** The latest notice in force that names the contract decides. */
export function levelOn(rulebook: Rulebook, contract: Contract, months: Months, date: Day): Stepped | undefined {
  const notice = noticesFor(rulebook, contract.code).find(({ from }) => from <= date);
  const figures = notice?.limits.find((limit) => limit.contract === contract.code)?.[months];
  if (!notice || !figures || (notice.until && notice.until < date)) return undefined;
  const last = lastTradingDay(contract, spotMonth(contract, date));
  const starts = (days: number): Day =>
    notice.count === "calendar-days" ? addDays(last, -days) : addTradingDays(contract.calendar, last, -days);
  const step = figures.steps
    .toSorted((a, b) => a.daysBefore - b.daysBefore)
    .find(({ daysBefore }) => starts(daysBefore) <= date);
  const from = startOf(contract.calendar, date);
  return {
    limit: (step ?? figures).lots,
    date,
    from,
    citation: citationOf(notice),
    notice,
    daysBefore: step?.daysBefore,
  };
}

export function levelGrounds(months: Months): Rule["grounds"] {
  return ({ rulebook, at }, subject, verdict) => {
    const contract = rulebook.contracts.get(subject.contract);
    const level =
      contract && levelOn(rulebook, contract, months, verdict?.limitDate ?? tradingDayAt(contract.calendar, at));
    if (!contract || !level) return undefined;
    const { notice, date, daysBefore: days, limit, citation } = level;
    const spot = spotMonth(contract, date);
    const step =
      days === undefined
        ? message("spot-level", { date, spot, limit })
        : message("spot-stepped", { date, spot, limit, days, count: notice.count });
    const figure = figureInput(message("format-lots", { count: limit }), notice);
    return { steps: [step], inputs: [figure, noticeInput(notice), lastDayInput(rulebook, contract, spot)], citation };
  };
}

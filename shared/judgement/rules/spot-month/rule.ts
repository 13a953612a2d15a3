import { lastTradingDay, lastTradingTime, spotMonth } from "../../../data/rulebook/expiries.ts";
import { type Contract, noticesOf, type Rulebook } from "../../../data/rulebook/rulebook.ts";
import type { NoticeOf } from "../../../data/rulebook/schema/notice.ts";
import { addTradingDays, startOf, tradingDayAt } from "../../../terms/calendar.ts";
import { addDays, type Day } from "../../../terms/day.ts";
import { holdingsOf } from "../../findings/holdings.ts";
import { judgeAgainst, type Level, warningDays } from "../../findings/limit.ts";
import type { Rule } from "../../findings/rule.ts";

// Limits of the MiFID II shape: one on the spot month, one on all other months together. Either may step down.

export const spotMonthLimit: Rule = {
  id: "spot-month",
  over: "expiry",
  test(scene, market) {
    const contract = limited(scene.rulebook, market.contract);
    if (!contract || !market.expiry) return undefined;
    const { calendar } = contract;
    // The next month is warned before it becomes the spot month.
    const on = (day: Day): Level | undefined =>
      spotMonth(contract, day) === market.expiry ? levelOn(scene.rulebook, contract, "spotMonth", day) : undefined;
    if (!warningDays(calendar, scene).some(on)) return undefined;
    const endsAt = lastTradingTime(contract, market.expiry);
    return {
      count: (rows, { groups }) => holdingsOf(rows, groups),
      ...judgeAgainst(
        { ...market, rule: "spot-month", calendar, on, inForce: (at) => on(tradingDayAt(calendar, at)), endsAt },
        scene,
      ),
    };
  },
};

export const otherMonthsLimit: Rule = {
  id: "other-months",
  over: "futures",
  test(scene, market) {
    const contract = limited(scene.rulebook, market.contract);
    if (!contract) return undefined;
    const { calendar } = contract;
    const spot = spotMonth(contract, tradingDayAt(calendar, scene.at));
    // Once the spot month rolls, other rows are counted, so today's total says nothing about those days.
    const on = (day: Day): Level | undefined =>
      spotMonth(contract, day) > spot ? undefined : levelOn(scene.rulebook, contract, "otherMonths", day);
    if (!warningDays(calendar, scene).some(on)) return undefined;
    return {
      count: (rows, { groups }) =>
        holdingsOf(
          rows.filter((row) => row.series.expiry !== spot),
          groups,
        ),
      ...judgeAgainst(
        { ...market, rule: "other-months", calendar, on, inForce: (at) => on(tradingDayAt(calendar, at)) },
        scene,
      ),
    };
  },
};

function limited(rulebook: Rulebook, code: string): Contract | undefined {
  const named = noticesOf(rulebook, "spot-month").some(({ limits }) =>
    limits.some(({ contract }) => contract === code),
  );
  return named ? rulebook.contracts.get(code) : undefined;
}

/** The latest notice in force that names the contract decides. */
export function levelOn(
  rulebook: Rulebook,
  contract: Contract,
  which: "spotMonth" | "otherMonths",
  date: Day,
): (Level & { readonly notice: NoticeOf<"spot-month">; readonly daysBefore?: number }) | undefined {
  for (const notice of noticesOf(rulebook, "spot-month")) {
    const terms = notice.limits.find((limit) => limit.contract === contract.code)?.[which];
    if (!terms || notice.from > date) continue;
    if (notice.until && notice.until < date) return undefined;
    const last = lastTradingDay(contract, spotMonth(contract, date));
    const starts = (daysBefore: number): Day =>
      notice.count === "calendar-days"
        ? addDays(last, -daysBefore)
        : addTradingDays(contract.calendar, last, -daysBefore);
    const step = terms.steps
      .toSorted((a, b) => a.daysBefore - b.daysBefore)
      .find(({ daysBefore }) => starts(daysBefore) <= date);
    const citation = { source: notice.source, article: notice.article, basis: notice.basis };
    const from = startOf(contract.calendar, date);
    return { limit: (step ?? terms).lots, date, from, citation, notice, daysBefore: step?.daysBefore };
  }
  return undefined;
}

import { lastTradingDay } from "../../../data/rulebook/expiries.ts";
import { noticesOf } from "../../../data/rulebook/notices.ts";
import { type Contract, citationOf, type Rulebook } from "../../../data/rulebook/rulebook.ts";
import { addTradingDays } from "../../../terms/calendar.ts";
import { compareText } from "../../../terms/code.ts";
import type { Day } from "../../../terms/day.ts";
import type { Expiry } from "../../../terms/expiry.ts";
import type { DayLimit } from "../../findings/ramp.ts";
import { type LimitNotice, limitNotice } from "./notice.ts";

/** Each day's limit from D-12 to D. A day with no limit is left out. */
export function rampOf(rulebook: Rulebook, contract: Contract, expiry: Expiry): DayLimit[] {
  const last = lastTradingDay(contract, expiry);
  const length = longestRamp(rulebook);
  const days: DayLimit[] = [];
  for (let before = 0, date = last; ; before++, date = addTradingDays(contract.calendar, date, -1)) {
    const limit = limitAt(rulebook, contract, expiry, date, before);
    if (limit) days.unshift(limit);
    if (before === length) return days;
  }
}

/** The limit at the end of one trading day, which for a cash-settled contract may be long before D-12. */
export function limitOn(rulebook: Rulebook, contract: Contract, expiry: Expiry, date: Day): DayLimit | undefined {
  const last = lastTradingDay(contract, expiry);
  if (date > last || !figureOn(rulebook, contract, expiry, date)) return undefined;
  const longest = longestRamp(rulebook);
  let before = 0;
  for (let day = date; day < last && before <= longest; before++) day = addTradingDays(contract.calendar, day, 1);
  return limitAt(rulebook, contract, expiry, date, before > longest ? Number.POSITIVE_INFINITY : before);
}

function longestRamp(rulebook: Rulebook): number {
  return Math.max(0, ...noticesOf(rulebook, limitNotice).map(({ ramp }) => ramp.days));
}

/**
 * Instruction IV.1-1, Article 4: 200% of the figure at the end of D-12, then 10% less each day, to 100% at D-2.
 * EBM 201703, with 2,000 lots, has 4,000 on 2017-02-22 and 2,000 on 2017-03-08. Cash-settled contracts have no ramp.
 */
function limitAt(
  rulebook: Rulebook,
  contract: Contract,
  expiry: Expiry,
  date: Day,
  before: number,
): DayLimit | undefined {
  const found = figureOn(rulebook, contract, expiry, date);
  if (!found) return undefined;
  const { notice, figure, assumed } = found;
  const { days, startPercent, stepPercent } = notice.ramp;
  const ramped = contract.settlement === "physical";
  if (ramped && before > days) return undefined;
  const percent = ramped ? Math.max(100, startPercent - stepPercent * (days - before)) : 100;
  return {
    label: before === 0 ? "D" : Number.isFinite(before) ? `D-${before}` : "",
    date,
    limit: Math.floor((figure * percent) / 100),
    figure,
    percent,
    notice: notice.id,
    assumed,
    citation: citationOf(notice),
  };
}

interface NoticeFigure {
  readonly notice: LimitNotice;
  readonly figure: number;
  readonly assumed: boolean;
  readonly listed: boolean;
}

/** The notices that can set or end a contract's limit, latest first. */
export function limitNoticesFor(rulebook: Pick<Rulebook, "notices">, code: string): LimitNotice[] {
  return noticesOf(rulebook, limitNotice).filter(
    ({ amends, limits }) => !amends || limits.some(({ contract }) => contract === code),
  );
}

/** The latest notice in force decides. A later one covers the expiries it lists, on days whose notice is not loaded. */
function figureOn(rulebook: Rulebook, contract: Contract, expiry: Expiry, date: Day): NoticeFigure | undefined {
  const notices = limitNoticesFor(rulebook, contract.code);
  const inForce = notices.find(({ from }) => from <= date);
  const figure = inForce && figureIn(inForce, contract, expiry);
  if (figure) return figure;
  const next = notices.findLast(({ from }) => from > date);
  const followsGap =
    !inForce || (next?.replaces !== undefined && !rulebook.notices.some(({ id }) => id === next.replaces));
  const early = next && followsGap ? figureIn(next, contract, expiry) : undefined;
  return early?.listed ? early : undefined;
}

/** An expiry that is not listed takes the figure of the nearest listed one before it. */
function figureIn(notice: LimitNotice, contract: Contract, expiry: Expiry): NoticeFigure | undefined {
  const limits = notice.limits.filter((limit) => limit.contract === contract.code);
  const listed = limits
    .flatMap(({ lots, expiries }) => Object.keys(expiries).map((month) => ({ lots, month })))
    .sort((a, b) => compareText(a.month, b.month));
  const exact = listed.find(({ month }) => month === expiry);
  const every = limits.find(({ everyExpiry }) => everyExpiry);
  const general = every ?? limits.find(({ expiries }) => Object.keys(expiries).length === 0);
  const chosen = exact ?? general ?? listed.findLast(({ month }) => month < expiry) ?? listed[0];
  return chosen && { notice, figure: chosen.lots, assumed: !exact && !every, listed: exact !== undefined };
}

import { lastTradingDay, listedBetween, spotMonth } from "../../data/rulebook/expiries.ts";
import {
  COUNTRY_OF_LOADING,
  type Contract,
  calendarNamed,
  noticesOf,
  type Rulebook,
} from "../../data/rulebook/rulebook.ts";
import { OutsideCalendar, onOrAfter, todayAt } from "../../terms/calendar.ts";
import { addDays, type Day, makeDay } from "../../terms/day.ts";
import { addMonths, type Expiry, expiryOf } from "../../terms/expiry.ts";
import type { Instant } from "../../terms/instant.ts";
import { limitNoticesFor, limitOn, rampOf } from "../rules/position-limit/ramp.ts";

export type RulebookProblem =
  | { readonly problem: "calendar-ends"; readonly calendar: string; readonly last: Day }
  /** The last expiry that the notice lists for these contracts, or the notice itself, ends on `last`. */
  | {
      readonly problem: "notice-ends";
      readonly source: string;
      readonly contracts: readonly string[];
      readonly last: Day;
    }
  | {
      readonly problem: "limit-assumed";
      readonly source: string;
      readonly contract: string;
      readonly expiry: Expiry;
      readonly figure: number;
    };

interface Span {
  readonly today: Day;
  readonly horizon: Day;
}

interface Ending {
  readonly source: string;
  readonly contract: string;
  readonly last: Day;
}

/**
 * What runs out within so many calendar days, and which limits of those days are assumed. What has run out already
 * stays in the list until the rulebook is mended.
 */
export function outlook(rulebook: Rulebook, at: Instant, daysAhead: number): RulebookProblem[] {
  const today = todayAt(rulebook.home, at);
  const span = { today, horizon: addDays(today, daysAhead) };
  const futures = [...rulebook.contracts.values()].filter(({ type }) => type === "future");
  const forEach = <Result>(find: (rulebook: Rulebook, contract: Contract, span: Span) => Result[]): Result[] =>
    futures.flatMap((contract) => {
      try {
        return find(rulebook, contract, span);
      } catch (error) {
        // The calendar's own end is reported.
        if (error instanceof OutsideCalendar) return [];
        throw error;
      }
    });
  return [
    ...calendarEnds(rulebook, span),
    ...byNotice([...forEach(listEnds), ...forEach(termEnds)]),
    ...forEach(assumedLimits),
  ];
}

/** Only the calendars that contracts and timetables count on. A country's is needed only when a match names it. */
function calendarEnds(rulebook: Rulebook, { horizon }: Span): RulebookProblem[] {
  const counted = rulebook.data.timetables.flatMap(({ deadlines }) => deadlines.flatMap((d) => d.calendar ?? []));
  const ids = new Set([rulebook.home.id, ...rulebook.data.contracts.map(({ calendar }) => calendar), ...counted]);
  ids.delete(COUNTRY_OF_LOADING);
  return [...ids].flatMap((calendar) => {
    const last = makeDay(calendarNamed(rulebook, calendar).years[1], 12, 31);
    return last <= horizon ? [{ problem: "calendar-ends" as const, calendar, last }] : [];
  });
}

/** A position-limit notice runs out with the last expiry that it lists, unless another has the next one. */
function listEnds(rulebook: Rulebook, contract: Contract, { today, horizon }: Span): Ending[] {
  const notice = limitNoticesFor(rulebook, contract.code).find(({ from }) => from <= today);
  const limits = notice?.limits.filter((limit) => limit.contract === contract.code) ?? [];
  const listed = limits.flatMap(({ expiries }) => Object.keys(expiries) as Expiry[]).sort();
  const final = listed.at(-1);
  if (!notice || !final) return [];
  const last = lastTradingDay(contract, final);
  if (last > horizon) return [];
  const next = spotMonth(contract, last < today ? today : addDays(last, 1));
  const assumed = rampOf(rulebook, contract, next).some((day) => day.assumed && day.date >= today);
  return assumed ? [{ source: notice.source, contract: contract.code, last }] : [];
}

/** A spot-month notice runs out on its `until`, unless another is in force the day after. */
function termEnds(rulebook: Rulebook, { code }: Contract, { today, horizon }: Span): Ending[] {
  const notices = noticesOf(rulebook, "spot-month").filter(({ limits }) => limits.some((l) => l.contract === code));
  for (let day = today; ; ) {
    const since = day;
    const notice = notices.find(({ from }) => from <= since);
    if (!notice?.until || notice.until > horizon) return [];
    if (notice.until < day) return [{ source: notice.source, contract: code, last: notice.until }];
    day = addDays(notice.until, 1);
  }
}

function byNotice(endings: readonly Ending[]): RulebookProblem[] {
  const problems = new Map<string, { problem: "notice-ends"; source: string; contracts: string[]; last: Day }>();
  for (const { source, contract, last } of endings) {
    const key = `${last} ${source}`;
    const problem = problems.get(key) ?? { problem: "notice-ends", source, contracts: [], last };
    problem.contracts.push(contract);
    problems.set(key, problem);
  }
  return [...problems.keys()].sort().flatMap((key) => problems.get(key) ?? []);
}

function assumedLimits(rulebook: Rulebook, contract: Contract, { today, horizon }: Span): RulebookProblem[] {
  const spot = spotMonth(contract, today);
  // A ramp can begin three months before an expiry that ends in the month before its own.
  const expiries = listedBetween(contract, spot, addMonths(expiryOf(horizon), 4));
  return expiries.flatMap((expiry) => {
    // A cash-settled contract has a limit on every month at once. The spot month speaks for the others.
    const now = expiry === spot ? limitOn(rulebook, contract, expiry, onOrAfter(contract.calendar, today)) : undefined;
    const days = [now ?? [], rampOf(rulebook, contract, expiry)].flat();
    const day = days.find(({ assumed, date }) => assumed && date >= today && (date <= horizon || date === now?.date));
    if (!day) return [];
    const { citation, figure } = day;
    return [{ problem: "limit-assumed" as const, source: citation.source, contract: contract.code, expiry, figure }];
  });
}

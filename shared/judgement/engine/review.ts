import { lastTradingDayByRule } from "../../data/rulebook/expiries.ts";
import { noticesOf, type Rulebook } from "../../data/rulebook/rulebook.ts";
import { wordedError } from "../../telling/language/say.ts";
import { isTradingDay, OutsideCalendar, todayAt } from "../../terms/calendar.ts";
import { addDays, type Day, isWeekend, yearOf } from "../../terms/day.ts";
import type { Instant } from "../../terms/instant.ts";
import { limitNoticesFor } from "../rules/position-limit/ramp.ts";
import { contractsOf } from "./mistakes.ts";
import { outlook, type RulebookProblem } from "./outlook.ts";

/** Something about a rulebook that loads, and that its keeper should know. */
export interface Remark {
  /** A `mistake` is probably wrong. An `overlap` is said twice. A `gap` is not said at all. */
  readonly kind: "mistake" | "overlap" | "gap";
  readonly id: string;
  readonly subject: string;
  readonly message: string;
}

export function reviewRulebook(rulebook: Rulebook, at: Instant, daysAhead: number): Remark[] {
  const today = todayAt(rulebook.home, at);
  return [
    ...printedDates(rulebook),
    ...calendarDates(rulebook),
    ...noticeTerms(rulebook),
    ...succession(rulebook),
    ...outlook(rulebook, at, daysAhead).flatMap((problem) => fromOutlook(problem, today)),
  ];
}

function* printedDates(rulebook: Rulebook): Iterable<Remark> {
  for (const contract of rulebook.contracts.values()) {
    for (const [expiry, day] of contract.lastTradingDay ? contract.printed : []) {
      const subject = `${contract.code} ${expiry}`;
      for (const { id, limits } of noticesOf(rulebook, "position-limit")) {
        const other = limits.find((l) => l.contract === contract.code && l.expiries[expiry])?.expiries[expiry];
        if (!other || other === day) continue;
        const message = `Notice ${id} prints ${other} as the last trading day, but ${day} is used.`;
        yield { kind: "overlap", id: "date-overridden", subject, message };
      }
      try {
        const ruled = lastTradingDayByRule(contract, expiry);
        if (!isTradingDay(contract.calendar, day)) {
          const message = `Its printed last trading day, ${day}, is closed on ${contract.calendar.id}. Correct the date or the calendar.`;
          yield { kind: "mistake", id: "date-closed", subject, message };
        } else if (ruled !== day) {
          const message = `Its printed last trading day is ${day}, and its expiry rule gives ${ruled}. The printed date wins: check it.`;
          yield { kind: "overlap", id: "date-differs", subject, message };
        }
      } catch (error) {
        if (!(error instanceof OutsideCalendar)) throw error;
        yield { kind: "mistake", id: "date-outside-calendar", subject, message: wordedError(error) };
      }
    }
  }
}

function* calendarDates({ data }: Rulebook): Iterable<Remark> {
  for (const { id, years, closed, open } of data.calendars) {
    const subject = `calendar ${id}`;
    for (const day of [...closed, ...open].filter((day) => yearOf(day) < years[0] || yearOf(day) > years[1])) {
      const message = `${day} is outside its years, ${years.join(" to ")}. Correct the date, or extend the years.`;
      yield { kind: "mistake", id: "date-outside-calendar", subject, message };
    }
    for (const day of closed.filter(isWeekend)) {
      yield {
        kind: "overlap",
        id: "closed-weekend",
        subject,
        message: `${day} is in a weekend, so closing it changes nothing.`,
      };
    }
  }
}

function* noticeTerms(rulebook: Rulebook): Iterable<Remark> {
  for (const { id, ramp } of noticesOf(rulebook, "position-limit")) {
    const final = ramp.startPercent - ramp.stepPercent * ramp.days;
    if (final <= 100) continue;
    const message = `Its ramp ends at ${final}% on the last trading day, so the figure itself never applies. Check ramp.`;
    yield { kind: "mistake", id: "ramp-unfinished", subject: `notice ${id}`, message };
  }
  const markets = new Set(["monep", ...rulebook.data.contracts.map(({ market }) => market)]);
  const limited = noticesOf(rulebook, "share-of-open-interest");
  for (const { id, market } of limited.filter(({ market }) => !markets.has(market))) {
    const message = `No contract is on the market ${market}, so it limits nothing. Correct market.`;
    yield { kind: "mistake", id: "market-unused", subject: `notice ${id}`, message };
  }
  for (const { code, market } of rulebook.data.contracts) {
    const meant = limited.find((notice) => notice.market !== market && notice.market === market.toLowerCase());
    const message = `Its market is ${market}, so the limits of ${meant?.market} miss it. Write it in lower case.`;
    if (meant) yield { kind: "mistake", id: "market-misspelt", subject: `contract ${code}`, message };
  }
}

/** What is lost or doubled where one notice follows another. */
function* succession(rulebook: Rulebook): Iterable<Remark> {
  const notices = noticesOf(rulebook, "position-limit");
  for (const notice of notices) {
    const subject = `notice ${notice.id}`;
    const dropped = [...rulebook.contracts.keys()].filter((code) => {
      const before = limitNoticesFor(rulebook, code).find(({ from }) => from < notice.from);
      return !notice.amends && before && contractsOf(before).includes(code) && !contractsOf(notice).includes(code);
    });
    if (dropped.length > 0) {
      const message = `It leaves out ${dropped.sort().join(", ")}: no position limit from ${notice.from}. If the earlier figures still hold, list them, or set amends.`;
      yield { kind: "gap", id: "contract-dropped", subject, message };
    }
    const earlier = notices.find(({ from }) => from < notice.from);
    if (earlier && notice.replaces && !notices.some(({ id }) => id === notice.replaces)) {
      const message = `It replaces ${notice.replaces}, which is not loaded, so notice ${earlier.id} stands in until ${addDays(notice.from, -1)}.`;
      yield { kind: "gap", id: "notice-missing", subject, message };
    }
  }
  const spotMonths = noticesOf(rulebook, "spot-month");
  for (const notice of spotMonths) {
    for (const code of contractsOf(notice)) {
      const next = spotMonths.findLast((other) => other.from > notice.from && contractsOf(other).includes(code));
      if (!next || !notice.until || addDays(notice.until, 1) === next.from) continue;
      const subject = `notice ${notice.id}`;
      yield notice.until >= next.from
        ? {
            kind: "overlap",
            id: "notices-overlap",
            subject,
            message: `It runs to ${notice.until}, but notice ${next.id} takes ${code} over on ${next.from}.`,
          }
        : {
            kind: "gap",
            id: "notices-apart",
            subject,
            message: `It ends on ${notice.until}, and ${code} has no limit until notice ${next.id} begins on ${next.from}.`,
          };
    }
  }
}

function fromOutlook(problem: RulebookProblem, today: Day): Remark[] {
  const gap = (subject: string, message: string): Remark[] => [{ kind: "gap", id: problem.problem, subject, message }];
  const ends = (last: Day): string => `${last < today ? "ran" : "runs"} out on ${last}`;
  switch (problem.problem) {
    case "calendar-ends":
      return gap(`calendar ${problem.calendar}`, `It ${ends(problem.last)}. Extend its years.`);
    case "notice-ends":
      return gap(problem.contracts.join(", "), `${problem.source} ${ends(problem.last)}. Load the next notice.`);
    case "limit-assumed":
      return gap(
        `${problem.contract} ${problem.expiry}`,
        `${problem.source} does not list it, so ${problem.figure} lots is assumed.`,
      );
    default:
      return [];
  }
}

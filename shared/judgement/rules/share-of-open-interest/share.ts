import { type OpenInterest, openInterestOn } from "../../../data/positions/open-interest.ts";
import { noticesOf, type Rulebook } from "../../../data/rulebook/rulebook.ts";
import type { NoticeOf } from "../../../data/rulebook/schema/notice.ts";
import { addTradingDays, onOrBefore, startOf, todayAt } from "../../../terms/calendar.ts";
import { type Day, laterDay } from "../../../terms/day.ts";
import type { Instant } from "../../../terms/instant.ts";
import { type Ceiling, judgeAgainst, type Level } from "../../findings/limit.ts";
import type { Market, Scene, Test } from "../../findings/rule.ts";

/** The market of an option class that the rulebook does not know. */
const DEFAULT_OPTIONS_MARKET = "monep";

type ShareNotice = NoticeOf<"share-of-open-interest">;

export function shareNotice(rulebook: Rulebook, contract: string, day: Day): ShareNotice | undefined {
  const market = rulebook.contracts.get(contract)?.market ?? DEFAULT_OPTIONS_MARKET;
  return noticesOf(rulebook, "share-of-open-interest").find((notice) => notice.market === market && notice.from <= day);
}

interface Share extends Pick<Ceiling, "rule" | "endsAt"> {
  readonly terms: "options" | "futures" | "expiryDay";
  readonly count: Test["count"];
  /** The one day on which the limit applies, if not on all. */
  readonly only?: Day;
}

/** Instruction IV.1-2: at most 30% of open interest, once open interest is above a threshold. */
export function shareTest(scene: Scene, market: Market, { rule, terms, count, only, endsAt }: Share): Test | undefined {
  const calendar = scene.rulebook.contracts.get(market.contract)?.calendar ?? scene.rulebook.home;
  const today = todayAt(calendar, scene.at);
  const notice = shareNotice(scene.rulebook, market.contract, today);
  if (!notice || (only && today > only)) return undefined;
  const citation = { source: notice.source, article: notice[terms].article, basis: notice.basis };
  const applies = !only || only === today;

  const openInterest = openInterestOn(scene.openInterest, market.contract, market.expiry, today);
  const oldest = addTradingDays(calendar, onOrBefore(calendar, today), -notice.maximumAgeDays);
  if (!openInterest || openInterest.date < oldest) {
    return applies
      ? { count, judge: () => ({ cause: "no-open-interest", limit: null, citation, openInterest }) }
      : undefined;
  }
  // Below the threshold every position passes. That is a result, where a rule that does not apply has none.
  if (openInterest.lots <= notice[terms].above)
    return { count, judge: () => undefined, quietBelow: Number.POSITIVE_INFINITY };

  const limit = shareOf(openInterest, notice);
  const on = (date: Day): Level | undefined =>
    only && date !== only ? undefined : { limit, date, from: startOf(calendar, date), citation };
  // The limit is permanent (Article 1), so positions of any age are judged by today's figure.
  const inForce = (at: Instant): Level | undefined => on(laterDay(today, todayAt(calendar, at)));
  const { judge, quietBelow } = judgeAgainst({ ...market, rule, calendar, on, inForce, endsAt }, scene);
  return {
    count,
    quietBelow,
    judge(holding, standing) {
      const verdict = judge(holding, standing);
      return verdict && { ...verdict, openInterest };
    },
  };
}

/** Rounded down to whole lots, so that being above it is exactly being above the percentage. */
export function shareOf({ lots }: OpenInterest, { percent }: ShareNotice): number {
  return Math.floor((lots * percent) / 100);
}

import { type Deadline, deadlinesOf, dueAt } from "../../../data/rulebook/deadlines.ts";
import { lastTradingDay } from "../../../data/rulebook/expiries.ts";
import { noticesOf, type Rulebook } from "../../../data/rulebook/rulebook.ts";
import type { NoticeOf } from "../../../data/rulebook/schema/notice.ts";
import { todayAt } from "../../../terms/calendar.ts";
import type { Day } from "../../../terms/day.ts";
import { type Cause, type Finding, keyOf, type Verdict } from "../../findings/finding.ts";
import { type Holding, holdingsOf } from "../../findings/holdings.ts";
import type { Market, Rule } from "../../findings/rule.ts";

/** Butter delivery notice, 6.2 to 6.4: a seller of 1 to 10 lots at 15:00 on D-1 is in default. */
export const minimumDelivery: Rule = {
  id: "minimum-delivery",
  over: "expiry",
  test({ rulebook, at }, market) {
    const terms = minimumTerms(rulebook, market);
    if (!terms) return undefined;
    const { notice, timetable, first, last } = terms;
    const today = todayAt(rulebook.contracts.get(market.contract)?.calendar ?? rulebook.home, at);
    if (today < first || today > last) return undefined;

    const causeOf = (holding: Holding, previous: Finding | undefined): Cause | undefined => {
      if (holding.lots < notice.lots) {
        if (at < timetable.cutOff) return "under-minimum";
        // Only hours remain to act, so the latest positions decide whatever their age.
        return holding.asOf >= timetable.cutOff ? "in-default" : "default-if-unchanged";
      }
      // After the cut-off only closing ends a default. A correction for the same time withdraws it.
      const raised =
        previous?.cause === "raised-after-default" ||
        (previous?.cause === "in-default" && holding.asOf > previous.asOf);
      if (raised) return "raised-after-default";
      // Any of the unnamed clients may be under the minimum.
      return holding.holderKind === "unnamed" ? "unnamed-clients" : undefined;
    };

    return {
      // The minimum is per order-giver (6.4), so groups do not count.
      count: (rows) => holdingsOf(rows),
      judge(holding, { previous }) {
        if (holding.side === "long") return undefined;
        const key = previous.size > 0 ? keyOf({ ...holding, ...market, rule: "minimum-delivery" }) : "";
        const cause = causeOf(holding, previous.get(key));
        if (!cause) return undefined;
        const by = [timetable.cutOff, timetable.closeBy, timetable.liquidation].find((moment) => moment > at);
        const action = cause === "unnamed-clients" ? undefined : { lots: holding.lots, by };
        const citation = { source: notice.source, article: notice.article, basis: notice.basis };
        return { cause, limit: notice.lots, citation, action, timetable };
      },
    };
  },
  cutOffs(rulebook, market) {
    const terms = minimumTerms(rulebook, market);
    return terms ? [terms.timetable.cutOff] : [];
  },
};

export interface MinimumTerms {
  readonly notice: NoticeOf<"minimum-delivery">;
  readonly timetable: NonNullable<Verdict["timetable"]>;
  /** The first and last day on which the rule has something to say. */
  readonly first: Day;
  readonly last: Day;
}

export function minimumTerms(rulebook: Rulebook, { contract: code, expiry }: Market): MinimumTerms | undefined {
  const contract = rulebook.contracts.get(code);
  const notices = noticesOf(rulebook, "minimum-delivery").filter((notice) => notice.contract === code);
  if (!contract || !expiry || notices.length === 0) return undefined;
  const last = lastTradingDay(contract, expiry);
  const notice = notices.find(({ from }) => from <= last);
  if (!notice) return undefined;
  const deadlines = deadlinesOf(rulebook, contract, expiry);
  // Loading the rulebook has checked that each id is there.
  const named = (key: keyof typeof notice.deadlines): Deadline =>
    deadlines.find(({ id }) => id === notice.deadlines[key]) as Deadline;
  const timetable = {
    cutOff: dueAt(named("cutOff"), contract.calendar),
    closeBy: dueAt(named("closeBy"), contract.calendar),
    liquidation: dueAt(named("liquidation"), contract.calendar),
  };
  return { notice, timetable, first: named("warnFrom").date, last };
}

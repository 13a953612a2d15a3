import { noticesOf } from "../../../data/rulebook/notices.ts";
import { addDays } from "../../../terms/day.ts";
import { message } from "../../../terms/message.ts";
import { aboutNotice, contractsLimited, type NoticeKind, remark } from "../../findings/notice-kind.ts";
import { noticesFor } from "./levels.ts";
import { type SpotNotice, spotNotice } from "./notice.ts";
import { otherMonthsLimit, spotMonthLimit } from "./rule.ts";

const rules = [spotMonthLimit, otherMonthsLimit];

export const spotMonthNotices: NoticeKind<SpotNotice, (typeof rules)[number]["id"]> = {
  schema: spotNotice,
  rules,
  regulatory: true,
  contracts: contractsLimited,
  competes: () => false,
  provisions: () => [],

  *mistakes({ from, until, limits }) {
    if (until && until < from) yield "until is before from.";
    for (const { contract, spotMonth, otherMonths } of limits) {
      const first = limits.find((limit) => limit.contract === contract);
      if (first?.spotMonth !== spotMonth) yield `limits has two entries for ${contract}. Keep one.`;
      for (const { steps } of [spotMonth, otherMonths]) {
        if (new Set(steps.map(({ daysBefore }) => daysBefore)).size < steps.length)
          yield `limits has two steps of ${contract} with the same daysBefore. Keep one.`;
      }
    }
  },

  *remarks(rulebook) {
    for (const notice of noticesOf(rulebook, spotNotice)) {
      const { until } = notice;
      for (const contract of contractsLimited(notice)) {
        const next = noticesFor(rulebook, contract).findLast(({ from }) => from > notice.from);
        if (!next || !until || addDays(until, 1) === next.from) continue;
        const figures = { until, contract, next: next.id, from: next.from };
        yield until >= next.from
          ? remark("overlap", "notices-overlap", aboutNotice(notice), message("spot-overlap", figures))
          : remark("gap", "notices-apart", aboutNotice(notice), message("spot-apart", figures));
      }
    }
  },

  /** A notice runs out on its `until`, unless another is in force the day after. */
  runsOut(rulebook, { code }, { today, horizon }) {
    for (let day = today; ; ) {
      const since = day;
      const notice = noticesFor(rulebook, code).find(({ from }) => from <= since);
      if (!notice?.until || notice.until > horizon) return undefined;
      if (notice.until < day) return { source: notice.source, last: notice.until };
      day = addDays(notice.until, 1);
    }
  },
};

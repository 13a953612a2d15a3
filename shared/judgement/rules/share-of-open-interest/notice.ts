import { type NoticeOf, noticeSchema, noticesOf } from "../../../data/rulebook/notices.ts";
import type { Rulebook } from "../../../data/rulebook/rulebook.ts";
import type { Day } from "../../../terms/day.ts";

export const shareNotice = noticeSchema("share-of-open-interest", ({ z, article, lots, text }) => {
  const share = z.strictObject({ above: lots.describe("The rule applies when open interest is above this."), article });
  return {
    market: text,
    percent: z.int().min(1).max(100),
    maximumAgeDays: z.int().min(0).describe("Open interest older than this many trading days counts as missing."),
    options: share,
    futures: share,
    expiryDay: share,
  };
});
export type ShareNotice = NoticeOf<typeof shareNotice>;

/** The market of an option class that the rulebook does not know. */
export const DEFAULT_OPTIONS_MARKET = "monep";

export function noticeOn(rulebook: Rulebook, contract: string, day: Day): ShareNotice | undefined {
  const market = rulebook.contracts.get(contract)?.market ?? DEFAULT_OPTIONS_MARKET;
  return noticesOf(rulebook, shareNotice).find((notice) => notice.market === market && notice.from <= day);
}

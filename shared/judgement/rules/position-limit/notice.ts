import { type NoticeOf, noticeSchema } from "../../../data/rulebook/notices.ts";

export const limitNotice = noticeSchema("position-limit", ({ z, article, code, day, expiry, lots, text }) => ({
  article: article.optional(),
  replaces: text.optional().describe("The id of the notice before this one, loaded or not."),
  amends: z
    .boolean()
    .default(false)
    .describe("Changes only the contracts that it names. Otherwise a contract that it leaves out has no limit."),
  ramp: z
    .strictObject({ days: z.int().min(0).max(60), startPercent: z.int().min(100), stepPercent: z.int().min(0) })
    .prefault({ days: 12, startPercent: 200, stepPercent: 10 })
    .describe("For physical contracts: startPercent at the end of D-days, then down by stepPercent a day to 100."),
  limits: z
    .array(
      z.strictObject({
        contract: code,
        lots,
        everyExpiry: z
          .boolean()
          .default(false)
          .describe("The notice gives this figure for every expiry that it does not list, so none is assumed."),
        expiries: z
          .record(expiry, day.nullable())
          .default({})
          .describe("Each listed expiry, with its last trading day."),
        misprints: z.record(expiry, text).default({}).describe("What the notice prints in place of a listed expiry."),
      }),
    )
    .min(1),
}));
export type LimitNotice = NoticeOf<typeof limitNotice>;

import { z } from "zod";
import { code, day, expiry, lots, text } from "../../fields/fields.ts";
import { article, basis, source } from "./provenance.ts";

const heading = {
  id: text,
  source,
  from: day.describe("The first day on which the notice is in force."),
  fromBasis: basis.default("printed"),
  basis: basis.default("printed").describe("The basis of the notice's figures."),
};

const positionLimitNotice = z.strictObject({
  ...heading,
  rule: z.literal("position-limit"),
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
});

const minimumDeliveryNotice = z.strictObject({
  ...heading,
  rule: z.literal("minimum-delivery"),
  article: article.optional(),
  contract: code,
  lots,
  deadlines: z
    .strictObject({ warnFrom: text, cutOff: text, closeBy: text, liquidation: text })
    .describe("Ids of deadlines in the contract's timetables."),
  statementArticle: article.optional().describe("Where a position-limit breach is said to require a statement."),
});

const share = z.strictObject({ above: lots.describe("The rule applies when open interest is above this."), article });

const shareNotice = z.strictObject({
  ...heading,
  rule: z.literal("share-of-open-interest"),
  market: text,
  percent: z.int().min(1).max(100),
  maximumAgeDays: z.int().min(0).describe("Open interest older than this many trading days counts as missing."),
  options: share,
  futures: share,
  expiryDay: share,
});

const steppedLimit = z.strictObject({
  lots,
  steps: z
    .array(z.strictObject({ daysBefore: z.int().min(0).max(366), lots }))
    .default([])
    .describe("Other figures, each from the start of a day that many days before the spot month's last trading day."),
});

const spotMonthNotice = z.strictObject({
  ...heading,
  rule: z.literal("spot-month"),
  article: article.optional(),
  until: day.optional().describe("The last day on which the notice is in force."),
  count: z.enum(["trading-days", "calendar-days"]).default("trading-days").describe("How daysBefore is counted."),
  limits: z.array(z.strictObject({ contract: code, spotMonth: steppedLimit, otherMonths: steppedLimit })).min(1),
});

export const noticeEntry = z.discriminatedUnion("rule", [
  positionLimitNotice,
  minimumDeliveryNotice,
  shareNotice,
  spotMonthNotice,
]);
export type Notice = z.output<typeof noticeEntry>;
export type NoticeOf<Rule extends Notice["rule"]> = Extract<Notice, { rule: Rule }>;

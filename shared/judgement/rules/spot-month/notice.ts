import { type NoticeOf, noticeSchema } from "../../../data/rulebook/notices.ts";

export const spotNotice = noticeSchema("spot-month", ({ z, article, code, day, lots }) => {
  const steppedLimit = z.strictObject({
    lots,
    steps: z
      .array(z.strictObject({ daysBefore: z.int().min(0).max(366), lots }))
      .default([])
      .describe("Other figures, each from the start of a day that many days before the spot month's last trading day."),
  });
  return {
    article: article.optional(),
    until: day.optional().describe("The last day on which the notice is in force."),
    count: z.enum(["trading-days", "calendar-days"]).default("trading-days").describe("How daysBefore is counted."),
    limits: z.array(z.strictObject({ contract: code, spotMonth: steppedLimit, otherMonths: steppedLimit })).min(1),
  };
});
export type SpotNotice = NoticeOf<typeof spotNotice>;

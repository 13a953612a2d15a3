import { type NoticeOf, noticeSchema } from "../../../data/rulebook/notices.ts";

export const minimumNotice = noticeSchema("minimum-delivery", ({ z, article, code, lots, text }) => ({
  article: article.optional(),
  contract: code,
  lots,
  deadlines: z
    .strictObject({ warnFrom: text, cutOff: text, closeBy: text, liquidation: text })
    .describe("Ids of deadlines in the contract's timetables."),
  statementArticle: article.optional().describe("Where a position-limit breach is said to require a statement."),
}));
export type MinimumNotice = NoticeOf<typeof minimumNotice>;

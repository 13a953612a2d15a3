import * as z from "zod/mini";
import { day, expiry, instant, number, text } from "../schema/fields.ts";
import { wording } from "./terms.ts";

const feed = { kind: z.literal("feed"), member: text, feed: text };

export const feedTopic = z.discriminatedUnion("problem", [
  z.object({ ...feed, problem: z.enum(["late", "missing"]), due: instant, expected: day, asOf: instant }),
  z.object({ ...feed, problem: z.literal("never-filed"), due: instant }),
  z.object({ ...feed, problem: z.literal("shrunk"), rows: number, rowsBefore: number, asOf: instant }),
  z.object({ ...feed, problem: z.literal("stale"), contract: text, expiry, cutOff: instant, asOf: instant }),
]);

export const refusalTopic = z.object({
  kind: z.literal("refusal"),
  member: z.optional(text),
  file: text,
  receivedAt: instant,
  message: text,
  wording,
});

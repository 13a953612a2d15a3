import * as z from "zod/mini";
import { day, expiry, instant, number, text, wording } from "../schema/fields.ts";
import { bookDoubts } from "./doubts.ts";

const feed = { kind: z.literal("feed"), member: text, feed: text };

export const feedTopic = z.discriminatedUnion("problem", [
  z.object({ ...feed, problem: z.enum(["late", "missing"]), due: instant, expected: day, asOf: instant }),
  z.object({ ...feed, problem: z.literal("never-filed"), due: instant }),
  z.object({ ...feed, problem: z.literal("retired"), by: text, reason: text }),
  ...bookDoubts({
    ...feed,
    asOf: instant,
    guesses: z.optional(z.array(wording)),
    holdsUp: z.optional(z.array(z.object({ holder: text, contract: text, expiry: z.nullable(expiry) }))),
    heldUp: z.optional(number),
  }),
  z.object({ ...feed, problem: z.literal("stale"), contract: text, expiry, cutOff: instant, asOf: instant }),
]);

export const refusalTopic = z.object({
  kind: z.literal("refusal"),
  member: z.optional(text),
  file: text,
  receivedAt: instant,
  partly: z.optional(z.boolean()),
  message: text,
  wording,
});

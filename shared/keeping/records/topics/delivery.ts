import * as z from "zod/mini";
import { expiry, flag, instant, number, text } from "../schema/fields.ts";
import { form } from "./deadlines.ts";
import { citation, deadline, party, tender } from "./terms.ts";

export const match = z.object({
  number: text,
  seller: party,
  buyer: party,
  lots: number,
  point: text,
  area: z.optional(text),
  price: z.optional(text),
});

export const obligationTopic = z.object({
  kind: z.literal("obligation"),
  deadline,
  match: z.optional(match),
  seller: z.optional(party),
  consignment: z.optional(number),
  lots: number,
  standing: z.enum(["open", "met", "late", "missed", "lapsed", "void"]),
  metAt: z.optional(instant),
  loading: z.optional(instant),
  forms: z.optional(z.array(form)),
});

export const matchesTopic = z.object({
  kind: z.literal("matches"),
  contract: text,
  expiry,
  final: flag,
  matches: z.array(match),
  unnotified: z.array(tender),
  unanswered: z.array(z.object({ match: text, with: text, lots: number })),
  next: z.array(deadline),
  seed: z.optional(number),
  citation,
});

const ofTenders = { kind: z.literal("tender"), contract: text, expiry, by: instant };

export const tenderTopic = z.discriminatedUnion("problem", [
  z.object({
    ...ofTenders,
    problem: z.literal("unequal"),
    bought: number,
    sold: number,
    parties: z.array(z.object({ party, long: number, short: number, asOf: instant })),
  }),
  z.object({ ...ofTenders, problem: z.literal("under-minimum"), tender, minimum: number, citation }),
]);

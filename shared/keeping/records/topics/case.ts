import * as z from "zod/mini";
import { day, expiry, flag, instant, number, text, wording } from "../schema/fields.ts";
import { match } from "./delivery.ts";
import { citation, deadline, ground, procedure, role } from "./terms.ts";

const margins = z.array(
  z.object({
    id: text,
    title: wording,
    direction: z.enum(["called", "returned"]),
    procedure: z.optional(procedure),
    label: text,
    from: z.optional(day),
    until: z.optional(day),
    before: z.optional(instant),
    after: z.optional(instant),
    citation,
  }),
);

const compensation = z.object({
  payer: z.optional(role),
  payee: z.optional(role),
  charged: text,
  paid: text,
  currency: z.optional(text),
  working: z.array(
    z.object({
      item: z.enum(["price-difference", "late-replacement", "expenses", "penalty", "costs", "fair-value-difference"]),
      formula: text,
      amount: text,
    }),
  ),
});

const factKind = z.enum([
  "settlement-price",
  "notification-notice",
  "assignment",
  "match",
  "interchange",
  "procedure",
  "delivery-notice",
  "delivery-notice-return",
  "loading-notice",
  "supervisor",
  "demurrage-rate",
  "force-majeure",
  "hindrance-end",
  "hindrance-end-notice",
  "loading",
  "cmr",
  "documents",
  "document-rejection",
  "document-acceptance",
  "payment",
  "termination",
  "force-majeure-refusal",
  "fair-value",
  "default",
  "authorisation",
  "replacement",
  "expenses",
  "compensation",
  "notice-of-performance",
  "delivery-margin-return",
  "withdrawal",
]);

const ofCase = {
  kind: z.literal("case"),
  contract: text,
  expiry,
  match,
  consignment: z.optional(number),
  at: instant,
  by: z.optional(text),
  next: z.array(deadline),
  citation,
};

export const caseTopic = z.discriminatedUnion("event", [
  z.object({ ...ofCase, event: z.literal("procedure"), procedure, margins }),
  z.object({
    ...ofCase,
    event: z.literal("loading-notice"),
    loading: instant,
    lots: number,
    dueBy: z.optional(instant),
  }),
  z.object({ ...ofCase, event: z.literal("rejection"), reason: text }),
  z.object({ ...ofCase, event: z.literal("acceptance"), tacit: flag, amount: z.optional(text) }),
  z.object({ ...ofCase, event: z.literal("performed"), margins }),
  z.object({
    ...ofCase,
    event: z.enum(["default", "authorisation", "compensation"]),
    party: role,
    lots: number,
    ground,
    sum: z.optional(compensation),
  }),
  z.object({
    ...ofCase,
    event: z.literal("force-majeure"),
    party: role,
    lots: number,
    reason: text,
    until: z.optional(day),
    lastDay: day,
  }),
  z.object({
    ...ofCase,
    event: z.literal("hindrance-end"),
    extension: z.object({ noticeBy: day, resumes: day, until: day, terminated: flag }),
  }),
  z.object({ ...ofCase, event: z.literal("termination"), lots: number, sum: z.optional(compensation) }),
  z.object({ ...ofCase, event: z.literal("no-effect"), fact: factKind }),
  z.object({ ...ofCase, event: z.literal("retraction"), fact: factKind }),
]);

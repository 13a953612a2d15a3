import * as z from "zod/mini";
import { day, instant, number, text } from "../schema/fields.ts";
import { ground, party, procedure, role, tender } from "../topics/terms.ts";

const maybeText = z.optional(text);
const maybeLots = z.optional(number);

const recorded = { at: instant, corrects: maybeText, note: maybeText, id: text, recordedAt: instant, by: maybeText };
const ofMatch = { ...recorded, match: text };
const ofConsignment = { ...ofMatch, consignment: z.optional(number) };
const place = { point: text, area: maybeText, country: maybeText };

const fact = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("settlement-price"), ...recorded, price: text }),
  z.object({ kind: z.literal("notification-notice"), ...recorded, ...tender.shape, ...place, price: maybeText }),
  z.object({
    kind: z.literal("assignment"),
    ...recorded,
    seed: number,
    purchases: z.array(z.object({ buyer: party, lots: number })),
    tenders: z.array(tender),
    unnotified: z.array(tender),
    snapshots: z.array(text),
  }),
  z.object({
    kind: z.literal("match"),
    ...ofMatch,
    ...place,
    buyer: party,
    seller: party,
    lots: number,
    buyerHolder: maybeText,
    sellerHolder: maybeText,
    price: maybeText,
  }),
  z.object({ kind: z.literal("interchange"), ...ofMatch, with: text, lots: number }),
  z.object({ kind: z.literal("procedure"), ...ofMatch, procedure }),
  z.object({ kind: z.literal("delivery-notice"), ...ofMatch, ...place, point: maybeText, holder: maybeText }),
  z.object({ kind: z.literal("delivery-notice-return"), ...ofMatch, holder: maybeText }),
  z.object({
    kind: z.literal("loading-notice"),
    ...ofConsignment,
    loading: instant,
    lots: maybeLots,
    country: maybeText,
  }),
  z.object({ kind: z.literal("supervisor"), ...ofConsignment }),
  z.object({ kind: z.literal("demurrage-rate"), ...ofConsignment, amount: maybeText }),
  z.object({
    kind: z.literal("force-majeure"),
    ...ofMatch,
    party: role,
    reason: text,
    lots: maybeLots,
    until: z.optional(day),
  }),
  z.object({ kind: z.literal("hindrance-end"), ...ofMatch }),
  z.object({ kind: z.literal("hindrance-end-notice"), ...ofMatch }),
  z.object({ kind: z.literal("loading"), ...ofConsignment, lots: maybeLots }),
  z.object({ kind: z.literal("cmr"), ...ofConsignment }),
  z.object({ kind: z.literal("documents"), ...ofConsignment }),
  z.object({ kind: z.literal("document-rejection"), ...ofConsignment, reason: text }),
  z.object({ kind: z.literal("document-acceptance"), ...ofConsignment }),
  z.object({ kind: z.literal("payment"), ...ofConsignment, amount: maybeText }),
  z.object({ kind: z.literal("termination"), ...ofMatch }),
  z.object({ kind: z.literal("force-majeure-refusal"), ...ofMatch }),
  z.object({ kind: z.literal("fair-value"), ...ofMatch, price: text }),
  z.object({ kind: z.literal("default"), ...ofMatch, party: role, lots: maybeLots, ground: z.optional(ground) }),
  z.object({ kind: z.literal("authorisation"), ...ofMatch }),
  z.object({ kind: z.literal("replacement"), ...ofMatch, price: text, lots: maybeLots }),
  z.object({ kind: z.literal("expenses"), ...ofMatch, amount: text }),
  z.object({ kind: z.literal("compensation"), ...ofMatch, costs: maybeText }),
  z.object({ kind: z.literal("notice-of-performance"), ...ofMatch, lots: maybeLots }),
  z.object({ kind: z.literal("delivery-margin-return"), ...ofMatch }),
  z.object({ kind: z.literal("withdrawal"), ...recorded, corrects: text }),
]);

export const factsBody = { schema: z.array(fact) };

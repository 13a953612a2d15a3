import { z } from "zod";
import { code, text } from "../fields/fields.ts";

export const delivery = z
  .strictObject({
    role: z
      .enum(["clearing-house", "firm"])
      .default("clearing-house")
      .describe("A clearing house makes the matches. A firm loads those that it was sent."),
    defaultPoint: code.prefault("TO-BE-NAMED").describe("Where a seller that did not notify delivers."),
    points: z
      .record(code, z.strictObject({ area: text.optional(), country: code.optional() }))
      .default({})
      .describe("Each delivery point's area, and the calendar of its country."),
    seed: z
      .int()
      .min(0)
      .optional()
      .describe("Fixes the draw, for a rehearsal. Without it, each expiry has a new seed."),
  })
  .prefault({});
export type DeliveryConfig = z.output<typeof delivery>;

import * as z from "zod/mini";
import { number, text } from "../schema/fields.ts";
import { isObject } from "../schema/kind.ts";
import { exemption } from "../topics/findings.ts";

export const yardstickBody = {
  schema: z.object({
    // It grows with each new rule, and whoever judges by it allows for one that it cannot use.
    rules: z.custom<object>(isObject, "rulebook"),
    config: z.object({
      exemptions: z.array(exemption),
      warnings: z.object({ percent: number, days: number, margin: number }),
      members: z.array(z.object({ id: text, groups: z.array(z.object({ id: text, holders: z.array(text) })) })),
    }),
  }),
};

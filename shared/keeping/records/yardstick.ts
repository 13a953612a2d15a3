import * as z from "zod/mini";
import { chunks } from "./schema/fields.ts";
import { lazily } from "./schema/kind.ts";

export const YARDSTICK = {
  name: "yardstick",
  version: 1,
  data: lazily(() => z.object({ body: z.optional(chunks) })),
  body: async () => (await import("./bodies/yardstick.ts")).yardstickBody,
};

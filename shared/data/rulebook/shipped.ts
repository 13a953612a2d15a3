import data from "#shipped-rulebook" with { type: "json" };
import type { RulebookData } from "./schema/sections.ts";

/** The files under rulebook/, as the build validated them and worked out their calendars. */
export const SHIPPED = data as unknown as RulebookData;

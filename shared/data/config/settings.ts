import { digestOf } from "../../terms/digest.ts";
import type { RulebookData } from "../rulebook/schema/sections.ts";
import type { Config } from "./config.ts";

/** Everything that a deployment is told, validated, as plain JSON. */
export interface Settings {
  readonly config: Config;
  readonly rules: RulebookData;
}

/** Changes whenever the configuration or the rules do. */
export function settingsIdOf(settings: Settings): string {
  return digestOf(JSON.stringify(settings));
}

import { dirname, resolve } from "node:path";
import type { Settings } from "../../data/config/settings.ts";
import { SHIPPED } from "../../data/rulebook/shipped.ts";
import { withRegions } from "./regions.ts";
import { loadRules } from "./rule-files.ts";
import { config as configSchema } from "./schemas.ts";
import { readYamlFile, validated } from "./yaml-file.ts";

/** Reads a configuration file and the rules that it names. `rulesFolder` is laid over those. */
export function loadSettings(path: string, rulesFolder?: string): Settings {
  const config = validated(configSchema, readYamlFile(path) ?? {}, path);
  let rules = SHIPPED;
  if (config.rules) rules = loadRules(resolve(dirname(path), config.rules), rules);
  if (rulesFolder) rules = loadRules(rulesFolder, rules);
  return { config, rules: withRegions(rules, config.delivery) };
}

import { z } from "zod";
import { config, RULE_FORMAT, SECTIONS } from "../shared/reading/settings/schemas.ts";

interface Section {
  readonly entry: z.ZodType;
  readonly key: string;
  readonly adds?: readonly string[];
}

/** An entry that amends a loaded one gives only its key and what changes, and an editor cannot tell which it is. */
function listOf({ entry, key, adds }: Section): z.ZodType {
  if (!adds || !(entry instanceof z.ZodObject)) return z.array(entry).optional();
  const fields = Object.entries<z.ZodType>(entry.shape).map(([name, field]) => [
    name,
    name === key ? field : field.optional(),
  ]);
  return z.array(z.strictObject(Object.fromEntries(fields))).optional();
}

function jsonSchema(title: string, schema: z.ZodType): string {
  const { $schema, ...rest } = z.toJSONSchema(schema, { io: "input", target: "draft-7" });
  return `${JSON.stringify({ $schema, title, ...rest }, null, 2)}\n`;
}

/** The text of each JSON Schema, by its path. */
export function jsonSchemas(): Record<string, string> {
  const lists = Object.entries(SECTIONS).map(([name, section]) => [name, listOf(section)]);
  const ruleFile = z.strictObject({ format: z.literal(RULE_FORMAT).optional(), ...Object.fromEntries(lists) });
  return {
    "rulebook/schema/rules.schema.json": jsonSchema("lotwatch rule file", ruleFile),
    "rulebook/schema/config.schema.json": jsonSchema("lotwatch configuration", config),
  };
}

import type * as z from "zod/mini";
import { KINDS } from "../shared/keeping/records/kinds.ts";
import { topic } from "../shared/keeping/records/topics/topic.ts";

/** The shape of each kind of record, by file name: its version, and then a sorted line for each field. */
export async function recordShapes(): Promise<Record<string, string>> {
  const shapes: Record<string, string> = {};
  for (const [name, kind] of Object.entries(KINDS)) {
    const lines = linesOf("data", kind.data().schema);
    if ("body" in kind) lines.push(...linesOf("body", (await kind.body()).schema));
    if (lines.some((line) => line.endsWith(": topic"))) lines.push(...partsOf("topic", topic));
    shapes[`${name}.txt`] = `version ${kind.version}\n${lines.sort().join("\n")}\n`;
  }
  return shapes;
}

function linesOf(path: string, schema: z.core.$ZodType): string[] {
  return schema === topic ? [`${path}: topic`] : partsOf(path, schema);
}

function partsOf(path: string, schema: z.core.$ZodType): string[] {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  switch (def.type) {
    case "object": {
      const fields = Object.entries(def.shape).flatMap(([name, field]) => linesOf(`${path}.${name}`, field));
      return def.catchall ? [...fields, ...linesOf(`${path}.*`, def.catchall)] : fields;
    }
    case "optional":
      return linesOf(`${path}?`, def.innerType);
    case "nullable":
      return [`${path}: null`, ...linesOf(path, def.innerType)];
    case "array":
      return linesOf(`${path}[]`, def.element);
    case "tuple":
      return def.items.flatMap((item, index) => linesOf(`${path}[${index}]`, item));
    case "record":
      return linesOf(`${path}.*`, def.valueType);
    case "union":
      return def.options.flatMap((option) => linesOf(`${path}${caseOf(schema, option)}`, option));
    case "enum":
      return [`${path}: ${Object.values(def.entries).sort().join(" | ")}`];
    case "literal":
      return [`${path}: ${def.values.join(" | ")}`];
    case "custom":
      return [`${path}: ${def.error?.({ code: "custom", input: undefined })}`];
    case "string":
    case "number":
    case "boolean":
    case "null":
      return [`${path}: ${def.type}`];
    default:
      throw new Error(`${path} is a ${def.type}. A record's schema only describes JSON, and an upgrade changes it.`);
  }
}

/** Which case of a union an option is, as in (finding). */
function caseOf(union: z.core.$ZodType, option: z.core.$ZodType): string {
  const { def } = union._zod;
  if (!("discriminator" in def)) return "";
  return `(${[...(option._zod.propValues?.[String(def.discriminator)] ?? [])].sort().join("|")})`;
}

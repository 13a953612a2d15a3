import { isObject, type Upgrade } from "../schema/kind.ts";

// What upgrades are made of. Each passes on what it does not expect, for the schema to refuse.

type JsonObject = Readonly<Record<string, unknown>>;

/** Upgrades an object: the fields that `change` gives are added, or take the place of its own. */
export function changing(change: (earlier: JsonObject) => JsonObject): Upgrade {
  return (earlier) => (isObject(earlier) ? { ...earlier, ...change(earlier) } : earlier);
}

export function each(earlier: unknown, upgrade: Upgrade): unknown {
  return Array.isArray(earlier) ? earlier.map(upgrade) : earlier;
}

import type { Yardstick } from "../watching/episodes/yardstick.ts";
import { YARDSTICK } from "./records/yardstick.ts";
import { bodyOf, withBody } from "./table/chunks.ts";
import type { Key, Table } from "./table/table.ts";
import { get, path, put } from "./table/table.ts";

/** Writing the same settings again harms nothing. */
export async function keepYardstick(table: Table, id: string, yardstick: Yardstick): Promise<void> {
  await put(table, YARDSTICK, keyOf(id), await withBody(table, YARDSTICK, {}, yardstick));
}

/** Nothing for settings that are past their retention. */
export async function yardstickOf(table: Table, id: string): Promise<Yardstick | undefined> {
  const stored = await get(table, YARDSTICK, keyOf(id));
  const body = stored && (await bodyOf(table, YARDSTICK, stored));
  return body && { config: body.config, rules: body.rules as Yardstick["rules"] };
}

function keyOf(id: string): Key {
  return [path("yardstick", id), "yardstick"];
}

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";

test.each(["judgement", "watching"])("%s waits for nothing, and reads no clock", (layer) => {
  const folder = join("shared", layer);
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".ts"));
  const impure = /\b(async|await|Promise)\b|Date\.now|new Date\(\)|Math\.random|process\./;
  expect(files.length).toBeGreaterThan(10);
  expect(files.filter((name) => impure.test(readFileSync(join(folder, name), "utf8")))).toEqual([]);
});

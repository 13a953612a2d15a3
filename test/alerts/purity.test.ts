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

test("no type is imported inline, where the check of the layers would not see it", () => {
  const files = ["shared", "library", "functions", "infra", "cli"]
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
    .filter((path) => path.endsWith(".ts"));
  const inline = /typeof import\("\.|import\("\.[^"]*"\)\.(?!then\b)/;
  expect(files.filter((path) => inline.test(readFileSync(path, "utf8")))).toEqual([]);
});

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { PARTS } from "./interface/parts.ts";
import { pathIn, RELEASES } from "./support/fixture.ts";
import { scratch } from "./support/scratch.ts";

describe.each(RELEASES)("all that release %s offered is still offered", (release) => {
  test.each([
    ["commands", "its commands, arguments and flags"],
    ["results", "its exit statuses, JSON fields, English texts and refusals"],
    ["package", "its exports, library results, construct properties and stateful logical ids"],
    ["declarations", "its exported types and their fields"],
  ])("%s: %s", async (part) => {
    const recorded = readFileSync(pathIn(release, "interface", `${part}.txt`), "utf8");
    const offered = new Set(await PARTS[part](release, scratch()));
    const lost = recorded.split("\n").filter((line) => line && !offered.has(line));
    expect(lost).toEqual([]);
  });
});

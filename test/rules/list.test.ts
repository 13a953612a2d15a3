import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { NOTICE_KINDS, RULE_IDS, RULES } from "../../shared/judgement/rules/rules.ts";

const FOLDER = "shared/judgement/rules";
const NAMES = [...RULES.map(({ id }) => id), ...NOTICE_KINDS.map(({ schema }) => schema.rule)];

test("each folder of rules is in the list, under its notice's name, and no id stands twice", () => {
  const folders = readdirSync(FOLDER).filter((name) => !name.endsWith(".ts"));
  expect(NOTICE_KINDS.map(({ schema }) => schema.rule).sort()).toEqual(folders.sort());
  expect(RULE_IDS).toHaveLength(RULES.length + 1);
});

test("no code outside a rule's folder names it, or looks into a rule's id", () => {
  const naming = new RegExp(
    `["'\`](${NAMES.join("|")})["'\`]|\\brule(\\.(starts|ends)With|\\.includes| [!=]== ["'\`])`,
  );
  const asking = ["shared", "library", "functions", "infra", "cli"]
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
    .filter((path) => path.endsWith(".ts") && !/^shared\/judgement\/rules\/[^/]+\//.test(path))
    .flatMap((path) =>
      readFileSync(path, "utf8")
        .split("\n")
        .map((line) => `${path}: ${line.trim()}`),
    )
    .filter((line) => !/^\S+ (\/\*|\*|\/\/)/.test(line) && naming.test(line));
  expect(asking).toEqual([]);
});

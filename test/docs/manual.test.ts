import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { Command } from "commander";
import { expect, test } from "vitest";
import { GROUPS } from "../../cli/commands.ts";
import manifest from "../../package.json" with { type: "json" };
import schema from "../../rulebook/schema/config.schema.json" with { type: "json" };
import { blocksIn, MANUAL, shellLinesIn, textOf } from "./manual.ts";

const COMMANDS = Object.assign({}, ...Object.values(GROUPS));

// test/package runs the manual's commands, from an installed package.

const anchorsOf = (page) =>
  [...textOf(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

test.each(MANUAL)("the links of %s lead somewhere", (page) => {
  const links = [...textOf(page).matchAll(/(?:\]\(|src=")(?!https?:)([^)"]+)[)"]/g)].map(([, link]) => link);
  const broken = links.filter((link) => {
    const [file, anchor] = link.split("#");
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test("the README lists every page", () => {
  expect(MANUAL.slice(1).filter((page) => !textOf("README.md").includes(`](${page})`))).toEqual([]);
});

test("the README lists every command", () => {
  expect(Object.keys(COMMANDS).filter((name) => !textOf("README.md").includes(`\`${name}\``))).toEqual([]);
});

test("every npm script that is printed exists", () => {
  const named = MANUAL.flatMap((page) => [...textOf(page).matchAll(/npm run ([\w:-]+)/g)].map(([, script]) => script));
  expect(named.length).toBeGreaterThan(0);
  expect(named.filter((script) => !(script in manifest.scripts))).toEqual([]);
});

test("the commands that need a deployment, and so are not run, have only options that exist", async () => {
  const lines = MANUAL.flatMap(shellLinesIn).filter((line) => /^(npx )?lotwatch .* --stack /.test(line));
  expect(lines.length).toBeGreaterThan(0);
  for (const line of lines) {
    const [name, ...words] = line.replace(/^(npx )?lotwatch | +#.*/g, "").split(" ");
    const top = new Command(name);
    (await COMMANDS[name].load()).define(top);
    const { options } = top.commands.find((command) => command.name() === words[0]) ?? top;
    const unknown = words.filter((word) => word.startsWith("--") && !options.some(({ long }) => long === word));
    expect(unknown, line).toEqual([]);
  }
});

test("the library's page prints the examples that are compiled and run", () => {
  expect(blocksIn("docs/library.md", "ts")).toEqual(
    ["engine", "stack"].map((name) => textOf(`examples/library/${name}.ts`)),
  );
});

test("the configuration's page has every key", () => {
  const keysOf = ({ properties = {} }) => Object.keys(properties);
  const { properties } = schema;
  const keys = [
    ...keysOf(schema),
    ...keysOf(properties.members.items),
    ...["warnings", "reminders", "data"].flatMap((key) => keysOf(properties[key]).map((inner) => `${key}.${inner}`)),
  ];
  expect(keys.filter((key) => !new RegExp(`\`${key}[.\`]`).test(textOf("docs/configuration.md")))).toEqual([]);
});

import { Command } from "commander";
import { GROUPS } from "../../../cli/commands.ts";

/** Every command and subcommand, with its arguments, flags, choices and defaults. */
export async function describeCommands() {
  const lines = [];
  for (const [name, { load }] of Object.values(GROUPS).flatMap(Object.entries)) {
    const command = new Command(name);
    (await load()).define(command);
    lines.push(...linesOf(command, name));
  }
  return lines;
}

function* linesOf(command, name) {
  const needed = [
    ...command.registeredArguments.filter(({ required }) => required).map((argument) => argument.name()),
    ...command.options.filter(({ mandatory }) => mandatory).map(({ long }) => long),
  ];
  yield `${name} needs: ${needed.join(" ") || "nothing"}`;
  for (const [index, argument] of command.registeredArguments.entries())
    yield* valuesOf(argument, `${name} argument ${index + 1}, ${argument.name()}${argument.variadic ? "..." : ""}`);
  for (const option of command.options) yield* valuesOf(option, `${name} ${option.flags}`);
  for (const subcommand of command.commands) yield* linesOf(subcommand, `${name} ${subcommand.name()}`);
}

function* valuesOf({ argChoices = [], defaultValue }, name) {
  yield name;
  for (const choice of argChoices) yield `${name} takes ${choice}`;
  if (defaultValue !== undefined) yield `${name} defaults to ${JSON.stringify(defaultValue)}`;
}

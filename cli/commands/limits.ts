import type { Command } from "commander";
import { expiryArgument } from "../../library/arguments.ts";
import { limitsJson } from "../../library/results.ts";
import { contractNamed } from "../../shared/data/rulebook/rulebook.ts";
import { rampOf } from "../../shared/judgement/engine/questions.ts";
import { inLanguage } from "../../shared/telling/language/wording.ts";
import { type CommonOptions, setupFrom, withCommonOptions } from "../options/options.ts";
import { print, printJson, table } from "../terminal/terminal.ts";

export function define(command: Command): void {
  command.argument("<code>", "the contract, such as EBM").argument("<expiry>", "the contract month, such as 201703");
  withCommonOptions(command, ["limits EBM 201703", "limits ECO 202405 --json"]).action(limits);
}

async function limits(code: string, month: string, options: CommonOptions): Promise<void> {
  const { rulebook } = await setupFrom(options);
  const contract = contractNamed(rulebook, code);
  const expiry = expiryArgument(month);
  const result = limitsJson(rulebook, contract, expiry);
  if (options.json) return printJson(result);
  const { lastTradingDay, sources, assumed } = result;
  const days = rampOf(rulebook, contract, expiry);
  print(`${contract.code} ${expiry} (${inLanguage(contract.name, "en")}), last trading day ${lastTradingDay}\n`);
  if (days.length === 0) return print("No loaded notice sets a position limit for this expiry.");
  print(
    table(
      ["Day", "Date", "Net lots at the close", ""],
      days.map((d) => [d.label, d.date, d.limit, d.assumed ? "assumed" : ""]),
    ),
  );
  print(`\nSource: ${sources.join("; ")}.`);
  if (assumed)
    print(
      "Assumed: the notice does not list this expiry, so its figure is carried over. Load today's notice with --rules.",
    );
}

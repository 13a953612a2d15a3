import type { Command } from "commander";
import { type Remark, reviewRulebook } from "../../shared/judgement/engine/review.ts";
import { reviewExemptions } from "../../shared/judgement/engine/review-exemptions.ts";
import { type CommonOptions, instantOption, setupFrom, withCommonOptions } from "../options/options.ts";
import { EXIT } from "../terminal/exit-status.ts";
import { print, printJson, table } from "../terminal/terminal.ts";
import { counted } from "../views/findings.ts";

const KINDS: readonly Remark["kind"][] = ["mistake", "overlap", "gap"];

/** How far to look without a configuration, whose `reminders.rulebookDays` has the same default. */
const DAYS_AHEAD = 60;

export function define(command: Command): void {
  const check = command
    .command("check")
    .description("Explain mistakes, overlaps and gaps in the rules and exemptions")
    .option("--at <time>", "the day from which to look for what runs out (default: now)");
  withCommonOptions(check, ["rules check", "rules check --rules examples/rules --at 2027-01-04"])
    .addHelpText("after", "\nExit status: 2 if there is a mistake, else 0.")
    .action(checkRules);
}

async function checkRules(options: CommonOptions & { readonly at?: string }): Promise<void> {
  const { rulebook, config } = await setupFrom(options);
  const at = instantOption(options.at, rulebook);
  const remarks = [
    ...reviewRulebook(rulebook, at, config?.reminders.rulebookDays ?? DAYS_AHEAD),
    ...reviewExemptions(rulebook, config?.exemptions ?? [], at),
  ].sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
  if (remarks.some(({ kind }) => kind === "mistake")) process.exitCode = EXIT.badInput;
  if (options.json) return printJson({ remarks });
  const { notices, contracts, calendars } = rulebook.data;
  const loaded = Object.entries({
    notice: notices,
    contract: contracts,
    calendar: calendars,
    exemption: config?.exemptions ?? [],
  });
  const found = KINDS.map((kind) => counted(remarks.filter((remark) => remark.kind === kind).length, kind));
  print(`${loaded.map(([noun, list]) => counted(list.length, noun)).join(", ")}: ${found.join(", ")}.`);
  if (remarks.length > 0)
    print(
      `\n${table(
        ["", "About", ""],
        remarks.map(({ kind, subject, message }) => [kind, subject, message]),
      )}`,
    );
}

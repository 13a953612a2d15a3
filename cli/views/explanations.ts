import { type Command, Option } from "commander";
import { expiryArgument } from "../../library/arguments.ts";
import { findingJson } from "../../library/results.ts";
import type { Rulebook } from "../../shared/data/rulebook/rulebook.ts";
import type { Choice, Explanation } from "../../shared/judgement/engine/explain.ts";
import { RULE_IDS, type RuleId } from "../../shared/judgement/findings/finding.ts";
import { holderOf } from "../../shared/judgement/findings/holdings.ts";
import { cite } from "../../shared/telling/language/wording.ts";
import { canonicalCode } from "../../shared/terms/code.ts";
import { formatInstant } from "../../shared/terms/instant.ts";
import { count, print, printJson, table } from "../terminal/terminal.ts";
import { advice, holderLabel, wallClock, zoneOf } from "./findings.ts";

export interface ChoiceOptions {
  readonly member?: string;
  readonly holder?: string;
  readonly contract?: string;
  readonly expiry?: string;
  readonly rule?: RuleId;
  readonly all?: boolean;
  readonly json?: boolean;
}

const EXPLANATIONS_SHOWN = 10;
const ROWS_SHOWN = 20;

/** Adds the options that choose what to explain. */
export function withChoiceOptions(command: Command): Command {
  return command
    .option("--member <id>", "only this member")
    .option("--holder <id>", "only this holder, group or option pool, with what it passes too")
    .option("--contract <code>", "only this contract")
    .option("--expiry <month>", "only what counts this month, such as 201703")
    .addOption(new Option("--rule <id>", "only this rule").choices(RULE_IDS))
    .option("--all", `print everything, and not only ${EXPLANATIONS_SHOWN} explanations of ${ROWS_SHOWN} rows`);
}

export function choiceFrom({ holder, contract, expiry, rule }: ChoiceOptions): Choice {
  const month = expiry === undefined ? undefined : expiryArgument(expiry);
  return { holder, contract: contract === undefined ? undefined : canonicalCode(contract), expiry: month, rule };
}

export function printExplanations(
  explanations: readonly Explanation[],
  rulebook: Rulebook,
  options: ChoiceOptions,
): void {
  if (options.json) {
    printJson({ explanations: explanations.map((explanation) => explanationJson(explanation, rulebook)) });
    return;
  }
  const shown = options.all ? explanations : explanations.slice(0, EXPLANATIONS_SHOWN);
  const blocks = shown.map((explanation) => explanationText(explanation, rulebook, options.all));
  const more = explanations.length - shown.length;
  if (more > 0) blocks.push(`And ${count(more)} more. Choose with --member, --holder or --contract, or add --all.`);
  print(blocks.join("\n\n\n") || "No finding to explain. Add --holder to see why a holder passes.");
}

export function explanationJson(explanation: Explanation, rulebook: Rulebook): Record<string, unknown> {
  const { finding, rows, citation, ...rest } = explanation;
  const zone = zoneOf(rulebook, explanation.contract);
  return {
    ...rest,
    finding: finding ? findingJson(finding, rulebook) : null,
    source: citation && cite(citation, "en"),
    rows: rows.map(({ account, series, long, short, asOf }) => ({
      ...{ account: account.account, accountType: account.type, holder: account.holder },
      ...{ expiry: series.expiry, putCall: series.putCall, strike: series.strike },
      ...{ long, short, asOf: formatInstant(asOf, zone) },
    })),
  };
}

export function explanationText(explanation: Explanation, rulebook: Rulebook, everyRow: boolean = false): string {
  const { outcome, member, rule, contract, expiry, finding, rows, steps, inputs, citation } = explanation;
  const zone = zoneOf(rulebook, contract);
  const shown = everyRow ? rows : rows.slice(0, ROWS_SHOWN);
  const counted = table(
    ["Account", "Type", "Holder", "Series", "Long", "Short", "As of"],
    shown.map(({ account, series, long, short, asOf }) => [
      ...[account.account, account.type, holderOf(account)],
      [series.expiry, series.putCall, series.strike].filter(Boolean).join(" "),
      ...[long, short, wallClock(asOf, zone)],
    ]),
  );
  const left = rows.length - shown.length;
  const grounds = inputs.map(({ name, value, basis, source }) => [name, value, basis, source ?? ""]);
  const sections = [
    ["Rows", left > 0 ? `${counted}\nAnd ${count(left)} more, which --all or --json lists.` : counted],
    [outcome === "no-rule" ? "Why" : "Arithmetic", steps.join("\n")],
    ["Inputs", inputs.length > 0 && table(["Input", "Value", "Basis", "From"], grounds)],
    ["Source", citation && cite(citation, "en")],
    ["What to do", finding && advice(finding, rulebook)],
  ] as const;
  const about = [
    rule,
    [contract, expiry].filter(Boolean).join(" "),
    `member ${member}`,
    `holder ${holderLabel(explanation)}`,
  ];
  return [
    `${outcome.toUpperCase().replace("-", " ")}: ${about.filter(Boolean).join(", ")}`,
    ...sections.flatMap(([title, body]) => (body ? `${title}\n${body.replace(/^/gm, "  ")}` : [])),
  ].join("\n\n");
}

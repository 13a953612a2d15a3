import { grouped as n } from "../../reading/problems/refusal.ts";
import { formatInstant } from "../../terms/instant.ts";
import type { Finding, RuleId, Verdict } from "../findings/finding.ts";
import { HOUSE, type Holding, holderOf } from "../findings/holdings.ts";
import type { Scene } from "../findings/rule.ts";
import { legsOf } from "../rules/share-of-open-interest/options.ts";

/** From the rows to the position. */
export function countingSteps(rule: RuleId, { holder, holderKind, account, side, lots, rows }: Holding): string[] {
  if (holderKind === "pool") {
    const { call, put } = legsOf(rows);
    const [other, calls] = [side === "long" ? "short" : "long", call[side]] as const;
    return [
      "Each series nets within one holder, and never between two.",
      `${n(calls)} ${side} calls + ${n(put[other])} ${other} puts = ${n(lots)} on the ${side} side.`,
    ];
  }
  if (holderKind === "unnamed") {
    return [`The account names no holder, so its sides do not net. The ${side} side comes to ${n(lots)}.`];
  }
  const [long, short] = [rows.reduce((sum, row) => sum + row.long, 0), rows.reduce((sum, row) => sum + row.short, 0)];
  const holders = (): string => [...new Set(rows.map((row) => holderOf(row.account)))].sort().join(", ");
  return [
    holderKind === "group" && `The group adds up ${holders()}.`,
    holderKind === "account" && `Account ${account} is judged alone as well, since Article 4 speaks of each account.`,
    holder === HOUSE && holderKind === "holder" && "House and market-making accounts are one holder.",
    rule === "share-futures" && "All expiries that still trade net together.",
    rule === "other-months" && "All months but the spot month net together.",
    `${n(long)} long - ${n(short)} short = ${lots === 0 ? "flat" : `net ${side} ${n(lots)}`}.`,
  ].filter((step) => step !== false);
}

/** From the position and the limit to the outcome. `ceiling` is what binds a position that passes. */
export function outcomeStep(
  scene: Scene,
  rule: RuleId,
  holding: Holding,
  finding?: Finding,
  ceiling?: Verdict,
): string[] {
  if (finding) return [findingStep(scene, finding)];
  const { percent, days } = scene.warnings;
  const lots = n(holding.lots);
  if (holding.lots === 0) return ["Nothing is held, which passes."];
  if (rule === "minimum-delivery") {
    return [
      holding.side === "long" ? "The minimum is for sellers only, so this passes." : `${lots} meets it, which passes.`,
    ];
  }
  if (typeof ceiling?.limit !== "number") return ["So no limit binds, and any position passes."];
  if (holding.holderKind === "unnamed") return [`${lots} is above no limit of today, so no client in it can be.`];
  const within = `${lots} is within ${n(ceiling.limit)}, and within every limit of the next ${days} trading days.`;
  return [within, `It is under ${percent}% of any limit at today's close, so it passes with no warning.`];
}

function findingStep({ rulebook, warnings }: Scene, finding: Finding): string {
  const [lots, limit] = [n(finding.position), n(finding.limit ?? 0)];
  const over = `${lots} - ${limit} = ${n(finding.excess)} over`;
  const dated = formatInstant(finding.asOf, (rulebook.contracts.get(finding.contract)?.calendar ?? rulebook.home).zone);
  switch (finding.cause) {
    case "over-limit":
      return `${over}, on positions of ${dated}: a breach.`;
    case "over-if-unchanged":
      return `${over}, but the positions are of ${dated}, before that limit took effect: a warning.`;
    case "limit-ahead":
      return `${over} a limit that is not in force yet: a warning.`;
    case "near-limit": {
      const use = finding.limit ? Math.floor((finding.position * 100) / finding.limit) : 100;
      const held = use < warnings.percent ? `, and an open one holds to ${warnings.percent - warnings.margin}%` : "";
      return `${lots} is ${use}% of ${limit}. Warnings start at ${warnings.percent}%${held}: a warning.`;
    }
    case "account-over":
      return `${over} in this account, which the holder's others offset: a warning.`;
    case "under-minimum":
      return `${lots} is under ${limit}, and the cut-off is still to come: a warning.`;
    case "in-default":
      return `${lots} is under ${limit} on positions of ${dated}, at or after the cut-off: a breach.`;
    case "default-if-unchanged":
      return `${lots} is under ${limit} at the cut-off, where the latest positions (${dated}) decide: a breach if unchanged.`;
    case "raised-after-default":
      return `The seller was in default, which only closing ends, and is now short ${lots}: a breach.`;
    case "unnamed-clients":
      return finding.rule === "minimum-delivery"
        ? `Any client in it may be short of under ${limit}: unknown.`
        : `${over} a limit that is for each holder, and the clients cannot be told apart: unknown.`;
    case "no-open-interest":
      return "Without open interest there is no limit to compare with: unknown.";
    case "unknown-contract":
      return `The rulebook has no future ${finding.contract}: unknown.`;
    case "unlisted-month":
      return `${finding.contract} is listed only in months ${rulebook.contracts.get(finding.contract)?.months.join(", ")}: unknown.`;
    case "month-not-open":
      return `${finding.contract} has ${rulebook.contracts.get(finding.contract)?.openMonths} months open, and this one is further: unknown.`;
    case "outside-calendar":
      return "The calendar does not cover the days that the rule needs: unknown.";
  }
}

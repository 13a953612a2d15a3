import type { Rulebook } from "../../shared/data/rulebook/rulebook.ts";
import type { Finding, Severity, Subject } from "../../shared/judgement/findings/finding.ts";
import { formatInstant, type Instant } from "../../shared/terms/instant.ts";
import { type Cell, count } from "../terminal/terminal.ts";

export function zoneOf(rulebook: Rulebook, contract: string): string {
  return (rulebook.contracts.get(contract)?.calendar ?? rulebook.home).zone;
}

/** 2017-02-17 15:00 Paris. */
export function wallClock(at: Instant, zone: string): string {
  return `${formatInstant(at, zone).slice(0, 16).replace("T", " ")} ${zone.split("/").at(-1)?.replaceAll("_", " ")}`;
}

export function counted(number: number, one: string, many: string = `${one}s`): string {
  return `${count(number)} ${number === 1 ? one : many}`;
}

export function holderLabel({
  holder,
  holderKind,
  account,
}: Pick<Subject, "holder" | "holderKind" | "account">): string {
  if (holderKind === "account") return `${holder} (account ${account})`;
  return holderKind === "holder" ? holder : `${holder} (${holderKind})`;
}

export const FINDING_HEADINGS = ["", "Member", "Holder", "Rule", "Contract", "Side", "Lots", "Limit", "What to do"];

export function findingCells(finding: Finding, rulebook: Rulebook): Cell[] {
  const { severity, member, rule, contract, expiry, side, position, limit } = finding;
  const market = expiry ? `${contract} ${expiry}` : contract;
  const label = severity === "breach" ? "BREACH" : severity;
  return [label, member, holderLabel(finding), rule, market, side, position, limit, advice(finding, rulebook)];
}

/** What to do about a finding, and what its limit rests on. */
export function advice(finding: Finding, rulebook: Rulebook): string {
  return [
    remedy(finding, zoneOf(rulebook, finding.contract)),
    finding.statement && "Send a statement of the order-givers' net positions.",
    finding.exemption && `Exemption ${finding.exemption}.`,
    finding.assumed && "Limit assumed.",
  ]
    .filter(Boolean)
    .join(" ");
}

function remedy(finding: Finding, zone: string): string {
  const { action, position, openInterest } = finding;
  const limit = finding.limit ?? 0;
  const verb = finding.rule === "share-options" ? "close" : finding.side === "long" ? "sell" : "buy";
  const lots = action?.lots ?? 0;
  // The next close may bring a lower limit than the one that is broken.
  const trade =
    finding.cause === "over-limit" && lots > finding.excess
      ? `${verb} ${counted(finding.excess, "lot")} now, and ${count(lots)} in all`
      : `${verb} ${counted(lots, "lot")}`;
  const by = action?.by === undefined ? undefined : `by ${wallClock(action.by, zone)}`;
  const order = by ? `${trade} ${by}` : "tell the clearing house: no time is left to trade";
  switch (finding.cause) {
    case "over-limit":
    case "limit-ahead":
    case "in-default":
      return `${order.charAt(0).toUpperCase()}${order.slice(1)}.`;
    case "over-if-unchanged":
    case "default-if-unchanged":
      return `If unchanged, ${order}.`;
    case "raised-after-default":
      return `Raising does not end a default: ${order}.`;
    case "under-minimum":
      return `Buy ${counted(position, "lot")} to close, or sell ${count(limit - position)} more, ${by}.`;
    case "near-limit":
      return position === limit ? "At the limit: add nothing." : `Add at most ${counted(limit - position, "lot")}.`;
    case "account-over":
      return "Offset this account against the holder's others.";
    case "unnamed-clients":
      return "Give the account's breakdown by holder.";
    case "no-open-interest":
      return `Supply open interest${openInterest ? `: that of ${openInterest.date} is too old` : ""}.`;
    case "unknown-contract":
      return "Correct the code, say put or call for an option, or add the future with --rules.";
    case "unlisted-month":
      return "Correct the expiry: the contract is not listed in that month.";
    case "month-not-open":
      return "Correct the expiry: that month is not open yet.";
    case "outside-calendar":
      return "Correct the expiry, or extend the calendar with --rules.";
  }
}

/** 1 breach, 2 warnings, 0 unknown. */
export function tally(findings: readonly Finding[]): string {
  const of = (severity: Severity): number => findings.filter((finding) => finding.severity === severity).length;
  return `${counted(of("breach"), "breach", "breaches")}, ${counted(of("warning"), "warning")}, ${count(of("unknown"))} unknown`;
}

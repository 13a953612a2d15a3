import type { DatedBook, Row } from "../../data/positions/book.ts";
import { rowsByContract } from "../../data/positions/rows.ts";
import { lastTradingDay } from "../../data/rulebook/expiries.ts";
import type { Citation } from "../../data/rulebook/rulebook.ts";
import { OutsideCalendar, todayAt } from "../../terms/calendar.ts";
import { canonicalCode, compareText } from "../../terms/code.ts";
import type { Expiry } from "../../terms/expiry.ts";
import { compareFindings, type Finding, type RuleId, type Severity, type Subject } from "../findings/finding.ts";
import { groupRows, type Holding, holderOf, holdingsOf } from "../findings/holdings.ts";
import { isLiveOption, listingOf } from "../findings/listing.ts";
import type { MemberTerms, Scene } from "../findings/rule.ts";
import { rampOf } from "../rules/position-limit/ramp.ts";
import { countingSteps, outcomeStep } from "./explain-arithmetic.ts";
import { type Ground, groundsOf } from "./explain-grounds.ts";
import { ceilingOf, findingOf, subjectOf, type Trial, trialsIn } from "./judge.ts";

/** Narrows what is explained. With a holder, what passes is explained too. */
export interface Choice {
  /** A holder, an unnamed account, a group or an option pool. A holder brings in the groups and pools that it is in. */
  readonly holder?: string;
  readonly contract?: string;
  /** Keeps the rules over all expiries that count rows of this one. */
  readonly expiry?: Expiry;
  readonly rule?: RuleId;
}

export interface Explanation extends Omit<Subject, "rule"> {
  /** `no-rule` is a position to which no rule, or not the chosen one, applies at that time. */
  readonly outcome: Severity | "pass" | "no-rule";
  readonly member: string;
  readonly rule: RuleId | null;
  readonly position: number;
  readonly finding?: Finding;
  /** The rows that were counted. */
  readonly rows: readonly Row[];
  /** The arithmetic from rows to outcome, as English sentences. */
  readonly steps: readonly string[];
  readonly inputs: readonly Ground[];
  readonly citation?: Citation;
}

/** Why one member's books give the findings that `judge` gives, worst first. */
export function explain(
  scene: Scene,
  standing: MemberTerms,
  books: readonly DatedBook[],
  choice: Choice = {},
): Explanation[] {
  const holder = choice.holder === undefined ? undefined : canonicalCode(choice.holder);
  const grouped = standing.groups.find(({ id }) => id === holder)?.holders ?? [];
  const isHeld = ({ account }: Row): boolean =>
    canonicalCode(holderOf(account)) === holder || grouped.includes(holderOf(account));
  const inExpiry = ({ series }: Row): boolean => choice.expiry === undefined || series.expiry === choice.expiry;
  const isChosen = ({ holder: name, holderKind: kind, rows }: Holding): boolean =>
    holder === undefined ||
    canonicalCode(name) === holder ||
    ((kind === "group" || kind === "pool") && rows.some(isHeld));

  const explanations: Explanation[] = [];
  for (const [contract, rows] of rowsByContract(books)) {
    if (choice.contract !== undefined && canonicalCode(choice.contract) !== contract) continue;
    const untried = new Set(holder === undefined ? [] : rows.filter((row) => inExpiry(row) && isHeld(row)));
    for (const trial of trialsIn(scene, contract, rows)) {
      if (choice.rule !== undefined && choice.rule !== trial.rule) continue;
      for (const holding of trial.test.count(trial.rows, standing)) {
        if (!holding.rows.some(inExpiry) || !isChosen(holding)) continue;
        for (const row of holding.rows) untried.delete(row);
        const verdict = holding.lots > 0 ? trial.test.judge(holding, standing) : undefined;
        const finding = verdict && findingOf(standing.member, trial, holding, verdict);
        if (finding || (holder !== undefined && holding.holderKind !== "account")) {
          explanations.push(explained(scene, standing, trial, holding, finding));
        }
      }
    }
    for (const explanation of unruled(scene, standing, [...untried], choice)) explanations.push(explanation);
  }
  return explanations.sort(compareExplanations);
}

export function compareExplanations(a: Explanation, b: Explanation): number {
  if (a.finding && b.finding) return compareFindings(a.finding, b.finding);
  const key = (e: Explanation): string => [e.member, e.contract, e.expiry, e.rule, e.holder, e.side].join(" ");
  return Number(!a.finding) - Number(!b.finding) || compareText(key(a), key(b));
}

function explained(
  scene: Scene,
  standing: MemberTerms,
  trial: Trial,
  holding: Holding,
  finding?: Finding,
): Explanation {
  const subject = subjectOf(trial, holding);
  const verdict = finding ?? ceilingOf(trial, holding, standing, scene.at);
  const { steps, inputs, citation } = groundsOf(scene, standing, subject, verdict);
  return {
    outcome: finding?.severity ?? "pass",
    member: standing.member,
    ...subject,
    position: holding.lots,
    finding,
    rows: holding.rows,
    steps: [
      ...countingSteps(trial.rule, holding),
      ...steps,
      ...outcomeStep(scene, trial.rule, holding, finding, verdict),
    ],
    inputs,
    citation,
  };
}

function* unruled(
  scene: Scene,
  { member }: MemberTerms,
  rows: readonly Row[],
  { rule }: Choice,
): Iterable<Explanation> {
  for (const held of groupRows(rows, ({ series }) => `${series.expiry} ${Boolean(series.putCall)}`).values()) {
    const { series } = held[0] as Row;
    const steps = [whyNoRule(scene, series, rule)];
    for (const { holder, holderKind, side, lots, rows } of holdingsOf(held)) {
      const { contract, expiry } = series;
      yield {
        outcome: "no-rule",
        member,
        rule: rule ?? null,
        contract,
        expiry,
        holder,
        holderKind,
        side,
        position: lots,
        rows,
        steps,
        inputs: [],
      };
    }
  }
}

function whyNoRule({ rulebook, at }: Scene, { contract: code, expiry, putCall }: Row["series"], rule?: RuleId): string {
  const none = `No loaded notice ${rule ? `applies ${rule} to` : "limits"} this position at this time.`;
  if (putCall)
    return isLiveOption(rulebook, expiry, at) ? none : "The month is over, so these options count for nothing.";
  const [contract, listing] = [rulebook.contracts.get(code), listingOf(rulebook, code, expiry, at)];
  if (!contract || (listing !== "live" && listing !== "expired")) {
    return `The rulebook cannot place this position (${listing}), so it is unknown under the rule listing.`;
  }
  if (listing === "expired")
    return `Its last trading day was ${lastTradingDay(contract, expiry)}, so it counts for nothing.`;
  try {
    const [first] = rule && rule !== "position-limit" ? [] : rampOf(rulebook, contract, expiry);
    if (!first || first.date < todayAt(contract.calendar, at)) return none;
    const limit = `${first.limit} lots${first.assumed ? ", assumed" : ""}`;
    return `No limit applies before the close of ${first.date} (${first.label}), when it is ${limit}.`;
  } catch (error) {
    if (error instanceof OutsideCalendar) return none;
    throw error;
  }
}

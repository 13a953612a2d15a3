import type { Config } from "../../data/config/config.ts";
import type { DatedBook, Row, Series } from "../../data/positions/book.ts";
import { oncePerMonth } from "../../data/positions/months.ts";
import { rowsByContract } from "../../data/positions/rows.ts";
import { isListed } from "../../data/rulebook/expiries.ts";
import type { Rulebook } from "../../data/rulebook/rulebook.ts";
import { OutsideCalendar } from "../../terms/calendar.ts";
import type { Instant } from "../../terms/instant.ts";
import {
  compareFindings,
  type Finding,
  keyOf,
  type RuleId,
  SEVERITY_OF,
  type Subject,
  type Verdict,
} from "../findings/finding.ts";
import { groupRows, type Holding } from "../findings/holdings.ts";
import { firstOptionMonth, listing, listingIn, listingOf, uncheckable } from "../findings/listing.ts";
import type { Market, MemberTerms, Rule, Scene, Test } from "../findings/rule.ts";
import { minimumDelivery } from "../rules/minimum-delivery/rule.ts";
import { positionLimit } from "../rules/position-limit/rule.ts";
import { shareExpiryDay } from "../rules/share-of-open-interest/expiry-day.ts";
import { shareFutures } from "../rules/share-of-open-interest/futures.ts";
import { shareOptions } from "../rules/share-of-open-interest/options.ts";
import { otherMonthsLimit, spotMonthLimit } from "../rules/spot-month/rule.ts";
import { screenedRows } from "./screen.ts";

const RULES: readonly Rule[] = [
  positionLimit,
  minimumDelivery,
  shareOptions,
  shareFutures,
  shareExpiryDay,
  spotMonthLimit,
  otherMonthsLimit,
];

/** One rule laid against the rows that it counts. */
export interface Trial extends Market {
  readonly rule: RuleId;
  readonly test: Test;
  readonly rows: readonly Row[];
}

/** Applies every rule to one member's books. Nothing here reads a clock, a file or a store. */
export function judge(scene: Scene, standing: MemberTerms, books: readonly DatedBook[]): Finding[] {
  const findings: Finding[] = [];
  const screened = screenedRows(books, standing.groups, quietBelowIn(scene));
  for (const trial of [...screened].flatMap(([contract, rows]) => [...trialsIn(scene, contract, rows)])) {
    for (const holding of trial.test.count(trial.rows, standing)) {
      const verdict = holding.lots > 0 ? trial.test.judge(holding, standing) : undefined;
      if (verdict) findings.push(findingOf(standing.member, trial, holding, verdict));
    }
  }
  return findings.sort(compareFindings);
}

const quietLevels = new WeakMap<Scene, (series: Series) => number>();

function quietBelowIn(scene: Scene): (series: Series) => number {
  const known = quietLevels.get(scene) ?? oncePerMonth((series) => quietBelow(scene, series));
  quietLevels.set(scene, known);
  return known;
}

/** The gross lots under which a holder's rows in a future, or a pool's in an option, can give no finding. */
function quietBelow(scene: Scene, { contract, expiry, putCall }: Series): number {
  const live = putCall || listingIn(scene, contract, expiry) === "live";
  const rules = live ? RULES.filter(({ over }) => (over === "options") === Boolean(putCall)) : [listing];
  const tests = rules.flatMap(
    (rule) => testOf(scene, rule, { contract, expiry: rule.over === "expiry" ? expiry : null }) ?? [],
  );
  return Math.min(...tests.map((test) => test.quietBelow ?? 0));
}

export function memberTermsOf(
  member: string,
  config?: Pick<Config, "members" | "exemptions">,
  previous: Iterable<Finding> = [],
): MemberTerms {
  return {
    member,
    groups: config?.members.find(({ id }) => id === member)?.groups ?? [],
    exemptions: config?.exemptions.filter((exemption) => exemption.member === member) ?? [],
    previous: new Map([...previous].map((finding) => [keyOf(finding), finding])),
  };
}

/** The trials of every holder, however small, in all contracts or in those that are `wanted`. */
export function* trialsOf(scene: Scene, books: readonly DatedBook[], wanted?: ReadonlySet<string>): Iterable<Trial> {
  for (const [contract, rows] of rowsByContract(books, ({ contract }) => wanted?.has(contract) ?? true))
    yield* trialsIn(scene, contract, rows);
}

/** Every rule that has something to say about these rows of one contract. */
export function* trialsIn(scene: Scene, contract: string, rows: readonly Row[]): Iterable<Trial> {
  const { rulebook, at } = scene;
  function* tried(rules: readonly Rule[], expiry: Market["expiry"], held: readonly Row[]): Iterable<Trial> {
    for (const rule of held.length > 0 ? rules : []) {
      const test = testOf(scene, rule, { contract, expiry });
      if (test) yield { contract, expiry, rule: rule.id, test, rows: held };
    }
  }
  const over = (what: Rule["over"]): Rule[] => RULES.filter((rule) => rule.over === what);

  const byExpiry = groupRows(rows, ({ series }) => (series.putCall ? undefined : series.expiry));
  const live: Row[][] = [];
  for (const [expiry, held] of byExpiry) {
    if (expiry === undefined) continue;
    const isLive = listingIn(scene, contract, expiry) === "live";
    yield* tried(isLive ? over("expiry") : [listing], expiry, held);
    if (isLive) live.push(held);
  }
  yield* tried(over("futures"), null, ([] as Row[]).concat(...live));
  const first = firstOptionMonth(rulebook, at);
  yield* tried(over("options"), null, byExpiry.get(undefined)?.filter(({ series }) => series.expiry >= first) ?? []);
}

/** Whether a rule still has anything to say about a market. */
export function stillApplies(scene: Scene, { rule: id, contract, expiry }: Subject): boolean {
  const rule = [...RULES, listing].find((candidate) => candidate.id === id);
  const state = expiry === null ? "live" : listingOf(scene.rulebook, contract, expiry, scene.at);
  if (!rule || (rule !== listing && state !== "live")) return false;
  return testOf(scene, rule, { contract, expiry }) !== undefined;
}

/** The moments at which a market's unchanged positions can become a breach. One that has no dates has none. */
export function cutOffsOf(rulebook: Rulebook, market: Market): Instant[] {
  const contract = rulebook.contracts.get(market.contract);
  if (contract?.type !== "future" || !market.expiry || !isListed(contract, market.expiry)) return [];
  try {
    return RULES.flatMap((rule) => rule.cutOffs?.(rulebook, market) ?? []);
  } catch (error) {
    if (error instanceof OutsideCalendar) return [];
    throw error;
  }
}

/** What a rule would say of a position of any size: the limit that binds, or why there is none to give. */
export function ceilingOf({ test }: Trial, holding: Holding, standing: MemberTerms, at: Instant): Verdict | undefined {
  return test.judge({ ...holding, holderKind: "holder", lots: Number.MAX_SAFE_INTEGER, asOf: at }, standing);
}

export function subjectOf({ rule, contract, expiry }: Trial, { holder, holderKind, account, side }: Holding): Subject {
  return { rule, contract, expiry, holder, holderKind, account, side };
}

export function findingOf(member: string, trial: Trial, holding: Holding, verdict: Verdict): Finding {
  const excess = verdict.limit === null ? 0 : Math.max(0, holding.lots - verdict.limit);
  const measures = { severity: SEVERITY_OF[verdict.cause], member, position: holding.lots, excess, asOf: holding.asOf };
  return Object.assign(subjectOf(trial, holding), verdict, measures);
}

// A test depends on the scene alone, so all members share it.
const tests = new WeakMap<Scene, Map<string, Test | undefined>>();

function testOf(scene: Scene, rule: Rule, market: Market): Test | undefined {
  const known = tests.get(scene) ?? new Map<string, Test | undefined>();
  tests.set(scene, known);
  const key = `${rule.id} ${market.expiry} ${market.contract}`;
  if (!known.has(key)) {
    try {
      known.set(key, rule.test(scene, market));
    } catch (error) {
      if (!(error instanceof OutsideCalendar)) throw error;
      known.set(key, uncheckable("outside-calendar"));
    }
  }
  return known.get(key);
}

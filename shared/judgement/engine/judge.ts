import type { Exemption, Member } from "../../data/config/member.ts";
import type { DatedBook, Row, Series } from "../../data/positions/book.ts";
import { oncePerMonth } from "../../data/positions/months.ts";
import { rowsByContract } from "../../data/positions/rows.ts";
import type { Rulebook } from "../../data/rulebook/rulebook.ts";
import { OutsideCalendar } from "../../terms/calendar.ts";
import { compareText } from "../../terms/code.ts";
import { groupBy } from "../../terms/group-by.ts";
import type { Instant } from "../../terms/instant.ts";
import { type Finding, keyOf, SEVERITY_OF, type Severity, type Subject, type Verdict } from "../findings/finding.ts";
import type { Holding } from "../findings/holdings.ts";
import { firstOptionMonth, listing, listingIn, listingOf, uncheckable } from "../findings/listing.ts";
import type { Market, MemberTerms, Rule, Scene, Test, Trial } from "../findings/rule.ts";
import { RULES, ruleOf } from "../rules/rules.ts";
import { cutOffsIn } from "./questions.ts";
import { screenedRows } from "./screen.ts";

/** Applies every rule to one member's books. Nothing here reads a clock, a file or a store. */
export function judge(scene: Scene, terms: MemberTerms, books: readonly DatedBook[]): Finding[] {
  const findings: Finding[] = [];
  const screened = screenedRows(books, terms.groups, quietBelowIn(scene));
  for (const trial of [...screened].flatMap(([contract, rows]) => [...trialsIn(scene, contract, rows)])) {
    for (const holding of trial.test.count(trial.rows, terms)) {
      const verdict = verdictOn(trial, holding, terms);
      if (verdict) findings.push(findingOf(terms.member, trial, holding, verdict));
    }
  }
  return findings.sort(compareFindings);
}

/** A holding is as old as its oldest rows. But one that is over a limit without those too is a breach all the same. */
export function verdictOn({ test }: Trial, holding: Holding, terms: MemberTerms): Verdict | undefined {
  const verdict = holding.lots > 0 ? test.judge(holding, terms) : undefined;
  if (verdict?.cause !== "over-if-unchanged") return verdict;
  const isSame = ({ holder, holderKind, side }: Holding): boolean =>
    holder === holding.holder && holderKind === holding.holderKind && side === holding.side;
  for (const asOf of new Set(holding.rows.map((row) => row.asOf).filter((time) => time > holding.asOf))) {
    const newer = test
      .count(
        holding.rows.filter((row) => row.asOf >= asOf),
        terms,
      )
      .find(isSame);
    if (newer && test.judge(newer, terms)?.cause === "over-limit") return test.judge({ ...holding, asOf }, terms);
  }
  return verdict;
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
  config?: { readonly members: readonly Pick<Member, "id" | "groups">[]; readonly exemptions: readonly Exemption[] },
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

  const byExpiry = groupBy(rows, ({ series }) => (series.putCall ? undefined : series.expiry));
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
export function stillApplies(scene: Scene, subject: Subject): boolean {
  const { contract, expiry } = subject;
  const rule = ruleOf(subject);
  const state = expiry === null ? "live" : listingOf(scene.rulebook, contract, expiry, scene.at);
  return (rule === listing || state === "live") && testOf(scene, rule, { contract, expiry }) !== undefined;
}

/** When a run after a gap must stop to judge a market. */
export function cutOffsOf(rulebook: Rulebook, market: Market): Instant[] {
  return cutOffsIn(rulebook, market).map(({ at }) => at);
}

const RANK: Record<Severity, number> = { breach: 0, warning: 1, unknown: 2 };

/** Worst first, and otherwise in an order that the order of rows cannot change. */
export function compareFindings(a: Finding, b: Finding): number {
  return (
    RANK[a.severity] - RANK[b.severity] ||
    compareText(a.member, b.member) ||
    Number(ruleOf(b).sets === "minimum") - Number(ruleOf(a).sets === "minimum") ||
    b.excess - a.excess ||
    compareText(a.contract, b.contract) ||
    compareText(a.expiry ?? "", b.expiry ?? "") ||
    compareText(a.holder, b.holder) ||
    compareText(keyOf(a), keyOf(b))
  );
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

export function testOf(scene: Scene, rule: Rule, market: Market): Test | undefined {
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

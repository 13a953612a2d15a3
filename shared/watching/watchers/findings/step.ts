import type { Config } from "../../../data/config/config.ts";
import type { DatedBook } from "../../../data/positions/book.ts";
import { openInterestOn } from "../../../data/positions/open-interest.ts";
import type { Snapshot } from "../../../data/positions/snapshot.ts";
import { judge, memberTermsOf, stillApplies, subjectOf, trialsOf } from "../../../judgement/engine/judge.ts";
import { type Finding, keyOf } from "../../../judgement/findings/finding.ts";
import { isUnplaced, listingOf } from "../../../judgement/findings/listing.ts";
import type { MemberTerms, Scene } from "../../../judgement/findings/rule.ts";
import { ruleOf } from "../../../judgement/rules/rules.ts";
import { nextClose, todayAt } from "../../../terms/calendar.ts";
import { earliest, latest } from "../../../terms/instant.ts";
import type { Condition, Ending } from "../../episodes/conditions.ts";
import type { FindingTopic } from "../../topics/topics.ts";

export type Tracked = Condition & { readonly topic: FindingTopic };

interface Step {
  readonly scene: Scene;
  readonly config: Config;
  readonly member: string;
  readonly snapshots: readonly Snapshot[];
  readonly books: readonly DatedBook[];
  /** The findings that were open before this step, by key. */
  readonly tracked: ReadonlyMap<string, Tracked>;
  /** The key of a data problem because of which a missing row proves nothing. */
  readonly doubt?: string;
  /** The member has already been judged later than this, on older positions. */
  readonly past: boolean;
}

const TRAIL_DAYS = 20;

/** Judges the books at one instant, and says of each finding that is gone whether it cleared, ended, or is in doubt. */
export function step(input: Step): { tracked: Map<string, Tracked>; endings: Map<string, Ending> } {
  const { scene, books, tracked: before } = input;
  const standing = memberTermsOf(
    input.member,
    input.config,
    [...before.values()].map(({ topic }) => topic.finding),
  );
  const evidenceFor = evidenceOf(input);
  const tracked = new Map<string, Tracked>();
  for (const finding of judge(scene, standing, books)) {
    const key = keyOf(finding);
    tracked.set(key, track(scene, key, finding, before.get(key), evidenceFor(finding)));
  }

  const gone = [...before.values()].filter(({ key }) => !tracked.has(key));
  const positions = positionsOf(gone, scene, standing, books);
  // An `unknown` that has just come or grown may be the same lots under another name.
  const fresh = [...tracked.values()].filter(
    ({ key, severity, size = 0 }) => severity === "unknown" && size > (before.get(key)?.size ?? 0),
  );
  const endings = new Map<string, Ending>();
  for (const condition of gone) {
    const { key, topic, heldBy } = condition;
    const { finding } = topic;
    const doubt =
      (heldBy && tracked.has(heldBy) ? heldBy : undefined) ??
      fresh.find((unknown) => mayHide(unknown.topic.finding, finding))?.key ??
      (positions.has(key) ? undefined : input.doubt);
    const applies = stillApplies(scene, finding);
    if (applies && doubt) tracked.set(key, { ...condition, heldBy: doubt });
    else if (applies && evidenceFor(finding) !== condition.evidence) {
      const now = positions.get(key) ?? {
        position: 0,
        asOf: books.reduce((at, book) => latest(at, book.asOf), finding.asOf),
      };
      endings.set(key, { reason: "cleared", topic: { ...topic, now } });
    } else if (input.past) tracked.set(key, condition);
    else {
      const expired =
        finding.expiry !== null && listingOf(scene.rulebook, finding.contract, finding.expiry, scene.at) === "expired";
      endings.set(key, { reason: expired ? "expired" : "ended", topic });
    }
  }
  return { tracked, endings };
}

function track(
  { rulebook, at }: Scene,
  key: string,
  finding: Finding,
  earlier: Tracked | undefined,
  evidence: string,
): Tracked {
  const { severity, position, asOf, action, cause } = finding;
  const date = todayAt(rulebook.home, earliest(asOf, at));
  const trail = [...(earlier?.topic.trail ?? []).filter((point) => point.date < date), { date, position }].slice(
    -TRAIL_DAYS,
  );
  const last = earlier?.topic.finding;
  const changed = last && (last.asOf !== asOf || last.position !== position);
  const before = changed ? { position: last.position, asOf: last.asOf } : earlier?.topic.before;
  return {
    key,
    severity,
    size: position,
    evidence,
    topic: { kind: "finding", finding, trail, before },
    idle: severity === "warning" && !action,
    canWait: cause === "near-limit" || (cause === "limit-ahead" && (action?.by ?? at) > nextClose(rulebook.home, at)),
  };
}

/** The snapshots, and for a share of open interest the figure too. */
function evidenceOf({ scene, snapshots }: Step): (finding: Finding) => string {
  const ids = snapshots.map(({ id }) => id).join();
  const day = todayAt(scene.rulebook.home, scene.at);
  const known = new Map<string, string>();
  return ({ rule, contract, expiry }) => {
    if (!ruleOf({ rule }).share) return ids;
    const market = `${expiry} ${contract}`;
    if (!known.has(market))
      known.set(market, `${ids} ${JSON.stringify(openInterestOn(scene.openInterest, contract, expiry, day))}`);
    return known.get(market) as string;
  };
}

function mayHide(unknown: Finding, finding: Finding): boolean {
  if (unknown.side !== finding.side || finding.severity === "unknown") return false;
  if (isUnplaced(unknown)) return unknown.holder === finding.holder;
  return unknown.holderKind === "unnamed" && unknown.contract === finding.contract && unknown.expiry === finding.expiry;
}

/** What the holders of findings that are gone hold now, for those that are still in the books. */
function positionsOf(
  gone: readonly Tracked[],
  scene: Scene,
  standing: MemberTerms,
  books: readonly DatedBook[],
): Map<string, NonNullable<FindingTopic["now"]>> {
  const positions = new Map<string, NonNullable<FindingTopic["now"]>>();
  const keys = new Set(gone.map(({ key }) => key));
  const markets = new Set(
    gone.map(({ topic: { finding } }) => `${finding.rule} ${finding.expiry} ${finding.contract}`),
  );
  for (const trial of trialsOf(scene, books, new Set(gone.map(({ topic }) => topic.finding.contract)))) {
    if (!markets.has(`${trial.rule} ${trial.expiry} ${trial.contract}`)) continue;
    for (const holding of trial.test.count(trial.rows, standing)) {
      const key = keyOf(subjectOf(trial, holding));
      if (keys.has(key)) positions.set(key, { position: holding.lots, asOf: holding.asOf });
    }
  }
  return positions;
}

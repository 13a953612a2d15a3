import type { Exemption, Group } from "../../data/config/member.ts";
import type { Row } from "../../data/positions/book.ts";
import type { OpenInterestRow } from "../../data/positions/open-interest.ts";
import type { Rulebook } from "../../data/rulebook/rulebook.ts";
import type { Expiry } from "../../terms/expiry.ts";
import type { Instant } from "../../terms/instant.ts";
import type { Finding, RuleId, Verdict } from "./finding.ts";
import type { Holding } from "./holdings.ts";

export interface WarningLevels {
  readonly percent: number;
  readonly days: number;
  readonly margin: number;
}

export const DEFAULT_WARNINGS: WarningLevels = { percent: 80, days: 5, margin: 5 };

/** What is the same for every member at one instant. */
export interface Scene {
  readonly rulebook: Rulebook;
  readonly at: Instant;
  readonly warnings: WarningLevels;
  readonly openInterest: readonly OpenInterestRow[];
}

/** What is particular to one member. */
export interface MemberTerms {
  readonly member: string;
  readonly groups: readonly Group[];
  readonly exemptions: readonly Exemption[];
  /** The findings that were open when the member was last judged, by key. */
  readonly previous: ReadonlyMap<string, Finding>;
}

export interface Market {
  readonly contract: string;
  readonly expiry: Expiry | null;
}

/** A rule, as it applies to one market at one instant. */
export interface Test {
  /** Nets rows into what the rule judges. */
  count(rows: readonly Row[], standing: MemberTerms): Holding[];
  judge(holding: Holding, standing: MemberTerms): Verdict | undefined;
  /** No holding of fewer lots has a verdict. Without it, any may. */
  readonly quietBelow?: number;
}

export interface Rule {
  readonly id: RuleId;
  /** Which rows are put together: the futures of one expiry, all futures, or all options of a contract. */
  readonly over: "expiry" | "futures" | "options";
  /** Nothing when the rule does not apply. */
  test(scene: Scene, market: Market): Test | undefined;
  /** Moments at which unchanged positions can become a breach. A run after a gap stops at each. */
  cutOffs?(rulebook: Rulebook, market: Market): Instant[];
}

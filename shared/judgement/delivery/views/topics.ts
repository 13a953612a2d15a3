import type { Deadline } from "../../../data/rulebook/deadlines.ts";
import type { Citation } from "../../../data/rulebook/rulebook.ts";
import type { FactKind } from "../../../data/rulebook/schema/fact-kinds.ts";
import type { Day } from "../../../terms/day.ts";
import type { Expiry } from "../../../terms/expiry.ts";
import type { Instant } from "../../../terms/instant.ts";
import type { MatchSummary } from "../cases/state.ts";
import type { ObligationStatus } from "../ledger/obligations.ts";
import type { Compensation } from "../terms/compensation.ts";
import type { Extension } from "../terms/force-majeure.ts";
import type { MarginCall, Procedure } from "../terms/margins.ts";
import type { Decimal } from "../terms/money.ts";
import type { Party, Role, Tender } from "../terms/party.ts";
import type { Form } from "./forms.ts";

// What a mail can say about a delivery. Topics are stored in the journal, so a field added later must be optional.

interface OfExpiry {
  readonly contract: string;
  readonly expiry: Expiry;
}

/** `match` tells the deadlines of two matches apart: 4, or 4/2 for its second consignment. */
export type MatchDeadline = Deadline & { readonly match?: string };

export interface ObligationTopic {
  readonly kind: "obligation";
  readonly deadline: MatchDeadline;
  /** Absent for the notification notice, which has `seller` instead. */
  readonly match?: MatchSummary;
  readonly seller?: Party;
  readonly consignment?: number;
  readonly lots: number;
  /** `void`: it was missed, and is no longer owed at that time. */
  readonly standing: ObligationStatus | "void";
  readonly metAt?: Instant;
  /** The notified start of loading. */
  readonly loading?: Instant;
  readonly forms?: readonly Form[];
}

/** A member's own matches, or for the operators, the whole draw. */
export interface MatchesTopic extends OfExpiry {
  readonly kind: "matches";
  readonly final: boolean;
  readonly matches: readonly MatchSummary[];
  /** Lots that were not notified, and the point that they were given. */
  readonly unnotified: readonly Tender[];
  /** Interchanges that the member reported, and the other buyer did not. */
  readonly unanswered: readonly { readonly match: string; readonly with: string; readonly lots: number }[];
  /** The reader's open obligations. */
  readonly next: readonly MatchDeadline[];
  readonly seed?: number;
  readonly citation: Citation;
}

export type CaseEvent =
  | { readonly event: "procedure"; readonly procedure: Procedure; readonly margins: readonly MarginCall[] }
  /** `dueBy` is there when the notice was given after it. */
  | { readonly event: "loading-notice"; readonly loading: Instant; readonly lots: number; readonly dueBy?: Instant }
  | { readonly event: "rejection"; readonly reason: string }
  | { readonly event: "acceptance"; readonly tacit: boolean; readonly amount?: Decimal }
  | { readonly event: "performed"; readonly margins: readonly MarginCall[] }
  | {
      readonly event: "default" | "authorisation" | "compensation";
      readonly party: Role;
      readonly lots: number;
      readonly ground: "delivery" | "quality";
      readonly sum?: Compensation;
    }
  | {
      readonly event: "force-majeure";
      readonly party: Role;
      readonly lots: number;
      readonly reason: string;
      readonly until?: Day;
      readonly lastDay: Day;
    }
  | { readonly event: "hindrance-end"; readonly extension: Extension }
  | { readonly event: "termination"; readonly lots: number; readonly sum?: Compensation }
  /** A right that was used after its time. */
  | { readonly event: "no-effect"; readonly fact: FactKind }
  /** An event that was mailed rested on a fact that has been corrected or withdrawn. */
  | { readonly event: "retraction"; readonly fact: FactKind };

/** Something that happened in one match. */
export type CaseTopic = OfExpiry &
  CaseEvent & {
    readonly kind: "case";
    readonly match: MatchSummary;
    readonly consignment?: number;
    readonly at: Instant;
    /** The member on whose word it is recorded. */
    readonly by?: string;
    readonly next: readonly MatchDeadline[];
    readonly citation: Citation;
  };

/** What stands in the way of a proper assignment. */
export type TenderTopic = OfExpiry & { readonly kind: "tender" } & (
    | {
        readonly problem: "unequal";
        readonly bought: number;
        readonly sold: number;
        /** When the provisional matches are due. */
        readonly by: Instant;
        readonly parties: readonly {
          readonly party: Party;
          readonly long: number;
          readonly short: number;
          readonly asOf: Instant;
        }[];
      }
    | {
        readonly problem: "under-minimum";
        readonly tender: Tender;
        readonly minimum: number;
        readonly by: Instant;
        readonly citation: Citation;
      }
  );

export type DeliveryTopic = ObligationTopic | MatchesTopic | CaseTopic | TenderTopic;

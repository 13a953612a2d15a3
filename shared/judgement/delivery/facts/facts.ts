import { createHash } from "node:crypto";
import type { FactKind } from "../../../data/rulebook/schema/fact-kinds.ts";
import type { Day } from "../../../terms/day.ts";
import type { Instant } from "../../../terms/instant.ts";
import type { Procedure } from "../terms/margins.ts";
import type { Decimal } from "../terms/money.ts";
import type { Party, Purchase, Role, Tender } from "../terms/party.ts";

export interface LoadingPlace {
  readonly point: string;
  readonly area?: string;
  /** The id of the calendar of the country of loading. */
  readonly country?: string;
}

interface OfMatch {
  readonly match: string;
}

/** A match may be loaded in several consignments, numbered from 1. Each has its own documents and payment. */
interface OfConsignment extends OfMatch {
  readonly consignment?: number;
}

/** Where a match's lots are delivered, and for whom. */
export interface MatchTerms extends OfMatch, LoadingPlace {
  readonly buyer: Party;
  readonly seller: Party;
  readonly lots: number;
  readonly buyerHolder?: string;
  readonly sellerHolder?: string;
}

export interface Details {
  "settlement-price": { price: Decimal };
  "notification-notice": Tender & LoadingPlace & { price?: Decimal };
  /** All that went into the draw, so that it can be replayed. */
  assignment: { seed: number; purchases: Purchase[]; tenders: Tender[]; unnotified: Tender[]; snapshots: string[] };
  match: MatchTerms & { price?: Decimal };
  interchange: OfMatch & { with: string; lots: number };
  procedure: OfMatch & { procedure: Procedure };
  "delivery-notice": OfMatch & Partial<LoadingPlace> & { holder?: string };
  "delivery-notice-return": OfMatch & { holder?: string };
  "loading-notice": OfConsignment & { loading: Instant; lots?: number; country?: string };
  supervisor: OfConsignment;
  "demurrage-rate": OfConsignment & { amount?: Decimal };
  "force-majeure": OfMatch & { party: Role; reason: string; lots?: number; until?: Day };
  "hindrance-end": OfMatch;
  "hindrance-end-notice": OfMatch;
  loading: OfConsignment & { lots?: number };
  cmr: OfConsignment;
  documents: OfConsignment;
  "document-rejection": OfConsignment & { reason: string };
  "document-acceptance": OfConsignment;
  payment: OfConsignment & { amount?: Decimal };
  termination: OfMatch;
  "force-majeure-refusal": OfMatch;
  "fair-value": OfMatch & { price: Decimal };
  default: OfMatch & { party: Role; lots?: number; ground?: "delivery" | "quality" };
  authorisation: OfMatch;
  replacement: OfMatch & { price: Decimal; lots?: number };
  expenses: OfMatch & { amount: Decimal };
  compensation: OfMatch & { costs?: Decimal };
  "notice-of-performance": OfMatch & { lots?: number };
  "delivery-margin-return": OfMatch;
  withdrawal: { corrects: string };
}

/** Something that happened at a time. `corrects` is the id of an earlier fact, which then counts as never true. */
export type Fact<Kind extends FactKind = FactKind> = {
  [K in Kind]: Readonly<{ kind: K; at: Instant; corrects?: string; note?: string } & Details[K]>;
}[Kind];

/** A fact on the record. */
export type Recorded<Kind extends FactKind = FactKind> = Fact<Kind> & {
  readonly id: string;
  readonly recordedAt: Instant;
  /** The member that stated it. Absent when the operators or the scheduled job did. */
  readonly by?: string;
};

/** The id comes from the content, so that a file that arrives twice adds nothing. */
export function recorded(fact: Fact, recordedAt: Instant, by?: string): Recorded {
  const fields = Object.entries({ ...fact, by }).filter(([, value]) => value !== undefined);
  const content = JSON.stringify(fields.sort(([a], [b]) => (a < b ? -1 : 1)));
  return { ...fact, id: createHash("sha256").update(content).digest("hex").slice(0, 10), recordedAt, by };
}

export function matchOf(fact: Fact): string | undefined {
  return "match" in fact ? fact.match : undefined;
}

export function ofKind<Kind extends FactKind>(facts: readonly Recorded[], kind: Kind): Recorded<Kind>[] {
  return facts.filter((fact) => fact.kind === kind) as Recorded<Kind>[];
}

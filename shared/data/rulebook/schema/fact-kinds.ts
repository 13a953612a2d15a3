/** Who may state a fact, besides the operators. `party` is either side of the match. */
export type Author = "seller" | "buyer" | "party" | "clearing-house";

/** Everything that can be recorded about a delivery, in the order in which it happens. */
export const AUTHORS = {
  "settlement-price": "clearing-house",
  "notification-notice": "seller",
  assignment: "clearing-house",
  match: "clearing-house",
  interchange: "buyer",
  procedure: "party",
  "delivery-notice": "party",
  "delivery-notice-return": "buyer",
  "loading-notice": "buyer",
  supervisor: "buyer",
  "demurrage-rate": "buyer",
  "force-majeure": "party",
  "hindrance-end": "party",
  "hindrance-end-notice": "party",
  loading: "party",
  cmr: "party",
  documents: "party",
  "document-rejection": "buyer",
  "document-acceptance": "buyer",
  payment: "party",
  termination: "clearing-house",
  "force-majeure-refusal": "clearing-house",
  "fair-value": "clearing-house",
  default: "clearing-house",
  authorisation: "clearing-house",
  replacement: "party",
  expenses: "clearing-house",
  compensation: "clearing-house",
  "notice-of-performance": "party",
  "delivery-margin-return": "clearing-house",
  withdrawal: "party",
} as const satisfies Record<string, Author>;

export type FactKind = keyof typeof AUTHORS;
export const FACT_KINDS = Object.keys(AUTHORS) as [FactKind, ...FactKind[]];

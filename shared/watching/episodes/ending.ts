import type { Change, Evidence } from "../topics/doubts.ts";
import type { FindingTopic, Topic } from "../topics/topics.ts";

declare const passed: unique symbol;

export type Conclusion =
  | { readonly reason: "cleared" | "withdrawn"; readonly evidence: Evidence }
  | { readonly reason: "ended"; readonly change: Change }
  | { readonly reason: "expired" };

/** How a finding's episode ends. Only the gate, in evidence/, makes one. */
export type Passed = Conclusion & { readonly [passed]: true };

export type FindingEnding = Passed & { readonly topic: FindingTopic };

export type Ending =
  FindingEnding | { readonly reason: "cleared" | "expired" | "ended"; readonly topic: Exclude<Topic, FindingTopic> };

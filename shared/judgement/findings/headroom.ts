import type { Side } from "../../data/positions/book.ts";
import type { Instant } from "../../terms/instant.ts";
import type { Verdict } from "./finding.ts";
import { type Holding, netOf } from "./holdings.ts";
import type { Binding, MemberTerms, Proposal, Room, Trial } from "./rule.ts";

/** What a rule would say of a position of any size: the limit that binds, or why there is none to give. */
export function ceilingOf({ test }: Trial, holding: Holding, terms: MemberTerms, at: Instant): Verdict | undefined {
  return test.judge({ ...holding, holderKind: "holder", lots: Number.MAX_SAFE_INTEGER, asOf: at }, terms);
}

/** The limit in force on one side of a holding. */
export function bindingOn(side: Side, { scene, terms, trial, holding }: Proposal): Binding | undefined {
  const verdict = ceilingOf(trial, { ...holding, side }, terms, scene.at);
  if (verdict?.cause !== "over-limit" || verdict.limit === null) return undefined;
  const { limit, assumed = false, exemption } = verdict;
  return { rule: trial.rule, holder: holding.holder, limit, assumed, exemption };
}

/** The headroom under a limit on a net position. */
export function netRoom(proposal: Proposal): Room[] {
  const net = netOf(proposal.holding.rows);
  const long = bindingOn("long", proposal);
  const short = bindingOn("short", proposal);
  const rooms: Room[] = [];
  if (long) rooms.push({ binding: long, direction: "buy", lots: long.limit - net });
  if (short) rooms.push({ binding: short, direction: "sell", lots: short.limit + net });
  return rooms;
}

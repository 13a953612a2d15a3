import type { Row, Side } from "../../data/positions/book.ts";
import type { Instant } from "../../terms/instant.ts";
import { type Cause, type RuleId, SEVERITY_OF } from "../findings/finding.ts";
import { type Holding, netOf } from "../findings/holdings.ts";
import type { MemberTerms, Scene } from "../findings/rule.ts";
import { minimumTerms } from "../rules/minimum-delivery/rule.ts";
import { ceilingOf, type Trial, trialsIn } from "./judge.ts";

type Direction = "buy" | "sell";

/** The rule that stops a trade. */
export interface Binding {
  readonly rule: RuleId;
  /** The holder, or its group or option pool. */
  readonly holder: string;
  readonly limit: number;
  readonly assumed: boolean;
  readonly exemption?: string;
}

/** What may be traded in one direction. */
export interface Allowance {
  /** `unknown` has no figure to give, and is not `unlimited`. */
  readonly status: "limited" | "unlimited" | "unknown";
  /** The most lots. Null unless limited. */
  readonly lots: number | null;
  readonly binding?: Binding;
  /** The least that must be traded this way, when the position would otherwise be above a limit. */
  readonly required?: Binding & { readonly lots: number };
  /** Sizes that would leave a seller under the minimum. With `from` 0, so would not trading. */
  readonly barred?: Binding & { readonly from: number; readonly to: number };
}

/** The most lots that one rule allows one way. Below zero, that many must go the other way. */
type Room = Binding & { readonly room: number };

export interface Bounds {
  readonly rooms: Record<Direction, Room[]>;
  /** The purchases, sales being negative, that leave a seller under the minimum. */
  gap?: Binding & { readonly low: number; readonly high: number };
  readonly unknown: { readonly rule: RuleId; readonly cause: Cause }[];
}

/** Asks each rule that would count `trade`, a row of no lots, how far it may grow. `own` is the holder's in that series. */
export function boundsOf(
  scene: Scene,
  standing: MemberTerms,
  rows: Row[],
  trade: Row,
  own: Row[],
  now: Instant,
): Bounds {
  const bounds: Bounds = { rooms: { buy: [], sell: [] }, unknown: [] };
  for (const trial of trialsIn(scene, trade.series.contract, rows)) {
    for (const holding of trial.test.count(trial.rows, standing)) {
      if (holding.holderKind === "account" || !holding.rows.includes(trade)) continue;
      const sides: Side[] = holding.holderKind === "pool" ? [holding.side] : ["long", "short"];
      for (const side of sides) {
        const verdict = ceilingOf(trial, { ...holding, side }, standing, scene.at);
        if (verdict && SEVERITY_OF[verdict.cause] === "unknown") {
          const known = bounds.unknown.some(({ rule }) => rule === trial.rule);
          if (!known) bounds.unknown.push({ rule: trial.rule, cause: verdict.cause });
        }
        if (verdict?.cause !== "over-limit" || verdict.limit === null) continue;
        const { limit, assumed = false, exemption } = verdict;
        // Buying a put adds to the short side.
        const direction = (side === "long") === (trade.series.putCall !== "put") ? "buy" : "sell";
        const room = roomUnder(limit, holding, direction, own);
        bounds.rooms[direction].push({ rule: trial.rule, holder: holding.holder, limit, assumed, exemption, room });
      }
      if (trial.rule === "minimum-delivery") addMinimum(bounds, scene, trial, holding, now);
    }
  }
  return bounds;
}

function roomUnder(limit: number, holding: Holding, direction: Direction, own: readonly Row[]): number {
  const sign = direction === "buy" ? 1 : -1;
  if (holding.holderKind !== "pool") return limit - sign * netOf(holding.rows);
  // Closing an option adds nothing to this side, so it is free even when others have used up the pool's limit.
  const held = sign * netOf(own);
  const others = holding.lots - Math.max(0, held);
  return Math.max(0, limit - others) - held;
}

function addMinimum(bounds: Bounds, { rulebook, at }: Scene, trial: Trial, holding: Holding, now: Instant): void {
  const terms = minimumTerms(rulebook, trial);
  if (!terms || at < terms.timetable.cutOff) return;
  const [net, limit] = [netOf(holding.rows), terms.notice.lots];
  const binding = { rule: trial.rule, holder: holding.holder, limit, assumed: false };
  bounds.gap = { ...binding, low: 1 - limit - net, high: -1 - net };
  // Past the cut-off only closing ends a default, so the seller has to buy it all back.
  if (now >= terms.timetable.cutOff && net < 0 && net > -limit) bounds.rooms.sell.push({ ...binding, room: net });
}

export function allowanceOf({ rooms, gap, unknown }: Bounds, direction: Direction): Allowance {
  const tightest = (way: Direction): Room | undefined => rooms[way].toSorted((a, b) => a.room - b.room)[0];
  const [ahead, behind] = [tightest(direction), tightest(direction === "buy" ? "sell" : "buy")];
  const [from, to] = !gap ? [0, -1] : direction === "buy" ? [gap.low, gap.high] : [0 - gap.high, 0 - gap.low];
  const minimum = gap && bindingOf(gap);
  const inGap = (lots: number): boolean => from <= lots && lots <= to;

  let most = ahead && { ...bindingOf(ahead), lots: ahead.room };
  if (most && minimum && inGap(most.lots)) most = { ...minimum, lots: from - 1 };
  let least = behind && behind.room < 0 ? { ...bindingOf(behind), lots: -behind.room } : undefined;
  if (least && minimum && inGap(least.lots)) least = { ...minimum, lots: to + 1 };
  const reachable = to > 0 && (!most || most.lots > to) && (!least || least.lots < from);
  const barred = minimum && reachable ? { ...minimum, from: Math.max(0, from), to } : undefined;

  if (unknown.length > 0) return { status: "unknown", lots: null, required: least, barred };
  if (!most) return { status: "unlimited", lots: null, required: least, barred };
  return { status: "limited", lots: Math.max(0, most.lots), binding: bindingOf(most), required: least, barred };
}

function bindingOf({ rule, holder, limit, assumed, exemption }: Binding): Binding {
  return { rule, holder, limit, assumed, exemption };
}

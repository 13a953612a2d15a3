import type { Exemption } from "../../data/config/member.ts";
import type { Citation } from "../../data/rulebook/rulebook.ts";
import {
  addTradingDays,
  type Calendar,
  closeOf,
  nextClose,
  startOf,
  todayAt,
  tradingDayAt,
} from "../../terms/calendar.ts";
import { canonicalCode } from "../../terms/code.ts";
import { type Day, yearOf } from "../../terms/day.ts";
import { earliest, type Instant } from "../../terms/instant.ts";
import { type Cause, keyOf, type RuleId, type Verdict } from "./finding.ts";
import type { Holding } from "./holdings.ts";
import type { Market, MemberTerms, Scene, Test } from "./rule.ts";

/** One day's ceiling. */
export interface Level {
  readonly limit: number;
  readonly date: Day;
  /** When it takes effect. */
  readonly from: Instant;
  readonly citation: Citation;
  readonly assumed?: boolean;
  readonly exemption?: string;
}

/** A ceiling over time. Every limit is one of these, so all share their warnings and exemptions. */
export interface Ceiling extends Market {
  readonly rule: RuleId;
  readonly calendar: Calendar;
  /** The level that binds at an instant. */
  inForce(at: Instant): Level | undefined;
  /** The level to be met on a trading day. */
  on(day: Day): Level | undefined;
  /** When trading ends, if it does. */
  readonly endsAt?: Instant;
}

/** How far past the warning horizon to look for the first level that a position will exceed. */
const DAYS_BEYOND = 12;

/** Today, and each trading day whose limit is near enough for a warning. */
export function warningDays(calendar: Calendar, { at, warnings }: Scene, beyond: number = 0): Day[] {
  const days = [tradingDayAt(calendar, at)];
  while (days.length <= warnings.days + beyond) days.push(addTradingDays(calendar, days.at(-1) as Day, 1));
  return days;
}

export function judgeAgainst(ceiling: Ceiling, scene: Scene): Omit<Test, "count"> {
  const [{ calendar }, { at, warnings }] = [ceiling, scene];
  const days = warningDays(calendar, scene, DAYS_BEYOND);
  const [today, horizon] = [days[0] as Day, days[warnings.days] as Day];
  const current = ceiling.inForce(at);
  const levels = days.flatMap((day) => ceiling.on(day) ?? []);
  const lowest = Math.min(...[current, ...levels].map((level) => level?.limit ?? Number.POSITIVE_INFINITY));
  const close = earliest(nextClose(calendar, at), ceiling.endsAt ?? nextClose(calendar, at));
  const known = new Map<Instant, Level | undefined>();
  const inForce = (moment: Instant): Level | undefined => {
    if (!known.has(moment)) known.set(moment, ceiling.inForce(moment));
    return known.get(moment);
  };

  const quietBelow = Math.floor((lowest * Math.max(0, warnings.percent - warnings.margin)) / 100) || 0;

  const judge: Test["judge"] = (holding, standing) => {
    const { lots } = holding;
    if (lots < quietBelow) return undefined;
    const raise = exempting(ceiling, holding, standing);
    const now = current && raise(current, today);
    const coming = levels.map((level) => raise(level, level.date));
    const todays = coming.find((level) => level.date === today);
    const tightest = [now, todays].find((level) => level && lots > level.limit);
    if (holding.holderKind === "unnamed") return tightest && verdict("unnamed-clients", tightest);
    if (holding.holderKind === "account") return tightest && verdict("account-over", tightest);

    if (now && lots > now.limit) {
      const target = Math.min(
        now.limit,
        ...coming.filter(({ from }) => from > at && from <= close).map(({ limit }) => limit),
      );
      const action = { lots: lots - target, by: close > at ? close : undefined };
      // A breach needs positions that are dated when the limit was already in force.
      const dated = earliest(holding.asOf, at);
      const before = yearOf(todayAt(calendar, dated)) < calendar.years[0] ? undefined : inForce(dated);
      const then = before && raise(before, tradingDayAt(calendar, dated));
      if (!then || lots <= then.limit) return { ...verdict("over-if-unchanged", now), action };
      return { ...verdict("over-limit", then.limit > now.limit ? then : now), action };
    }

    const exceeded = coming.find(({ limit }) => lots > limit);
    const lastChance = ({ date, from }: Level): Instant => {
      // A limit that binds from the start of its day, as when an exemption lapses, must be met by the close before.
      const opening = date > today ? inForce(startOf(calendar, date)) : undefined;
      if (!opening || lots <= raise(opening, date).limit) return from;
      const eve = closeOf(calendar, addTradingDays(calendar, date, -1));
      return eve > at ? eve : startOf(calendar, date);
    };
    const ahead = exceeded && {
      ...verdict("limit-ahead", exceeded),
      action: { lots: lots - exceeded.limit, by: lastChance(exceeded) },
    };
    if (exceeded && exceeded.date <= horizon) return ahead;
    // An open warning holds a little below its threshold, so that a position that hovers there is reported once.
    const open =
      standing.previous.size > 0 &&
      standing.previous.has(
        keyOf({ ...holding, rule: ceiling.rule, contract: ceiling.contract, expiry: ceiling.expiry }),
      );
    if (!todays || lots * 100 < todays.limit * (warnings.percent - (open ? warnings.margin : 0))) return undefined;
    return ahead ?? verdict("near-limit", todays);
  };
  return { judge, quietBelow };
}

function verdict(cause: Cause, { limit, date, assumed, exemption, citation }: Level): Verdict {
  return { cause, limit, limitDate: date, assumed, exemption, citation };
}

/** Raises a level to the highest exemption that covers this holding on a day. */
function exempting(ceiling: Ceiling, holding: Holding, standing: MemberTerms): (level: Level, day: Day) => Level {
  const [{ rule, contract, expiry }, { holder, side }] = [ceiling, holding];
  const covering = standing.exemptions.filter((e) => covers(e, { rule, contract, expiry, holder, side }));
  covering.sort((a, b) => b.limit - a.limit);
  return (level, day) => {
    const best = covering.find(({ from, until, limit }) => from <= day && day <= until && limit > level.limit);
    return best ? { ...level, limit: best.limit, exemption: best.reference, assumed: false } : level;
  };
}

export function covers(
  exemption: Exemption,
  subject: Market & Pick<Holding, "holder" | "side"> & { readonly rule: RuleId },
): boolean {
  const {
    contract,
    rule = subject.rule,
    expiry = subject.expiry,
    side = subject.side,
    holder = subject.holder,
  } = exemption;
  return (
    contract === subject.contract &&
    rule === subject.rule &&
    expiry === subject.expiry &&
    side === subject.side &&
    canonicalCode(holder) === canonicalCode(subject.holder)
  );
}

import { lastTradingTime } from "../../../data/rulebook/expiries.ts";
import type { Cause, Finding, RuleId } from "../../../judgement/findings/finding.ts";
import { shareNotice } from "../../../judgement/rules/share-of-open-interest/share.ts";
import { nextClose, todayAt } from "../../../terms/calendar.ts";
import type { Instant } from "../../../terms/instant.ts";
import { ifKnown } from "../../../terms/refusal.ts";
import { clipped } from "../../blocks/blocks.ts";
import { calendarOf, type Reader } from "../../language/reader.ts";

/** What a finding comes to, in words. */
export interface Advice {
  /** What is wrong, in a few words. */
  readonly trouble?: string;
  /** What to do, for a subject. */
  readonly brief: string;
  readonly action: string;
  readonly stress?: readonly string[];
  readonly why: string;
}

const RULES: Record<RuleId, readonly [string, string]> = {
  "position-limit": ["position limit", "limite de position"],
  "minimum-delivery": ["minimum delivery quantity", "quantité minimale de livraison"],
  "share-options": ["share of open interest", "limite d'emprise"],
  "share-futures": ["share of open interest", "limite d'emprise"],
  "share-expiry-day": ["share of open interest on expiry day", "limite d'emprise du jour d'échéance"],
  "spot-month": ["spot-month limit", "limite de l'échéance rapprochée"],
  "other-months": ["limit on the other months", "limite des autres échéances"],
  listing: ["listing", "cotation"],
};

export function ruleName(rule: RuleId, { both }: Reader): string {
  return both(...RULES[rule]);
}

/** Whose position it is, to follow "for" or "pour". */
export function holderName(finding: Pick<Finding, "holder" | "holderKind" | "account">, { both }: Reader): string {
  const holder = clipped(finding.holder, 100);
  switch (finding.holderKind) {
    case "holder":
      return holder === "house" ? both("the house account", "le compte maison") : holder;
    case "group":
      return both(`group ${holder}`, `le groupe ${holder}`);
    case "unnamed":
      return both(`the unnamed clients of account ${holder}`, `les clients non identifiés du compte ${holder}`);
    case "pool":
      return both(
        `the ${holder} accounts`,
        `les comptes ${{ house: "maison", client: "clients", collector: "collecteurs" }[holder] ?? holder}`,
      );
    case "account":
      return both(`account ${finding.account} of ${holder}`, `le compte ${finding.account} de ${holder}`);
  }
}

/** 8 lots short. */
export function held(lots: number, side: Finding["side"], reader: Reader): string {
  return `${reader.lots(lots)} ${side === "long" ? reader.both("long", "à l'achat") : reader.both("short", "à la vente")}`;
}

const PROJECTED: readonly Cause[] = ["default-if-unchanged", "over-if-unchanged", "limit-ahead", "under-minimum"];

/** The positions are older than the limit or the cut-off that they are judged by. */
export function isProjected({ cause }: Finding): boolean {
  return PROJECTED.includes(cause);
}

/** The moment by which to act. Where the rule sets none, it is the next cut-off or close. */
export function actBy(finding: Finding, reader: Reader): Instant | undefined {
  if (finding.action) return finding.action.by;
  const { cutOff, closeBy, liquidation } = finding.timetable ?? {};
  const next = [cutOff, closeBy, liquidation].find((moment) => moment !== undefined && moment > reader.at);
  return next ?? ifKnown(() => nextClose(calendarOf(finding, reader), reader.at));
}

/** The time to act as a phrase: for a subject, for an action, and the part of that to stress. */
export function timeToAct(finding: Finding, reader: Reader): { soon: string; by: string; when: string } {
  const { both } = reader;
  const [at, { zone }] = [actBy(finding, reader), calendarOf(finding, reader)];
  if (at !== undefined && at >= reader.at) {
    const by = reader.by(at, zone);
    return { soon: reader.venueBy(at, zone), by, when: by.replace(/ \(.*/, "") };
  }
  const when = both("at once", "sans délai");
  const late = (write: Reader["time"]): string =>
    at === undefined
      ? when
      : `${when} ${both(`(${write(at, zone)} has passed)`, `(le délai expirait le ${write(at, zone)})`)}`;
  return { soon: late(reader.venueTime), by: late(reader.time), when };
}

/** No lot can be traded any more, although the finding stands until the end of the day. */
export function tradingHasEnded({ contract: code, expiry }: Finding, { rulebook, at }: Reader): boolean {
  const contract = rulebook.contracts.get(code);
  const end = contract && expiry ? ifKnown(() => lastTradingTime(contract, expiry)) : undefined;
  return end !== undefined && at >= end;
}

export function ifUnchanged({ cause }: Finding, { both }: Reader): string {
  const applies = cause === "over-if-unchanged" || cause === "default-if-unchanged";
  return applies ? both(", if unchanged", ", si la position est inchangée") : "";
}

/** The percentage of open interest that the finding's notice allows. */
export function sharePercent(finding: Finding, reader: Reader): number | undefined {
  if (!finding.rule.startsWith("share-")) return undefined;
  const day = finding.limitDate ?? todayAt(calendarOf(finding, reader), reader.at);
  return shareNotice(reader.rulebook, finding.contract, day)?.percent;
}

/** Rounded away from the limit, so that only a position exactly at it reads as the limit's own percentage. */
export function percentOf(
  part: number,
  whole: number,
  { both }: Reader,
  { decimals = 0, over = part > whole } = {},
): string {
  const round = over ? Math.ceil : Math.floor;
  const value = String(round((part * 100 * 10 ** decimals) / whole) / 10 ** decimals);
  return both(`${value}%`, `${value.replace(".", ",")}\u00a0%`);
}

import type { Exemption } from "../../data/config/member.ts";
import { isListed, spotMonth } from "../../data/rulebook/expiries.ts";
import type { Contract, Rulebook } from "../../data/rulebook/rulebook.ts";
import { addTradingDays, OutsideCalendar, onOrAfter, todayAt } from "../../terms/calendar.ts";
import type { Instant } from "../../terms/instant.ts";
import { limitOn } from "../rules/position-limit/ramp.ts";
import { shareNotice } from "../rules/share-of-open-interest/share.ts";
import { levelOn } from "../rules/spot-month/rule.ts";
import type { Remark } from "./review.ts";

/** Exemptions that do not do what their keeper expects. */
export function reviewExemptions(rulebook: Rulebook, exemptions: readonly Exemption[], at: Instant): Remark[] {
  return exemptions.flatMap((exemption, index) => {
    const remark = faultIn(rulebook, exemption, at) ?? overlapOf(exemption, exemptions.slice(0, index));
    return remark ? [{ ...remark, subject: `exemption ${exemption.reference}` }] : [];
  });
}

type Fault = Omit<Remark, "subject">;

function faultIn(rulebook: Rulebook, exemption: Exemption, at: Instant): Fault | undefined {
  const { contract: code, expiry, rule, limit, until } = exemption;
  const mistake = (id: string, message: string): Fault => ({ kind: "mistake", id, message });
  if (until < todayAt(rulebook.home, at)) {
    return { kind: "gap", id: "exemption-lapsed", message: `It lapsed on ${until}. Renew or remove it.` };
  }
  if (expiry && (rule === "share-options" || rule === "share-futures" || rule === "other-months")) {
    return mistake("exemption-idle", `${rule} counts all expiries together, so it raises nothing. Remove expiry.`);
  }
  const contract = rulebook.contracts.get(code);
  if (!contract) {
    // Option classes need no entry in the rulebook.
    if (rule === "share-options") return undefined;
    return mistake(
      "exemption-contract",
      `${code} is not in the rulebook. Correct it, or for an option class add rule: share-options.`,
    );
  }
  if (expiry && !isListed(contract, expiry)) {
    return mistake(
      "exemption-expiry",
      `${code} is not listed for ${expiry}. Its months are ${contract.months.join(", ")}.`,
    );
  }
  // A share of open interest moves every day, so any figure may raise it.
  if ((!rule || rule.startsWith("share-")) && shareNotice(rulebook, code, until)) return undefined;
  const lowest = lowestLimit(rulebook, contract, exemption);
  if (lowest < limit) return undefined;
  return mistake(
    "exemption-idle",
    Number.isFinite(lowest)
      ? `Its ${limit} lots raise nothing: the limit on its days is ${lowest} or more. Write the whole limit, not the increase.`
      : "No limit that it covers applies on its days, so it raises nothing. Check its dates, rule and expiry.",
  );
}

/** The lowest limit that the exemption covers on its days, or the first that it raises. */
function lowestLimit(rulebook: Rulebook, contract: Contract, { from, until, rule, expiry, limit }: Exemption): number {
  const { calendar } = contract;
  let lowest = Number.POSITIVE_INFINITY;
  if (contract.type === "option") return lowest;
  try {
    for (let day = onOrAfter(calendar, from); day <= until && lowest >= limit; day = addTradingDays(calendar, day, 1)) {
      const spot = spotMonth(contract, day);
      const levels = {
        "position-limit": limitOn(rulebook, contract, expiry ?? spot, day),
        "spot-month": (expiry ?? spot) === spot ? levelOn(rulebook, contract, "spotMonth", day) : undefined,
        "other-months": expiry ? undefined : levelOn(rulebook, contract, "otherMonths", day),
      };
      for (const [id, level] of Object.entries(levels)) {
        if (level && (rule ?? id) === id) lowest = Math.min(lowest, level.limit);
      }
    }
  } catch (error) {
    if (!(error instanceof OutsideCalendar)) throw error;
    // Days that the calendar does not cover may have any limit.
    return Number.isFinite(lowest) ? lowest : 0;
  }
  return lowest;
}

function overlapOf(exemption: Exemption, earlier: readonly Exemption[]): Fault | undefined {
  const scope = ["member", "contract", "holder", "rule", "side", "expiry"] as const;
  const other = earlier.find(
    (e) =>
      e.from <= exemption.until &&
      exemption.from <= e.until &&
      scope.every((key) => e[key] === undefined || exemption[key] === undefined || e[key] === exemption[key]),
  );
  const message = `It covers some of what ${other?.reference} does. There the higher limit applies: they do not add up.`;
  return other && { kind: "overlap", id: "exemptions-overlap", message };
}

import { lastTradingTime, spotMonth } from "../../../data/rulebook/expiries.ts";
import { tradingDayAt } from "../../../terms/calendar.ts";
import type { Day } from "../../../terms/day.ts";
import type { Instant } from "../../../terms/instant.ts";
import { message } from "../../../terms/message.ts";
import { limitConsequence, netSteps, withinLimit } from "../../findings/explanation.ts";
import { netRoom } from "../../findings/headroom.ts";
import { holdingsOf } from "../../findings/holdings.ts";
import { judgeAgainst, type Level, warningDays } from "../../findings/limit.ts";
import type { Rule, Test } from "../../findings/rule.ts";
import { levelGrounds, levelOn, noticesFor } from "./levels.ts";

// Limits of the MiFID II shape: one on the spot month, one on all other months together. Either may step down.

const BOTH = {
  sets: "limit",
  headroom: netRoom,
  passing: withinLimit,
  consequence: limitConsequence,
  cutOff: null,
  ramp: null,
  share: null,
} as const;

export const spotMonthLimit: Rule<"spot-month"> = {
  ...BOTH,
  id: "spot-month",
  name: message("spot-name"),
  over: "expiry",
  test(scene, market) {
    const contract = scene.rulebook.contracts.get(market.contract);
    if (!contract || !market.expiry || noticesFor(scene.rulebook, contract.code).length === 0) return undefined;
    const { calendar } = contract;
    // The next month is warned before it becomes the spot month.
    const on = (day: Day): Level | undefined =>
      spotMonth(contract, day) === market.expiry ? levelOn(scene.rulebook, contract, "spotMonth", day) : undefined;
    if (!warningDays(calendar, scene).some(on)) return undefined;
    const inForce = (at: Instant): Level | undefined => on(tradingDayAt(calendar, at));
    const endsAt = lastTradingTime(contract, market.expiry);
    const limit = judgeAgainst({ ...market, rule: "spot-month", calendar, on, inForce, endsAt }, scene);
    return { ...limit, count: (rows, { groups }) => holdingsOf(rows, groups) };
  },
  counting: netSteps,
  grounds: levelGrounds("spotMonth"),
  limitOn: (rulebook, contract, day, expiry) =>
    expiry && expiry !== spotMonth(contract, day) ? undefined : levelOn(rulebook, contract, "spotMonth", day)?.limit,
};

export const otherMonthsLimit: Rule<"other-months"> = {
  ...BOTH,
  id: "other-months",
  name: message("spot-name-of-others"),
  over: "futures",
  test(scene, market) {
    const contract = scene.rulebook.contracts.get(market.contract);
    if (!contract || noticesFor(scene.rulebook, contract.code).length === 0) return undefined;
    const { calendar } = contract;
    const spot = spotMonth(contract, tradingDayAt(calendar, scene.at));
    // Once the spot month rolls, other rows are counted, so today's total says nothing about those days.
    const on = (day: Day): Level | undefined =>
      spotMonth(contract, day) > spot ? undefined : levelOn(scene.rulebook, contract, "otherMonths", day);
    if (!warningDays(calendar, scene).some(on)) return undefined;
    const inForce = (at: Instant): Level | undefined => on(tradingDayAt(calendar, at));
    const count: Test["count"] = (rows, { groups }) => {
      const others = rows.filter((row) => row.series.expiry !== spot);
      return holdingsOf(others, groups);
    };
    return { ...judgeAgainst({ ...market, rule: "other-months", calendar, on, inForce }, scene), count };
  },
  counting: (holding) => netSteps(holding, message("spot-others-net")),
  grounds: levelGrounds("otherMonths"),
  limitOn: (rulebook, contract, day, expiry) =>
    expiry ? undefined : levelOn(rulebook, contract, "otherMonths", day)?.limit,
};

import { lastTradingDay, lastTradingTime } from "../../../data/rulebook/expiries.ts";
import { startOf } from "../../../terms/calendar.ts";
import { holdingsOf } from "../../findings/holdings.ts";
import type { Rule } from "../../findings/rule.ts";
import { shareNotice, shareTest } from "./share.ts";

/** Instruction IV.1-2, Article 5: all through D, a holder's net in the expiring month, against its open interest. */
export const shareExpiryDay: Rule = {
  id: "share-expiry-day",
  over: "expiry",
  test(scene, market) {
    const contract = scene.rulebook.contracts.get(market.contract);
    if (!contract || !market.expiry) return undefined;
    return shareTest(scene, market, {
      rule: "share-expiry-day",
      terms: "expiryDay",
      count: (rows, { groups }) => holdingsOf(rows, groups),
      only: lastTradingDay(contract, market.expiry),
      endsAt: lastTradingTime(contract, market.expiry),
    });
  },
  cutOffs(rulebook, { contract: code, expiry }) {
    const contract = rulebook.contracts.get(code);
    const last = contract && expiry && lastTradingDay(contract, expiry);
    return last && shareNotice(rulebook, code, last) ? [startOf(contract.calendar, last)] : [];
  },
};

import { lastTradingDay, lastTradingTime } from "../../../data/rulebook/expiries.ts";
import { startOf } from "../../../terms/calendar.ts";
import { message } from "../../../terms/message.ts";
import { netSteps } from "../../findings/explanation.ts";
import { netRoom } from "../../findings/headroom.ts";
import { holdingsOf } from "../../findings/holdings.ts";
import type { Rule, Test } from "../../findings/rule.ts";
import { shareGrounds } from "./grounds.ts";
import { noticeOn } from "./notice.ts";
import { EVERY_SHARE, shareTest } from "./share.ts";

const count: Test["count"] = (rows, { groups }) => holdingsOf(rows, groups);

/** Instruction IV.1-2, Article 5: a holder's net position over all expiries, against total open interest. */
export const shareFutures: Rule<"share-futures"> = {
  ...EVERY_SHARE,
  id: "share-futures",
  name: message("share-name"),
  over: "futures",
  test: (scene, market) => shareTest(scene, market, { rule: "share-futures", part: "futures", count }),
  headroom: netRoom,
  counting: (holding) => netSteps(holding, message("share-all-expiries")),
  grounds: shareGrounds("futures"),
  cutOff: null,
};

/** Instruction IV.1-2, Article 5: all through D, a holder's net in the expiring month, against its open interest. */
export const shareExpiryDay: Rule<"share-expiry-day"> = {
  ...EVERY_SHARE,
  id: "share-expiry-day",
  name: message("share-name-on-expiry-day"),
  over: "expiry",
  test(scene, market) {
    const contract = scene.rulebook.contracts.get(market.contract);
    if (!contract || !market.expiry) return undefined;
    const only = lastTradingDay(contract, market.expiry);
    const endsAt = lastTradingTime(contract, market.expiry);
    return shareTest(scene, market, { rule: "share-expiry-day", part: "expiryDay", count, only, endsAt });
  },
  headroom: netRoom,
  counting: netSteps,
  grounds: shareGrounds("expiryDay"),
  cutOff(rulebook, contract, expiry) {
    const last = lastTradingDay(contract, expiry);
    return noticeOn(rulebook, contract.code, last) && { at: startOf(contract.calendar, last), chased: false };
  },
};

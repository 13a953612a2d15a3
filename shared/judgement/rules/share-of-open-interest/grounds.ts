import { openInterestOn } from "../../../data/positions/open-interest.ts";
import { lastTradingDay } from "../../../data/rulebook/expiries.ts";
import { venueOf } from "../../../data/rulebook/rulebook.ts";
import { todayAt } from "../../../terms/calendar.ts";
import { type Message, message } from "../../../terms/message.ts";
import { figureInput, lastDayInput, noticeInput } from "../../findings/explanation.ts";
import type { Rule } from "../../findings/rule.ts";
import { noticeOn } from "./notice.ts";
import { limitOf, type SharePart } from "./share.ts";

export function shareGrounds(part: SharePart): Rule["grounds"] {
  return ({ rulebook, at, openInterest }, { contract: code, expiry }, verdict) => {
    const contract = rulebook.contracts.get(code);
    const today = todayAt(venueOf(rulebook, code), at);
    const notice = noticeOn(rulebook, code, today);
    if (!notice) return undefined;
    const { source, basis, percent, market, maximumAgeDays: days } = notice;
    const { above, article } = notice[part];
    const steps: Message[] = [];
    const inputs = [figureInput(message("share-figure", { percent, above }), notice), noticeInput(notice)];
    const grounds = { steps, inputs, citation: { source, article, basis } };
    if (!contract)
      inputs.push({ name: message("share-market"), value: message("share-no-entry", { market }), basis: "reading" });
    else if (expiry) {
      inputs.push(lastDayInput(rulebook, contract, expiry));
      steps.push(message("share-one-day", { day: lastTradingDay(contract, expiry) }));
    }
    const figure = openInterestOn(openInterest, code, expiry, today);
    if (!figure) return { ...grounds, steps: [...steps, message("share-none-given", { day: today })] };
    const { lots, date } = figure;
    inputs.push({ name: message("share-interest"), value: message("share-given", { lots, date }), basis: "supplied" });
    if (verdict?.cause === "no-open-interest") {
      inputs.push({ name: message("share-greatest-age"), value: message("share-days", { days }), basis: "reading" });
      steps.push(message("share-too-old", { date, days }));
    } else if (lots <= above) steps.push(message("share-not-above", { lots, above }));
    else {
      steps.push(message("share-above", { lots, above }));
      steps.push(message("share-rounded", { percent, lots, limit: limitOf(figure, notice) }));
    }
    return grounds;
  };
}

import { lastTradingTime } from "../../../data/rulebook/expiries.ts";
import type { Finding } from "../../../judgement/findings/finding.ts";
import { ifKnown } from "../../../terms/refusal.ts";
import type { Reader } from "../../language/reader.ts";
import { type Advice, adviceFigures } from "./terms.ts";

/** Butter delivery notice, 6.2: before the cut-off a seller may close or raise, and after it only close. */
export function adviceOnMinimum(finding: Finding, reader: Reader): Advice {
  const { say } = reader;
  const figures = adviceFigures(finding, reader);
  const buy = say("finding-buy-back", figures);
  if (finding.cause === "under-minimum") {
    return {
      trouble: say("finding-under"),
      brief: say("finding-under-brief", figures),
      action: say("finding-under-action", figures),
      stress: [buy, say("finding-sell-more", figures), figures.when],
      why: say("finding-under-why", figures),
    };
  }
  const stuck = tradingHasEnded(finding, reader);
  return {
    trouble: say(finding.cause === "raised-after-default" && !stuck ? "finding-raised" : "finding-under"),
    brief: say(stuck ? "finding-undeliverable-brief" : "finding-default-brief", figures),
    action: say(stuck ? "finding-undeliverable-action" : "finding-default-action", figures),
    stress: stuck ? [say("finding-contact")] : [buy, figures.when],
    why: say("finding-default-why", figures),
  };
}

/** No lot can be traded any more, although the finding stands until the end of the day. */
function tradingHasEnded({ contract: code, expiry }: Finding, { rulebook, at }: Reader): boolean {
  const contract = rulebook.contracts.get(code);
  const end = contract && expiry ? ifKnown(() => lastTradingTime(contract, expiry)) : undefined;
  return end !== undefined && at >= end;
}

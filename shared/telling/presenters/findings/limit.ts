import { type Finding, wayToReduce } from "../../../judgement/findings/finding.ts";
import { sentences } from "../../blocks/blocks.ts";
import type { Reader } from "../../language/reader.ts";
import { type Advice, type AdviceFigures, adviceFigures } from "./terms.ts";

/** A position that is near a limit, will be over one, or is. */
export function adviceOnLimit(finding: Finding, reader: Reader): Advice {
  const { say } = reader;
  const figures = adviceFigures(finding, reader);
  if (finding.cause === "near-limit") {
    return {
      trouble: say("finding-near", figures),
      brief: say("finding-near-brief", figures),
      action: say("finding-near-action", figures),
      stress: [say("finding-add", figures)],
      why: say("finding-near-why"),
    };
  }
  const trade = { ...figures, way: wayToReduce(finding), lots: finding.action?.lots ?? finding.excess };
  const stuck = finding.action && finding.action.by === undefined;
  return {
    ...troubleWith(trade, reader),
    brief: say(stuck ? "finding-stuck-brief" : "finding-trade-brief", trade),
    action: say(stuck ? "finding-stuck-action" : "finding-trade-action", trade),
    stress: stuck ? [say("finding-contact")] : [say("finding-trade", trade), figures.when],
  };
}

function troubleWith(figures: AdviceFigures & { lots: number }, { say }: Reader): Pick<Advice, "trouble" | "why"> {
  const { cause, position, excess, lots } = figures;
  if (cause === "limit-ahead") return { trouble: say("finding-ahead"), why: say("finding-ahead-why", figures) };
  if (cause === "account-over") return { trouble: say("finding-account"), why: say("finding-account-why", figures) };
  const falls = lots > excess && say("finding-falls", { lower: position - lots });
  if (cause !== "over-if-unchanged")
    return { trouble: say("finding-over"), why: sentences(say("finding-over-why", figures), falls) };
  const why = sentences(say("finding-unconfirmed-why", figures), falls, say("finding-send-file"));
  return { trouble: say("finding-unconfirmed"), why };
}

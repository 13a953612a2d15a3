import type { Finding } from "../../../judgement/findings/finding.ts";
import { ruleOf } from "../../../judgement/rules/rules.ts";
import { calendarOf, type Reader } from "../../language/reader.ts";
import { worded } from "../../language/say.ts";
import { cite } from "../../language/wording.ts";
import { adviceOnLimit } from "./limit.ts";
import { adviceOnMinimum } from "./minimum.ts";
import type { Advice } from "./terms.ts";
import { adviceOnUnknown } from "./unknown.ts";

/** What to do about an open finding. */
export function adviceOn(finding: Finding, reader: Reader): Advice {
  if (finding.severity === "unknown") return adviceOnUnknown(finding, reader);
  return ruleOf(finding).sets === "minimum" ? adviceOnMinimum(finding, reader) : adviceOnLimit(finding, reader);
}

/** What follows from an open finding, and what it obliges the member to do. */
export function consequence(finding: Finding, reader: Reader): string {
  if (finding.severity === "unknown") return reader.say("finding-not-compliant");
  const said = ruleOf(finding).consequence(finding, {
    rulebook: reader.rulebook,
    at: reader.at,
    time: (at) => reader.time(at, calendarOf(finding, reader).zone),
    cite: (citation) => cite(citation, reader.language),
  });
  return said.map((sentence) => worded(sentence, reader.language)).join(" ");
}

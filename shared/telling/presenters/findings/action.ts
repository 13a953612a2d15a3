import type { Finding } from "../../../judgement/findings/finding.ts";
import type { Reader } from "../../language/reader.ts";
import { adviceOnLimit } from "./limit.ts";
import { adviceOnMinimum } from "./minimum.ts";
import type { Advice } from "./terms.ts";
import { adviceOnUnknown } from "./unknown.ts";

/** What to do about an open finding. */
export function adviceOn(finding: Finding, reader: Reader): Advice {
  if (finding.severity === "unknown") return adviceOnUnknown(finding, reader);
  return finding.rule === "minimum-delivery" ? adviceOnMinimum(finding, reader) : adviceOnLimit(finding, reader);
}

import { SHIPPED } from "../../shared/data/rulebook/shipped.ts";
import { openRulebook } from "../../shared/judgement/engine/rulebook.ts";
import { config as configSchema } from "../../shared/reading/settings/schemas.ts";
import { parseInstant } from "../../shared/terms/parse-instant.ts";

export const OPERATOR = "risk@clearing.example";
export const HEADER = "member,account,account_type,holder,contract,expiry,long,short";

const { home } = openRulebook(SHIPPED);

/** A time as the command line takes it: Paris time, and a bare date is that day's close. */
export const time = (text) => parseInstant(text, home);

export function settingsWith(config = {}, rules = SHIPPED) {
  const members = ["ALPHA", "BETA"].map((id) => ({ id, recipients: [`ops@${id.toLowerCase()}.example`] }));
  return {
    rules,
    config: configSchema.parse({ sender: "alerts@clearing.example", operators: [OPERATOR], members, ...config }),
  };
}

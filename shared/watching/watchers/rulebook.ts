import { outlook } from "../../judgement/engine/outlook.ts";
import { expiryOf } from "../../terms/expiry.ts";
import { DAY, plus } from "../../terms/instant.ts";
import type { Note } from "../episodes/conditions.ts";
import type { Seen } from "../episodes/seen.ts";
import type { View } from "../episodes/view.ts";
import { KEYS } from "../topics/keys.ts";

/** Tells the operators of each live limit that is assumed, once, and of notices and calendars that run out, monthly. */
export function watchRulebook({ rulebook, config, clock }: View): Seen {
  const notes = outlook(rulebook, clock.at, config.reminders.rulebookDays).map((problem): Note => {
    const occasion = problem.problem === "limit-assumed" ? "" : expiryOf(clock.today);
    const key = KEYS.rulebook(problem, occasion);
    return { key, topic: { kind: "system", ...problem }, tag: "operator", keepUntil: plus(clock.at, 31 * DAY) };
  });
  return { notes };
}

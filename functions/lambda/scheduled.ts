import type { Runtime } from "../../shared/jobs/runtime/runtime.ts";
import { InputError } from "../../shared/terms/input-error.ts";
import { type Instant, MINUTE } from "../../shared/terms/instant.ts";
import { parseInstant } from "../../shared/terms/parse-instant.ts";

/** What EventBridge Scheduler sends. `at` is the scheduled time, so that a late or repeated event judges the same. */
export interface Scheduled {
  readonly at?: string;
}

export function scheduledTime({ at }: Scheduled, { rulebook, now, alone }: Runtime): Instant {
  if (at === undefined) return now();
  const instant = parseInstant(at, rulebook.home);
  // A journal never goes back, so one run in the future would silence it until then.
  if (!alone && instant > now() + MINUTE)
    throw new InputError(`${at} is in the future. A deployment only judges times that have come.`);
  return instant;
}

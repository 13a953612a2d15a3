import { leaveSignal } from "../../keeping/signals.ts";
import { dayOf } from "../../terms/instant.ts";
import { OPERATORS } from "../../watching/episodes/memory.ts";
import type { MemberJob, Runtime } from "../runtime/runtime.ts";

/** Tells the operators, once a day, that a member is not being watched. The store may be the cause, so it only tries. */
export async function reportFailure(
  { table, rulebook, monitor }: Runtime,
  { member, at }: MemberJob,
  error: unknown,
): Promise<string> {
  // Every function has this code, and few runs fail, so the catalogues are loaded only now.
  const { wordedError } = await import("../../telling/language/say.ts");
  const detail = (error instanceof Error ? wordedError(error) : String(error)).slice(0, 500);
  monitor.metric("MemberFailures", 1);
  if (member === OPERATORS) return detail;
  const key = `failed ${member} ${dayOf(at, rulebook.home.zone)}`;
  await leaveSignal(table, OPERATORS, {
    kind: "note",
    key,
    tag: "operator",
    topic: { kind: "system", problem: "member-failed", member, detail },
  }).catch((cause: Error) => monitor.log("failure-not-reported", { member, error: cause.name }));
  return detail;
}

import { markUndelivered } from "../../keeping/dispatches.ts";
import { leaveSignal } from "../../keeping/signals.ts";
import { OPERATORS } from "../../watching/episodes/memory.ts";
import type { Mail } from "../../watching/topics/letter.ts";
import type { UndeliveredTopic } from "../../watching/topics/topics.ts";
import type { Runtime } from "../runtime/runtime.ts";

type NonDelivery = Pick<UndeliveredTopic, "failure" | "addresses" | "detail">;

/**
 * Passes a mail that did not arrive to the member's fallback contacts and the operators. Their own failures are passed
 * no further, so that there is no loop: those raise the alarm, which does not need SES.
 */
export async function reportUndelivered(
  runtime: Runtime,
  member: string,
  mail: Mail,
  failure: NonDelivery,
): Promise<void> {
  const { table, config } = runtime;
  const { reference, subject, text, audience, items } = mail;
  const topic: UndeliveredTopic = { kind: "undelivered", member, reference, subject, text, ...failure };
  const key = `undelivered ${reference} ${failure.failure} ${failure.addresses.join()}`;
  // Someone who complains has had the mail.
  const arrived = failure.failure === "complaint";
  if (!arrived) await markUndelivered(table, { member, reference, subject, ...failure, at: runtime.now() });
  if (member !== OPERATORS) await leaveSignal(table, OPERATORS, { kind: "note", key, topic, tag: "operator" });
  const hasFallback = config.members.some(({ id, fallback }) => id === member && fallback.length > 0);
  if (hasFallback && !arrived && audience !== "fallback") {
    await leaveSignal(table, member, { kind: "note", key, topic, tag: items[0]?.tag ?? "data", fallback: true });
  }
  runtime.monitor.metric("MailsUndelivered", 1);
}

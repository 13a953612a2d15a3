import { dispatchOf, type MailEvent, recordMailEvent } from "../keeping/dispatches.ts";
import { entryOf, readBody } from "../keeping/journal.ts";
import { instantOf } from "../terms/instant.ts";
import { OPERATORS } from "../watching/episodes/memory.ts";
import { wake } from "./running/member.ts";
import type { Runtime } from "./runtime/runtime.ts";
import { REFERENCE_TAG } from "./sending/ses.ts";
import { reportUndelivered } from "./sending/undelivered.ts";

interface Recipient {
  readonly emailAddress: string;
  readonly diagnosticCode?: string;
}

/** The parts of an SES event that are used. Tags come back as arrays. */
export interface SesEvent {
  readonly eventType?: string;
  readonly mail?: {
    readonly timestamp: string;
    readonly messageId: string;
    readonly destination: readonly string[];
    readonly tags?: Readonly<Record<string, readonly string[]>>;
  };
  readonly delivery?: { readonly timestamp: string; readonly recipients: readonly string[] };
  readonly bounce?: {
    readonly timestamp: string;
    readonly bounceType: string;
    readonly bounceSubType: string;
    readonly bouncedRecipients: readonly Recipient[];
  };
  readonly complaint?: {
    readonly timestamp: string;
    readonly complainedRecipients: readonly Recipient[];
    readonly complaintFeedbackType?: string;
  };
  readonly reject?: { readonly reason: string };
}

/** Records what SES reports against the mail. One that did not arrive is itself an alert. */
export async function takeMailEvent(runtime: Runtime, report: SesEvent): Promise<void> {
  const { table } = runtime;
  const reference = report.mail?.tags?.[REFERENCE_TAG]?.[0];
  const event = eventOf(report);
  const record = reference && event ? (await dispatchOf(table, reference))?.data : undefined;
  if (!reference || !event || !record)
    return runtime.monitor.log("mail-event-ignored", { type: report.eventType, reference });
  await recordMailEvent(table, reference, event);
  if (event.type === "send" || event.type === "delivery") return;

  const entry = await entryOf(table, record.member, record.entry);
  const mail = entry && (await readBody(table, entry)).mails.find((candidate) => candidate.reference === reference);
  if (!mail) return;
  await reportUndelivered(runtime, record.member, mail, {
    failure: event.type,
    addresses: event.addresses,
    detail: event.detail ?? "",
  });
  await wake(runtime, [record.member, OPERATORS], runtime.now());
}

function eventOf({ eventType, mail, delivery, bounce, complaint, reject }: SesEvent): MailEvent | undefined {
  if (!mail) return undefined;
  const event = (type: MailEvent["type"], time: string, addresses: readonly string[], detail?: string): MailEvent => ({
    type,
    at: instantOf(Date.parse(time)),
    messageId: mail.messageId,
    addresses,
    detail: detail?.slice(0, 500),
  });
  const addressesOf = (recipients: readonly Recipient[]): string[] =>
    recipients.map(({ emailAddress }) => emailAddress);
  if (bounce) {
    const detail = [`${bounce.bounceType}/${bounce.bounceSubType}`, bounce.bouncedRecipients[0]?.diagnosticCode]
      .filter(Boolean)
      .join(": ");
    return event("bounce", bounce.timestamp, addressesOf(bounce.bouncedRecipients), detail);
  }
  if (complaint)
    return event(
      "complaint",
      complaint.timestamp,
      addressesOf(complaint.complainedRecipients),
      complaint.complaintFeedbackType,
    );
  if (delivery) return event("delivery", delivery.timestamp, delivery.recipients);
  if (reject) return event("reject", mail.timestamp, mail.destination, reject.reason);
  return eventType === "Send" ? event("send", mail.timestamp, mail.destination) : undefined;
}

import { awsError } from "./memory-table.ts";

/**
 * Stands in for the SES client. An address that starts with `invalid` has the whole mail refused, and one that starts
 * with `gone` is accepted and then bounces.
 */
export class MemorySes {
  constructor(
    readonly now,
    readonly accepted = [],
  ) {}

  async send(command) {
    return this.answer(command);
  }

  answer({ input: { Destinations: to, RawMessage, Tags } }) {
    const refuse = (message) => awsError("InvalidParameterValue", message, 400);
    const named = headerOf(RawMessage.Data, "To");
    if (to.length > 50 || named.length > 50) throw refuse("Recipient count exceeds 50.");
    if (RawMessage.Data.length > 10 * 2 ** 20) throw refuse("Message length is more than 10485760 bytes long");
    if ([...to, ...named].some(isInvalid)) throw refuse("Illegal address");
    if (Tags.some(({ Value }) => !/^[\w-]+$/.test(Value))) throw refuse("Invalid tag value");
    const messageId = `message-${this.accepted.length + 1}`;
    const tags = Object.fromEntries(Tags.map(({ Name, Value }) => [Name, [Value]]));
    this.accepted.push({ messageId, reference: Tags[0].Value, to, at: this.now(), raw: RawMessage.Data, tags });
    return { MessageId: messageId };
  }
}

/** The addresses in a raw message's header, which SES checks as it does the request's own. */
export function headerOf(raw, name) {
  const head = Buffer.from(raw.subarray(0, 100_000)).toString("latin1").split("\r\n\r\n")[0];
  return new RegExp(`^${name}:.*(\\r\\n[ \\t].*)*`, "m").exec(head)?.[0].match(/[^\s<>,]+@[^\s<>,]+/g) ?? [];
}

export const isInvalid = (address) => address.startsWith("invalid");
const isGone = (address) => address.startsWith("gone");

/** What SES goes on to publish about a mail that it has accepted. */
export function reportsOf({ messageId, to, at, tags }) {
  const timestamp = new Date(at).toISOString();
  const mail = { timestamp, messageId, destination: to, tags };
  const recipients = to.filter((address) => !isGone(address));
  const bouncedRecipients = to.filter(isGone).map((emailAddress) => ({ emailAddress, diagnosticCode: "550 5.1.1" }));
  const bounce = { timestamp, bounceType: "Permanent", bounceSubType: "General", bouncedRecipients };
  return [
    { eventType: "Send", mail, send: {} },
    ...(recipients.length > 0 ? [{ eventType: "Delivery", mail, delivery: { timestamp, recipients } }] : []),
    ...(bouncedRecipients.length > 0 ? [{ eventType: "Bounce", mail, bounce }] : []),
  ];
}

// As in SES's guide, under "Contents of event data that Amazon SES publishes to Amazon SNS".

export const suppressed = (timestamp, emailAddress) => ({
  timestamp,
  feedbackId: "0100017-000000",
  complaintSubType: "OnAccountSuppressionList",
  complainedRecipients: [{ emailAddress }],
});

export const delayed = (timestamp, emailAddress) => ({
  timestamp,
  delayType: "TransientCommunicationFailure",
  expirationTime: new Date(Date.parse(timestamp) + 14 * 3_600_000).toISOString(),
  delayedRecipients: [{ emailAddress, status: "4.4.1", diagnosticCode: "smtp; 421 4.4.1 No connection" }],
});

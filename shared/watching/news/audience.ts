import type { MailKind, Recipient } from "../../data/config/member.ts";
import type { View } from "../episodes/view.ts";
import type { Item } from "../topics/topics.ts";
import { contractOf } from "../topics/topics.ts";

type Whose = Pick<View, "config" | "member">;

/** An item, and whom it is for. */
export interface Addressed {
  readonly item: Item;
  /** Recipients, or the operators in their own journal and where they stand in. */
  readonly recipients?: readonly string[];
  readonly escalation?: readonly string[];
  readonly fallback?: readonly string[];
}

export function everyRecipient({ config, member }: Whose): string[] {
  return [...new Set(member?.recipients.length ? member.recipients.map(({ address }) => address) : config.operators)];
}

export function subscribers(whose: Whose, item: Pick<Item, "tag" | "topic">): string[] {
  const recipients = whose.member?.recipients ?? [];
  if (recipients.length === 0) return everyRecipient(whose);
  return [...new Set(recipients.filter((recipient) => wants(recipient, item)).map(({ address }) => address))];
}

/** An alert that fits nobody's subscription goes to them all. */
export function audienceOf(whose: Whose, item: Pick<Item, "tag" | "topic">): string[] {
  const subscribed = subscribers(whose, item);
  return subscribed.length > 0 ? subscribed : everyRecipient(whose);
}

function wants({ kinds, contracts }: Recipient, { tag, topic }: Pick<Item, "tag" | "topic">): boolean {
  const contract = contractOf(topic);
  return (
    (!kinds || kinds.includes(tag as MailKind)) &&
    (!contracts || contract === undefined || contracts.includes(contract))
  );
}

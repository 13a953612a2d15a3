import type { Config } from "../../data/config/config.ts";
import type { MailKind, Member, Recipient } from "../../data/config/member.ts";
import { compareFindings } from "../../judgement/engine/judge.ts";
import { OPERATORS } from "../episodes/memory.ts";
import { type Letter, TAGS } from "../topics/letter.ts";
import type { Item, Topic } from "../topics/topics.ts";
import type { Addressed } from "./advance.ts";

export type Envelope = Omit<Letter, "reference" | "at">;

/** Puts a run's news into as few letters as it takes: one, unless contacts subscribe to different things. */
export function route(config: Config, id: string, news: readonly Addressed[]): Envelope[] {
  const itemsFor = (audience: Addressed["audiences"][number]): Item[] =>
    news
      .filter(({ audiences }) => audiences.includes(audience))
      .map(({ item }) => item)
      .sort(compareItems);
  const member = config.members.find((candidate) => candidate.id === id);
  const toOperators = {
    to: [...new Set(config.operators)],
    language: config.operatorLanguage,
    items: itemsFor("recipients"),
  };
  const envelopes: Envelope[] = [];

  if (id === OPERATORS) envelopes.push({ ...toOperators, audience: "operators" });
  else if (!member?.recipients.length)
    envelopes.push({ ...toOperators, audience: "stand-in", member: { id, name: member?.name } });
  if (member) {
    const reader = { member: { id, name: member.name }, language: member.language, zone: member.zone };
    for (const share of subscribed(member, itemsFor("recipients")))
      envelopes.push({ ...reader, ...share, audience: "recipients" });
    for (const audience of ["escalation", "fallback"] as const) {
      envelopes.push({ ...reader, audience, to: [...new Set(member[audience])], items: itemsFor(audience) });
    }
  }
  return envelopes.filter(({ to, items }) => to.length > 0 && items.length > 0);
}

/** Recipients who want the same items share a letter. A breach that nobody subscribes to goes to them all. */
function subscribed({ recipients }: Member, items: readonly Item[]): Pick<Envelope, "to" | "items">[] {
  const orphans = new Set(
    items.filter((item) => item.tag === "breach" && !recipients.some((recipient) => wants(recipient, item))),
  );
  const shares = new Map<string, { to: string[]; items: Item[] }>();
  for (const address of new Set(recipients.map((recipient) => recipient.address))) {
    const subscriptions = recipients.filter((recipient) => recipient.address === address);
    const wanted = items.map((item) => orphans.has(item) || subscriptions.some((recipient) => wants(recipient, item)));
    const key = wanted.map(Number).join("");
    const share = shares.get(key) ?? { to: [], items: items.filter((_, index) => wanted[index]) };
    share.to.push(address);
    shares.set(key, share);
  }
  return [...shares.values()];
}

function wants({ kinds, contracts }: Recipient, { tag, topic }: Item): boolean {
  const contract = contractOf(topic);
  return (
    (!kinds || kinds.includes(tag as MailKind)) &&
    (!contracts || contract === undefined || contracts.includes(contract))
  );
}

export function contractOf(topic: Topic): string | undefined {
  if ("finding" in topic) return topic.finding.contract;
  if ("deadline" in topic) return topic.deadline.contract;
  if ("exemption" in topic) return topic.exemption.contract;
  return "contract" in topic ? topic.contract : undefined;
}

/** By tag. Within a tag, what is still going on comes first, and findings go worst first. */
function compareItems(a: Item, b: Item): number {
  const first = a.topic;
  const second = b.topic;
  return (
    TAGS.indexOf(a.tag) - TAGS.indexOf(b.tag) ||
    Number(isOver(a)) - Number(isOver(b)) ||
    Number(second.kind === "finding") - Number(first.kind === "finding") ||
    (first.kind === "finding" && second.kind === "finding" ? compareFindings(first.finding, second.finding) : 0)
  );
}

function isOver({ reason, topic }: Item): boolean {
  return ["missed", "expired", "ended"].includes(reason) || ("passed" in topic && topic.passed === true);
}

import { leaveSignal } from "../../keeping/signals.ts";
import { listProblems } from "../../reading/problems/refusal.ts";
import type { RefusedMember } from "../../reading/read.ts";
import { inEveryLanguage, wordedError } from "../../telling/language/say.ts";
import type { Instant } from "../../terms/instant.ts";
import { type Message, message } from "../../terms/message.ts";
import { Refusal } from "../../terms/refusal.ts";
import { OPERATORS } from "../../watching/episodes/memory.ts";
import type { RefusalTopic } from "../../watching/topics/topics.ts";
import type { Runtime } from "../runtime/runtime.ts";

type Receipt = { readonly file: string; readonly receivedAt: Instant };

/** Tells the operators, and the member whose file it is. Gives the journals to wake. */
export async function refuseFile(runtime: Runtime, receipt: Receipt, error: Error, member?: string): Promise<string[]> {
  const topic = topicOf(receipt, error, member);
  const told = await tellMember(runtime, topic);
  await tellOperators(runtime, topic);
  return [...told, OPERATORS];
}

/** Tells each member of its own rows, and the operators of all. Gives the journals to wake. */
export async function refuseMembers(
  runtime: Runtime,
  receipt: Receipt,
  refused: readonly RefusedMember[],
): Promise<string[]> {
  if (refused.length === 0) return [];
  const told: string[] = [];
  for (const one of refused) {
    const topic = topicOf(receipt, new Refusal(describeRefused([one])), one.member);
    told.push(...(await tellMember(runtime, { ...topic, partly: true })));
  }
  await tellOperators(runtime, { ...topicOf(receipt, new Refusal(describeRefused(refused))), partly: true });
  return [...told, OPERATORS];
}

const MEMBERS_LISTED = 20;

export function describeRefused(refused: readonly RefusedMember[]): Message {
  const each = refused.map(({ member, refusal: { file, problems, more } }) =>
    message("inbox-rows-refused", { member, file, lines: listProblems(problems, more) }),
  );
  const others = refused.slice(MEMBERS_LISTED).map(({ member }) => member);
  if (others.length > 0) each.splice(MEMBERS_LISTED, others.length, message("inbox-more-refused", { members: others }));
  return each.reduce((above, line) => message("inbox-lines", { above, line }));
}

function topicOf({ file, receivedAt }: Receipt, error: Error, member?: string): RefusalTopic {
  const wording = inEveryLanguage((language) => wordedError(error, language));
  return { kind: "refusal", member, file, receivedAt, message: wordedError(error), wording };
}

async function tellMember({ table, config }: Runtime, topic: RefusalTopic): Promise<string[]> {
  const member = config.members.find(({ id, recipients }) => id === topic.member && recipients.length > 0)?.id;
  if (member) await leaveSignal(table, member, { kind: "note", key: keyOf(topic), topic, tag: "data" });
  return member ? [member] : [];
}

async function tellOperators({ table, monitor }: Runtime, topic: RefusalTopic): Promise<void> {
  await leaveSignal(table, OPERATORS, { kind: "note", key: keyOf(topic), topic, tag: "operator" });
  monitor.log("refused", { member: topic.member });
  monitor.metric("FilesRefused", 1);
}

function keyOf({ file, receivedAt }: RefusalTopic): string {
  return `refusal ${file} ${receivedAt}`;
}

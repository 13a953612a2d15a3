import { parseMail } from "../support/mail-reading.ts";
import { isInvalid } from "../support/memory-ses.ts";
import { readSentMail } from "../support/sent-mail.ts";
import { HOLDER, mayRead } from "./month.ts";
import { withoutNews } from "./news.ts";

// What must hold of any run, whatever went wrong in it. Each check gives a line for each breach of its promise.

export async function brokenPromises(cloud, seen, usualLag = 0) {
  return [
    ...uncommitted(seen),
    ...misrecorded(seen),
    ...unsent(seen),
    ...duplicates(cloud, seen),
    ...outOfOrder(seen),
    ...withoutNews(seen),
    ...(await strays(cloud, seen)),
    ...unattended(cloud, usualLag),
  ];
}

function* uncommitted({ recent }) {
  for (const { record, address, message } of recent) {
    if (!record?.to.includes(address))
      yield `uncommitted: ${message.reference} went to ${address}, and no journal says so`;
  }
}

/** Promise 5: the journal has the very words that went out. */
function* misrecorded({ recent }) {
  for (const { mail, record, address, message } of recent) {
    if (!record || address !== message.to[0]) continue;
    for (const part of ["subject", "text"]) {
      if (mail[part] !== record[part]) yield `misrecorded: the ${part} of ${message.reference} is not the journal's`;
    }
  }
}

export function* unsent({ committed, arrivals }) {
  const arrived = new Set(arrivals.map(({ address, message }) => `${message.reference} ${address}`));
  for (const { reference, to } of committed.values()) {
    const address = to.find((address) => !isInvalid(address) && !arrived.has(`${reference} ${address}`));
    if (address) yield `unsent: ${reference} never went to ${address}`;
  }
}

/** Promise 2 allows one: SES took the mail, its sender never got to record that, and SES had not yet reported it. */
function* duplicates({ calls, reported }, { recent }) {
  for (const { earlier, message, address } of recent.filter(({ earlier }) => earlier)) {
    const { call, messageId } = earlier.message;
    const own = calls.filter(({ invocation }) => invocation === call.invocation);
    const next = own[own.indexOf(call) + 1];
    const answerLost = ["fails-after", "killed-after", "unreported"].includes(call.fault);
    const cutShort = call.invocation.error && !(next?.tookEffect && next.target.endsWith(" dispatch"));
    const line = `duplicate: ${message.reference} went to ${address} again`;
    if (!answerLost && !cutShort) yield `${line}, although its answer was not lost`;
    else if (reported.get(messageId) < message.call.invocation.startedAt) yield `${line}, although SES had reported it`;
  }
}

function* outOfOrder({ arrivals }) {
  const latest = new Map();
  for (const { address, record } of arrivals.filter(({ record }) => record)) {
    const key = `${record.journal} ${address}`;
    const before = latest.get(key);
    if (record.place < before?.place) yield `order: ${record.reference} came after ${before.reference}`;
    latest.set(key, record);
  }
}

/** Promise 4, on the message as SES took it: headers, both bodies and the attachments. */
async function* straysIn({ raw, to, reference }) {
  const { subject, text, html, attachments, reference: header } = await parseMail(raw);
  const whole = [subject, text, html, ...attachments.map(({ content }) => Buffer.from(content).toString())].join("\n");
  if (header !== reference) yield `reference: ${reference} has ${header} in its header`;
  for (const member of new Set([...whole.matchAll(HOLDER)].map(([, member]) => member))) {
    const stranger = to.find((address) => !mayRead(address, member));
    if (stranger) yield `stray: ${reference} shows ${stranger} a holder of ${member}`;
  }
}

/** Reading a message is slow, and most runs send the same words to the same people. */
const alreadyRead = new Set();

async function strays({ logs }, { recent }) {
  const lines = logs.filter((log) => log.match(HOLDER)).map((log) => `stray: a log has a holder in it: ${log}`);
  for (const message of new Set(recent.map(({ message }) => message))) {
    const key = `${message.to} ${message.raw.length} ${readSentMail(message.raw).text}`;
    if (alreadyRead.has(key)) continue;
    const before = lines.length;
    for await (const line of straysIn(message)) lines.push(line);
    if (lines.length === before) alreadyRead.add(key);
  }
  return lines;
}

/**
 * Once the faults are over, nothing is left for a person to do, and the watchdog says so. It measures before it has the
 * operators' journal run, so in some hours it finds that one a few minutes behind even without a fault: `usualLag`.
 */
export function* unattended({ deadLetters, metrics }, usualLag) {
  for (const { name, body } of deadLetters) yield `dead letter: ${name} ${JSON.stringify(body).slice(0, 120)}`;
  for (const [name, most] of Object.entries({ OldestUnsentSeconds: 0, OldestUnjudgedSeconds: usualLag })) {
    if (!(metrics.get(name) <= most)) yield `alarm: ${name} is ${metrics.get(name)}`;
  }
}

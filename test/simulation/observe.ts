import { entryOf, readBody } from "../../shared/keeping/journal.ts";
import { readSentMail } from "../support/sent-mail.ts";
import { tableOf } from "./services.ts";
import { hear, lineOf } from "./told.ts";

/** Runs that start from one checkpoint share its items, so each is unpacked once. */
const unpacked = new WeakMap();

/** What each journal means to send, to whom and in what order. Its words are kept only to be held against the mail's. */
async function journalsOf(cloud) {
  const journals = new Map();
  for (const [partition, items] of cloud.table.partitions) {
    if (!partition.startsWith("journal#")) continue;
    const member = partition.slice("journal#".length);
    for (const item of items.filter((item) => !unpacked.has(item))) {
      const stored = await entryOf(tableOf(cloud), member, Number(item.sk.S));
      const { mails, memory } = await readBody(tableOf(cloud), stored);
      const { number, at } = stored.data;
      const placed = mails.map(({ reference, to, subject, text, at: wordedAt }, index) => ({
        reference,
        to,
        subject,
        text,
        journal: member,
        place: number * 100 + index,
        resent: wordedAt < at,
      }));
      unpacked.set(item, { mails: placed, memory });
    }
    journals.set(
      member,
      items.map((item) => unpacked.get(item)),
    );
  }
  return journals;
}

/** What has been committed, what SES has taken and what that said, and what is still open. `recent` starts at message `from`. */
export async function observe(cloud, from = 0) {
  const journals = await journalsOf(cloud);
  const mails = [...journals.values()].flat().flatMap((entry) => entry.mails);
  const committed = new Map(mails.map((mail) => [mail.reference, mail]));
  const firsts = new Map();
  const arrivals = cloud.ses.accepted.flatMap((message, number) =>
    message.to.map((address) => {
      const key = `${message.reference} ${address}`;
      const arrival = {
        address,
        message,
        number,
        mail: readSentMail(message.raw),
        record: committed.get(message.reference),
        earlier: firsts.get(key),
      };
      firsts.set(key, arrival);
      return arrival;
    }),
  );
  hear(arrivals);
  const told = arrivals.filter(({ earlier, record }) => record && !earlier);
  const isRecent = ({ number }) => number >= from;
  return {
    committed,
    arrivals,
    recent: arrivals.filter(isRecent),
    /** The first arrival of each mail at each address. */
    told,
    /** One line for each thing that each address was told. */
    alerts: told
      .filter(isRecent)
      .flatMap(({ address, mail, items, message }) =>
        items.map((item) => ({ line: `${address}: ${mail.member ?? "operators"} ${lineOf(item)}`, at: message.at })),
      ),
    open: openIn(journals),
  };
}

export async function openOf(cloud) {
  return openIn(await journalsOf(cloud));
}

function openIn(journals) {
  return [...journals]
    .flatMap(([member, entries]) =>
      entries.at(-1).memory.episodes.map(({ key, severity, size = "", acknowledged, overdue }) => ({
        line: `${member} ${key} ${severity} ${size}`,
        handling: `${acknowledged ? " acknowledged" : ""}${overdue ? " overdue" : ""}`,
      })),
    )
    .sort((a, b) => (a.line < b.line ? -1 : 1));
}

/** The lines of one list that the other lacks, counting repeats. */
export function without(lines, others) {
  const counts = new Map();
  for (const line of others) counts.set(line, (counts.get(line) ?? 0) + 1);
  return lines.filter((line) => counts.set(line, (counts.get(line) ?? 0) - 1).get(line) < 0);
}

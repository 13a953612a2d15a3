import type { Snapshot } from "../../data/positions/snapshot.ts";
import {
  type Dispatch,
  dispatchOf,
  isSoftBounce,
  type MailEvent,
  mailEventsOf,
  unreported,
} from "../../keeping/dispatches.ts";
import { type Entry, entriesBack, readBody, type StoredEntry } from "../../keeping/journal.ts";
import { feedsFiled, snapshotsBack } from "../../keeping/snapshots.ts";
import type { Table } from "../../keeping/table/table.ts";
import type { Instant } from "../../terms/instant.ts";
import type { Episode } from "../../watching/episodes/episodes.ts";
import type { Mail } from "../../watching/topics/letter.ts";
import type { Item } from "../../watching/topics/topics.ts";

export interface SentMail extends Mail {
  readonly dispatch?: Dispatch;
  readonly events: readonly MailEvent[];
}

export interface History {
  /** Those dated in the period, corrected ones too, and for each feed the one that stood when it began. */
  readonly snapshots: readonly Snapshot[];
  readonly entries: readonly (Entry & { readonly items: readonly Item[]; readonly sent: readonly SentMail[] })[];
  /** What was open when the period ended. */
  readonly open: readonly Episode[];
}

/** What was known of a member and told to it in a period, from stored records. Nothing is worked out again. */
export async function historyOf(table: Table, member: string, from: Instant, to: Instant): Promise<History> {
  const inPeriod: StoredEntry[] = [];
  let last: StoredEntry | undefined;
  for await (const entry of entriesBack(table, member, to)) {
    last ??= entry;
    if (entry.data.at < from) break;
    inPeriod.unshift(entry);
  }

  const entries: History["entries"][number][] = [];
  for (const entry of inPeriod) {
    const { items, mails } = await readBody(table, entry);
    entries.push({ ...entry.data, items, sent: await Promise.all(mails.map((mail) => withFate(table, mail))) });
  }

  const judged = new Set(inPeriod.flatMap(({ data }) => data.snapshots.map(({ id }) => id)));
  const oldest = inPeriod
    .flatMap(({ data }) => data.snapshots)
    .reduce((time, { asOf }) => Math.min(time, asOf), from as number);
  const snapshots: Snapshot[] = [];
  for (const feed of await feedsFiled(table, member)) {
    let standing = false;
    for await (const snapshot of snapshotsBack(table, feed, to)) {
      if (!standing || judged.has(snapshot.id)) snapshots.unshift(snapshot);
      standing ||= snapshot.asOf < from;
      if (snapshot.asOf < oldest) break;
    }
  }
  return { snapshots, entries, open: last ? (await readBody(table, last)).memory.episodes : [] };
}

async function withFate(table: Table, mail: Mail): Promise<SentMail> {
  return {
    ...mail,
    dispatch: (await dispatchOf(table, mail.reference))?.data,
    events: await mailEventsOf(table, mail.reference),
  };
}

export type Fate =
  "unsent" | "refused" | "accepted" | "delayed" | "delivered" | "suppressed" | "bounced" | "complained" | "rejected";

/** The most that is known of what became of a mail at one address. */
export function fateOf({ dispatch, events }: SentMail, address: string): Fate {
  const hard = events.filter(({ detail }) => !isSoftBounce(detail));
  const reported = (type: MailEvent["type"], among = events): boolean =>
    unreported(among, type, [address]).length === 0;
  if (reported("complaint")) return "complained";
  if (reported("suppressed")) return "suppressed";
  if (reported("bounce", reported("delivery") ? hard : events)) return "bounced";
  if (reported("reject")) return "rejected";
  if (reported("delivery")) return "delivered";
  if (reported("delay")) return "delayed";
  if (dispatch?.refused.some((refusal) => refusal.address === address)) return "refused";
  return dispatch?.accepted.some(({ to }) => to.includes(address)) ? "accepted" : "unsent";
}

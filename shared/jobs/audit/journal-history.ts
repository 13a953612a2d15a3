import { dispatchOf, mailEventsOf } from "../../keeping/dispatches.ts";
import { entriesBack, readBody, type StoredEntry } from "../../keeping/journal.ts";
import type { Table } from "../../keeping/table/table.ts";
import type { EpisodeHistory, ReportedMail } from "../../telling/report/parts/report.ts";
import type { Instant } from "../../terms/instant.ts";
import type { Episode } from "../../watching/episodes/episodes.ts";
import type { Mail } from "../../watching/topics/letter.ts";
import type { Topic } from "../../watching/topics/topics.ts";

export interface JournalHistory {
  readonly judgedTo?: Instant;
  readonly episodes: readonly EpisodeHistory[];
  /** Those that were open at the end. */
  readonly open: readonly Episode[];
  /** What was said once, with no episode. */
  readonly notes: readonly Topic[];
  readonly mails: readonly ReportedMail[];
}

const RANK: Record<Episode["severity"], number> = { breach: 0, warning: 1, unknown: 2, data: 3 };

/** What one journal recorded between two instants, with the episodes that were already open. */
export async function journalHistory(
  table: Table,
  member: string,
  from: Instant,
  to: Instant,
): Promise<JournalHistory> {
  const entries: StoredEntry[] = [];
  for await (const entry of entriesBack(table, member)) {
    if (entry.data.at <= to) entries.unshift(entry);
    if (entry.data.at < from) break;
  }
  const episodes = new Map<string, EpisodeHistory & { mails: EpisodeHistory["mails"][number][] }>();
  const notes: Topic[] = [];
  const mails: ReportedMail[] = [];
  let open: readonly Episode[] = [];
  for (const entry of entries) {
    const { at } = entry.data;
    const body = await readBody(table, entry);
    const reasons = new Map(body.items.map(({ episode, reason }) => [episode?.id, reason]));
    const still = new Set(body.memory.episodes.map(({ id }) => id));
    for (const { id } of open) {
      const known = episodes.get(id);
      const reason = reasons.get(id);
      const state =
        reason === "cleared" || reason === "expired" || reason === "ended" || reason === "withdrawn" ? reason : "over";
      if (known && !still.has(id)) episodes.set(id, { ...known, state, endedAt: at });
    }
    open = body.memory.episodes;
    for (const { id, openedAt, severity, topic, acknowledged } of open) {
      const known = episodes.get(id);
      const worst = known && RANK[known.severity] < RANK[severity] ? known : { severity, topic, seenAt: at };
      episodes.set(id, {
        ...worst,
        id,
        member,
        openedAt,
        state: severity,
        acknowledged: acknowledged ?? known?.acknowledged,
        mails: known?.mails ?? [],
      });
    }
    if (at < from) continue;
    for (const { topic, episode } of body.items) if (!episode) notes.push(topic);
    for (const mail of body.mails) {
      mails.push({ journal: member, mail, state: await stateOf(table, mail) });
      for (const { episode, tag, reason } of mail.items) {
        const told = episodes.get(episode?.id ?? "")?.mails;
        // The same news may go to several audiences, each in a mail of its own.
        if (told?.at(-1)?.at === mail.at && told.at(-1)?.reason === reason) continue;
        told?.push({ reference: mail.reference, at: mail.at, tag, reason });
      }
    }
  }
  return { judgedTo: entries.at(-1)?.data.at, episodes: [...episodes.values()], open, notes, mails };
}

async function stateOf(table: Table, { reference, to }: Mail): Promise<ReportedMail["state"]> {
  const [dispatch, events] = await Promise.all([dispatchOf(table, reference), mailEventsOf(table, reference)]);
  if (dispatch?.data.state !== "settled") return "unsent";
  const failed = events.some(({ type }) => type === "bounce" || type === "complaint" || type === "reject");
  if (failed || dispatch.data.refused.length > 0) return "undelivered";
  const reached = new Set(events.flatMap(({ type, addresses }) => (type === "delivery" ? addresses : [])));
  return to.every((address) => reached.has(address)) ? "delivered" : "sent";
}

import type { Runtime } from "../../jobs/runtime/runtime.ts";
import { entryOf, readBody } from "../../keeping/journal.ts";
import { type Instant, plus } from "../../terms/instant.ts";
import type { Note } from "../episodes/conditions.ts";
import { type Memory, REMEMBERED } from "../episodes/memory.ts";
import type { Signal } from "../episodes/signal.ts";
import type { Letter } from "../topics/letter.ts";

export interface Taken {
  readonly memory: Memory;
  readonly notes: readonly Note[];
  readonly resends: readonly Omit<Letter, "reference">[];
  readonly overtaken: readonly Instant[];
}

/** Works the signals that were left for a journal into its next entry. */
export async function takeIn(
  { table }: Runtime,
  member: string,
  at: Instant,
  memory: Memory,
  signals: readonly Signal[],
): Promise<Taken> {
  const keepUntil = plus(at, REMEMBERED);
  const [notes, resends, overtaken]: [Note[], Letter[], Instant[]] = [[], [], []];
  const told = { ...memory.told };
  let { episodes } = memory;
  for (const signal of signals) {
    if (signal.kind === "look-again" || signal.key in memory.told) continue;
    if (signal.kind === "note") {
      notes.push({ ...signal, keepUntil });
      continue;
    }
    told[signal.key] = keepUntil;
    if (signal.kind === "overtaken") {
      if (signal.asOf > at - REMEMBERED) overtaken.push(signal.asOf);
    } else if (signal.kind === "ack") {
      const acknowledged = { at: signal.at, by: signal.by };
      episodes = episodes.map((episode) => (episode.id === signal.episode ? { ...episode, acknowledged } : episode));
    } else {
      const entry = await entryOf(table, member, signal.entry);
      const mail =
        entry && (await readBody(table, entry)).mails.find(({ reference }) => reference === signal.reference);
      if (mail) resends.push({ ...mail, to: signal.to });
    }
  }
  return { memory: { ...memory, episodes, told }, notes, resends, overtaken };
}

import { type Instant, plus } from "../../terms/instant.ts";
import type { Note } from "../episodes/conditions.ts";
import { type Memory, REMEMBERED } from "../episodes/memory.ts";
import type { Signal } from "../episodes/signal.ts";

export type Resend = Extract<Signal, { kind: "resend" }>;

export interface Taken {
  readonly memory: Memory;
  readonly notes: readonly Note[];
  readonly resends: readonly Resend[];
  readonly overtaken: readonly Instant[];
}

/** Works the signals that were left for a journal into its next entry. */
export function takeIn(at: Instant, memory: Memory, signals: readonly Signal[]): Taken {
  const keepUntil = plus(at, REMEMBERED);
  const notes: Note[] = [];
  const resends: Resend[] = [];
  const overtaken: Instant[] = [];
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
    } else resends.push(signal);
  }
  return { memory: { ...memory, episodes, told }, notes, resends, overtaken };
}

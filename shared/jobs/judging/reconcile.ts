import type { Snapshot } from "../../data/positions/snapshot.ts";
import { type Body, commit, type Entry, endOf, readBody } from "../../keeping/journal.ts";
import { leaveSignal, removeSignal, signalsFor } from "../../keeping/signals.ts";
import { feedsFiled, keepSnapshot, snapshotsAt } from "../../keeping/snapshots.ts";
import { wordLetter } from "../../telling/mail/word.ts";
import { digestOf } from "../../terms/digest.ts";
import { type Instant, latest } from "../../terms/instant.ts";
import type { Episode } from "../../watching/episodes/episodes.ts";
import { blankMemory, OPERATORS } from "../../watching/episodes/memory.ts";
import { viewOf } from "../../watching/episodes/view.ts";
import type { Sightings } from "../../watching/episodes/watcher.ts";
import { advance } from "../../watching/news/advance.ts";
import { referenceOf } from "../../watching/news/reference.ts";
import { route } from "../../watching/news/route.ts";
import { takeIn } from "../../watching/news/signals.ts";
import type { Mail } from "../../watching/topics/letter.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { MEMBER_WATCHERS, OPERATOR_WATCHERS } from "./watchers.ts";

export interface Reconciled {
  /** The journal's latest entry. */
  readonly head: Entry;
  /** False when nothing was due. */
  readonly judged: boolean;
}

/** Each lost race is another worker's progress, so only a fault can make it go on this long. */
const MOST_RACES = 25;

/**
 * Brings one journal up to an instant: gather, evaluate, digest, commit. It sends nothing. Running it twice, late or
 * in two places at once is harmless.
 */
export async function reconcile(runtime: Runtime, member: string, at: Instant): Promise<Reconciled> {
  for (let race = 0; race < MOST_RACES; race++) {
    const reconciled = await tryOnce(runtime, member, at);
    if (reconciled) return reconciled;
  }
  throw new Error(`The journal of ${member} changed under ${MOST_RACES} tries in a row.`);
}

async function tryOnce(runtime: Runtime, id: string, requested: Instant): Promise<Reconciled | undefined> {
  const { table } = runtime;
  const watchers = id === OPERATORS ? OPERATOR_WATCHERS : MEMBER_WATCHERS;
  // The head comes first. All that is read after it is then at least as new as what it was judged on.
  const { stored, next: number } = await endOf(table, id, runtime.now());
  const feeds = await feedsFiled(table, id);
  const head = stored?.data;
  const at = latest(requested, head?.at ?? requested);
  const [current, signals, ...others] = await Promise.all([
    snapshotsAt(table, feeds, at),
    signalsFor(table, id),
    ...watchers.map((watcher) => watcher.inputs?.(table, id)),
  ]);
  const inputsWith = (snapshots: readonly Snapshot[]): string =>
    digestOf(JSON.stringify([runtime.settingsId, snapshots.map((s) => s.id), others]));
  if (head && at < head.wakeAt && signals.length === 0 && head.inputs === inputsWith(current))
    return { head, judged: false };

  const remembered = stored ? (await readBody(table, stored)).memory : blankMemory(at);
  const taken = await takeIn(runtime, id, at, remembered, signals);
  const view = await viewOf(runtime, { id, at, head, memory: taken.memory, feeds, overtaken: taken.overtaken });
  const seen: Sightings[] = [{ notes: taken.notes }];
  for (const watcher of watchers) seen.push(await watcher.watch(view));
  const { memory, news, forOperators } = advance(view, seen);

  const letters = [...route(runtime.config, id, news).map((envelope) => ({ ...envelope, at })), ...taken.resends];
  const mails = letters.map((unnumbered, index): Mail => {
    const letter = { ...unnumbered, reference: referenceOf(id, number, index + 1) };
    return { ...letter, ...wordLetter(letter, runtime.rulebook) };
  });
  const entry: Entry = {
    ...{
      member: id,
      number,
      at,
      recordedAt: runtime.now(),
      wakeAt: view.clock.wakeAt(),
      inputs: inputsWith(view.snapshots),
    },
    snapshots: view.snapshots.map(({ feed, id, asOf }) => ({ feed, id, asOf })),
    open: tally(memory.episodes),
    mails: mails.map(({ reference, items }) => ({ reference, urgent: items.some(({ tag }) => tag !== "briefing") })),
    lastWithMail: mails.length > 0 ? number : (head?.lastWithMail ?? 0),
  };
  const body: Body = { memory, items: news.map(({ item }) => item), mails };

  for (const snapshot of view.snapshots) await keepSnapshot(table, snapshot);
  // Signals are left before the commit and removed after it: a crash can repeat one, which is harmless, but not lose it.
  for (const { keepUntil: _, ...note } of forOperators) await leaveSignal(table, OPERATORS, { kind: "note", ...note });
  if (!(await commit(table, entry, body))) return undefined;
  for (const signal of signals) await removeSignal(table, id, signal);
  return { head: entry, judged: true };
}

function tally(episodes: readonly Episode[]): Entry["open"] {
  const open = { breach: 0, warning: 0, unknown: 0, data: 0 };
  for (const { severity } of episodes) open[severity]++;
  return open;
}

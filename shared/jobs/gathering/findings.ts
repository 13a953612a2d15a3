import type { OpenInterestRow } from "../../data/positions/open-interest.ts";
import { sceneOf } from "../../judgement/engine/check.ts";
import { memberTermsOf } from "../../judgement/engine/judge.ts";
import type { Use } from "../../judgement/engine/use.ts";
import { usesOf } from "../../judgement/engine/use.ts";
import { openInterestBetween } from "../../keeping/open-interest.ts";
import { earliest } from "../../terms/instant.ts";
import type { Seen } from "../../watching/episodes/seen.ts";
import {
  judgeMoment,
  momentsOf,
  needsOpenInterest,
  openInterestDays,
  progressAtStart,
  watchFindings,
} from "../../watching/watchers/findings/findings.ts";
import type { Gathered } from "./view.ts";

/** Applies the rules to the latest books, after going through any snapshots and cut-offs that a gap has skipped. */
export async function findingsSeen({ table, view, books }: Gathered): Promise<Seen> {
  const moments = momentsOf(view);
  const first = earliest(view.clock.at, ...moments.map(({ at }) => at));
  let openInterest: OpenInterestRow[] | undefined;
  let progress = progressAtStart(view);
  for (const moment of moments) {
    const snapshots = await books.snapshotsAt(moment.at);
    const held = await books.read(snapshots);
    if (needsOpenInterest(view, held, progress.tracked))
      openInterest ??= await openInterestBetween(table, ...openInterestDays(view, first));
    progress = judgeMoment(view, progress, { ...moment, snapshots, books: held, openInterest });
  }
  return watchFindings(view, progress, await books.read(view.snapshots));
}

export async function usesIn({ table, view, books }: Gathered): Promise<Use[]> {
  const { rulebook, config, clock } = view;
  const openInterest = await openInterestBetween(table, ...openInterestDays(view, clock.at));
  const scene = sceneOf({ rulebook, config, at: clock.at, openInterest });
  return usesOf(scene, memberTermsOf(view.id, config), await books.read(view.snapshots));
}

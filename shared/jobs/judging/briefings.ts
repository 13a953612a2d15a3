import { headOf, readBody } from "../../keeping/journal.ts";
import { feedsFiled } from "../../keeping/snapshots.ts";
import { closeOf } from "../../terms/calendar.ts";
import { DAY, plus } from "../../terms/instant.ts";
import { blankMemory } from "../../watching/episodes/memory.ts";
import { type View, viewOf } from "../../watching/episodes/view.ts";
import type { Sightings, Watcher } from "../../watching/episodes/watcher.ts";
import type { BriefingTopic } from "../../watching/topics/briefing.ts";
import { briefingFor, emptyBriefing, together } from "../../watching/watchers/briefing.ts";
import { allMembers } from "../gathering/survey.ts";
import { inTurns } from "../runtime/in-turns.ts";

export const briefingWatcher: Watcher = {
  watch: async (view) => (view.member?.briefing && isDue(view) ? noteOf(view, await briefingFor(view)) : {}),
};

/** Looks at each member afresh, since their own journals may be judged a moment after the operators'. */
export const operatorBriefingWatcher: Watcher = {
  async watch(view) {
    const { config, table } = view;
    if (!config.operatorBriefing || !isDue(view)) return {};
    const failed: string[] = [];
    const briefings = await inTurns(await allMembers(table, config), 4, async (id) => {
      try {
        return [await briefingOn(view, id)];
      } catch {
        // That member's own run reports why. It must not hold up the operators' other mail.
        failed.push(id);
        return [];
      }
    });
    return noteOf(view, {
      ...together([emptyBriefing(view), ...briefings.flat()]),
      overAll: true,
      failed: failed.sort(),
    });
  },
};

async function briefingOn(view: View, id: string): Promise<BriefingTopic> {
  const { table, clock } = view;
  const [head, feeds] = await Promise.all([headOf(table, id), feedsFiled(table, id)]);
  const memory = head ? (await readBody(table, head)).memory : blankMemory(clock.at);
  return briefingFor(await viewOf(view, { id, at: clock.at, head: head?.data, memory, feeds }));
}

/** Once on each trading day. A run that comes only after the close has nothing left to brief. */
function isDue({ clock, rulebook, memory }: View): boolean {
  const { today, tradingDay } = clock;
  if (today !== tradingDay || `briefing ${today}` in memory.told) return false;
  return clock.reached(clock.morningOf(today)) && clock.at < closeOf(rulebook.home, today);
}

function noteOf({ clock }: View, topic: BriefingTopic): Sightings {
  return { notes: [{ key: `briefing ${clock.today}`, topic, tag: "briefing", keepUntil: plus(clock.at, 2 * DAY) }] };
}

import { type Surveyed, survey } from "../../jobs/gathering/survey.ts";
import { DAY, MINUTE, plus } from "../../terms/instant.ts";
import type { Watcher } from "../episodes/watcher.ts";
import type { HeartbeatTopic } from "../topics/topics.ts";

/** One mail each morning by the same path as every alert. The day it does not come, that path is broken. */
export const heartbeatWatcher: Watcher = {
  async watch({ table, config, clock, memory }) {
    const [key, morning] = [`heartbeat ${clock.today}`, clock.morningOf(clock.today)];
    if (!clock.reached(morning) || morning < memory.watchedSince || key in memory.told) return {};
    const members = await survey(table, config).catch(() => undefined);
    if (!members) {
      // The watchdog makes the same survey and raises the alarm. The operators' other mail must not wait for it.
      clock.reached(plus(clock.at, MINUTE));
      return {};
    }
    const total = (count: (member: Surveyed) => number | undefined): number =>
      members.reduce((sum, member) => sum + (count(member) ?? 0), 0);
    // This morning's briefings may still be waiting their turn, which is no trouble.
    const stuckIfBefore = plus(clock.at, -15 * MINUTE);
    const topic: HeartbeatTopic = {
      kind: "heartbeat",
      members: members.length,
      breaches: total(({ head }) => head?.open.breach),
      warnings: total(({ head }) => head?.open.warning),
      unknown: total(({ head }) => head?.open.unknown),
      dataProblems: total(({ head }) => head?.open.data),
      unsent: total(
        ({ unsent }) =>
          unsent.filter(({ entry, dispatch }) => dispatch?.failures || entry.data.at < stuckIfBefore).length,
      ),
    };
    return { notes: [{ key, topic, tag: "operator", keepUntil: plus(morning, 2 * DAY) }] };
  },
};

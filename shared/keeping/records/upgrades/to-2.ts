import { isObject } from "../schema/kind.ts";
import { changing, each } from "./steps.ts";

/** Version 1 has a refusal in English alone. */
const topic = changing((old) => (old.kind === "refusal" ? { wording: old.message } : {}));

/** Version 1 keeps no addresses, and measures news against the last run. Its `evidence` is the entry's own snapshots. */
const episode = changing(({ topic: about, severity, size, toldOn, overdue }) => {
  const finding = isObject(about) && isObject(about.finding) ? about.finding : {};
  const told = { severity, size, excess: finding.excess, trade: finding.action, to: ["*"], on: toldOn };
  return { topic: topic(about), told: [told], escalatedTo: overdue ? ["*"] : undefined };
});
const memory = changing((old) => ({ episodes: each(old.episodes, episode), feeds: [], retired: [], ahead: [] }));
const item = changing((old) => ({ topic: topic(old.topic) }));
const mail = changing((old) => ({ items: each(old.items, item) }));

export const entryBodyTo2 = changing((old) => ({
  memory: memory(old.memory),
  items: each(old.items, item),
  mails: each(old.mails, mail),
}));

export const signalBodyTo2 = changing((old) => (old.kind === "note" ? { topic: topic(old.topic) } : {}));

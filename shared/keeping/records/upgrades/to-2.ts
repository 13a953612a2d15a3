import { changing, each } from "./steps.ts";

/** Version 1 has a refusal in English alone. */
const topic = changing((old) => (old.kind === "refusal" ? { wording: old.message } : {}));

const episode = changing((old) => ({ topic: topic(old.topic) }));
const memory = changing((old) => ({ episodes: each(old.episodes, episode) }));
const item = changing((old) => ({ topic: topic(old.topic) }));
const mail = changing((old) => ({ items: each(old.items, item) }));

export const entryBodyTo2 = changing((old) => ({
  memory: memory(old.memory),
  items: each(old.items, item),
  mails: each(old.mails, mail),
}));

export const signalBodyTo2 = changing((old) => (old.kind === "note" ? { topic: topic(old.topic) } : {}));

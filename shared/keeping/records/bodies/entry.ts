import * as z from "zod/mini";
import { day, flag, instant, number, text } from "../schema/fields.ts";
import { reason, tag, topic } from "../topics/topic.ts";
import { entryBodyTo2 } from "../upgrades/to-2.ts";

const episode = z.object({
  key: text,
  topic,
  severity: z.enum(["breach", "warning", "unknown", "data"]),
  size: z.optional(number),
  idle: z.optional(flag),
  canWait: z.optional(flag),
  evidence: z.optional(text),
  heldBy: z.optional(text),
  id: text,
  openedAt: instant,
  toldOn: day,
  breachSince: z.optional(instant),
  overdue: z.optional(flag),
  acknowledged: z.optional(z.object({ at: instant, by: text })),
});

const memory = z.object({
  watchedSince: instant,
  episodes: z.array(episode),
  episodesOpened: number,
  breaches: z.array(z.object({ key: text, from: instant, to: z.optional(instant) })),
  told: z.record(text, instant),
});

const item = z.object({ topic, reason, tag, episode: z.optional(z.object({ id: text, openedAt: instant })) });

const mail = z.object({
  reference: text,
  member: z.optional(z.object({ id: text, name: z.optional(text) })),
  audience: z.enum(["recipients", "escalation", "fallback", "stand-in", "operators"]),
  to: z.array(text),
  // Text, so that a new language is no new version.
  language: text,
  zone: z.optional(text),
  at: instant,
  items: z.array(item),
  subject: text,
  text,
});

export const entryBody = {
  schema: z.object({ memory, items: z.array(item), mails: z.array(mail) }),
  upgrades: { 2: entryBodyTo2 },
};

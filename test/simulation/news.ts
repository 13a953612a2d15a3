import { isWeekend } from "../../shared/terms/day.ts";
import { dayOf, HOUR } from "../../shared/terms/instant.ts";
import { gistOf, isEpisode, isOver, matterOf } from "./told.ts";

/** Promise 2. Reads each address's mail as a person would, knowing nothing of episodes but the promise's own words. */
export function* withoutNews({ told }) {
  const heard = { last: new Map(), said: new Set(), announced: new Map() };
  for (const { address, mail, items } of told.filter(({ record }) => !record.resent)) {
    const reading = { mail, reader: `${mail.member} ${address}`, day: dayOf(mail.at, "Europe/Paris") };
    for (const item of items.filter(({ kind }) => kind !== "statement")) {
      const complaint = `no news: ${mail.reference} says "${gistOf(item)}"`;
      if (isEpisode(item, mail) && !movesOn(item, reading, heard)) yield complaint;
      if (isRepeated(item, reading, heard)) yield `${complaint} again`;
    }
  }
}

/** Whether an item takes its episode further than the reader had it. */
function movesOn(item, { reader, day }, { last, announced }) {
  const { kind, episode, reason, severity, position, asOf, instruction } = item;
  const matter = matterOf(item);
  const key = `${reader} ${matter}`;
  const before = last.get(key);
  if (isOver(item)) {
    last.delete(key);
    // A reader may subscribe to endings alone, so the start may have gone to someone else.
    const episodes = announced.get(matter) ?? [];
    return episodes.some((id) => !id || !episode || id === episode);
  }
  announced.set(matter, [...(announced.get(matter) ?? []), episode]);
  // An escalation in the night is not that day's reminder.
  last.set(key, { day: reason === "overdue" ? "" : day, severity, position, asOf, instruction });
  if (reason === "overdue" || !before || before.severity !== severity) return true;
  // More lots to trade are news, whether the position grew or the limit fell.
  if (instruction?.lots > before.instruction?.lots) return true;
  // A file can end a feed's episode without a mail, so one that is late again after newer positions is another.
  if (kind === "feed" && asOf !== before.asOf) return true;
  return (severity === "breach" && position > before.position) || (day > before.day && !isWeekend(day));
}

/** Whether the reader has already had something that is said only once. */
function isRepeated(item, reading, { said, announced }) {
  const { reader } = reading;
  const breach =
    item.severity === "breach" && !isOver(item) && `${reader} ${item.holder} ${item.position} ${item.asOf}`;
  const once = isEpisode(item, reading.mail) ? milestoneOf(item, announced) : identityOf(item, reading);
  const repeated = item.reason === "missed" ? said.has(breach) : once && said.has(`${reader} ${once}`);
  said.add(breach).add(`${reader} ${once}`);
  return repeated;
}

/** An episode is overdue once and ends once. One that gives no id is known by how often its matter has come up. */
function milestoneOf(item, announced) {
  if (!isOver(item) && item.reason !== "overdue") return undefined;
  const matter = matterOf(item);
  return `${item.episode ?? `${matter} ${announced.get(matter)?.length}`} ${isOver(item)}`;
}

/** A deadline is announced on the morning before, two hours ahead, and once if it is missed: never twice as one of these. */
function identityOf(item, { mail, day }) {
  const { kind, problem, contract, title, match, about, due, asOf } = item;
  if (kind === "deadline" || kind === "obligation") {
    const stage = kind === "obligation" && item.passed ? "missed" : mail.at >= due - 2 * HOUR;
    return `${contract} ${title} ${match} ${stage}`;
  }
  if (kind === "heartbeat" || kind === "briefing") return `${kind} ${day}`;
  if (["member-failed", "file-failed", "no-open-interest"].includes(problem)) return undefined;
  return `${kind} ${problem} ${about} ${due} ${asOf} ${kind === "system" && day.slice(0, 7)}`;
}

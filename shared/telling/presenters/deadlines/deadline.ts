import type { Deadline } from "../../../data/rulebook/deadlines.ts";
import type { DeadlineParty } from "../../../data/rulebook/schema/timetable.ts";
import { limitOn } from "../../../judgement/rules/position-limit/ramp.ts";
import { formatInstant } from "../../../terms/instant.ts";
import { ifKnown } from "../../../terms/refusal.ts";
import { soonestFirst } from "../../../watching/topics/briefing.ts";
import type { DeadlineTopic } from "../../../watching/topics/topics.ts";
import { facts, paragraph, sentences } from "../../blocks/blocks.ts";
import type { CalendarDeadline } from "../../blocks/calendar-file.ts";
import { halfDay } from "../../blocks/half-day.ts";
import type { Enclosure, Presenter } from "../../blocks/presenter.ts";
import { marketCode, marketName, type Reader } from "../../language/reader.ts";
import { cite, inLanguage } from "../../language/wording.ts";
import { held } from "../findings/terms.ts";

const PARTIES: Record<DeadlineParty, readonly [string, string]> = {
  seller: ["Sellers", "Vendeurs"],
  buyer: ["Buyers", "Acheteurs"],
  both: ["Buyers and sellers", "Acheteurs et vendeurs"],
  "clearing-house": ["The clearing house", "La chambre de compensation"],
};

export const deadline: Presenter<DeadlineTopic> = {
  gist({ topic }, reader) {
    const { both, language } = reader;
    const { deadline: due, passed } = topic;
    const [market, title, when] = [marketCode(due), inLanguage(due.title, language), dueTime(due, reader)];
    const task = due.action && inLanguage(due.action, language);
    const lots = lotsOf(topic, reader);
    const head = passed
      ? both(
          `${market}: the deadline "${title}" has passed. It was ${when}.`,
          `${market} : le délai « ${title} » a expiré le ${when}.`,
        )
      : both(`${market}: ${title}, ${when}.`, `${market} : ${title}, le ${when}.`);
    const soon = due.at === undefined ? when : reader.venueTime(due.at, due.zone);
    const limit = limitOf(due, reader);
    const most = limit && both(`limit ${reader.count(limit.limit)}`, `limite de ${reader.count(limit.limit)}`);
    const figures = [lots, most].filter(Boolean).join(", ");
    const by = byWhen(due, reader);
    const asks = !passed && task;
    return {
      headline: `${market}${both(":", " :")} ${title}${passed ? both(" has passed", ", délai expiré") : ""}, ${soon}${figures ? ` (${figures})` : ""}`,
      title,
      subtitle: marketName(due, reader),
      action: asks ? `${market}, ${by}${both(":", " :")} ${continued(asks)}` : head,
      stress: asks ? [by] : undefined,
      entry: {
        head,
        text: asks || "",
        note: sentences(...remarks(topic, reader), `${cite(due.citation, language)}.`),
      },
      badge: passed ? both("Deadline passed", "Délai expiré") : undefined,
      assumed: limit?.assumed,
    };
  },

  details({ topic }, reader) {
    const { both, language } = reader;
    const { deadline: due, passed } = topic;
    const task = due.action && inLanguage(due.action, language);
    return [
      ...paragraph(
        passed &&
          task &&
          both(`Check that this was done: "${task}"`, `Vérifiez que cette consigne a été suivie : « ${task} »`),
      ),
      ...remarks(topic, reader).flatMap((remark) => paragraph(remark)),
      facts([both("Concerns", "Concerne"), both(...PARTIES[due.party])], ["Source", cite(due.citation, language)]),
    ];
  },

  compare: ({ topic: a }, { topic: b }) => Number(a.passed) - Number(b.passed) || soonestFirst(a, b),

  mostCards: 1,

  enclosures: (items, reader) => [
    calendarEnclosure(
      "deadlines.ics",
      items.map(({ topic }) => topic.deadline),
      reader,
    ),
  ],

  figures({ topic: { deadline: due, held: lots } }, { language }) {
    return {
      ...{ rule: due.id, contract: due.contract, expiry: due.expiry, source: cite(due.citation, language) },
      by: due.at === undefined ? due.date : formatInstant(due.at, due.zone),
      position: lots && lots.long + lots.short,
      as_of: lots && formatInstant(lots.asOf, due.zone),
    };
  },
};

export function calendarEnclosure(filename: string, deadlines: readonly CalendarDeadline[], reader: Reader): Enclosure {
  return {
    filename,
    contentType: "text/calendar; charset=utf-8",
    content: async () => (await import("../../blocks/calendar-file.ts")).calendarFile(deadlines, reader),
  };
}

/** A deadline's time, or its day if it has no time. */
export function dueTime({ at, date, zone }: Pick<Deadline, "at" | "date" | "zone">, reader: Reader): string {
  return at === undefined ? reader.day(date) : reader.time(at, zone);
}

/** "by" a deadline's time or day. */
export function byWhen({ at, date, zone }: Pick<Deadline, "at" | "date" | "zone">, reader: Reader): string {
  return at === undefined ? reader.both(`by ${reader.day(date)}`, `pour le ${reader.day(date)}`) : reader.by(at, zone);
}

/** A sentence as it reads after a colon. A code such as CMR keeps its capitals. */
export function continued(sentence: string): string {
  return sentence.replace(/^\p{Lu}(?!\p{Lu})/u, (letter) => letter.toLowerCase());
}

export function lotsOf({ held: lots }: DeadlineTopic, reader: Reader): string {
  const sides = (["long", "short"] as const).flatMap((side) => (lots?.[side] ? held(lots[side], side, reader) : []));
  return sides.join(reader.both(" and ", " et "));
}

function limitOf(
  { onlyWithLimit, contract: code, expiry, date }: Deadline,
  { rulebook }: Reader,
): ReturnType<typeof limitOn> {
  const contract = rulebook.contracts.get(code);
  return onlyWithLimit && contract ? ifKnown(() => limitOn(rulebook, contract, expiry, date)) : undefined;
}

function remarks(topic: DeadlineTopic, reader: Reader): string[] {
  const { both, language } = reader;
  const { deadline: due, passed } = topic;
  const [lots, limit] = [lotsOf(topic, reader), limitOf(due, reader)];
  const asOf = topic.held && reader.time(topic.held.asOf, due.zone);
  const assumed = limit?.assumed ? both(" (assumed)", " (présumée)") : "";
  return [
    due.consequence && inLanguage(due.consequence, language),
    lots &&
      both(
        `This concerns ${lots}, on positions as of ${asOf}, if unchanged.`,
        `Position concernée : ${lots}, si elle est inchangée depuis le ${asOf}.`,
      ),
    limit &&
      both(
        `The limit is then ${reader.lots(limit.limit)} for each holder${assumed}.`,
        `La limite est alors de ${reader.lots(limit.limit)} par détenteur${assumed}.`,
      ),
    due.right &&
      both(
        "This is a right: to let it pass is no default.",
        "Il s'agit d'une faculté : ne pas l'exercer n'est pas un manquement.",
      ),
    due.earlyClose && !passed && halfDay(due.date, due.earlyClose, language),
  ].flatMap((remark) => remark || []);
}

import { earlyCloseOn } from "../../../terms/calendar.ts";
import type { BriefingTopic, Tally } from "../../../watching/topics/topics.ts";
import { type Block, paragraph } from "../../blocks/blocks.ts";
import { halfDay } from "../../blocks/half-day.ts";
import type { Presenter } from "../../blocks/presenter.ts";
import { counted, type Noun } from "../../blocks/vocabulary.ts";
import { clockIn, marketCode, type Reader } from "../../language/reader.ts";
import { inLanguage } from "../../language/wording.ts";
import { calendarEnclosure, dueTime, lotsOf } from "../deadlines/deadline.ts";
import { alertsOf, dataOf, membersOf } from "./alerts.ts";
import { limitsEnclosure, limitsOf, reductionsOf } from "./limits.ts";
import { SHOWN, section } from "./section.ts";

export const briefing: Presenter<BriefingTopic> = {
  gist({ topic }, reader) {
    const { both } = reader;
    const total = (key: Exclude<keyof Tally, "member">): number =>
      topic.members.reduce((sum, member) => sum + member[key], 0);
    const some = (value: number, noun: Noun): string[] => (value > 0 ? [counted(value, noun, reader)] : []);
    const open = [
      ...some(total("breach"), "breach"),
      ...some(total("warning"), "warning"),
      ...some(total("unknown") + total("data") + (topic.failed?.length ?? 0), "data"),
    ].join(", ");
    const dueToday = topic.deadlines.filter(({ deadline }) => deadline.date === topic.date);
    const today = some(dueToday.length, "deadline").map((words) => `${words} ${both("today", "aujourd'hui")}`);
    const quiet =
      topic.asOf === undefined
        ? both("no positions received", "aucune position reçue")
        : both("no open alert", "aucune alerte ouverte");
    const state = [open || quiet, ...today].join(", ");
    const title = `${reader.day(topic.date)}${topic.overAll ? both(", all members", ", tous adhérents") : ""}`;
    return {
      headline: `${title}${both(":", " :")} ${state}`,
      title,
      action:
        open || today.length > 0
          ? both(`To see to: ${state}.`, `À traiter : ${state}.`)
          : both(`This morning: ${state}.`, `Ce matin : ${state}.`),
      assumed: topic.uses.some(({ assumed }) => assumed),
    };
  },

  details({ topic }, reader) {
    const { both, rulebook } = reader;
    const close = earlyCloseOn(rulebook.home, topic.date);
    const asOf = topic.asOf === undefined ? undefined : reader.time(topic.asOf);
    return [
      ...paragraph(
        asOf &&
          both(
            `The figures hold if unchanged since the positions, of which the oldest are as of ${asOf}.`,
            `Chiffres à positions inchangées. Les plus anciennes sont arrêtées le ${asOf}.`,
          ),
      ),
      ...paragraph(close && halfDay(topic.date, close, reader.language)),
      ...membersOf(topic, reader),
      ...alertsOf(topic, reader),
      ...limitsOf(topic, reader),
      ...reductionsOf(topic, reader),
      ...deadlinesOf(topic, reader),
      ...dataOf(topic, reader),
    ];
  },

  enclosures: (items, reader) =>
    items.slice(0, 1).flatMap(({ topic: { uses, deadlines } }) => [
      ...(uses.length > 0 ? [limitsEnclosure(uses, reader)] : []),
      ...(deadlines.length > 0
        ? [
            calendarEnclosure(
              "coming-deadlines.ics",
              deadlines.map(({ deadline }) => deadline),
              reader,
            ),
          ]
        : []),
    ]),
};

function deadlinesOf({ deadlines, until }: BriefingTopic, reader: Reader): Block[] {
  const entries = deadlines.slice(0, SHOWN.deadlines).map((topic) => ({
    text: `${marketCode(topic.deadline)}${reader.both(":", " :")} ${inLanguage(topic.deadline.title, reader.language)}`,
    note: [
      dueTime(topic.deadline, reader),
      lotsOf(topic, reader),
      topic.deadline.earlyClose &&
        reader.both(
          `half day, closes at ${topic.deadline.earlyClose}`,
          `demi-séance, clôture à ${clockIn("fr", topic.deadline.earlyClose)}`,
        ),
    ]
      .filter(Boolean)
      .join(", "),
  }));
  return section(
    reader.both(`Deadlines to ${reader.day(until)}`, `Dates limites jusqu'au ${reader.day(until)}`),
    entries,
    deadlines.length,
    reader,
  );
}

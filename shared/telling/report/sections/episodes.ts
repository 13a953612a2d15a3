import { dayOf } from "../../../terms/instant.ts";
import { contractOf } from "../../../watching/news/route.ts";
import { BADGES } from "../../blocks/vocabulary.ts";
import { type Reader, readerOf } from "../../language/reader.ts";
import { cite } from "../../language/wording.ts";
import { escaped } from "../../markup/markup.ts";
import { presenterOf } from "../../presenters/presenters.ts";
import { small, tableSection, tag, when } from "../parts/page-parts.ts";
import type { EpisodeHistory, Report } from "../parts/report.ts";

const STATES: Record<EpisodeHistory["state"], readonly [string, string]> = {
  ...BADGES,
  unknown: ["Unknown", "Non contrôlé"],
  expired: ["Expired", "Échu"],
  ended: ["Ended", "Sans suite"],
  over: ["Over", "Terminé"],
};

export function episodesSection({ episodes }: Report, reader: Reader): string {
  const { both } = reader;
  return tableSection(
    {
      id: "episodes",
      title: both("Episodes", "Épisodes"),
      headings: [
        both("Member", "Adhérent"),
        both("At worst", "Gravité"),
        both("What was asked", "Action demandée"),
        both("Opened", "Ouvert le"),
        both("Outcome", "Suite"),
        both("Mails", "Messages"),
      ],
    },
    episodes,
    ({ id, member, severity, topic, seenAt, openedAt, state, endedAt, acknowledged, mails }) => {
      // Worded as at the time, when its deadline was still ahead.
      const then = readerOf({ language: reader.language, at: seenAt, member: { id: member } }, reader.rulebook);
      const { headline } = presenterOf(topic).gist(
        { topic, reason: "opened", tag: severity === "unknown" ? "data" : severity },
        then,
      );
      const word = both(...STATES[state]);
      return {
        member,
        contracts: [contractOf(topic) ?? []].flat(),
        cells: [
          `${escaped(member)}<small><nobr>${escaped(id)}</nobr></small>`,
          tag(severity, both(...STATES[severity])),
          escaped(headline) +
            small(topic.kind === "finding" && topic.finding.citation && cite(topic.finding.citation, reader.language)),
          when(openedAt, reader),
          (endedAt === undefined
            ? `<b>${both("Open", "Ouvert")}</b>${small(state !== severity && word)}`
            : `${word}<small>${when(endedAt, reader)}</small>`) +
            small(acknowledged && both(`Acknowledged by ${acknowledged.by}`, `Pris en compte par ${acknowledged.by}`)),
          mailLinks(mails, reader),
        ],
      };
    },
    reader,
  );
}

/** A link to each mail that had news of the episode. Its daily reminders are only counted. */
function mailLinks(mails: EpisodeHistory["mails"], reader: Reader): string {
  const { both, rulebook } = reader;
  const news = mails.filter(({ reason }) => reason !== "reminder");
  const links = news.map(({ reference, at, tag: kind, reason }) => {
    const word = reason === "overdue" ? both("Escalation", "Escalade") : both(...BADGES[kind]);
    return `<a href="#mail-${escaped(reference)}"><nobr>${reader.shortDay(dayOf(at, rulebook.home.zone))}, ${word.toLowerCase()}</nobr></a>`;
  });
  const reminders = mails.length - news.length;
  return links.join("<br>") + small(reminders > 0 && both(`Reminders: ${reminders}`, `Rappels : ${reminders}`));
}

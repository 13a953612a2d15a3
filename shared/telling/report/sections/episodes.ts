import { dayOf } from "../../../terms/instant.ts";
import { contractOf } from "../../../watching/topics/topics.ts";
import { type Reader, readerOf } from "../../language/reader.ts";
import { cite } from "../../language/wording.ts";
import { BREAK, type Html, html, joined, type PageContent } from "../../markup/markup.ts";
import { presenterOf } from "../../presenters/presenters.ts";
import { small, tableSection, tag, when } from "../parts/page-parts.ts";
import type { EpisodeHistory, Report } from "../parts/report.ts";

export function episodesSection({ episodes }: Report, reader: Reader): Html {
  const { say } = reader;
  const headings = [
    say("vocabulary-member"),
    say("report-episodes-worst"),
    say("report-episodes-asked"),
    say("report-episodes-opened"),
    say("report-episodes-outcome"),
    say("report-mails"),
  ];
  return tableSection(
    { id: "episodes", title: say("report-episodes"), headings },
    episodes,
    (episode) => ({
      member: episode.member,
      contracts: [contractOf(episode.topic) ?? []].flat(),
      cells: [
        [episode.member, small(html`<nobr>${episode.id}</nobr>`)],
        tag(episode.severity, say(`vocabulary-badge-${episode.severity}`)),
        asked(episode, reader),
        when(episode.openedAt, reader),
        outcome(episode, reader),
        mailLinks(episode, reader),
      ],
    }),
    reader,
  );
}

/** Worded as at the time, when its deadline was still ahead. */
function asked({ member, severity, topic, seenAt }: EpisodeHistory, { language, rulebook }: Reader): PageContent {
  const then = readerOf({ language, at: seenAt, member: { id: member } }, rulebook);
  const item = { topic, reason: "opened", tag: severity === "unknown" ? "data" : severity } as const;
  const citation = topic.kind === "finding" && topic.finding.citation;
  return [presenterOf(topic).gist(item, then).headline, citation ? small(cite(citation, language)) : ""];
}

function outcome({ severity, state, endedAt, acknowledged }: EpisodeHistory, reader: Reader): PageContent {
  const { say } = reader;
  const word = say(`vocabulary-badge-${state}`);
  const note = small(acknowledged && say("report-episodes-acknowledged", { by: acknowledged.by }));
  if (endedAt !== undefined) return [word, small(when(endedAt, reader)), note];
  return [html`<b>${say("report-episodes-open")}</b>`, small(state !== severity && word), note];
}

/** A link to each mail that had news of the episode. Its daily reminders are only counted. */
function mailLinks({ mails }: EpisodeHistory, { say, shortDay, language, rulebook }: Reader): PageContent {
  const news = mails.filter(({ reason }) => reason !== "reminder");
  const links = news.map(({ reference, at, tag: kind, reason }) => {
    const word = say(reason === "overdue" ? "report-episodes-escalation" : `vocabulary-badge-${kind}`);
    return html`<a href="#mail-${reference}"><nobr>${shortDay(dayOf(at, rulebook.home.zone))}, ${word.toLocaleLowerCase(language)}</nobr></a>`;
  });
  const count = mails.length - news.length;
  return mails.length > 0 && [joined(links, BREAK), small(count > 0 && say("report-episodes-reminders", { count }))];
}

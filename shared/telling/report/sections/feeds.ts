import type { Reader } from "../../language/reader.ts";
import { BREAK, type Html, html, joined, type PageContent } from "../../markup/markup.ts";
import { feedTrouble } from "../../presenters/data/feed.ts";
import { whyRefused } from "../../presenters/data/refusal.ts";
import { small, tableSection, when } from "../parts/page-parts.ts";
import type { Report } from "../parts/report.ts";

export function feedsSection({ feeds }: Report, reader: Reader): Html {
  const { say, count } = reader;
  return tableSection(
    {
      id: "feeds",
      title: say("report-feeds"),
      headings: [
        say("vocabulary-member"),
        say("report-feeds-feed"),
        say("feed-latest"),
        [say("report-feeds-rows")],
        [say("report-feeds-files")],
        [say("report-feeds-problems")],
        say("report-feeds-at-end"),
      ],
    },
    feeds.toSorted((a, b) => b.problems.length - a.problems.length),
    ({ member, feed, files, incidents, latest, problems }) => {
      const troubles = problems.map((problem) => html`<b>${feedTrouble(problem, reader).headline}</b>`);
      return {
        member,
        contracts: [],
        cells: [
          member,
          feed,
          latest && [when(latest.asOf, reader), small(latest.file)],
          latest && count(latest.rows),
          count(files),
          count(incidents),
          troubles.length > 0
            ? joined(troubles, BREAK)
            : say(latest ? "report-feeds-sound" : "report-feeds-nothing-filed"),
        ],
      };
    },
    reader,
  );
}

export function refusalsSection({ refusals }: Report, reader: Reader): PageContent {
  const { say } = reader;
  if (refusals.length === 0) return "";
  const headings = [
    say("report-refusals-received"),
    say("vocabulary-member"),
    say("report-refusals-file"),
    say("report-refusals-why"),
  ];
  return tableSection(
    { id: "refusals", title: say("report-refusals"), headings },
    refusals,
    (topic) => ({
      member: topic.member ?? "",
      contracts: [],
      cells: [
        when(topic.receivedAt, reader),
        topic.member,
        topic.file,
        joined(whyRefused(topic, reader).split("\n"), BREAK),
      ],
    }),
    reader,
  );
}

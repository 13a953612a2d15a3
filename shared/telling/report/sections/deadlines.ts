import { clockIn, marketCode, type Reader } from "../../language/reader.ts";
import { inLanguage } from "../../language/wording.ts";
import { type Html, html } from "../../markup/markup.ts";
import { lotsOf } from "../../presenters/deadlines/deadline.ts";
import { on, small, tableSection, tag, when } from "../parts/page-parts.ts";
import type { Report } from "../parts/report.ts";

export function deadlinesSection({ deadlines, last }: Report, reader: Reader): Html {
  const { say, language } = reader;
  const headings = [
    say("report-deadlines-when"),
    say("vocabulary-member"),
    say("report-contract"),
    say("report-deadlines-what"),
    say("report-deadlines-lots"),
  ];
  return tableSection(
    { id: "deadlines", title: say("report-deadlines"), note: say("report-deadlines-note"), headings },
    deadlines,
    (topic) => {
      const { deadline: due, member } = topic;
      const half = due.earlyClose && say("report-deadlines-half-day", { close: clockIn(language, due.earlyClose) });
      return {
        member,
        contracts: [due.contract],
        cells: [
          [due.at === undefined ? on(due.date, reader) : when(due.at, reader), small(half)],
          member,
          marketCode(due),
          html`${inLanguage(due.title, language)} ${due.date > last && tag("deadline", say("report-deadlines-to-come"))}`,
          lotsOf(topic, reader),
        ],
      };
    },
    reader,
  );
}

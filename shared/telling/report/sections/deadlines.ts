import { clockIn, marketCode, type Reader } from "../../language/reader.ts";
import { inLanguage } from "../../language/wording.ts";
import { escaped } from "../../markup/markup.ts";
import { lotsOf } from "../../presenters/deadlines/deadline.ts";
import { on, small, tableSection, tag, when } from "../parts/page-parts.ts";
import type { Report } from "../parts/report.ts";

export function deadlinesSection({ deadlines, last }: Report, reader: Reader): string {
  const { both, language } = reader;
  return tableSection(
    {
      id: "deadlines",
      title: both("Deadlines", "Dates limites"),
      note: both(
        "Those of the period, and of the ten trading days after it.",
        "Celles de la période, et des dix jours de bourse suivants.",
      ),
      headings: [
        both("When", "Date"),
        both("Member", "Adhérent"),
        both("Contract", "Contrat"),
        both("Deadline", "Objet"),
        "Lots",
      ],
    },
    deadlines,
    (topic) => {
      const { deadline: due, member } = topic;
      const half =
        due.earlyClose &&
        both(`Half day: closes at ${due.earlyClose}`, `Demi-séance : clôture à ${clockIn("fr", due.earlyClose)}`);
      return {
        member,
        contracts: [due.contract],
        cells: [
          (due.at === undefined ? on(due.date, reader) : when(due.at, reader)) + small(half),
          escaped(member),
          escaped(marketCode(due)),
          `${escaped(inLanguage(due.title, language))} ${due.date > last ? tag("deadline", both("To come", "À venir")) : ""}`,
          escaped(lotsOf(topic, reader)),
        ],
      };
    },
    reader,
  );
}

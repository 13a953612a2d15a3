import type { Reader } from "../../language/reader.ts";
import { escaped } from "../../markup/markup.ts";
import { feedTrouble } from "../../presenters/data/feed.ts";
import { small, tableSection, when } from "../parts/page-parts.ts";
import type { Report } from "../parts/report.ts";

export function feedsSection({ feeds }: Report, reader: Reader): string {
  const { both, count } = reader;
  return tableSection(
    {
      id: "feeds",
      title: both("Feed health", "État des flux"),
      headings: [
        both("Member", "Adhérent"),
        both("Feed", "Flux"),
        both("Latest positions", "Dernières positions"),
        [both("Rows", "Lignes")],
        [both("Files", "Fichiers")],
        [both("Problems", "Incidents")],
        both("At the end", "En fin de période"),
      ],
    },
    feeds.toSorted((a, b) => b.problems.length - a.problems.length),
    ({ member, feed, files, incidents, latest, problems }) => ({
      member,
      contracts: [],
      cells: [
        escaped(member),
        escaped(feed),
        latest ? when(latest.asOf, reader) + small(latest.file) : "",
        latest ? count(latest.rows) : "",
        count(files),
        count(incidents),
        problems.map((problem) => `<b>${escaped(feedTrouble(problem, reader).headline)}</b>`).join("<br>") ||
          (latest ? both("No open problem", "Aucun incident ouvert") : both("Nothing filed", "Aucun fichier")),
      ],
    }),
    reader,
  );
}

export function refusalsSection({ refusals }: Report, reader: Reader): string {
  const { both } = reader;
  if (refusals.length === 0) return "";
  return tableSection(
    {
      id: "refusals",
      title: both("Files refused", "Fichiers refusés"),
      headings: [
        both("Received", "Reçu le"),
        both("Member", "Adhérent"),
        both("File", "Fichier"),
        both("Why", "Motif"),
      ],
    },
    refusals,
    ({ member = "", receivedAt, file, message }) => ({
      member,
      contracts: [],
      cells: [when(receivedAt, reader), escaped(member), escaped(file), message.split("\n").map(escaped).join("<br>")],
    }),
    reader,
  );
}

import { createHash } from "node:crypto";
import type { Rulebook } from "../../data/rulebook/rulebook.ts";
import { endOf } from "../../terms/calendar.ts";
import type { Language } from "../../terms/languages.ts";
import { contractOf } from "../../watching/news/route.ts";
import { type Reader, readerOf } from "../language/reader.ts";
import { escaped } from "../markup/markup.ts";
import { SCRIPT, STYLE } from "./page-assets.ts";
import { aside } from "./parts/page-parts.ts";
import type { Report } from "./parts/report.ts";
import { deadlinesSection } from "./sections/deadlines.ts";
import { episodesSection } from "./sections/episodes.ts";
import { feedsSection, refusalsSection } from "./sections/feeds.ts";
import { mailsSection } from "./sections/mails.ts";
import { rampsSection } from "./sections/ramps.ts";
import { usesSection } from "./sections/uses.ts";

const SECTIONS = [
  episodesSection,
  usesSection,
  rampsSection,
  deadlinesSection,
  feedsSection,
  refusalsSection,
  mailsSection,
];

/** One file that needs no other. Its policy lets the browser load nothing, and run only the filter. */
export function reportPage(report: Report, rulebook: Rulebook, language: Language): string {
  const { first, last, judgedTo, members } = report;
  const reader = readerOf({ language, at: endOf(rulebook.home, last) }, rulebook);
  const { both, day } = reader;
  const period = first === last ? day(last) : both(`${day(first)} to ${day(last)}`, `du ${day(first)} au ${day(last)}`);
  const title = escaped(
    `${both("lotwatch report", "Rapport lotwatch")}${members.length === 1 ? `, ${members[0]}` : ""}, ${period}`,
  );
  const judged =
    judgedTo === undefined
      ? both("No run had judged these days.", "Aucun contrôle n'a porté sur ces jours.")
      : both(`Last judged at ${reader.time(judgedTo)}.`, `Dernier contrôle le ${reader.time(judgedTo)}.`);
  const zone = both(`Times are in ${rulebook.home.zone}.`, `Les heures sont dans le fuseau ${rulebook.home.zone}.`);
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${createHash("sha256").update(SCRIPT).digest("base64")}'`;
  return `<!DOCTYPE html>
<html lang="${language}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>${title}</title><style>${STYLE}</style></head>
<body><header><h1>${title}</h1>${aside(`${judged} ${zone}`)}</header>
${tiles(report, reader)}
${filter(report, reader)}
<main>${SECTIONS.map((sectionOf) => sectionOf(report, reader)).join("\n")}</main>
<script>${SCRIPT}</script></body></html>
`;
}

/** The figures at the top of the page. */
export function totalsOf({
  members,
  episodes,
  mails,
}: Report): Record<"members" | "breaches" | "openBreaches" | "openWarnings" | "openDataProblems" | "mails", number> {
  const open = (...states: string[]): number => episodes.filter(({ state }) => states.includes(state)).length;
  return {
    members: members.length,
    breaches: episodes.filter(({ severity }) => severity === "breach").length,
    openBreaches: open("breach"),
    openWarnings: open("warning"),
    openDataProblems: open("unknown", "data"),
    mails: mails.length,
  };
}

function tiles(report: Report, { both, count }: Reader): string {
  const totals = totalsOf(report);
  const tile = (target: string, value: number, label: string, bad = false): string =>
    `<a href="#${target}"${bad && value > 0 ? ' class="bad"' : ""}><b>${count(value)}</b> ${label}</a>`;
  return `<nav>${[
    tile("episodes", totals.openBreaches, both("Open breaches", "Manquements en cours"), true),
    tile("episodes", totals.breaches, both("Breaches in all", "Manquements sur la période")),
    tile("episodes", totals.openWarnings, both("Open warnings", "Préalertes en cours")),
    tile("episodes", totals.openDataProblems, both("Open data problems", "Anomalies de données"), true),
    tile("mails", totals.mails, both("Mails", "Messages")),
    tile("feeds", totals.members, both("Members", "Adhérents")),
  ].join("")}</nav>`;
}

function filter({ members, uses, episodes, deadlines, mails }: Report, { both }: Reader): string {
  const topics = [
    ...episodes.map(({ topic }) => topic),
    ...deadlines,
    ...mails.flatMap(({ mail }) => mail.items.map(({ topic }) => topic)),
  ];
  const contracts = new Set([
    ...uses.map(({ latest }) => latest.contract),
    ...topics.flatMap((topic) => contractOf(topic) ?? []),
  ]);
  const select = (name: string, label: string, values: readonly string[]): string =>
    `<label>${label}<select name="${name}"><option value="">${both("All", "Tous")}</option>${values.map((value) => `<option value="${escaped(value)}">${escaped(value)}</option>`).join("")}</select></label>`;
  return `<form id="filter" hidden autocomplete="off">${select("member", both("Member", "Adhérent"), [...new Set([...members, ...mails.map(({ journal }) => journal)])])}
${select("contract", both("Contract", "Contrat"), [...contracts].sort())}
<label>${both("Search", "Recherche")}<input name="search" type="search" placeholder="${both("holder, expiry, breach…", "détenteur, échéance, manquement…")}"></label></form>`;
}

import { createHash } from "node:crypto";
import type { Rulebook } from "../../data/rulebook/rulebook.ts";
import { endOf } from "../../terms/calendar.ts";
import type { Language } from "../../terms/languages.ts";
import { contractOf } from "../../watching/topics/topics.ts";
import { type Reader, readerOf } from "../language/reader.ts";
import { type Html, html, joined } from "../markup/markup.ts";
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
  const { say } = reader;
  const period = first === last ? reader.day(last) : say("report-period", { first, last });
  const title = [say("report-name"), members.length === 1 && members[0], period].filter(Boolean).join(", ");
  const judged =
    judgedTo === undefined ? say("report-never-judged") : say("report-last-judged", { time: reader.time(judgedTo) });
  const zone = say("report-zone", { zone: rulebook.home.zone });
  const digest = createHash("sha256").update(SCRIPT.toString()).digest("base64");
  return html`<!DOCTYPE html>
<html lang="${language}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${digest}'">
<title>${title}</title><style>${STYLE}</style></head>
<body><header><h1>${title}</h1>${aside(`${judged} ${zone}`)}</header>
${tiles(report, reader)}
${filter(report, reader)}
<main>${joined(SECTIONS.map((sectionOf) => sectionOf(report, reader)))}</main>
<script>${SCRIPT}</script></body></html>
`.toString();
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

function tiles(report: Report, { say, count }: Reader): Html {
  const totals = totalsOf(report);
  const tile = (target: string, value: number, label: string, bad = false): Html =>
    html`<a href="#${target}"${bad && value > 0 && html` class="bad"`}><b>${count(value)}</b> ${label}</a>`;
  return html`<nav>${[
    tile("episodes", totals.openBreaches, say("report-open-breaches"), true),
    tile("episodes", totals.breaches, say("report-all-breaches")),
    tile("episodes", totals.openWarnings, say("report-open-warnings")),
    tile("episodes", totals.openDataProblems, say("report-open-data-problems"), true),
    tile("mails", totals.mails, say("report-mails")),
    tile("feeds", totals.members, say("vocabulary-members")),
  ]}</nav>`;
}

function filter({ members, uses, episodes, deadlines, mails }: Report, { say }: Reader): Html {
  const topics = [
    ...episodes.map(({ topic }) => topic),
    ...deadlines,
    ...mails.flatMap(({ mail }) => mail.items.map(({ topic }) => topic)),
  ];
  const contracts = new Set([
    ...uses.map(({ latest }) => latest.contract),
    ...topics.flatMap((topic) => contractOf(topic) ?? []),
  ]);
  const journals = new Set([...members, ...mails.map(({ journal }) => journal)]);
  const select = (name: string, label: string, values: readonly string[]): Html =>
    html`<label>${label}<select name="${name}"><option value="">${say("report-all")}</option>${values.map((value) => html`<option value="${value}">${value}</option>`)}</select></label>`;
  return html`<form id="filter" hidden autocomplete="off">${select("member", say("vocabulary-member"), [...journals])}
${select("contract", say("report-contract"), [...contracts].sort())}
<label>${say("report-search")}<input name="search" type="search" placeholder="${say("report-search-hint")}"></label></form>`;
}

import type { Reader } from "../../language/reader.ts";
import { type Html, html, joined } from "../../markup/markup.ts";
import { aside, filterable, leftOut, section } from "../parts/page-parts.ts";
import { rampChart } from "../parts/ramp-chart.ts";
import type { Report } from "../parts/report.ts";

const MOST_CHARTS = 48;

export function rampsSection({ uses, last }: Report, reader: Reader): Html {
  const { say } = reader;
  const ramped = uses.filter(
    ({ ramp, latest }) => ramp.length > 0 && !(latest.date < (ramp[0]?.date ?? "") && latest.date < last),
  );
  const charts = ramped
    .slice(0, MOST_CHARTS)
    .map(
      (use) =>
        html`<figure ${filterable({ member: use.latest.member, contracts: [use.latest.contract] })}>${rampChart(use, last, reader)}</figure>`,
    );
  const body = html`${aside(say("report-ramps-key"))}<div class="charts">${joined(charts)}</div>${leftOut(ramped.length - charts.length, reader)}`;
  return section("ramps", say("report-ramps"), charts.length, body, reader);
}

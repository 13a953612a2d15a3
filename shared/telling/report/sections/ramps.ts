import type { Reader } from "../../language/reader.ts";
import { aside, filterable, leftOut, section } from "../parts/page-parts.ts";
import { rampChart } from "../parts/ramp-chart.ts";
import type { Report } from "../parts/report.ts";

const MOST_CHARTS = 48;

export function rampsSection({ uses, last }: Report, reader: Reader): string {
  const { both } = reader;
  const ramped = uses.filter(
    ({ ramp, latest }) => ramp.length > 0 && !(latest.date < (ramp[0]?.date ?? "") && latest.date < last),
  );
  const charts = ramped
    .slice(0, MOST_CHARTS)
    .map(
      (use) =>
        `<figure ${filterable({ member: use.latest.member, contracts: [use.latest.contract] })}>${rampChart(use, last, reader)}</figure>`,
    );
  const key = both(
    "The steps are the limit at each close. The line is the position, dashed where it is carried forward. A square is a day over the limit.",
    "Les marches sont la limite à chaque clôture. La ligne est la position, en pointillé si elle est reconduite. Un carré marque un jour de dépassement.",
  );
  const body = `${aside(key)}<div class="charts">${charts.join("\n")}</div>${leftOut(ramped.length - charts.length, reader)}`;
  return section("ramps", both("Falling limits", "Limites dégressives"), charts.length, body, reader);
}

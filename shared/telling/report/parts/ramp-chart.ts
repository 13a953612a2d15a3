import type { Day } from "../../../terms/day.ts";
import { type RampDay, sentences } from "../../blocks/blocks.ts";
import { marketCode, type Reader } from "../../language/reader.ts";
import { type Html, html } from "../../markup/markup.ts";
import { rampDays } from "../../presenters/findings/ramp.ts";
import type { UseHistory } from "./report.ts";

const WIDTH = 340;
const HEIGHT = 180;
const PLOT = { left: 44, right: 332, top: 10, bottom: 146 };

/** The limit as steps and the position as a line. A position that is still held at `end` is dashed on from there. */
export function rampChart({ latest, trail, ramp }: UseHistory, end: Day, reader: Reader): Html {
  const { say, count } = reader;
  const stillHeld = !ramp.some(({ date }) => date > latest.date && date <= end);
  const days = rampDays(stillHeld ? ramp : ramp.filter(({ date }) => date <= latest.date), trail, reader);
  const top = Math.max(...ramp.map(({ limit }) => limit), ...days.map(({ position = 0 }) => position));
  const step = (PLOT.right - PLOT.left) / ramp.length;
  const x = (index: number): number => Math.round(PLOT.left + index * step);
  const y = (lots: number): number => Math.round(PLOT.bottom - (lots / top) * (PLOT.bottom - PLOT.top));

  const stairs = ramp.map(({ limit }, index) => `${x(index)},${y(limit)} ${x(index + 1)},${y(limit)}`).join(" ");
  const points = days.flatMap((day, index) =>
    day.position === undefined ? [] : { ...day, position: day.position, at: x(index + 0.5) },
  );
  const line = (name: string, some: typeof points): Html =>
    html`<polyline class="${name}" points="${some.map(({ at, position }) => `${at},${y(position)}`).join(" ")}"/>`;
  const known = points.filter(({ projected }) => !projected);
  const marks = known.map(({ at, position, limit, date }) => {
    const title = html`<title>${date}: ${count(position)} / ${count(limit)}</title>`;
    return position > limit
      ? html`<rect class="over" x="${at - 4}" y="${y(position) - 4}" width="8" height="8">${title}</rect>`
      : html`<circle class="held" cx="${at}" cy="${y(position)}" r="3">${title}</circle>`;
  });
  const crossing = points.find((point) => point.crossing) ?? points.find(({ position, limit }) => position > limit);
  const levels = [...new Set([0, ramp.at(-1)?.limit ?? 0, ramp[0]?.limit ?? 0])].filter(
    (lots, index, others) => index === 0 || Math.abs(y(lots) - y(others[index - 1] ?? 0)) > 11,
  );
  const labels = levels.map(
    (lots) => html`<text x="${PLOT.left - 5}" y="${y(lots) + 4}" text-anchor="end">${count(lots)}</text>`,
  );
  const dates = rampDays(ramp, [], reader).map((day, index) => index % 4 === 0 && dayLabel(day, x(index + 0.5)));
  const verdict = crossing
    ? say("report-ramps-over", { projected: crossing.projected, date: crossing.date, label: crossing.label })
    : say("report-ramps-within");
  const name = `${latest.member}, ${marketCode(latest)}, ${latest.holder}`;
  return html`<figcaption><b>${name}</b><br>${sentences(verdict, latest.assumed && say("report-ramps-assumed"))}</figcaption>
<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${name}. ${verdict}">
<polygon class="allowed" points="${x(0)},${PLOT.bottom} ${stairs} ${x(ramp.length)},${PLOT.bottom}"/><polyline class="limit" points="${stairs}"/>
${crossing && html`<line class="crossing" x1="${crossing.at}" x2="${crossing.at}" y1="${PLOT.top}" y2="${PLOT.bottom}"/>`}
${line("position", known)}${line("position ahead", points.slice(Math.max(0, known.length - 1)))}${marks}${labels}${dates}</svg>`;
}

function dayLabel({ label, date }: RampDay, x: number): Html {
  return html`<text x="${x}" y="160" text-anchor="middle">${label}</text><text x="${Math.min(x, WIDTH - 22)}" y="173" text-anchor="middle">${date}</text>`;
}

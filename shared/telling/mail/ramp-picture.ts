import type { RampDay } from "../blocks/blocks.ts";
import type { Reader } from "../language/reader.ts";
import { escaped, INK, TABLE } from "../markup/markup.ts";
import { rampTable } from "./ramp-table.ts";

const FILL = { held: "#3d6a9e", free: "#c5d0de", over: "#d93025" };

/**
 * A bar a day, drawn with table cells so that it needs no image. The blue ends at the limit and so shows it falling,
 * and what is held above it is red. The figures beside each bar say the same without colour.
 */
export function rampPicture(days: readonly RampDay[], reader: Reader): string {
  const { headings, rows } = rampTable(days, reader);
  const scale = Math.max(...days.map(({ limit, position = 0 }) => Math.max(limit, position)));
  const figure = (cell: string | number): string => escaped(typeof cell === "number" ? reader.count(cell) : cell);
  const head = headings.map(
    (text, column) =>
      `<th class="soft" align="${column > 0 ? "right" : "left"}"${column > 0 ? " nowrap" : ' colspan="2"'} style="font-weight:normal;color:${INK.soft};padding:0 0 2px ${column > 0 ? 7 : 0}px">${escaped(text)}</th>`,
  );
  const body = days.map((day, index) => {
    const [name = "", ...figures] = (rows[index] ?? []).map(figure);
    const cells = figures.map((text) => `<td align="right" nowrap style="padding-left:7px">${text}</td>`);
    const style = day.crossing ? ` class="alarm" style="font-weight:bold;color:${INK.alarm}"` : "";
    return `<tr${style}><td nowrap style="padding:2px 5px 2px 0">${name}</td><td width="100%">${bar(day, scale)}</td>${cells.join("")}</tr>`;
  });
  const key = (colour: string, english: string, french: string): string =>
    `<span${colour === FILL.free ? ' class="free-key"' : ""} style="color:${colour}">&#9632;</span>&nbsp;${reader.both(english, french)}`;
  const legend = [
    key(FILL.held, "held", "position"),
    key(FILL.free, "headroom", "disponible"),
    key(FILL.over, "over the limit", "dépassement"),
  ];
  return `<table ${TABLE} style="margin-top:8px;font-size:12px;line-height:16px"><tr>${head.join("")}</tr>\n${body.join("\n")}
<tr><td colspan="5" class="soft" style="padding-top:4px;color:${INK.soft}">${legend.join(" &nbsp; ")}</td></tr></table>`;
}

function bar({ limit, position = 0 }: RampDay, scale: number): string {
  // One lot still shows, held or over.
  const share = (lots: number): number => (lots > 0 ? Math.max(1, Math.round((lots * 98) / scale)) : 0);
  const held = share(Math.min(limit, position));
  const parts: [number, string][] = [
    [held, FILL.held],
    [share(limit) - held, FILL.free],
    [position > limit ? Math.max(1, share(position) - held) : 0, FILL.over],
  ];
  const cells = parts.flatMap(([width, fill]) =>
    width > 0
      ? `<td${fill === FILL.free ? ' class="free"' : ""} width="${width}%" height="12" bgcolor="${fill}"></td>`
      : [],
  );
  return `<table role="presentation" ${TABLE} style="font-size:1px;line-height:1px"><tr>${cells.join("")}<td></td></tr></table>`;
}

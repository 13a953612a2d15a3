import type { RampDay } from "../blocks/blocks.ts";
import type { Reader } from "../language/reader.ts";
import { type Html, html, INK, joined, TABLE } from "../markup/markup.ts";
import { rampTable } from "./ramp-table.ts";

const FILL = { held: "#3d6a9e", free: "#c5d0de", over: "#d93025" };

/**
 * A bar a day, drawn with table cells so that it needs no image. The blue ends at the limit and so shows it falling,
 * and what is held above it is red. The figures beside each bar say the same without colour.
 */
export function rampPicture(days: readonly RampDay[], reader: Reader): Html {
  const { headings, rows } = rampTable(days, reader);
  const scale = Math.max(...days.map(({ limit, position = 0 }) => Math.max(limit, position)));
  const head = headings.map(
    (text, column) =>
      html`<th class="soft" ${column > 0 ? html`align="right" nowrap` : html`align="left" colspan="2"`} style="font-weight:normal;color:${INK.soft};padding:0 0 2px ${column > 0 ? 7 : 0}px">${text}</th>`,
  );
  const body = days.map((day, index) => {
    const [name, ...figures] = (rows[index] ?? []).map((cell) =>
      typeof cell === "number" ? reader.count(cell) : cell,
    );
    const cells = figures.map((text) => html`<td align="right" nowrap style="padding-left:7px">${text}</td>`);
    const style = day.crossing && html` class="alarm" style="font-weight:bold;color:${INK.alarm}"`;
    return html`<tr${style}><td nowrap style="padding:2px 5px 2px 0">${name}</td><td width="100%">${bar(day, scale)}</td>${cells}</tr>`;
  });
  const legend = (["held", "free", "over"] as const).map(
    (part) =>
      html`<span${part === "free" && html` class="free-key"`} style="color:${FILL[part]}">&#9632;</span>&nbsp;${reader.say(`mail-key-${part}`)}`,
  );
  return html`<table ${TABLE} style="margin-top:8px;font-size:12px;line-height:16px"><tr>${head}</tr>\n${joined(body)}
<tr><td colspan="5" class="soft" style="padding-top:4px;color:${INK.soft}">${joined(legend, html` &nbsp; `)}</td></tr></table>`;
}

function bar({ limit, position = 0 }: RampDay, scale: number): Html {
  // One lot still shows, held or over.
  const share = (lots: number): number => (lots > 0 ? Math.max(1, Math.round((lots * 98) / scale)) : 0);
  const held = share(Math.min(limit, position));
  const parts: [number, string][] = [
    [held, FILL.held],
    [share(limit) - held, FILL.free],
    [position > limit ? Math.max(1, share(position) - held) : 0, FILL.over],
  ];
  const cells = parts.map(
    ([width, fill]) =>
      width > 0 &&
      html`<td${fill === FILL.free && html` class="free"`} width="${width}%" height="12" bgcolor="${fill}"></td>`,
  );
  return html`<table role="presentation" ${TABLE} style="font-size:1px;line-height:1px"><tr>${cells}<td></td></tr></table>`;
}

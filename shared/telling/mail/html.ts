import type { Block, Card, Cell, Tile } from "../blocks/blocks.ts";
import type { Reader } from "../language/reader.ts";
import { escaped, INK, TABLE } from "../markup/markup.ts";
import type { Outline } from "./outline.ts";
import { rampPicture } from "./ramp-picture.ts";

/** Each holds white text at a contrast of 4.5 or more, on a light page and on a dark one. */
export const BANDS: Record<Card["tag"], string> = {
  operator: "#5b3fa0",
  breach: "#b3261e",
  warning: "#9a5b00",
  deadline: "#1f5fa8",
  data: "#4d5763",
  cleared: "#1e7140",
  briefing: "#24425f",
};

const FONT = "font-family:Segoe UI,Helvetica,Arial,sans-serif";
const RULE = `border-top:1px solid ${INK.rule}`;

/** Laid over the inline colours where the reader's screen is dark. */
export const DARK = `.page{background:#111418!important}.card{background:#1d2228!important;color:#e8ebef!important}
.soft{color:#a9b3bf!important}.rule{border-color:#39414b!important}.alarm{color:#ff9088!important}
.tile{background:#282e36!important}.free{background:#46525f!important}.free-key{color:#46525f!important}`;

/** One column of tables with inline styles, which Outlook and Gmail both render. It loads nothing. */
export function htmlOf(outline: Outline): string {
  const { subject, reader } = outline;
  return `<!DOCTYPE html>
<html lang="${reader.language}"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<meta name="color-scheme" content="light dark"><meta name="format-detection" content="telephone=no,date=no">
<title>${escaped(subject)}</title><style>@media (prefers-color-scheme:dark){${DARK}}</style></head>
<body class="page" style="margin:0;background:${INK.page}">
<table role="presentation" class="page" ${TABLE} bgcolor="${INK.page}"><tr><td align="center" style="padding:8px">
<!--[if mso]><table role="presentation" width="620"><tr><td><![endif]-->
${bodyHtml(outline)}
<!--[if mso]></td></tr></table><![endif]-->
</td></tr></table></body></html>
`;
}

/** The cards and the footer, which the report also shows. */
export function bodyHtml({ cards, footer, reader }: Outline): string {
  return `<table role="presentation" ${TABLE} style="max-width:620px;table-layout:fixed;word-break:break-word;text-align:left">
${cards.map((card) => cardHtml(card, reader)).join("\n")}
<tr><td class="soft" style="${FONT};padding:0 12px 12px;font-size:12px;line-height:18px;color:${INK.soft}">${footer.map(prose).join("<br>")}</td></tr>
</table>`;
}

function cardHtml({ tag, badge, title, subtitle, action, stress, blocks }: Card, reader: Reader): string {
  return `<tr><td bgcolor="${BANDS[tag]}" style="${FONT};padding:8px 12px;font-size:14px;line-height:20px;color:#ffffff;border-radius:6px 6px 0 0"><b>${escaped(badge.toUpperCase())}</b> &nbsp;|&nbsp; ${escaped(title)}${subtitle ? `<br>${escaped(subtitle)}` : ""}</td></tr>
<tr><td class="card" bgcolor="#ffffff" style="${FONT};padding:12px 12px 14px;font-size:14px;line-height:20px;color:${INK.text};border-radius:0 0 6px 6px">
<p style="margin:0;font-size:18px;line-height:25px">${stressed(action, stress ?? [action])}</p>
${blocks.map((block) => blockHtml(block, reader)).join("\n")}
</td></tr><tr><td height="12"></td></tr>`;
}

/** A date or a code that breaks at a hyphen is easily misread, and French punctuation never starts a line. */
function prose(text: string): string {
  return escaped(text)
    .replace(/(?<![\w-])[A-Z\d]{1,10}(?:-[A-Z\d]{1,4}){1,2}(?![\w-])/g, "<nobr>$&</nobr>")
    .replace(/ (?=[:»])|(?<=«) /g, "&nbsp;");
}

/** Sets each phrase in bold. They come in the order of the text. */
function stressed(text: string, [phrase, ...others]: readonly string[]): string {
  if (phrase === undefined) return prose(text);
  const start = text.indexOf(phrase);
  if (start < 0) return stressed(text, others);
  return `${prose(text.slice(0, start))}<b>${prose(phrase)}</b>${stressed(text.slice(start + phrase.length), others)}`;
}

function blockHtml(block: Block, reader: Reader): string {
  switch (block.type) {
    case "paragraph":
      return `<p style="margin:10px 0 0">${prose(block.text)}</p>`;
    case "heading":
      return `<p style="margin:18px 0 0;font-size:15px;font-weight:bold">${escaped(block.text)}</p>`;
    case "note":
      return `<p class="soft" style="margin:8px 0 0;font-size:12px;line-height:17px;color:${INK.soft}">${prose(block.text)}</p>`;
    case "quote":
      return `<p class="rule" style="margin:10px 0 0;padding-left:10px;border-left:3px solid ${INK.rule};font:12px/17px Consolas,Menlo,monospace;white-space:pre-wrap">${block.text.trimEnd().split(/\r?\n/).map(escaped).join("<br>")}</p>`;
    case "facts":
      return table(
        block.rows.map(
          ([label, value]) =>
            `<th class="soft rule" width="104" align="left" valign="top" style="${RULE};padding:5px 8px 5px 0;font-weight:normal;color:${INK.soft}">${escaped(label)}</th><td class="rule" style="${RULE};padding:5px 0">${prose(value)}</td>`,
        ),
      );
    case "tiles":
      return table([block.tiles.map((tile) => tileHtml(tile, block.tiles.length, reader)).join("")]);
    case "list":
      return table(
        block.entries.map(
          ({ head, text, note }) =>
            `<td class="rule" style="${RULE};padding:6px 0">${head ? `<b>${prose(head)}</b><br>` : ""}${prose(text)}${note ? `<div class="soft" style="font-size:12px;line-height:17px;color:${INK.soft}">${prose(note)}</div>` : ""}</td>`,
        ),
      );
    case "table":
      return figuresHtml(block.headings, block.rows, reader);
    case "ramp":
      return rampPicture(block.days, reader);
  }
}

function tileHtml({ label, value, unit, alarm }: Tile, across: number, { count }: Reader): string {
  const small = (text: string): string =>
    `<div class="soft" style="font-size:12px;line-height:16px;color:${INK.soft}">${prose(text)}</div>`;
  const ink = alarm ? ` class="alarm" style="color:${INK.alarm};` : ' style="';
  // Seven digits and their separators still fit a third of a phone.
  const figure = `<div${ink}font-size:${value < 100_000 ? 24 : 17}px;line-height:30px;font-weight:bold">${count(value)}</div>`;
  return `<td class="tile" width="${Math.floor(100 / across)}%" valign="top" bgcolor="${INK.page}" style="padding:8px 2px 8px 10px">${small(label)}${figure}${small(unit)}</td>`;
}

function figuresHtml(headings: readonly string[], rows: readonly (readonly Cell[])[], { count }: Reader): string {
  const numeric = headings.map((_, column) => rows.some((row) => typeof row[column] === "number"));
  const placed = (column: number): string =>
    `${numeric[column] ? 'align="right" nowrap' : 'align="left"'} style="padding:4px 0 4px ${column > 0 ? 8 : 0}px;font-size:13px`;
  const head = headings.map(
    (text, column) => `<th class="soft" ${placed(column)};font-weight:normal;color:${INK.soft}">${escaped(text)}</th>`,
  );
  const cell = (value: Cell, column: number): string =>
    `<td class="rule" valign="top" ${placed(column)};${RULE}">${typeof value === "number" ? count(value) : prose(value)}</td>`;
  return table([head.join(""), ...rows.map((row) => row.map(cell).join(""))]);
}

function table(rows: readonly string[]): string {
  if (rows.length === 0) return "";
  return `<table ${TABLE} style="margin-top:10px;font-size:14px;line-height:20px">${rows.map((row) => `<tr>${row}</tr>`).join("\n")}</table>`;
}

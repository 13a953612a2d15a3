import type { Day } from "../../../terms/day.ts";
import { dayOf, type Instant, timeOf } from "../../../terms/instant.ts";
import { clockIn, type Reader } from "../../language/reader.ts";
import { escaped } from "../../markup/markup.ts";

/** What the filter goes by. */
export interface About {
  readonly member: string;
  readonly contracts: readonly string[];
}

/** Cells are HTML. */
export interface PageRow extends About {
  readonly cells: readonly string[];
}

/** A column of figures is written as a list of one. */
export type Heading = string | readonly [string];

/** A browser stays quick with this many rows in a table. They come worst first, and the page says what is left out. */
const MOST_ROWS = 2_000;

export function filterable({ member, contracts }: About): string {
  return `data-member="${escaped(member)}" data-contracts="${escaped(JSON.stringify(contracts))}"`;
}

export function section(id: string, title: string, count: number, body: string, { both }: Reader): string {
  return `<section id="${id}"><h2>${title} <span>${count}</span></h2>\n${count > 0 ? body : aside(both("None.", "Néant."))}</section>`;
}

export function aside(text: string): string {
  return `<p class="aside">${escaped(text)}</p>`;
}

export function small(text: string | false | undefined): string {
  return text ? `<small>${escaped(text)}</small>` : "";
}

export function tag(colour: string, text: string): string {
  return `<span class="tag ${colour}">${escaped(text)}</span>`;
}

/** In the home venue's zone, which the top of the page names. */
export function when(at: Instant, { rulebook: { home }, date, language }: Reader): string {
  return `<time>${date(dayOf(at, home.zone))} ${clockIn(language, timeOf(at, home.zone))}</time>`;
}

export function on(day: Day, { date }: Reader): string {
  return `<time>${date(day)}</time>`;
}

export function leftOut(count: number, reader: Reader): string {
  const more = reader.count(count);
  return count > 0
    ? aside(
        reader.both(
          `Not shown: ${more}. Report on fewer days, or with --member.`,
          `Non affichés : ${more}. Réduisez la période, ou utilisez --member.`,
        ),
      )
    : "";
}

/** A section with a table, which a phone shows as one block for each row. */
export function tableSection<Value>(
  { id, title, note, headings }: { id: string; title: string; note?: string; headings: readonly Heading[] },
  values: readonly Value[],
  rowOf: (value: Value) => PageRow,
  reader: Reader,
): string {
  const figure = (column: number): string => (typeof headings[column] === "string" ? "" : ' class="figure"');
  const names = headings.flat().map(escaped);
  const rows = values.slice(0, MOST_ROWS).map((value) => {
    const row = rowOf(value);
    const cells = row.cells.map(
      (cell, column) => `<td${figure(column)} data-label="${names[column]}">${cell && `<div>${cell}</div>`}</td>`,
    );
    return `<tr ${filterable(row)}>${cells.join(" ")}</tr>`;
  });
  const head = names.map((name, column) => `<th${figure(column)}>${name}</th>`).join("");
  const table = `<table class="grid"><thead><tr>${head}</tr></thead><tbody>\n${rows.join("\n")}\n</tbody></table>`;
  return section(
    id,
    title,
    rows.length,
    `${note ? aside(note) : ""}${table}${leftOut(values.length - rows.length, reader)}`,
    reader,
  );
}

import type { Feed } from "../../data/config/feed.ts";
import { canonicalCode } from "../../terms/code.ts";
import { message } from "../../terms/message.ts";
import { CellCache } from "../cells/cell-cache.ts";
import type { Cells } from "../cells/cells.ts";
import type { ColumnReport } from "../problems/inspection.ts";
import { flaw } from "../problems/problem.ts";
import { Stop } from "../problems/refusal.ts";
import { folded, type TableKind, type ValueContext } from "../values/table-kind.ts";
import { Field } from "./field.ts";
import type { HeaderMatch } from "./header.ts";

/** Where one file keeps each column of its kind. */
export interface Layout {
  readonly kind: TableKind;
  readonly headerRow: number;
  readonly headings: readonly string[];
  /** Up to the last column that has a heading. */
  readonly width: number;
  /** Every declared column, by key and in the declared order. */
  readonly fields: Readonly<Record<string, Field>>;
  /** The columns that are not read, and the incidental ones. */
  readonly others: Int32Array;
  /** Those of them that the mapping neither ignores nor filters on. */
  readonly unsettled: readonly number[];
  /** Absent when the mapping has no filter. */
  readonly keeps?: (cells: Cells) => boolean;
  /** Whether a row is that of a member whose rows have been refused. */
  readonly leavesOut?: (cells: Cells) => boolean;
  readonly feed: Feed;
  readonly context: ValueContext;
  memberIn(cells: Cells): string | undefined;
}

export function layoutOf(match: HeaderMatch, headerRow: number, feed: Feed, context: ValueContext): Layout {
  const { kind, headings, candidates, joined } = match;
  const memberIn = (cells: Cells): string | undefined =>
    kind.kind === "positions" ? (fields.member?.peek(cells) as string | undefined) : undefined;
  const site = { headings, feed, context, memberIn };
  const entries = Object.entries(kind.columns).map(([key, column]): [string, Field] => {
    const indexes = joined.get(key) ?? candidates.get(key)?.slice(0, 1) ?? [];
    return [key, new Field(key, column, indexes, site)];
  });
  const fields: Layout["fields"] = Object.fromEntries(entries);
  const width = headings.findLastIndex(Boolean) + 1;
  const read = new Set(entries.flatMap(([, { column, indexes }]) => (column.incidental ? [] : indexes)));
  const others = Int32Array.from({ length: width }, (_, index) => index).filter((index) => !read.has(index));
  for (const [key, { heading }] of entries) {
    const rivals = (candidates.get(key) ?? []).slice(1).filter((index) => !read.has(index));
    for (const rival of rivals.map((index) => headings[index] as string)) {
      if (folded(rival) === folded(heading))
        throw new Stop(flaw("rows-twin-headings"), { row: headerRow, column: heading });
      context.ledger.note(`rival ${key}`, message("reading-rival", { heading, rival, key }));
    }
  }
  noteLookalikes(
    entries,
    Array.from(others, (index) => headings[index] ?? ""),
    feed,
    context,
  );
  const settled = [...(feed.ignore ?? []), ...Object.keys({ ...feed.keep, ...feed.drop })];
  const isSettled = (index: number): boolean =>
    settled.some((name) => name === `#${index + 1}` || folded(name) === folded(headings[index] ?? ""));
  const unsettled = [...others].filter((index) => !isSettled(index));
  const keeps = filterOf(match, headerRow, feed);
  return { kind, headerRow, headings, width, fields, others, unsettled, keeps, feed, context, memberIn };
}

/** The same layout, with the rows of some members left out as a filter leaves them. */
export function withoutMembers(layout: Layout, members: ReadonlySet<string>): Layout {
  const { keeps, memberIn, fields } = layout;
  const cache = new CellCache(fields.member?.indexes ?? [], 100_000);
  const counts = (cells: Cells): number =>
    cache.get(cells) ?? cache.set(cells, Number(!members.has(memberIn(cells) ?? "")));
  return {
    ...layout,
    leavesOut: (cells) => counts(cells) === 0,
    keeps: (cells) => counts(cells) === 1 && (keeps?.(cells) ?? true),
  };
}

function noteLookalikes(fields: [string, Field][], unread: string[], feed: Feed, { ledger }: ValueContext): void {
  const ignored = feed.ignore?.map(folded) ?? [];
  for (const [key, { column, index, heading }] of fields) {
    const { lookalike } = column;
    const isLike = (name: string): boolean => lookalike?.heading.test(folded(name)) ?? false;
    // A column that is there is in doubt only under a weaker heading: Buy beside Long C/F, or Date beside Time.
    if (!lookalike || feed.columns?.[key] !== undefined || (index >= 0 && (lookalike.ifAbsent || isLike(heading))))
      continue;
    const found = unread.find((name) => isLike(name) && !ignored.includes(folded(name)));
    if (found !== undefined) ledger.note(`rival ${key}`, message(lookalike.note, { heading: found }));
  }
}

function filterOf({ kind, headings, candidates }: HeaderMatch, row: number, feed: Feed): Layout["keeps"] {
  const tests = (["keep", "drop"] as const).flatMap((action) =>
    Object.entries(feed[action] ?? {}).flatMap(([name, values]) => {
      const headed = headings.findIndex((heading) => heading !== "" && folded(heading) === folded(name));
      const index = headed >= 0 ? headed : candidates.get(name)?.[0];
      if (index !== undefined) return { index, wanted: action === "keep", values: new Set(values.map(canonicalCode)) };
      if (kind.kind !== "positions") return [];
      throw new Stop(flaw("rows-no-filter-column", { heading: name, filter: action }), { row });
    }),
  );
  if (tests.length === 0) return undefined;
  const cache = new CellCache(
    tests.map(({ index }) => index),
    100_000,
  );
  const passes = (cells: Cells): boolean =>
    tests.every(({ index, wanted, values }) => values.has(canonicalCode(cells.text(index))) === wanted);
  return (cells) => (cache.get(cells) ?? cache.set(cells, Number(passes(cells)))) === 1;
}

export function describeColumns({ headings, width, fields }: Layout, firstRow: readonly string[]): ColumnReport[] {
  const entries = Object.entries(fields);
  const own = headings.slice(0, width).map((heading, index) => ({
    heading,
    readAs: entries.find(([, field]) => field.indexes.includes(index))?.[0] ?? null,
    example: firstRow[index] ?? "",
  }));
  const constants = entries
    .filter(([, field]) => field.index < 0 && field.present)
    .map(([readAs, field]) => ({ heading: null, readAs, example: field.constant ?? "" }));
  return [...own, ...constants];
}

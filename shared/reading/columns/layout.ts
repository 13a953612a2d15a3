import type { Feed } from "../../data/config/feed.ts";
import { canonicalCode } from "../../terms/code.ts";
import { CellCache } from "../cells/cell-cache.ts";
import type { Cells } from "../cells/cells.ts";
import type { ColumnReport } from "../problems/inspection.ts";
import { Stop } from "../problems/refusal.ts";
import { folded, type TableKind, type ValueContext } from "../values/table-kind.ts";
import { Field } from "./field.ts";
import type { Match } from "./header.ts";

/** Where one file keeps each column of its kind. */
export interface Layout {
  readonly kind: TableKind;
  readonly headerRow: number;
  readonly headings: readonly string[];
  /** Up to the last column that has a heading. */
  readonly width: number;
  /** Every declared column, by key and in the declared order. */
  readonly fields: Readonly<Record<string, Field>>;
  /** The columns that are not read. */
  readonly others: Int32Array;
  /** Absent when the mapping has no filter. */
  readonly keeps?: (cells: Cells) => boolean;
  readonly context: ValueContext;
}

export function layoutOf(match: Match, headerRow: number, feed: Feed, context: ValueContext): Layout {
  const { kind, headings, candidates } = match;
  const read = new Set([...candidates.values()].map(([index]) => index));
  const fields = Object.entries(kind.columns).map(([key, column]): [string, Field] => {
    const [index = -1, ...rivals] = candidates.get(key) ?? [];
    const heading = headings[index] ?? key;
    for (const rival of rivals.filter((other) => !read.has(other)).map((other) => headings[other] as string)) {
      if (folded(rival) === folded(heading)) {
        const fault = "Two columns have this heading, so it is not clear which to read.";
        throw new Stop({ row: headerRow, column: heading, fault, cure: "Rename or remove one." });
      }
      const cure = "To read the other, name it under columns: in the feed's mapping.";
      context.ledger.note(
        `rival ${key}`,
        `Both ${heading} and ${rival} could be ${key}, and ${heading} is read. ${cure}`,
      );
    }
    return [key, new Field(key, column, index, heading, feed, context)];
  });
  const width = headings.findLastIndex(Boolean) + 1;
  const others = Int32Array.from({ length: width }, (_, index) => index).filter((index) => !read.has(index));
  noteLookalikes(
    fields,
    Array.from(others, (index) => headings[index] ?? ""),
    feed,
    context,
  );
  const keeps = filterOf(match, headerRow, feed);
  return { kind, headerRow, headings, width, fields: Object.fromEntries(fields), others, keeps, context };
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
    if (found === undefined) continue;
    const cure = lookalike.cure ?? `To read it as ${key}, name it under columns: in the feed's mapping.`;
    ledger.note(`rival ${key}`, `The column ${found} is not read, so ${lookalike.otherwise}. ${cure}`);
  }
}

function filterOf({ kind, headings, candidates }: Match, row: number, feed: Feed): Layout["keeps"] {
  const tests = (["keep", "drop"] as const).flatMap((action) =>
    Object.entries(feed[action] ?? {}).flatMap(([name, values]) => {
      const headed = headings.findIndex((heading) => heading !== "" && folded(heading) === folded(name));
      const index = headed >= 0 ? headed : candidates.get(name)?.[0];
      if (index !== undefined) return { index, wanted: action === "keep", values: new Set(values.map(canonicalCode)) };
      if (kind.kind !== "positions") return [];
      const fault = `The header has no ${name} column, which the mapping's ${action}: filter needs.`;
      throw new Stop({ row, fault, cure: "Add it, or correct the feed's mapping." });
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
    readAs: entries.find(([, field]) => field.index === index)?.[0] ?? null,
    example: firstRow[index] ?? "",
  }));
  const constants = entries
    .filter(([, field]) => field.index < 0 && field.present)
    .map(([readAs, field]) => ({ heading: null, readAs, example: field.constant ?? "" }));
  return [...own, ...constants];
}

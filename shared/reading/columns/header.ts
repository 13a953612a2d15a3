import type { Feed } from "../../data/config/feed.ts";
import type { Problem } from "../problems/problem.ts";
import { flaw } from "../problems/problem.ts";
import { shortened } from "../problems/refusal.ts";
import { type Column, folded, type TableKind } from "../values/table-kind.ts";

/** How well a row serves as the header of one kind of table. */
export interface HeaderMatch {
  readonly kind: TableKind;
  readonly headings: readonly string[];
  /** For each key, the columns that could be it, the likeliest first. */
  readonly candidates: ReadonlyMap<string, readonly number[]>;
  /** The columns that a mapping joins, by key. */
  readonly joined: ReadonlyMap<string, readonly number[]>;
  readonly known: number;
  /** The keys that the kind needs and the row lacks. */
  readonly missing: readonly string[];
}

/** A complete match beats any other, and then the one that explains the most columns wins. */
export function bestMatch(headings: readonly string[], kinds: readonly TableKind[], feed: Feed): HeaderMatch {
  const places = new Map<string, number[]>();
  const ignored = new Set(feed.ignore?.map(folded));
  for (const [index, heading] of headings.entries()) {
    if (heading === "" || heading.length > 200 || ignored.has(folded(heading))) continue;
    // A unit or a format in brackets is no part of the name: Long (lots). Any other word may be: Long (previous).
    const bare = heading.replace(
      /[([] ?(lots?|qty|contracts|contrats|tonnes|tons|m?t|[ymdaj/ -]+|\w\/\w) ?[)\]]$/i,
      "",
    );
    for (const name of new Set([folded(heading), folded(bare)])) {
      const indexes = places.get(name) ?? [];
      if (indexes.push(index) === 1) places.set(name, indexes);
    }
  }
  const matches = kinds.map((kind) => matchOf(headings, places, kind, feed));
  const best = matches.reduce((a, b) => (rank(b) > rank(a) ? b : a));
  // A positions file that lacks a column must not pass for a smaller kind of table, which would explain less of it.
  return matches.find(({ kind, known }) => kind.kind === "positions" && known > best.known + 1) ?? best;
}

function rank({ known, missing }: HeaderMatch): number {
  return known + (missing.length === 0 ? 1000 : 0);
}

const ranks = new WeakMap<Column, ReadonlyMap<string, number>>();

/** The places that have one of a column's names, the likeliest first. Its key comes before them all. */
function placesOf(key: string, column: Column, places: Map<string, number[]>): number[] {
  const known = ranks.get(column) ?? new Map(column.names.map((name, at) => [folded(name), at] as const).reverse());
  ranks.set(column, known);
  const own = folded(key);
  const rankOf = (name: string): number => (name === own ? -1 : (known.get(name) ?? Number.NaN));
  return [...places.keys()]
    .filter((name) => !Number.isNaN(rankOf(name)))
    .sort((a, b) => rankOf(a) - rankOf(b))
    .flatMap((name) => places.get(name) ?? []);
}

function matchOf(headings: readonly string[], places: Map<string, number[]>, kind: TableKind, feed: Feed): HeaderMatch {
  const keys = Object.keys(kind.columns);
  const joined = new Map<string, number[]>();
  const mapped = new Map<string, number[]>();
  for (const key of keys) {
    const parts = mappedHeadings(feed, key).map((heading) => places.get(folded(heading)));
    if (parts.length === 0 || parts.includes(undefined)) continue;
    mapped.set(key, parts[0] as number[]);
    if (parts.length > 1)
      joined.set(
        key,
        parts.map((part) => part?.[0] as number),
      );
  }
  const taken = new Set([...mapped.values(), ...joined.values()].flat());
  const candidates = new Map<string, readonly number[]>();
  // A mapping describes the feed's positions. The other files that come with them may use the usual names.
  const insisted = keys.filter((key) => kind.kind === "positions" && feed.columns?.[key] !== undefined);
  for (const [key, column] of Object.entries(kind.columns)) {
    const usual = insisted.includes(key) ? [] : placesOf(key, column, places).filter((index) => !taken.has(index));
    const indexes = mapped.get(key) ?? [...new Set(usual)];
    if (indexes[0] === undefined) continue;
    candidates.set(key, column.incidental ? indexes.slice(0, 1) : indexes);
    taken.add(indexes[0]);
  }
  const has = (key: string): boolean => candidates.has(key) || feed.constants?.[key] !== undefined;
  const spared = new Set<string>();
  kind.settle?.({
    candidates,
    has,
    isMapped: (key) => insisted.includes(key),
    nameOf: (key) => folded(headings[candidates.get(key)?.[0] ?? -1] ?? ""),
    unread: (name) => [...places].find(([found, [index = -1]]) => name.test(found) && !taken.has(index))?.[1][0] ?? -1,
    spare: (key) => spared.add(key),
  });
  const lacking = (key: string): boolean =>
    insisted.includes(key)
      ? !candidates.has(key)
      : Boolean(kind.columns[key]?.required) && !has(key) && !spared.has(key);
  const missing = new Set([...keys.filter(lacking), ...(kind.lacks?.(has) ?? [])]);
  const known = [...candidates.keys()].filter((key) => !kind.columns[key]?.incidental).length;
  return { kind, headings, candidates, joined, known, missing: [...missing] };
}

function mappedHeadings(feed: Feed, key: string): string[] {
  return [feed.columns?.[key] ?? []].flat();
}

export function headingsListed(headings: readonly string[]): string[] {
  return headings.filter(Boolean).slice(0, 30).map(shortened);
}

/** Why no row would do as a header, from the one that came closest. */
export function headerProblems({ kind, headings, known, missing }: HeaderMatch, row: number, feed: Feed): Problem[] {
  if (known < 2) {
    const needed = Object.keys(kind.columns).filter((key) => kind.columns[key]?.required);
    const usual = [...needed, ...(kind.lacks?.(() => false) ?? [])];
    return [{ row, value: headings.join(" "), ...flaw("rows-no-header", { kind: kind.title, headings: usual }) }];
  }
  const found = headingsListed(headings);
  return missing.map((key, index) => {
    const heading =
      mappedHeadings(feed, key).find((name) => !headings.map(folded).includes(folded(name))) ??
      mappedHeadings(feed, key)[0];
    const first = index === 0;
    if (heading) return { row, ...flaw("rows-no-mapped-column", { first, found, key, heading }) };
    return { row, ...flaw("rows-no-column", { first, found, key, kind: kind.title }) };
  });
}

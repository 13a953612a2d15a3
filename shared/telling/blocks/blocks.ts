import type { Item } from "../../watching/topics/topics.ts";

// What a mail says, with no word on how it looks. The text part and the HTML are both laid out from this.
// Every string is plain text: the layouts escape it, and keep it on one line unless it is a quote.

export type TableCell = string | number;

export interface ListLine {
  readonly head?: string;
  readonly text: string;
  /** Small print, such as the source. */
  readonly note?: string;
}

/** One trading day in the picture of a falling limit. */
export interface RampDay {
  readonly label: string;
  readonly date: string;
  readonly limit: number;
  /** Absent on a past day for which no position is known. */
  readonly position?: number;
  /** The position is the latest one, carried forward. */
  readonly projected: boolean;
  /** The first day on which the position is above the limit. */
  readonly crossing: boolean;
}

/** A figure in large type. As text it reads "label: value unit". */
export interface Tile {
  readonly label: string;
  readonly value: number;
  readonly unit: string;
  readonly alarm?: boolean;
}

export type Block =
  | { readonly type: "paragraph" | "heading" | "note" | "quote"; readonly text: string }
  | { readonly type: "facts"; readonly rows: readonly Particular[] }
  /** Three fit a phone. */
  | { readonly type: "tiles"; readonly tiles: readonly Tile[] }
  | { readonly type: "list"; readonly entries: readonly ListLine[] }
  /** Up to five short columns fit a phone. Numbers go to the right. */
  | { readonly type: "table"; readonly headings: readonly string[]; readonly rows: readonly (readonly TableCell[])[] }
  | { readonly type: "ramp"; readonly days: readonly RampDay[] };

export type Particular = readonly [label: string, value: string];

/** One item in full, or several in a list. */
export interface Card {
  readonly tag: Item["tag"];
  /** Says in a word what the card's colour says. */
  readonly badge: string;
  readonly title: string;
  readonly subtitle?: string;
  readonly action: string;
  /** The parts of the action that must catch the eye. Without any, all of it does. */
  readonly stress?: readonly string[];
  readonly blocks: readonly Block[];
}

type Unsaid = undefined | null | false | "";

/** Leaves out the facts that have no value. */
export function facts(...rows: readonly (readonly [string, string | Unsaid])[]): Block {
  return { type: "facts", rows: rows.filter((row): row is Particular => Boolean(row[1])) };
}

/** Joins the sentences that apply. */
export function sentences(...parts: readonly (string | Unsaid)[]): string {
  return parts.filter(Boolean).join(" ");
}

/** A paragraph, or nothing if no sentence applies. */
export function paragraph(...parts: readonly (string | Unsaid)[]): Block[] {
  const text = sentences(...parts);
  return text ? [{ type: "paragraph", text }] : [];
}

export function clipped(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

import { digestOf } from "../terms/digest.ts";
import type { Signal } from "../watching/episodes/signal.ts";
import { SIGNAL } from "./records/journal.ts";
import { bodyOf, withBody } from "./table/chunks.ts";
import { list, path, put, remove, type Table } from "./table/table.ts";

export async function leaveSignal(table: Table, member: string, signal: Signal): Promise<void> {
  await put(table, SIGNAL, [partitionOf(member), digestOf(signal.key)], await withBody(table, SIGNAL, {}, signal));
}

export async function signalsFor(table: Table, member: string): Promise<Signal[]> {
  const items = await list(table, SIGNAL, partitionOf(member));
  if (items.length === 0) return [];
  const { knownSignal } = await import("./vocabulary.ts");
  return Promise.all(items.map(async (item) => knownSignal(await bodyOf(table, SIGNAL, item))));
}

export async function removeSignal(table: Table, member: string, { key }: Signal): Promise<void> {
  await remove(table, SIGNAL, [partitionOf(member), digestOf(key)]);
}

function partitionOf(member: string): string {
  return path("signals", member);
}

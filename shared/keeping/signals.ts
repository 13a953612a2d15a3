import { digestOf } from "../terms/digest.ts";
import type { Signal } from "../watching/episodes/signal.ts";
import { bodyOf, type WithBody, withBody } from "./table/chunks.ts";
import { list, path, put, remove, type Table } from "./table/table.ts";

export async function leaveSignal(table: Table, member: string, signal: Signal): Promise<void> {
  await put(table, [partitionOf(member), digestOf(signal.key)], await withBody(table, {}, signal));
}

export async function signalsFor(table: Table, member: string): Promise<Signal[]> {
  const items = await list<WithBody<object>>(table, partitionOf(member));
  return Promise.all(items.map((item) => bodyOf<Signal>(table, item)));
}

export async function removeSignal(table: Table, member: string, { key }: Signal): Promise<void> {
  await remove(table, [partitionOf(member), digestOf(key)]);
}

function partitionOf(member: string): string {
  return path("signals", member);
}

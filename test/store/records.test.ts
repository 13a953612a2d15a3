import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { recordShapes } from "../../scripts/record-shapes.ts";
import { bookFromBytes, bookToBytes } from "../../shared/keeping/book-bytes.ts";
import { entryOf, readBody } from "../../shared/keeping/journal.ts";
import { KINDS } from "../../shared/keeping/records/kinds.ts";
import { decode, encode } from "../../shared/keeping/records/schema/kind.ts";
import { lastRuns, recordRun } from "../../shared/keeping/runs.ts";
import { leaveSignal, signalsFor } from "../../shared/keeping/signals.ts";
import { getChunks } from "../../shared/keeping/table/chunks.ts";
import { knownSignal } from "../../shared/keeping/vocabulary.ts";
import { itemsOf, memoryTableOf, pathIn, RELEASES, recordsOf } from "../releases/support/fixture.ts";
import { MemoryTable } from "../support/memory-table.ts";

const shapes = await recordShapes();
const tableOn = (client) => ({ client, name: "lotwatch", retainUntil: () => Date.UTC(2040, 0) });
const versionOf = (shape) => Number(/^version (\d+)/.exec(shape)[1]);
const shapesIn = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(`${folder}/${name}`, "utf8")]));

const BY_PARTITION = {
  changes: "change",
  deliveries: "following",
  delivery: "facts",
  feeds: "feed",
  journal: "entry",
  mail: "mail-event",
  outbox: "outbox-mark",
  runs: "run",
  signals: "signal",
  snapshots: "snapshot",
};
const kindOf = ({ kind, sort }) => KINDS[sort === "dispatch" ? sort : (BY_PARTITION[kind] ?? kind)];

/** Version 2 of an episode has other fields in place of these. */
function withoutReplaced(json) {
  if (!json?.memory) return json;
  const episodes = json.memory.episodes.map(({ evidence: _, toldOn: __, overdue: ___, ...kept }) => kept);
  return { ...json, memory: { ...json.memory, episodes } };
}

test("an episode of version 1 was told what it last asked, and keeps its day and its escalation", async () => {
  const table = tableOn(memoryTableOf("31a9518"));
  const { data, body } = recordsOf("31a9518").findLast(({ body }) =>
    body?.memory?.episodes.some(({ overdue }) => overdue),
  );
  const { memory } = await readBody(table, await entryOf(table, data.member, data.number));
  expect(
    memory.episodes.map(({ told: [{ on, size, trade }], escalatedTo }) => [on, size, trade, Boolean(escalatedTo)]),
  ).toEqual(
    body.memory.episodes.map(({ toldOn, size, topic, overdue }) => [
      toldOn,
      size,
      topic.finding?.action,
      Boolean(overdue),
    ]),
  );
});

test("no shape has changed unseen", () => {
  expect(shapes, "See docs/storage.md, and then run `npm run schemas`").toEqual(shapesIn("test/store/shapes"));
});

describe.each(RELEASES)("what release %s stored", (release) => {
  const table = tableOn(memoryTableOf(release));
  const versions = itemsOf(release).map(({ format }) => Number(format.N));
  const records = recordsOf(release).map((record, index) => ({ ...record, version: versions[index] }));
  const ofKind = (kind) => records.filter((record) => record.kind === kind);

  test.each(Object.entries(shapesIn(pathIn(release, "shapes"))))(
    "%s has that shape or a later version",
    (name, was) => {
      if (versionOf(shapes[name]) <= versionOf(was)) expect(shapes[name], "A new shape needs a new version").toBe(was);
    },
  );

  test("every record is read, and loses nothing when it is written again, not even the order of its fields", async () => {
    for (const record of records) {
      const kind = kindOf(record);
      const parts = [[kind.data(), record.data]];
      if (record.body) parts.push([await kind.body(), record.body]);
      for (const [shape, json] of parts) {
        const read = decode(kind, shape, json, record.version);
        const written = encode(kind, shape, read);
        expect([JSON.parse(written)], `${record.partition} ${record.sort}`).toMatchObject([withoutReplaced(json)]);
        if (record.version === kind.version) expect(written).toBe(JSON.stringify(json));
      }
    }
    expect(new Set(records.map(kindOf)).size).toBeGreaterThanOrEqual(15);
  });

  test("every book is read, and gives the same bytes, so that the same file keeps its id", async () => {
    for (const { data } of ofKind("snapshots")) {
      const bytes = await getChunks(table, data.chunks);
      expect(bookToBytes(bookFromBytes(bytes)).equals(bytes)).toBe(true);
    }
  });

  test("every rule, cause and language is still known", async () => {
    for (const { data, body } of ofKind("journal"))
      expect(await readBody(table, await entryOf(table, data.member, data.number))).toMatchObject(
        withoutReplaced(body),
      );
  });
});

test("a refusal of version 1 has its English message for wording, in an entry, its mail and a signal", async () => {
  const table = tableOn(memoryTableOf("31a9518"));
  const records = recordsOf("31a9518");
  const isRefusal = ({ topic }) => topic?.kind === "refusal";
  const { data } = records.find(({ body }) => body?.items?.some(isRefusal));
  const { items, mails } = await readBody(table, await entryOf(table, data.member, data.number));
  const { topic } = records.flatMap(({ body }) => body?.items ?? []).find(isRefusal);
  const signal = decode(KINDS.signal, await KINDS.signal.body(), { kind: "note", key: "k", tag: "data", topic }, 1);

  expect(topic.wording).toBeUndefined();
  for (const holders of [items, mails.flatMap((mail) => mail.items), [signal]])
    expect(holders.find(isRefusal).topic.wording).toEqual(topic.message);
});

test("a rule or a cause that a later release added is refused by name", () => {
  const { topic } = recordsOf("31a9518")
    .flatMap(({ body }) => body?.items ?? [])
    .find(({ topic }) => topic.finding);
  for (const field of ["rule", "cause"]) {
    const later = { ...topic, finding: { ...topic.finding, [field]: "not-yet" } };
    expect(() => knownSignal({ kind: "note", topic: later })).toThrow(/later release.*"not-yet".*Upgrade lotwatch/);
  }
});

test("a book of a later version is refused", () => {
  const head = Buffer.from('{"version":99}');
  const bytes = Buffer.concat([Buffer.from([0, 0, 0, head.length]), head]);
  expect(() => bookFromBytes(bytes)).toThrow("stored a book of version 99");
});

test("a field that no schema has is not stored", async () => {
  const table = tableOn(new MemoryTable());
  await leaveSignal(table, "ALPHA", { kind: "look-again", key: "k", stray: 1 });
  expect(await signalsFor(table, "ALPHA")).toEqual([{ kind: "look-again", key: "k" }]);
});

test("what could not be read back is not written", async () => {
  const table = tableOn(new MemoryTable());
  await expect(recordRun(table, { at: 0, recordedAt: Number.NaN, members: 1 })).rejects.toThrow(
    "A run was not stored, since recordedAt does not fit",
  );
  expect(await lastRuns(table, 1)).toEqual([]);
});

test("a damaged record is refused by its field, and its value stays out of the log", () => {
  expect(() => decode(KINDS.feed, KINDS.feed.data(), { member: "ALPHA", feed: ["MILL-1"] }, 1)).toThrow(
    "A stored feed of version 1 is damaged: feed does not fit the schema. It is left as it is.",
  );
});

import { findingJson } from "../../library/results.ts";
import type { Snapshot } from "../../shared/data/positions/snapshot.ts";
import type { Rulebook } from "../../shared/data/rulebook/rulebook.ts";
import { formatInstant } from "../../shared/terms/instant.ts";
import type { Episode } from "../../shared/watching/episodes/episodes.ts";
import type { Topic } from "../../shared/watching/topics/topics.ts";
import { table } from "../terminal/terminal.ts";
import { wallClock } from "./findings.ts";
import { gistOf } from "./gist.ts";

// Stored records as `status` and `history` show them.

export function topicJson(topic: Topic, rulebook: Rulebook): Record<string, unknown> {
  return {
    kind: topic.kind,
    summary: gistOf(topic),
    finding: topic.kind === "finding" ? findingJson(topic.finding, rulebook) : undefined,
  };
}

export function episodeJson(
  { id, severity, openedAt, acknowledged, topic }: Episode,
  rulebook: Rulebook,
): Record<string, unknown> {
  const { zone } = rulebook.home;
  const ack = acknowledged ? { by: acknowledged.by, at: formatInstant(acknowledged.at, zone) } : null;
  return { id, severity, openedAt: formatInstant(openedAt, zone), acknowledged: ack, ...topicJson(topic, rulebook) };
}

export function snapshotJson(
  { id, feed, asOf, receivedAt, rows, file }: Snapshot,
  zone: string,
): Record<string, unknown> {
  return { id, feed, asOf: formatInstant(asOf, zone), receivedAt: formatInstant(receivedAt, zone), rows, file };
}

const RANK = ["breach", "warning", "unknown", "data"];

/** Worst first, and at most `most`. */
export function episodeTable(episodes: readonly Episode[], zone: string, most: number): string {
  const worst = episodes.toSorted((a, b) => RANK.indexOf(a.severity) - RANK.indexOf(b.severity)).slice(0, most);
  const rows = worst.map(({ id, severity, openedAt, topic, acknowledged, heldBy }) => [
    id,
    severity === "breach" ? "BREACH" : severity,
    wallClock(openedAt, zone),
    gistOf(topic),
    [acknowledged && `acknowledged by ${acknowledged.by}`, heldBy && "not in the latest file, which is in doubt"]
      .filter(Boolean)
      .join("; "),
  ]);
  const more = episodes.length > most ? `\nAnd ${episodes.length - most} more, which --json lists.` : "";
  return table(["Episode", "", "Opened", "About", ""], rows) + more;
}

export function section(title: string, body: string | false, empty: string = "none"): string {
  return body ? `${title}\n${body.replace(/^(?=.)/gm, "  ")}` : `${title}: ${empty}`;
}

import type { BriefingTopic } from "../../../watching/topics/topics.ts";
import { type Block, clipped } from "../../blocks/blocks.ts";
import { marketCode, type Reader } from "../../language/reader.ts";
import { feedTrouble } from "../data/feed.ts";
import { adviceOn } from "../findings/action.ts";
import { SHOWN, section, whose } from "./section.ts";

export function membersOf({ overAll, members }: BriefingTopic, { both, count }: Reader): Block[] {
  if (!overAll) return [];
  const troubled = members.filter(({ breach, warning, unknown, data }) => breach + warning + unknown + data > 0);
  const [some, all] = [count(troubled.length), count(members.length)];
  const table: Block = {
    type: "table",
    headings: [
      both("Member", "Adhérent"),
      both("Breaches", "Manq."),
      both("Warnings", "Préal."),
      both("Data", "Données"),
    ],
    rows: troubled
      .slice(0, SHOWN.members)
      .map((row) => [clipped(row.member, 30), row.breach, row.warning, row.unknown + row.data]),
  };
  const heading: Block = {
    type: "heading",
    text: both(`Members with open alerts: ${some} of ${all}`, `Adhérents en alerte : ${some} sur ${all}`),
  };
  return troubled.length > 0 ? [heading, table] : [heading];
}

export function alertsOf(topic: BriefingTopic, reader: Reader): Block[] {
  const { both } = reader;
  const total = topic.members.reduce((sum, { breach, warning }) => sum + breach + warning, 0);
  const entries = topic.findings
    .filter(({ severity }) => severity !== "unknown")
    .slice(0, SHOWN.findings)
    .map((found) => {
      const severity = found.severity === "breach" ? both("Breach:", "Manquement :") : both("Warning:", "Préalerte :");
      return { text: `${whose(topic, found.member)}${severity} ${adviceOn(found, reader).action}` };
    });
  return total > 0 ? section(both("Open alerts", "Alertes ouvertes"), entries, total, reader) : [];
}

export function dataOf(topic: BriefingTopic, reader: Reader): Block[] {
  const { failed = [] } = topic;
  const entries = [
    ...failed.map((member) => ({
      text: reader.both(`${member} could not be checked`, `${member} n'a pas pu être contrôlé`),
    })),
    ...topic.feeds
      .slice(0, SHOWN.feeds)
      .map((feed) => ({ text: whose(topic, feed.member) + feedTrouble(feed, reader).headline })),
    ...topic.findings
      .filter(({ severity }) => severity === "unknown")
      .map((found) => ({
        text: `${whose(topic, found.member)}${marketCode(found)}, ${clipped(found.holder, 30)}${reader.both(":", " :")} ${adviceOn(found, reader).brief}`,
        note: adviceOn(found, reader).why,
      })),
  ].slice(0, SHOWN.feeds);
  const total = topic.members.reduce((sum, { unknown, data }) => sum + unknown + data, failed.length);
  return section(reader.both("Data problems", "Anomalies de données"), entries, total, reader);
}

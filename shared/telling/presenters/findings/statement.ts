import { formatInstant } from "../../../terms/instant.ts";
import type { StatementTopic } from "../../../watching/topics/topics.ts";
import { clipped, facts, paragraph } from "../../blocks/blocks.ts";
import { CSV, csvOf } from "../../blocks/csv.ts";
import type { Presenter } from "../../blocks/presenter.ts";
import { calendarOf, marketCode, marketName, type Reader } from "../../language/reader.ts";

const SHOWN = 8;

export const statement: Presenter<StatementTopic> = {
  gist({ topic }, reader) {
    const market = marketCode(topic);
    return {
      headline: reader.say("statement-headline", { market }),
      title: marketName(topic, reader),
      badge: reader.say("statement-badge"),
      action: reader.say("statement-action", { market }),
    };
  },

  details({ topic }, reader) {
    const { say } = reader;
    const { lines } = topic;
    const largest = lines.toSorted((a, b) => Math.abs(b.long - b.short) - Math.abs(a.long - a.short)).slice(0, SHOWN);
    const time = reader.time(topic.asOf, calendarOf(topic, reader).zone);
    return [
      {
        type: "table",
        headings: (["holder", "long", "short", "net"] as const).map((column) => say(`statement-column-${column}`)),
        rows: largest.map(({ holder, long, short, unnamed }) => [
          clipped(holder, 60),
          long,
          short,
          unnamed ? "?" : long - short,
        ]),
      },
      ...paragraph(
        lines.length > SHOWN && say("statement-all-lines", { count: lines.length }),
        lines.some((line) => line.unnamed) && say("statement-unnamed"),
      ),
      facts(
        [say("statement-file"), filenameOf(topic)],
        [say("finding-label-positions"), say("finding-as-of", { time })],
      ),
    ];
  },

  enclosures(items, reader) {
    const files = new Map(items.map(({ topic }) => [filenameOf(topic), topic]));
    return [...files].map(([filename, topic]) => ({
      filename,
      contentType: CSV,
      content: () => fileOf(topic, reader),
    }));
  },

  figures: ({ topic: { contract, expiry } }) => ({ contract, expiry }),
};

function filenameOf({ contract, expiry }: StatementTopic): string {
  return `statement-${contract}-${expiry}.csv`;
}

function fileOf(topic: StatementTopic, reader: Reader): string {
  const asOf = formatInstant(topic.asOf, calendarOf(topic, reader).zone);
  const breakDown = reader.say("statement-break-down");
  const market = [reader.member?.id, topic.contract, topic.expiry];
  return csvOf(
    ["member", "contract", "expiry", "holder", "origin", "accounts", "long", "short", "net", "as_of", "note"],
    topic.lines.map(({ holder, origin, accounts, long, short, unnamed }) => {
      const net = unnamed ? null : long - short;
      return [...market, holder, origin, accounts.join(" "), long, short, net, asOf, unnamed ? breakDown : null];
    }),
  );
}

import { formatInstant } from "../../../terms/instant.ts";
import type { StatementTopic } from "../../../watching/topics/topics.ts";
import { clipped, facts, paragraph } from "../../blocks/blocks.ts";
import { CSV, csvOf } from "../../blocks/csv.ts";
import type { Presenter } from "../../blocks/presenter.ts";
import { calendarOf, marketCode, marketName, type Reader } from "../../language/reader.ts";

const SHOWN = 8;

export const statement: Presenter<StatementTopic> = {
  gist({ topic }, reader) {
    const { both } = reader;
    const market = marketCode(topic);
    return {
      headline: both(
        `${market}: send the statement of net positions`,
        `${market} : envoyez l'état des positions nettes`,
      ),
      title: marketName(topic, reader),
      badge: both("Statement", "État à fournir"),
      action: both(
        `Check the attached statement of net positions in ${market}, and send it to the clearing house without delay.`,
        `Vérifiez l'état des positions nettes ${market} ci-joint, et adressez-le sans délai à la chambre.`,
      ),
    };
  },

  details({ topic }, reader) {
    const { both, count } = reader;
    const { lines } = topic;
    const largest = lines.toSorted((a, b) => Math.abs(b.long - b.short) - Math.abs(a.long - a.short)).slice(0, SHOWN);
    const asOf = reader.time(topic.asOf, calendarOf(topic, reader).zone);
    return [
      {
        type: "table",
        headings: [both("Order-giver", "Donneur d'ordres"), both("Long", "Achat"), both("Short", "Vente"), "Net"],
        rows: largest.map(({ holder, long, short, unnamed }) => [
          clipped(holder, 60),
          long,
          short,
          unnamed ? "?" : long - short,
        ]),
      },
      ...paragraph(
        lines.length > SHOWN &&
          both(
            `The file has all ${count(lines.length)} lines.`,
            `Le fichier contient les ${count(lines.length)} lignes.`,
          ),
        lines.some((line) => line.unnamed) &&
          both(
            "An account with unnamed clients has no net position: add its breakdown by client before you send the file.",
            "Un compte de clients non identifiés n'a pas de position nette : ajoutez sa ventilation par client avant l'envoi.",
          ),
      ),
      facts([both("File", "Fichier"), filenameOf(topic)], ["Positions", both(`as of ${asOf}`, `arrêtées le ${asOf}`)]),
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
  const breakDown = reader.both(
    "Unnamed clients: give one line for each",
    "Clients non identifiés : une ligne par client",
  );
  return csvOf(
    ["member", "contract", "expiry", "holder", "origin", "accounts", "long", "short", "net", "as_of", "note"],
    topic.lines.map(({ holder, origin, accounts, long, short, unnamed }) => [
      ...[reader.member?.id, topic.contract, topic.expiry, holder, origin, accounts.join(" "), long, short],
      ...(unnamed ? [null, asOf, breakDown] : [long - short, asOf, null]),
    ]),
  );
}

import type { FeedTopic, Reason } from "../../../watching/topics/topics.ts";
import { facts, paragraph, sentences } from "../../blocks/blocks.ts";
import type { Presenter } from "../../blocks/presenter.ts";
import { marketCode, type Reader } from "../../language/reader.ts";

export const feed: Presenter<FeedTopic> = {
  gist({ topic, reason }, reader) {
    const { both } = reader;
    const { headline, action, why } =
      over(topic, reason, reader) ?? forWhom(topic.member, feedTrouble(topic, reader), reader);
    const title = both(
      `Positions of ${topic.member}, feed ${topic.feed}`,
      `Positions ${topic.member}, flux ${topic.feed}`,
    );
    return { headline, action, title, entry: { head: title, text: sentences(action, why) } };
  },

  details({ topic, reason }, reader) {
    const { both } = reader;
    const ended = over(topic, reason, reader);
    if (ended) return paragraph(ended.why);
    const asOf = "asOf" in topic && reader.time(topic.asOf);
    return [
      ...paragraph(feedTrouble(topic, reader).why),
      facts([both("Latest positions", "Dernières positions"), asOf && both(`as of ${asOf}`, `arrêtées le ${asOf}`)]),
    ];
  },

  figures: ({ topic }) => ({ cause: topic.problem }),
};

interface Trouble {
  readonly headline: string;
  readonly action: string;
  readonly why: string;
}

/** The operators hear of every member's files, and cannot send one themselves. */
export function forWhom<Words extends Omit<Trouble, "why">>(
  member: string | undefined,
  words: Words,
  reader: Reader,
): Words {
  if (member === undefined || reader.member) return words;
  const action = reader.both(`Follow up with ${member}: "${words.action}"`, `Relancez ${member} : « ${words.action} »`);
  return { ...words, headline: `${member} - ${words.headline}`, action };
}

function over({ feed: name, problem }: FeedTopic, reason: Reason, { both }: Reader): Trouble | undefined {
  if (reason === "cleared") {
    return {
      headline: both(`Positions received on feed ${name}`, `Positions reçues sur le flux ${name}`),
      action: both(
        `No action is needed: newer positions have come on feed ${name}.`,
        `Aucune action requise : de nouvelles positions sont arrivées sur le flux ${name}.`,
      ),
      why: both(
        "The data problem is cleared, and the checks use the new file.",
        "Le problème de données est levé, et les contrôles utilisent le nouveau fichier.",
      ),
    };
  }
  if (reason !== "expired" && reason !== "ended") return undefined;
  return {
    headline: both(`Reminders for feed ${name} have ended`, `Fin des rappels pour le flux ${name}`),
    action: both(
      `The reminders for feed ${name} have ended, although the positions did not come.`,
      `Les rappels pour le flux ${name} prennent fin, bien que les positions ne soient pas arrivées.`,
    ),
    why:
      problem === "stale"
        ? both(
            "The time for which they were needed has passed.",
            "L'heure pour laquelle elles étaient requises est passée.",
          )
        : both("The feed is no longer expected.", "Ce flux n'est plus attendu."),
  };
}

export function feedTrouble(topic: FeedTopic, reader: Reader): Trouble {
  const { both, time, venueTime, day, count } = reader;
  const name = topic.feed;
  switch (topic.problem) {
    case "late":
    case "missing": {
      const [date, late] = [day(topic.expected), topic.problem === "late"];
      return {
        headline: both(
          `Positions of ${date} are ${topic.problem} (feed ${name}), due ${venueTime(topic.due)}`,
          `Positions du ${date} ${late ? "en retard" : "manquantes"} (flux ${name}), attendues le ${venueTime(topic.due)}`,
        ),
        action: both(
          `Send the positions of ${date} now. They were due by ${time(topic.due)}.`,
          `Envoyez sans délai les positions du ${date}. Elles étaient attendues le ${time(topic.due)}.`,
        ),
        why: both(
          `The file is ${topic.problem}. Until it comes, the checks use older positions and cannot see a new breach.`,
          `Le fichier est ${late ? "en retard" : "manquant"}. Dans l'attente, les contrôles portent sur d'anciennes positions et ne peuvent détecter un nouveau dépassement.`,
        ),
      };
    }
    case "never-filed":
      return {
        headline: both(
          `No positions have ever come (feed ${name}), due ${venueTime(topic.due)}`,
          `Aucun fichier reçu (flux ${name}), le premier était attendu le ${venueTime(topic.due)}`,
        ),
        action: both(
          `Send your first positions file now. It was due by ${time(topic.due)}.`,
          `Envoyez sans délai votre premier fichier de positions. Il était attendu le ${time(topic.due)}.`,
        ),
        why: both(
          "Nothing on this feed is checked until it comes. If you hold nothing, send a row of zeros.",
          "Dans l'attente, rien n'est contrôlé sur ce flux. Si vous n'avez aucune position, envoyez une ligne à zéro.",
        ),
      };
    case "shrunk": {
      const [before, now] = [count(topic.rowsBefore), count(topic.rows)];
      return {
        headline: both(
          `Positions fell from ${before} rows to ${now} (feed ${name})`,
          `Positions passées de ${before} lignes à ${now} (flux ${name})`,
        ),
        action: both(
          `Check now that your latest file is complete: it fell from ${before} rows to ${now}.`,
          `Vérifiez sans délai que votre dernier fichier est complet : il est passé de ${before} lignes à ${now}.`,
        ),
        why: both(
          "A file stands for the whole book, so a position that is left out is not checked. If it was cut short, send it again.",
          "Un fichier vaut pour tout le portefeuille : une position omise n'est pas contrôlée. S'il est tronqué, renvoyez-le.",
        ),
      };
    }
    case "stale": {
      const market = marketCode(topic);
      const by = (ahead: Reader["by"], write: Reader["time"]): string =>
        topic.cutOff > reader.at
          ? ahead(topic.cutOff)
          : both(
              `now (the cut-off, ${write(topic.cutOff)}, has passed)`,
              `sans délai (l'heure limite du ${write(topic.cutOff)} est passée)`,
            );
      return {
        headline: both(
          `${market}: send today's positions ${by(reader.venueBy, venueTime)}`,
          `${market} : envoyez les positions du jour ${by(reader.venueBy, venueTime)}`,
        ),
        action: both(
          `Send your current positions in ${market} ${by(reader.by, time)}.`,
          `Envoyez vos positions à jour sur ${market} ${by(reader.by, time)}.`,
        ),
        why: both(
          "Sellers are tested against the minimum delivery quantity at that time. Without a newer file, your latest positions decide, as if unchanged.",
          "La quantité minimale des vendeurs est contrôlée à cette heure. Faute de fichier plus récent, vos dernières positions font foi.",
        ),
      };
    }
  }
}

import type { UndeliveredTopic } from "../../../watching/topics/topics.ts";
import { clipped, facts } from "../../blocks/blocks.ts";
import type { Presenter } from "../../blocks/presenter.ts";

const FAILURES: Record<UndeliveredTopic["failure"], readonly [string, string]> = {
  refused: ["The mail service refused it", "Le service de messagerie l'a refusé"],
  bounce: ["It bounced", "Il est revenu en erreur"],
  complaint: ["A recipient marked it as spam", "Un destinataire l'a signalé comme indésirable"],
  reject: ["The mail service accepted it, then rejected it", "Le service de messagerie l'a accepté, puis rejeté"],
};

export const undelivered: Presenter<UndeliveredTopic> = {
  gist({ topic: { member, reference, subject, addresses } }, { both }) {
    const to = clipped(addresses.join(", "), 200);
    const action = both(
      `Pass mail ${reference} on to ${member} by other means now. Its delivery to ${to} failed.`,
      `Transmettez sans délai le message ${reference} à ${member} par un autre moyen. Sa remise à ${to} a échoué.`,
    );
    return {
      headline: both(`${member} did not get: ${subject}`, `${member} n'a pas reçu : ${subject}`),
      title: both("Mail not delivered", "Message non remis"),
      action,
      entry: { head: action, text: subject },
    };
  },

  details({ topic }, { both }) {
    return [
      facts(
        [both("Why", "Motif"), both(...FAILURES[topic.failure])],
        [both("Detail", "Détail"), clipped(topic.detail, 600)],
        [both("Addresses", "Adresses"), clipped(topic.addresses.join(", "), 2_000)],
        [both("Subject", "Objet"), topic.subject],
        [both("Whole text", "Texte complet"), `${topic.reference}.txt`],
      ),
      { type: "quote", text: clipped(topic.text, 6_000) },
    ];
  },

  enclosures(items) {
    const mails = new Map(items.map(({ topic }) => [`${topic.reference}.txt`, `${topic.subject}\n\n${topic.text}`]));
    return [...mails].map(([filename, text]) => ({
      filename,
      contentType: "text/plain; charset=utf-8",
      content: () => text,
    }));
  },

  figures: ({ topic }) => ({ cause: topic.failure }),
};

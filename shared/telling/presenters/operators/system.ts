import type { SystemTopic } from "../../../watching/topics/topics.ts";
import { clipped, paragraph, sentences } from "../../blocks/blocks.ts";
import type { Presenter } from "../../blocks/presenter.ts";
import { marketCode, type Reader } from "../../language/reader.ts";

export const system: Presenter<SystemTopic> = {
  gist({ topic, reason }, reader) {
    const { both } = reader;
    const { headline, action, why } = wordsFor(topic, reader);
    const title = topic.problem === "test" ? "Test" : both("To mend", "À corriger");
    if (isOver(reason)) {
      return {
        headline: both(`No longer so: ${headline}`, `N'est plus le cas : ${headline}`),
        title: both("Over", "Terminé"),
        action: both(
          `No action is needed. This no longer holds: ${headline}.`,
          `Aucune action requise. Ce n'est plus le cas : ${headline}.`,
        ),
      };
    }
    return { headline, title, action, entry: { head: action, text: sentences(`${headline}.`, why) } };
  },

  details({ topic, reason }, reader) {
    if (isOver(reason)) return [];
    const { headline, why } = wordsFor(topic, reader);
    const blocks = paragraph(topic.problem !== "test" && `${headline}.`, why);
    return topic.problem === "member-failed"
      ? [...blocks, { type: "quote", text: clipped(topic.detail, 3_000) }]
      : blocks;
  },

  digest: (items, { both, count }) =>
    items.length < 3 || items.some(({ topic, reason }) => topic.problem === "member-failed" || isOver(reason))
      ? undefined
      : both(
          `Mend these ${count(items.length)} gaps in what lotwatch knows.`,
          `Comblez ces ${count(items.length)} lacunes dans les données de lotwatch.`,
        ),

  figures: ({ topic }) => ({ cause: topic.problem }),
};

function isOver(reason: string): boolean {
  return reason === "cleared" || reason === "expired" || reason === "ended";
}

function wordsFor(topic: SystemTopic, reader: Reader): { headline: string; action: string; why: string } {
  const { both, day } = reader;
  switch (topic.problem) {
    case "calendar-ends":
      return {
        headline: both(
          `The ${topic.calendar} calendar ends on ${day(topic.last)}`,
          `Le calendrier ${topic.calendar} s'arrête le ${day(topic.last)}`,
        ),
        action: both(
          `Extend the ${topic.calendar} calendar in your own rules.`,
          `Prolongez le calendrier ${topic.calendar} dans vos propres règles.`,
        ),
        why: both(
          "Past that day no limit or deadline can be worked out.",
          "Au-delà, aucune limite ni date limite ne peut être calculée.",
        ),
      };
    case "notice-ends": {
      const contracts = topic.contracts.join(", ");
      return {
        headline: both(
          `${topic.source} runs out on ${day(topic.last)} for ${contracts}`,
          `${topic.source} s'arrête le ${day(topic.last)} pour ${contracts}`,
        ),
        action: both(
          `Load the notice that follows ${topic.source} into your own rules.`,
          `Chargez dans vos propres règles l'avis qui succède à ${topic.source}.`,
        ),
        why: both(
          "Past that day the limits are assumed from old figures, or there are none.",
          "Au-delà, les limites sont présumées d'après d'anciens chiffres, ou absentes.",
        ),
      };
    }
    case "limit-assumed": {
      const [market, lots] = [marketCode(topic), reader.lots(topic.figure)];
      return {
        headline: both(
          `${market}: the limit of ${lots} is assumed`,
          `${market} : la limite de ${lots} est présumée (assumed)`,
        ),
        action: both(
          `Load the notice that sets the limit for ${market}.`,
          `Chargez l'avis qui fixe la limite du contrat ${market}.`,
        ),
        why: both(
          `${topic.source} does not list this expiry, so members are checked against a figure carried over.`,
          `${topic.source} ne cite pas cette échéance : les adhérents sont contrôlés sur un chiffre reconduit.`,
        ),
      };
    }
    case "no-open-interest": {
      const { contract, latest } = topic;
      return {
        headline: latest
          ? both(
              `${contract} has no open interest since ${day(latest)}`,
              `${contract} : aucune position de place reçue depuis le ${day(latest)}`,
            )
          : both(`${contract} has no open interest`, `${contract} : aucune position de place reçue`),
        action: both(
          `Supply the open interest of ${contract} now.`,
          `Fournissez sans délai la position de place du contrat ${contract}.`,
        ),
        why: both(
          "Until then, nobody's share of it can be checked.",
          "Dans l'attente, aucune limite d'emprise ne peut y être contrôlée.",
        ),
      };
    }
    case "member-failed":
      return {
        headline: both(`${topic.member} could not be checked`, `${topic.member} n'a pas pu être contrôlé`),
        action: both(
          `Find out now why the check of ${topic.member} failed.`,
          `Cherchez sans délai pourquoi le contrôle de l'adhérent ${topic.member} a échoué.`,
        ),
        why: both(
          "The member gets no alerts until a check succeeds. Each run tries again.",
          "L'adhérent ne reçoit aucune alerte tant qu'un contrôle n'aboutit pas. Chaque passage réessaie.",
        ),
      };
    case "test":
      return {
        headline: both("Test mail from lotwatch", "Message de test de lotwatch"),
        action: both("No action is needed: this is a test.", "Aucune action requise : ceci est un test."),
        why: both("Mail from lotwatch reaches this address.", "Les messages de lotwatch parviennent à cette adresse."),
      };
  }
}

import { termsOf } from "../../../judgement/delivery/terms/delivery.ts";
import type { CaseTopic } from "../../../judgement/delivery/views/topics.ts";
import { type Block, facts, paragraph, sentences } from "../../blocks/blocks.ts";
import type { Presenter } from "../../blocks/presenter.ts";
import { calendarOf, marketName, type Reader } from "../../language/reader.ts";
import { cite } from "../../language/wording.ts";
import { dueTime } from "../deadlines/deadline.ts";
import { disputeTold, type Told } from "./dispute.ts";
import {
  calendarOfNext,
  marginsDue,
  matchFacts,
  money,
  nextSteps,
  partyName,
  placeOf,
  plays,
  subjectOf,
} from "./terms.ts";

export const caseNews: Presenter<CaseTopic> = {
  gist({ topic }, reader) {
    const { headline, action, badge } = told(topic, reader);
    const { match } = topic;
    const about = `${subjectOf(topic, match.number, topic.consignment, reader)}${reader.both(":", " :")}`;
    return {
      ...{ headline: `${about} ${headline}`, title: marketName(topic, reader), action: `${about} ${action}`, badge },
      entry: {
        text: `${about} ${action}`,
        note: `${partyName(match.seller, reader)} → ${partyName(match.buyer, reader)}, ${reader.lots(match.lots)}.`,
      },
    };
  },

  details({ topic }, reader) {
    const { both, language } = reader;
    return [
      ...(told(topic, reader).blocks ?? []),
      ...nextSteps(topic.next, reader),
      facts(
        ...matchFacts(topic.match, topic, reader),
        [both("Stated by", "Déclaré par"), topic.by],
        ["Source", topic.citation.article && cite(topic.citation, language)],
      ),
    ];
  },

  enclosures: (items, reader) =>
    calendarOfNext(
      "next-steps.ics",
      items.flatMap(({ topic }) => topic.next),
      reader,
    ),

  figures: ({ topic }, { language }) => ({
    ...{ rule: topic.event, contract: topic.contract, expiry: topic.expiry, position: topic.match.lots },
    source: cite(topic.citation, language),
  }),
};

function told(topic: CaseTopic, reader: Reader): Told {
  const { both } = reader;
  const { zone } = calendarOf(topic, reader);
  const when = reader.time(topic.at, zone);
  const nextTime = (step: "documents" | "payment"): string | undefined => {
    const id = termsOf(reader.rulebook, topic.contract)?.steps[step];
    const label = (topic.consignment ?? 1) > 1 ? `${topic.match.number}/${topic.consignment}` : topic.match.number;
    const deadline = topic.next.find((next) => next.id === id && next.match === label);
    return deadline && dueTime(deadline, reader);
  };
  const quoted = (text: string): Block[] => [
    ...paragraph(both("The grounds:", "Les motifs :")),
    { type: "quote", text },
  ];
  switch (topic.event) {
    case "procedure":
      return topic.procedure === "alternative"
        ? {
            badge: both("Closed", "Clos"),
            headline: both("closed under the alternative procedure", "clos selon la procédure alternative"),
            action: both(
              "the alternative procedure applies. The parties deliver on their own terms, and the clearing house's guarantee has ended.",
              "la procédure alternative s'applique. Les parties livrent à leurs conditions, et la garantie de la chambre a pris fin.",
            ),
            blocks: [
              ...paragraph(both(`The notice of performance is dated ${when}.`, `L'avis d'exécution date du ${when}.`)),
              ...marginsDue(topic.margins, topic, reader),
            ],
          }
        : {
            badge: both("Procedure", "Procédure"),
            headline: both("the clearing house's procedure applies", "la procédure de la chambre s'applique"),
            action: both(
              "the clearing house's procedure applies. Each party pays the delivery management fee and the delivery margin.",
              "la procédure de la chambre s'applique. Chaque partie verse les frais de gestion et la couverture de livraison.",
            ),
            blocks: [
              ...paragraph(
                both(
                  `No notice of performance was on record by ${when}.`,
                  `Aucun avis d'exécution n'était enregistré le ${when}.`,
                ),
              ),
              ...marginsDue(topic.margins, topic, reader),
            ],
          };
    case "loading-notice": {
      const [lots, starts] = [reader.lots(topic.lots), reader.time(topic.loading, zone)];
      const [soon, dueBy] = [reader.venueTime(topic.loading, zone), topic.dueBy && reader.time(topic.dueBy, zone)];
      const ready = plays(topic.match, "seller", reader)
        ? both(`have ${lots} ready to load`, `tenez ${lots} à disposition`)
        : both(`present your transport for ${lots}`, `présentez votre transport pour ${lots}`);
      return {
        badge: both("Loading", "Chargement"),
        headline:
          both(`loading of ${lots} at ${soon}`, `chargement de ${lots} le ${soon}`) +
          (dueBy ? both(" (late notice)", " (préavis tardif)") : ""),
        action: both(
          `${ready} at ${placeOf(topic.match)}, at ${starts}.`,
          `${ready} à ${placeOf(topic.match)}, le ${starts}.`,
        ),
        blocks: paragraph(
          both(`The buyer gave notice at ${when}.`, `L'acheteur a donné son préavis le ${when}.`),
          dueBy &&
            both(
              `That was late: it was due by ${dueBy}. Agree on the time with the other party, or have a new notice given.`,
              `C'est tardif : il était dû pour le ${dueBy}. Convenez de l'heure avec l'autre partie, ou faites donner un nouveau préavis.`,
            ),
        ),
      };
    }
    case "rejection": {
      const by = nextTime("documents");
      return {
        badge: both("Rejected", "Rejet"),
        headline: both("documents rejected", "documents rejetés"),
        action: sentences(
          both("the buyer has rejected the documents.", "l'acheteur a rejeté les documents."),
          by
            ? both(`Present them again by ${by}.`, `Présentez-les de nouveau pour le ${by}.`)
            : both("No payment is due until they are accepted.", "Aucun paiement n'est dû avant leur acceptation."),
        ),
        blocks: quoted(topic.reason),
      };
    }
    case "acceptance": {
      const [by, sum] = [nextTime("payment"), topic.amount && money(topic.amount, topic, reader)];
      const what = sum ?? both("for the goods", "la marchandise");
      return {
        badge: both("Accepted", "Acceptation"),
        headline:
          both("documents accepted", "documents acceptés") + (sum ? both(`, ${sum} due`, `, ${sum} à payer`) : ""),
        action: sentences(
          both("the documents are accepted.", "les documents sont acceptés."),
          by
            ? both(`Pay ${what} by ${by}.`, `Payez ${what} pour le ${by}.`)
            : both(`The buyer is to pay ${what}.`, `L'acheteur doit payer ${what}.`),
        ),
        blocks: paragraph(
          topic.tacit
            ? both(`No rejection was on record by ${when}.`, `Aucun rejet n'était enregistré le ${when}.`)
            : both(`The buyer accepted them at ${when}.`, `L'acheteur les a acceptés le ${when}.`),
          both("Title to the goods passes with payment.", "La propriété est transférée au paiement."),
        ),
      };
    }
    case "performed":
      return {
        badge: both("Closed", "Clos"),
        headline: both("performed and closed", "exécuté et clos"),
        action: both(
          `the notice of performance closed the match at ${when}.`,
          `l'avis d'exécution a clos le rapprochement le ${when}.`,
        ),
        blocks: marginsDue(topic.margins, topic, reader),
      };
    case "no-effect":
      return {
        badge: both("Too late", "Hors délai"),
        headline: both(`your ${topic.fact} came too late`, `votre fait ${topic.fact} est hors délai`),
        action: both(
          `your ${topic.fact} at ${when} came after its deadline. It is on record, and changes nothing.`,
          `votre fait ${topic.fact} du ${when} est hors délai. Il est enregistré, et ne change rien.`,
        ),
      };
    case "retraction":
      return {
        badge: "Correction",
        headline: both(`${topic.fact} withdrawn`, `fait ${topic.fact} retiré`),
        action: both(
          `disregard the mail about the ${topic.fact} at ${when}. That fact has been withdrawn.`,
          `ne tenez pas compte du message sur le fait ${topic.fact} du ${when}. Il a été retiré.`,
        ),
      };
    default:
      return disputeTold(topic, reader);
  }
}

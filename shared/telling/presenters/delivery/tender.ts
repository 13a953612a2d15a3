import type { TenderTopic } from "../../../judgement/delivery/views/topics.ts";
import { facts, paragraph } from "../../blocks/blocks.ts";
import type { Presenter } from "../../blocks/presenter.ts";
import { calendarOf, marketCode, marketName } from "../../language/reader.ts";
import { cite } from "../../language/wording.ts";
import { partyName } from "./terms.ts";

const MOST_LISTED = 60;

export const tender: Presenter<TenderTopic> = {
  gist({ topic }, reader) {
    const { both, lots } = reader;
    const [market, title] = [marketCode(topic), marketName(topic, reader)];
    const by = reader.time(topic.by, calendarOf(topic, reader).zone);
    const inTime = reader.at < topic.by;
    if (topic.problem === "unequal") {
      const [bought, sold] = [lots(topic.bought), lots(topic.sold)];
      const when = inTime ? both(`by ${by}`, `pour le ${by}`) : both("now", "sans délai");
      return {
        title,
        headline: both(
          `${market}: no matches, with ${bought} long and ${sold} short`,
          `${market} : aucun rapprochement, avec ${bought} à l'achat et ${sold} à la vente`,
        ),
        action: both(
          `${market}: correct the positions at expiry ${when}. Buyers hold ${bought} and sellers ${sold}, so no matches can be made.`,
          `${market} : corrigez ${when} les positions à l'échéance. Les acheteurs ont ${bought} et les vendeurs ${sold} : aucun rapprochement n'est possible.`,
        ),
      };
    }
    const { seller, point, holder } = topic.tender;
    const small = both(
      `${lots(topic.tender.lots)} tendered at ${point}, under the minimum of ${topic.minimum}`,
      `notification de ${lots(topic.tender.lots)} à ${point}, sous le minimum de ${topic.minimum}`,
    );
    const cure = !reader.member
      ? both("Decide whether the seller is in default.", "Décidez si le vendeur est en défaut.")
      : inTime
        ? both(`Correct the notification notice by ${by}.`, `Corrigez l'avis de notification pour le ${by}.`)
        : both("Contact the clearing house now.", "Contactez la chambre sans délai.");
    const colon = both(":", " :");
    return {
      title,
      headline: `${market}${colon} ${small} (${holder ?? seller})`,
      action: `${market}${colon} ${small}. ${cure}`,
    };
  },

  details({ topic }, reader) {
    const { both, language } = reader;
    if (topic.problem === "under-minimum") {
      return [
        ...paragraph(
          both(
            "The minimum holds for each order-giver, origin and delivery area. A seller that tenders less is in default.",
            "Le minimum vaut par donneur d'ordres, origine et zone de livraison. Un vendeur qui notifie moins est en défaut.",
          ),
        ),
        facts(
          [both("Seller", "Vendeur"), partyName(topic.tender.seller, reader)],
          [both("Order-giver", "Donneur d'ordres"), topic.tender.holder],
          ["Source", cite(topic.citation, language)],
        ),
      ];
    }
    const entries = topic.parties.slice(0, MOST_LISTED).map(({ party, long, short, asOf }) => ({
      text: both(
        `${partyName(party, reader)}: ${reader.count(long)} long, ${reader.count(short)} short`,
        `${partyName(party, reader)} : ${reader.count(long)} à l'achat, ${reader.count(short)} à la vente`,
      ),
      note: both(`As of ${reader.time(asOf)}`, `Positions du ${reader.time(asOf)}`),
    }));
    return [
      { type: "list", entries },
      ...paragraph(
        both(
          "Store the missing or corrected positions with the last trading day as their as-of date. The matches are made as soon as the totals agree.",
          "Enregistrez les positions manquantes ou corrigées à la date du dernier jour de négociation. Les rapprochements sont faits dès que les totaux concordent.",
        ),
      ),
      ...paragraph(
        both(
          "If you are not the clearing house, set delivery.role to firm, and load the matches that you are sent.",
          "Si vous n'êtes pas la chambre, réglez delivery.role sur firm et chargez les rapprochements que vous recevez.",
        ),
      ),
    ];
  },
};

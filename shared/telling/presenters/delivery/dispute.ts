import { otherRole } from "../../../judgement/delivery/terms/party.ts";
import type { CaseTopic } from "../../../judgement/delivery/views/topics.ts";
import { type Block, paragraph, sentences } from "../../blocks/blocks.ts";
import { calendarOf, type Reader } from "../../language/reader.ts";
import { dueTime } from "../deadlines/deadline.ts";
import { capital, money, plays, roleName, whoPays, workingOf } from "./terms.ts";

/** One event in words. The headline and the action both follow the name of the match. */
export interface Told {
  readonly badge: string;
  readonly headline: string;
  readonly action: string;
  readonly blocks?: readonly Block[];
}

type Of<Event> = CaseTopic & { readonly event: Event };
type Failure = Of<"default" | "authorisation" | "compensation">;

/** Chapters 11 and 12. */
export function disputeTold(
  topic: Failure | Of<"force-majeure" | "hindrance-end" | "termination">,
  reader: Reader,
): Told {
  const { both, day } = reader;
  const when = reader.time(topic.at, calendarOf(topic, reader).zone);
  switch (topic.event) {
    case "force-majeure": {
      const [party, lots] = [roleName(topic.party, reader), reader.lots(topic.lots)];
      return {
        badge: "Force majeure",
        headline: both(`force majeure on ${lots}`, `force majeure sur ${lots}`),
        action: both(
          `${party} has invoked force majeure. Loading of ${lots} is suspended until the hindrance ends.`,
          `${party} invoque la force majeure. Le chargement de ${lots} est suspendu jusqu'à la fin de l'empêchement.`,
        ),
        blocks: [
          { type: "quote", text: topic.reason },
          ...paragraph(
            topic.until &&
              both(
                `It is expected to last until ${day(topic.until)}.`,
                `Il devrait durer jusqu'au ${day(topic.until)}.`,
              ),
            both(
              `If it lasts beyond ${day(topic.lastDay)}, the contract is terminated for these lots. The claim can be contested in arbitration.`,
              `S'il dure au-delà du ${day(topic.lastDay)}, le contrat est résilié pour ces lots. La force majeure peut être contestée devant l'arbitre.`,
            ),
          ),
        ],
      };
    }
    case "hindrance-end": {
      const [resumes, until] = [day(topic.extension.resumes), day(topic.extension.until)];
      return {
        badge: "Force majeure",
        headline: both(`hindrance ended, loading resumes on ${resumes}`, `fin de l'empêchement, reprise le ${resumes}`),
        action: both(
          `resume on ${resumes}. Loading that fell due earlier can be done until ${until}, without penalty.`,
          `reprenez le ${resumes}. Un chargement échu entre-temps peut avoir lieu jusqu'au ${until}, sans pénalité.`,
        ),
        blocks: paragraph(both(`The hindrance ended at ${when}.`, `L'empêchement a pris fin le ${when}.`)),
      };
    }
    case "termination": {
      const [lots, sum] = [reader.lots(topic.lots), topic.sum];
      const due = sum && money(sum.charged, topic, reader);
      return {
        badge: both("Terminated", "Résiliation"),
        headline:
          both(`terminated for ${lots}`, `résilié pour ${lots}`) +
          (due ? both(`, ${due} to settle`, `, ${due} à régler`) : ""),
        action: sentences(
          both(
            `force majeure has terminated the contract for ${lots}.`,
            `la force majeure entraîne la résiliation du contrat pour ${lots}.`,
          ),
          sum ? whoPays(sum, topic, reader) : both("They will not be loaded.", "Ces lots ne seront pas chargés."),
        ),
        blocks: sum
          ? workingOf(sum, both("The working", "Le calcul"), topic, reader).slice(0, -1)
          : paragraph(
              both(
                "The exchange sets a fair value. The seller pays the difference if it is above the settlement price, and the buyer if it is below.",
                "Le marché fixe une juste valeur. Le vendeur paie l'écart si elle dépasse le cours de compensation, et l'acheteur si elle lui est inférieure.",
              ),
            ),
      };
    }
    default:
      return failureTold(topic, reader);
  }
}

function failureTold(topic: Failure, reader: Reader): Told {
  const { both } = reader;
  const { party, sum, event } = topic;
  const [lots, defaulter, other] = [
    reader.lots(topic.lots),
    roleName(party, reader),
    roleName(otherRole(party), reader),
  ];
  const failed = plays(topic.match, party, reader)
    ? both(`you are in default on ${lots}`, `vous êtes en défaut sur ${lots}`)
    : both(`${defaulter} is in default on ${lots}`, `${defaulter} est en défaut sur ${lots}`);
  const badge = both("Default", "Défaut");
  if (event === "compensation") {
    const settled = both("the default is settled", "le défaut est réglé");
    return {
      badge,
      headline: settled + (sum ? ` (${money(sum.charged, topic, reader)})` : ""),
      action: sentences(`${settled}.`, sum && whoPays(sum, topic, reader)),
      blocks: workingOf(sum, both("The working", "Le calcul"), topic, reader).slice(0, -1),
    };
  }
  if (topic.ground === "quality") {
    const held = both(
      "The clearing house keeps both parties' collateral until they agree, or arbitration decides, and the seller has paid the penalty.",
      "La chambre conserve les garanties des deux parties jusqu'à un accord ou une sentence arbitrale, et au paiement de la pénalité par le vendeur.",
    );
    const headline = both(`${failed}, for quality`, `${failed}, pour la qualité`);
    const action = both("Settle it by agreement or in arbitration.", "Réglez le litige à l'amiable ou par arbitrage.");
    return { badge, headline, action: `${headline}. ${action}`, blocks: paragraph(held) };
  }
  const trade = party === "seller" ? both("buy", "acheter") : both("sell", "vendre");
  const window = topic.next.find(({ id }) => id === "replacement");
  const by = window && dueTime(window, reader);
  const next = by
    ? both(
        `You may ${trade} the goods on the physical market until ${by}.`,
        `Vous pouvez ${trade} la marchandise sur le marché physique jusqu'au ${by}.`,
      )
    : event === "authorisation"
      ? both(
          `${capital(other)} may now ${trade} the goods elsewhere.`,
          `${capital(other)} peut désormais ${trade} la marchandise ailleurs.`,
        )
      : both(
          `${capital(other)} needs the clearing house's authorisation to ${trade} elsewhere.`,
          `${capital(other)} doit être autorisé par la chambre à ${trade} ailleurs.`,
        );
  return {
    badge,
    headline: failed + (event === "authorisation" ? both(", replacement authorised", ", remplacement autorisé") : ""),
    action: `${failed}. ${next}`,
    blocks: [
      ...paragraph(
        both(
          "The clearing house sells the defaulter's collateral to pay the penalty, any loss on the replacement, and proven expenses.",
          "La chambre réalise les garanties du défaillant pour payer la pénalité, toute perte sur le remplacement et les frais justifiés.",
        ),
      ),
      ...workingOf(sum, both("Compensation so far", "Indemnité à ce jour"), topic, reader),
    ],
  };
}

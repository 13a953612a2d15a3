import type { Finding } from "../../../judgement/findings/finding.ts";
import { sentences } from "../../blocks/blocks.ts";
import { calendarOf, type Reader } from "../../language/reader.ts";
import { cite } from "../../language/wording.ts";
import { isProjected, sharePercent } from "./terms.ts";

/** What follows from an open finding, and what it obliges the member to do. */
export function consequence(found: Finding, reader: Reader): string {
  const { both, time } = reader;
  const { timetable, severity, statement, openInterest, position } = found;
  if (severity === "unknown") {
    return both(
      "Until it can be checked, this position does not count as compliant.",
      "Tant qu'elle n'est pas contrôlée, cette position n'est pas réputée conforme.",
    );
  }
  if (timetable) {
    const { zone } = calendarOf(found, reader);
    const [closeBy, liquidation] = [time(timetable.closeBy, zone), time(timetable.liquidation, zone)];
    return sentences(
      found.cause === "under-minimum" &&
        both(
          `A seller in default must close by ${closeBy}.`,
          `Un vendeur défaillant doit solder sa position au plus tard le ${closeBy}.`,
        ),
      reader.at >= timetable.closeBy &&
        both(
          `The time to close it yourself, ${closeBy}, has passed.`,
          `Le délai pour la solder vous-même a expiré le ${closeBy}.`,
        ),
      both(
        `The clearing house may liquidate the position from ${liquidation}.`,
        `La chambre de compensation peut la liquider d'office à partir du ${liquidation}.`,
      ),
    );
  }
  const percent = sharePercent(found, reader);
  if (percent !== undefined && openInterest) {
    // Instruction IV.1-2, Article 6: the duty to inform starts when the limit is reached, the duty to reduce above it.
    const reached = position * 100 >= openInterest.lots * percent && !isProjected(found);
    const inform = both(
      "answer the clearing house's requests for information",
      "répondre aux demandes d'information de la chambre",
    );
    if (severity === "breach") {
      return sentences(
        both(`Under Article 6 you must ${inform}.`, `En vertu de l'article 6, vous devez ${inform}.`),
        both(`Unless it grants a derogation, ${remedy(found, reader)}.`, `Sauf dérogation, ${remedy(found, reader)}.`),
        noGrace(found, reader),
      );
    }
    return reached
      ? both(
          `The position has reached ${percent}% of open interest, so under Article 6 you must ${inform}.`,
          `La position atteint ${percent}\u00a0% de la position de place : en vertu de l'article 6, vous devez ${inform}.`,
        )
      : both(
          `From ${percent}% of open interest, Article 6 obliges you to ${inform}.`,
          `À partir de ${percent}\u00a0% de la position de place, l'article 6 vous oblige à ${inform}.`,
        );
  }
  if (severity === "warning")
    return both(
      "A position above the limit in force is a breach.",
      "Une position supérieure à la limite en vigueur constitue un manquement.",
    );
  return sentences(
    noGrace(found, reader),
    both(
      "The breach stays open until newer positions are within the limit.",
      "L'alerte ne sera levée qu'à réception de positions conformes.",
    ),
    statement &&
      both(
        `It also obliges you to send the clearing house a statement of your order-givers' net positions (${cite(statement, "en")}).`,
        `Ce dépassement vous oblige à adresser à la chambre un état détaillé des positions nettes de vos donneurs d'ordres (${cite(statement, "fr")}).`,
      ),
  );
}

/** Instruction IV.1-2, Article 6: a member reduces its own position, and restricts a client's orders. */
function remedy({ holder, holderKind }: Finding, { both }: Reader): string {
  const own = both("reduce your own position", "réduisez votre position propre");
  const clients = both(
    "accept only closing orders from any client responsible",
    "n'acceptez plus que des ordres de dénouement de tout donneur d'ordres en cause",
  );
  if (holderKind === "group") return `${own}${both(", or ", ", ou ")}${clients}`;
  return holder === "house" ? own : clients;
}

/** No notice allows time to mend a broken limit, and a mail that names a time must not suggest that one does. */
function noGrace({ action }: Finding, { both }: Reader): string | undefined {
  if (action?.by === undefined) return undefined;
  return both(
    "The limit is already broken: the time above is the next close, not a period of grace.",
    "La limite est déjà dépassée : l'heure indiquée est la prochaine clôture, et non un délai de tolérance.",
  );
}

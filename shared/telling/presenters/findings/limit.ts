import type { Finding } from "../../../judgement/findings/finding.ts";
import { sentences } from "../../blocks/blocks.ts";
import { marketCode, type Reader } from "../../language/reader.ts";
import { type Advice, holderName, ifUnchanged, timeToAct } from "./terms.ts";

/** A position that is near a limit, will be over one, or is. */
export function adviceOnLimit(finding: Finding, reader: Reader): Advice {
  if (finding.cause === "near-limit") return nearLimit(finding, reader);
  const { both, lots } = reader;
  const [market, who, unchanged] = [marketCode(finding), holderName(finding, reader), ifUnchanged(finding, reader)];
  const grounds = groundsOf(finding, reader);
  if (finding.action && finding.action.by === undefined) {
    const over = lots(finding.excess);
    const contact = both("Contact the clearing house at once", "Contactez la chambre sans délai");
    return {
      ...grounds,
      brief: both(
        `${over} over, and trading has ended${unchanged}`,
        `dépassement de ${over}, négociation terminée${unchanged}`,
      ),
      action: both(
        `${contact}: trading in ${market} has ended, with ${over} too many for ${who}${unchanged}.`,
        `${contact} : ${market} ne se négocie plus, et il reste un dépassement de ${over} pour ${who}${unchanged}.`,
      ),
      stress: [contact],
    };
  }
  const { soon, by, when } = timeToAct(finding, reader);
  // An option pool's side mixes bought and sold series, so it has no one trade that reduces it.
  const way = finding.side === "long" ? both("Sell", "Vendez") : both("Buy", "Rachetez");
  const verb = finding.holderKind === "pool" ? both("Close", "Soldez") : way;
  const trade = `${verb} ${lots(finding.action?.lots ?? finding.excess)}`;
  return {
    ...grounds,
    brief: `${trade.toLowerCase()} ${soon}${unchanged}`,
    action: both(
      `${trade} of ${market} for ${who} ${by}${unchanged}.`,
      `${trade} ${market} pour ${who} ${by}${unchanged}.`,
    ),
    stress: [trade, when],
  };
}

function groundsOf(finding: Finding, { both, lots }: Reader): Pick<Advice, "trouble" | "why"> {
  const { cause, position, excess, action } = finding;
  const [over, most] = [lots(excess), lots(finding.limit ?? 0)];
  const lower = action && action.lots > excess && lots(position - action.lots);
  const falls =
    lower &&
    both(`At the next close the limit falls to ${lower}.`, `À la prochaine clôture, la limite descend à ${lower}.`);
  switch (cause) {
    case "limit-ahead":
      return {
        trouble: both("Will be over the limit", "Dépassement à venir"),
        why: both(
          `The limit is then ${most}. The position, if unchanged, will be ${over} over it.`,
          `La limite sera alors de ${most}. Si la position est inchangée, elle la dépassera de ${over}.`,
        ),
      };
    case "over-if-unchanged":
      return {
        trouble: both("Over the limit, if unchanged", "Dépassement à confirmer"),
        why: sentences(
          both(
            `The limit of ${most} took effect after your latest file. The position, if unchanged, is ${over} over it.`,
            `La limite de ${most} a pris effet après votre dernier fichier. Si la position est inchangée, elle la dépasse de ${over}.`,
          ),
          falls,
          both("If you have reduced, send a new file.", "Si vous avez réduit la position, envoyez un nouveau fichier."),
        ),
      };
    case "account-over":
      return {
        trouble: both("One account over the limit", "Un compte en dépassement"),
        why: both(
          `This account alone is ${over} over the limit of ${most}. The holder's other accounts offset it, so netting them against it also ends this warning.`,
          `Ce compte dépasse à lui seul de ${over} la limite de ${most}. Les autres comptes du détenteur sont de sens opposé : les compenser entre eux lève aussi cette préalerte.`,
        ),
      };
    default:
      return {
        trouble: both("Over the limit", "Limite dépassée"),
        why: sentences(
          both(
            `The position is ${over} over the limit of ${most}.`,
            `La position dépasse de ${over} la limite de ${most}.`,
          ),
          falls,
        ),
      };
  }
}

function nearLimit(finding: Finding, reader: Reader): Advice {
  const { both, lots } = reader;
  const [market, who, most] = [marketCode(finding), holderName(finding, reader), lots(finding.limit ?? 0)];
  const { by } = timeToAct(finding, reader);
  const room = (finding.limit ?? 0) - finding.position;
  const add =
    room > 0
      ? both(`Add no more than ${lots(room)}`, `N'ajoutez pas plus de ${lots(room)}`)
      : both("Add no lots", "N'ajoutez aucun lot");
  return {
    trouble: room > 0 ? both("Near the limit", "Proche de la limite") : both("At the limit", "Limite atteinte"),
    brief:
      room > 0
        ? both(`${lots(room)} left under the limit of ${most}`, `plus que ${lots(room)} avant la limite de ${most}`)
        : both(`at the limit of ${most}`, `limite de ${most} atteinte`),
    action: both(
      `${add} to the ${finding.side} position of ${who} in ${market} ${by}.`,
      `${add} à la position ${finding.side === "long" ? "acheteuse" : "vendeuse"} ${market} pour ${who} ${by}.`,
    ),
    stress: [add],
    why: both(
      "The position is within its limit, so no trade is needed.",
      "La position respecte sa limite : aucune opération n'est requise.",
    ),
  };
}

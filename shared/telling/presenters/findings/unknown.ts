import type { Finding } from "../../../judgement/findings/finding.ts";
import { marketCode, type Reader } from "../../language/reader.ts";
import { type Advice, held, holderName, timeToAct } from "./terms.ts";

/** A position to which a rule could not be applied. */
export function adviceOnUnknown(finding: Finding, reader: Reader): Advice {
  const { both, lots, day } = reader;
  const { cause, contract, expiry, holder, position, side, openInterest } = finding;
  const { soon, by, when } = timeToAct(finding, reader);
  const [market, who, amount] = [marketCode(finding), holderName(finding, reader), held(position, side, reader)];
  if (cause === "unnamed-clients") {
    const most = lots(finding.limit ?? 0);
    const send = both("Send the breakdown by client", "Envoyez la ventilation par client");
    return {
      trouble: both("Clients not named", "Clients non identifiés"),
      stress: [send, when],
      brief: both(`send the breakdown of ${lots(position)} ${soon}`, `ventilez ${lots(position)} par client ${soon}`),
      action: both(
        `${send} of the ${amount} in ${market} on account ${holder} ${by}.`,
        `${send} du compte ${holder} (${amount} sur ${market}) ${by}.`,
      ),
      why:
        finding.rule === "minimum-delivery"
          ? both(
              `The account names no holder, and any of its sellers may be under the minimum of ${most}. File one row for each holder.`,
              `Le compte n'identifie aucun détenteur, et chacun de ses vendeurs peut être sous le minimum de ${most}. Déclarez une ligne par détenteur.`,
            )
          : both(
              `The account names no holder, and is above the limit of ${most} for one holder. File one row for each holder.`,
              `Le compte n'identifie aucun détenteur, et dépasse la limite de ${most} par détenteur. Déclarez une ligne par détenteur.`,
            ),
    };
  }
  const correct = both(
    "Correct the positions file, or ask the operators to add it to the rulebook.",
    "Corrigez le fichier de positions, ou demandez à l'exploitation de compléter le référentiel.",
  );
  const supply = both("Ask the operators to supply it.", "Demandez à l'exploitation de la fournir.");
  const reasons: Partial<Record<Finding["cause"], string>> = {
    "no-open-interest": openInterest
      ? both(
          `Its latest open interest, of ${day(openInterest.date)}, is too old. ${supply}`,
          `La dernière position de place reçue, du ${day(openInterest.date)}, est trop ancienne. ${supply}`,
        )
      : both(`Its open interest is missing. ${supply}`, `La position de place du contrat n'a pas été reçue. ${supply}`),
    "unknown-contract": both(
      `${contract} is an unknown contract. ${correct}`,
      `Le contrat ${contract} est inconnu. ${correct}`,
    ),
    "unlisted-month": both(
      `${contract} is not listed for ${expiry}. ${correct}`,
      `${contract} n'est pas coté pour ${expiry}. ${correct}`,
    ),
    "month-not-open": both(
      `${expiry} is not yet open for trading. ${correct}`,
      `L'échéance ${expiry} n'est pas encore ouverte. ${correct}`,
    ),
  };
  return {
    trouble:
      cause === "no-open-interest"
        ? both("No open interest", "Position de place manquante")
        : both("Not in the rulebook", "Absent du référentiel"),
    brief: both(`${lots(position)} could not be checked`, `contrôle impossible pour ${lots(position)}`),
    action: both(
      `Check ${amount} in ${market} for ${who} yourself, ${by}.`,
      `Contrôlez vous-même la position ${market} (${amount}) pour ${who}, ${by}.`,
    ),
    why:
      reasons[cause] ??
      both(
        `${expiry} is outside the years of the trading calendar. ${correct}`,
        `L'échéance ${expiry} n'est pas couverte par le calendrier de négociation. ${correct}`,
      ),
  };
}

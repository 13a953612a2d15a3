import type { FindingTopic, Reason } from "../../../watching/topics/topics.ts";
import { calendarOf, marketCode, type Reader } from "../../language/reader.ts";
import { type Advice, held, holderName, ruleName } from "./terms.ts";

/** What to say of a finding that is no longer open. Only a pass on newer positions is called cleared. */
export function adviceOnceOver({ finding, now }: FindingTopic, reason: Reason, reader: Reader): Advice | undefined {
  const { both, lots } = reader;
  const [market, who, rule] = [marketCode(finding), holderName(finding, reader), ruleName(finding.rule, reader)];
  const last = held(finding.position, finding.side, reader);
  const asOf = reader.time(finding.asOf, calendarOf(finding, reader).zone);
  // All three are feminine in French, so that one participle agrees with each.
  const was = {
    breach: both("breach", "l'alerte pour manquement"),
    warning: both("warning", "la préalerte"),
    unknown: both("query", "la réserve"),
  }[finding.severity];
  const noPass = both(
    "No later positions showed that it had been put right.",
    "Aucune position ultérieure n'a montré de régularisation.",
  );
  switch (reason) {
    case "cleared":
      return {
        brief: both(
          `${was} cleared${now ? `, ${lots(now.position)} held` : ""}`,
          `${was} est levée${now ? `, position de ${lots(now.position)}` : ""}`,
        ),
        action: both(
          `No action is needed: the ${was} on ${market} for ${who} is cleared.`,
          `Aucune action requise : ${was} sur ${market} pour ${who} est levée.`,
        ),
        why: both(
          `The position now passes the check on the ${rule}.`,
          `La position est de nouveau conforme (${rule}).`,
        ),
      };
    case "expired":
      return {
        brief: both(
          `expired with a ${was} open on ${lots(finding.position)}`,
          `contrat échu avec une position de ${lots(finding.position)} non régularisée`,
        ),
        action: both(
          `${market} has expired with the ${was} for ${who} still open, on ${last}. Check what was left at expiry.`,
          `Vérifiez la position restée ouverte à l'échéance pour ${who} (${last}) : ${market} a expiré sans que ${was} soit levée.`,
        ),
        why: `${both("The reminders stop because the contract no longer trades.", "Les rappels cessent parce que le contrat ne se négocie plus.")} ${noPass}`,
      };
    case "ended":
      return {
        brief: both(
          `${was} on ${lots(finding.position)} ended, as its rule no longer applies`,
          `${was} sur ${lots(finding.position)} prend fin, la règle ne s'appliquant plus`,
        ),
        action: both(
          `The ${was} on ${market} for ${who} has ended, because the rule no longer applies to that position.`,
          `Sur ${market}, ${was} pour ${who} prend fin, car la règle ne s'applique plus à cette position.`,
        ),
        why: `${both("The rule's period is over, or the rulebook or the configuration has changed.", "La période de la règle est terminée, ou le référentiel ou la configuration a changé.")} ${noPass}`,
      };
    case "missed":
      return {
        brief: both(
          `${lots(finding.position)} were in breach between two checks`,
          `manquement sur ${lots(finding.position)} entre deux contrôles`,
        ),
        action: both(
          `Review a past breach: ${last} of ${market} for ${who} broke the ${rule}, on positions as of ${asOf}.`,
          `Examinez un manquement passé (${rule}) : ${last} sur ${market} pour ${who}, d'après les positions du ${asOf}.`,
        ),
        why: both(
          "It began and ended between two checks, so you were not told at the time. It is no longer open, and needs no trade now.",
          "Il a commencé et pris fin entre deux contrôles, sans que vous en soyez averti. Il n'appelle plus aucune opération.",
        ),
      };
    default:
      return undefined;
  }
}

import type { Finding } from "../../../judgement/findings/finding.ts";
import { marketCode, type Reader } from "../../language/reader.ts";
import { type Advice, holderName, ifUnchanged, timeToAct, tradingHasEnded } from "./terms.ts";

/** Butter delivery notice, 6.2: before the cut-off a seller may close or raise, and after it only close. */
export function adviceOnMinimum(finding: Finding, reader: Reader): Advice {
  const { both, lots, count } = reader;
  const { soon, by, when } = timeToAct(finding, reader);
  const [market, who, short] = [marketCode(finding), holderName(finding, reader), lots(finding.position)];
  const least = finding.limit ?? 0;
  const buy = both(`Buy ${short}`, `Rachetez ${short}`);
  const trouble = both("Under the delivery minimum", "Sous le minimum livrable");
  if (finding.cause === "under-minimum") {
    const more = count(least - finding.position);
    const sell = both(`sell ${more} more`, `vendez-en ${more} de plus`);
    return {
      trouble,
      brief: both(
        `close ${short} or raise to ${least} ${soon}`,
        `soldez ${short} ou portez la position à ${least} ${soon}`,
      ),
      action: both(
        `${buy} of ${market} to close the position of ${who}, or ${sell} to raise it to ${least}, ${by}.`,
        `${buy} ${market} pour ${who}, ou ${sell} pour atteindre ${least}, ${by}.`,
      ),
      stress: [buy, sell, when],
      why: both(
        `The position is under the minimum of ${lots(least)} for delivery and, if unchanged, will then be in default.`,
        `La position vendeuse est inférieure au minimum livrable de ${lots(least)}. Si elle est inchangée à cette heure, vous serez réputé défaillant.`,
      ),
    };
  }
  const unchanged = ifUnchanged(finding, reader);
  const why = whyInDefault(finding, reader);
  if (tradingHasEnded(finding, reader)) {
    const contact = both("Contact the clearing house at once", "Contactez la chambre sans délai");
    return {
      trouble,
      brief: both(
        `${short} cannot be delivered, and trading has ended${unchanged}`,
        `position de ${short} non livrable, négociation terminée${unchanged}`,
      ),
      action: both(
        `${contact}: trading in ${market} has ended, with ${who} still short ${short}${unchanged}.`,
        `${contact} : ${market} ne se négocie plus, et ${who} reste vendeur de ${short}${unchanged}.`,
      ),
      stress: [contact],
      why,
    };
  }
  return {
    trouble: finding.cause === "raised-after-default" ? both("Raised too late", "Position relevée trop tard") : trouble,
    brief: both(`close ${short} ${soon}${unchanged}`, `soldez ${short} ${soon}${unchanged}`),
    action: both(
      `${buy} of ${market} to close the position of ${who} ${by}${unchanged}.`,
      `${buy} ${market} pour ${who} ${by}${unchanged}.`,
    ),
    stress: [buy, when],
    why,
  };
}

function whyInDefault({ cause, limit }: Finding, { both, lots }: Reader): string {
  const least = lots(limit ?? 0);
  if (cause === "raised-after-default") {
    return both(
      "The position was in default after the cut-off, and has been raised since. Only closing it ends the default.",
      "La position était sous le minimum après l'heure limite, et a été augmentée depuis. Seul son dénouement met fin à la défaillance.",
    );
  }
  if (cause === "default-if-unchanged") {
    return both(
      `A seller of under ${least} at the cut-off is in default, and it is too late to raise the position. Your latest file is older than that: if the position had changed, send a new one now.`,
      `Un vendeur de moins de ${least} à l'heure limite est réputé défaillant, et il est trop tard pour augmenter la position. Votre dernier fichier est antérieur : si la position avait changé, envoyez-en un nouveau.`,
    );
  }
  return both(
    `The position is under the minimum of ${least} after the cut-off, so it is in default. It is too late to raise it.`,
    `La position reste inférieure au minimum de ${least} après l'heure limite : vous êtes réputé défaillant. Il est trop tard pour l'augmenter.`,
  );
}

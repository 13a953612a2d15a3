import { todayAt } from "../../../terms/calendar.ts";
import type { ExemptionTopic } from "../../../watching/topics/topics.ts";
import { facts, paragraph } from "../../blocks/blocks.ts";
import type { Presenter } from "../../blocks/presenter.ts";
import { calendarOf, marketCode, marketName } from "../../language/reader.ts";
import { ruleName } from "./terms.ts";

export const exemption: Presenter<ExemptionTopic> = {
  gist({ topic: { exemption: granted } }, reader) {
    const { both } = reader;
    const { reference, until } = granted;
    const [market, day, lots] = [marketCode(granted), reader.day(until), reader.lots(granted.limit)];
    const lapsed = todayAt(calendarOf(granted, reader), reader.at) > until;
    return {
      headline: both(
        `${market}: exemption ${reference} for ${lots} ${lapsed ? "lapsed" : "lapses"} after ${day}`,
        `${market} : la dérogation ${reference} de ${lots} ${lapsed ? "a pris" : "prend"} fin le ${day}`,
      ),
      title: both("End of an exemption", "Fin de dérogation"),
      subtitle: marketName(granted, reader),
      action: lapsed
        ? both(
            `Keep ${market} within the ordinary limit: the last day of exemption ${reference}, ${day}, has passed.`,
            `Respectez la limite de droit commun sur ${market} : le dernier jour de la dérogation ${reference}, le ${day}, est passé.`,
          )
        : both(
            `Renew exemption ${reference}, or bring ${market} within the ordinary limit, by the close on ${day}.`,
            `Renouvelez la dérogation ${reference}, ou ramenez ${market} sous la limite de droit commun, avant la clôture du ${day}.`,
          ),
    };
  },

  details({ topic: { exemption: granted } }, reader) {
    const { both, day } = reader;
    const { holder, rule, side, limit, from, until } = granted;
    return [
      ...paragraph(
        both(
          "After its last day, a position above the ordinary limit is a breach.",
          "Après son dernier jour, toute position au-delà de la limite de droit commun constitue un manquement.",
        ),
      ),
      facts(
        [both("Allows", "Plafond accordé"), reader.lots(limit)],
        [both("Holder", "Détenteur"), holder ?? both("Each holder", "Chaque détenteur")],
        [both("Rule", "Règle"), rule && ruleName(rule, reader)],
        [both("Side", "Sens"), side && both(side, side === "long" ? "achat" : "vente")],
        [both("Period", "Période"), both(`${day(from)} to ${day(until)}`, `du ${day(from)} au ${day(until)}`)],
      ),
    ];
  },

  figures({ topic }) {
    const { contract, expiry, holder, rule, side, limit, reference, until } = topic.exemption;
    return { contract, expiry, holder, rule, side, limit, exemption: reference, by: until };
  },
};

import type { HeartbeatTopic } from "../../../watching/topics/topics.ts";
import { facts } from "../../blocks/blocks.ts";
import type { Presenter } from "../../blocks/presenter.ts";

export const heartbeat: Presenter<HeartbeatTopic> = {
  gist({ topic: { members, breaches, unsent } }, { both, count }) {
    const tally = both(
      `members ${count(members)}, open breaches ${count(breaches)}, mails unsent ${count(unsent)}`,
      `adhérents ${count(members)}, manquements en cours ${count(breaches)}, messages en attente ${count(unsent)}`,
    );
    return {
      headline: both(`Heartbeat: ${tally}`, `État du service : ${tally}`),
      title: both("Daily heartbeat", "État quotidien du service"),
      action:
        unsent > 0
          ? both(
              "Find out why mail is unsent: members are waiting for it.",
              "Cherchez pourquoi des messages sont en attente : des adhérents ne sont pas prévenus.",
            )
          : both(
              "lotwatch is running, and no mail is waiting.",
              "lotwatch fonctionne, et aucun message n'est en attente.",
            ),
    };
  },

  details({ topic }, { both, count }) {
    return [
      facts(
        [both("Members", "Adhérents"), count(topic.members)],
        [both("Breaches", "Manquements"), count(topic.breaches)],
        [both("Warnings", "Préalertes"), count(topic.warnings)],
        [both("Unknown", "Non contrôlés"), count(topic.unknown)],
        [both("Data problems", "Anomalies de données"), count(topic.dataProblems)],
        [both("Mails unsent", "Messages en attente"), count(topic.unsent)],
      ),
      {
        type: "note",
        text: both(
          "This comes every morning. If it does not, lotwatch has stopped.",
          "Ce message arrive chaque matin. S'il manque, lotwatch est arrêté.",
        ),
      },
    ];
  },
};

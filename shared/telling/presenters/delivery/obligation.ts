import type { ObligationTopic } from "../../../judgement/delivery/views/topics.ts";
import { formatInstant } from "../../../terms/instant.ts";
import { facts, paragraph, sentences } from "../../blocks/blocks.ts";
import { halfDay } from "../../blocks/half-day.ts";
import type { Gist, Presenter } from "../../blocks/presenter.ts";
import { marketCode, marketName, type Reader } from "../../language/reader.ts";
import { cite, inLanguage } from "../../language/wording.ts";
import { byWhen, continued, dueTime } from "../deadlines/deadline.ts";
import { calendarOfNext, capital, matchFacts, partyName, soonestFirst, subjectOf, worth } from "./terms.ts";

export const obligation: Presenter<ObligationTopic> = {
  gist({ topic }, reader) {
    const { both, language } = reader;
    const { deadline, match, consignment, lots } = topic;
    const about = match ? subjectOf(deadline, match.number, consignment, reader) : marketCode(deadline);
    const { headline, action, stress, badge } = wordsFor(topic, reader);
    const [title, colon] = [inLanguage(deadline.title, language), both(":", " :")];
    const who = reader.member ? "" : owing(topic, reader);
    const sentence = `${about}${topic.standing === "open" ? "," : colon} ${action}`;
    return {
      headline: `${about}${colon} ${title}${headline} (${[who, reader.lots(lots)].filter(Boolean).join(", ")})`,
      title,
      subtitle: marketName(deadline, reader),
      action: sentence,
      stress,
      entry: {
        head: `${about}${colon} ${title}`,
        text: capital(action),
        note: sentences(
          match && `${partyName(match.seller, reader)} → ${partyName(match.buyer, reader)}, ${reader.lots(lots)}.`,
          ...remarks(topic, reader),
          `${cite(deadline.citation, language)}.`,
        ),
      },
      badge,
    };
  },

  details({ topic }, reader) {
    const { both, language } = reader;
    const { deadline, match, seller, lots } = topic;
    return [
      ...remarks(topic, reader).flatMap((remark) => paragraph(remark)),
      facts(
        ...(match ? matchFacts(match, deadline, reader) : []),
        [both("Seller", "Vendeur"), seller && partyName(seller, reader)],
        [both("Concerns", "Concerne"), lots !== match?.lots && reader.lots(lots)],
        [both("Value", "Valeur"), match?.price && worth(lots, match.price, deadline, reader)],
        ["Source", cite(deadline.citation, language)],
      ),
    ];
  },

  digest(items, reader) {
    const [next] = items.map(({ topic }) => topic.deadline).sort(soonestFirst);
    if (items.length < 3 || !next || items.some(({ topic }) => topic.standing !== "open")) return undefined;
    return reader.both(
      `Meet the delivery deadlines below. The next is ${dueTime(next, reader)}.`,
      `Respectez les dates limites de livraison ci-dessous. La prochaine est le ${dueTime(next, reader)}.`,
    );
  },

  enclosures: (items, reader) =>
    calendarOfNext(
      "delivery.ics",
      items.flatMap(({ topic }) => (topic.standing === "open" ? topic.deadline : [])),
      reader,
    ),

  figures: ({ topic: { deadline, lots, standing } }, { language }) => ({
    ...{ rule: deadline.id, cause: standing, contract: deadline.contract, expiry: deadline.expiry, position: lots },
    by: deadline.at === undefined ? deadline.date : formatInstant(deadline.at, deadline.zone),
    source: cite(deadline.citation, language),
  }),
};

function owing({ deadline: { party }, match, seller }: ObligationTopic, reader: Reader): string {
  if (!match) return seller ?? "";
  if (party === "clearing-house") return "";
  return party === "both" ? `${match.seller} ${reader.both("and", "et")} ${match.buyer}` : match[party];
}

function wordsFor(topic: ObligationTopic, reader: Reader): Pick<Gist, "headline" | "action" | "stress" | "badge"> {
  const { both, language } = reader;
  const { deadline, standing, metAt } = topic;
  const due = dueTime(deadline, reader);
  const soon = deadline.at === undefined ? due : reader.venueTime(deadline.at, deadline.zone);
  const title = inLanguage(deadline.title, language);
  const [task, by] = [continued(inLanguage(deadline.action ?? deadline.title, language)), byWhen(deadline, reader)];
  const done = metAt === undefined ? "" : reader.time(metAt, deadline.zone);
  const who = reader.member ? "" : owing(topic, reader);
  switch (standing) {
    case "open":
      return { headline: `, ${soon}`, action: `${by}${both(":", " :")} ${task}`, stress: [by] };
    case "met":
      return {
        headline: both(" was in time", ", délai respecté"),
        action: both(
          `nothing more to do. It was done at ${done}, in time.`,
          `plus rien à faire. Fait à temps, le ${done}.`,
        ),
      };
    case "late":
      return {
        headline: both(" was done late", ", fait en retard"),
        action: both(
          `done at ${done}, and recorded as late. It was due by ${due}.`,
          `fait le ${done}, et noté en retard. Le délai expirait le ${due}.`,
        ),
        badge: both("Done late", "Fait en retard"),
      };
    case "void":
      return {
        headline: both(" is no longer overdue", ", n'est plus en retard"),
        action: both(
          `"${title}" is no longer due by ${due}, because the match has moved on.`,
          `« ${title} » n'est plus exigé pour le ${due}, car le rapprochement a évolué.`,
        ),
      };
    default:
      return {
        headline: both(` overdue since ${soon}`, `, en retard depuis le ${soon}`),
        action: who
          ? both(
              `chase ${who}. "${title}" was due by ${due}.`,
              `relancez ${who}. « ${title} » était dû pour le ${due}.`,
            )
          : both(`overdue since ${due}. Act now: ${task}`, `en retard depuis le ${due}. Agissez sans délai : ${task}`),
        badge: both("Missed", "Délai manqué"),
      };
  }
}

function remarks({ deadline, standing, loading }: ObligationTopic, reader: Reader): string[] {
  const { both, language } = reader;
  if (standing !== "open" && standing !== "missed") return [];
  const consequence = deadline.consequence && inLanguage(deadline.consequence, language);
  const starts = loading !== undefined && reader.time(loading, deadline.zone);
  return [
    starts && both(`Loading is notified for ${starts}.`, `Le chargement est notifié pour le ${starts}.`),
    consequence &&
      (deadline.right
        ? consequence
        : standing === "open"
          ? both(`If it is missed: ${continued(consequence)}`, `En cas de retard : ${continued(consequence)}`)
          : both(`What follows: ${continued(consequence)}`, `Conséquence : ${continued(consequence)}`)),
    deadline.right &&
      both("This is a right: to let it pass is no default.", "C'est un droit : ne pas l'exercer n'est pas un défaut."),
    standing === "missed" &&
      both(
        "Nothing on record meets it. If it was done, record it with the time at which it was done.",
        "Rien de tel n'est enregistré. Si c'est fait, enregistrez-le avec l'heure à laquelle cela a été fait.",
      ),
    standing === "open" && deadline.earlyClose && halfDay(deadline.date, deadline.earlyClose, language),
  ].flatMap((remark) => remark || []);
}

import type { ObligationTopic } from "../../../judgement/delivery/views/topics.ts";
import { formatInstant } from "../../../terms/instant.ts";
import { facts, paragraph, sentences } from "../../blocks/blocks.ts";
import { halfDay } from "../../blocks/half-day.ts";
import type { Gist, Presenter } from "../../blocks/presenter.ts";
import { marketCode, marketName, type Reader } from "../../language/reader.ts";
import { cite, inLanguage } from "../../language/wording.ts";
import { byWhen, continued, dueTime } from "../deadlines/deadline.ts";
import { calendarOfNext, flowOf, matchFacts, partyName, soonestFirst, subjectOf, worth } from "./terms.ts";

export const obligation: Presenter<ObligationTopic> = {
  gist({ topic }, reader) {
    const { say, language } = reader;
    const { deadline, match, consignment, lots } = topic;
    const subject = match ? subjectOf(deadline, match.number, consignment, reader) : marketCode(deadline);
    const about = (text: string): string => say("delivery-about", { subject, text });
    const { headline, action, stress, badge } = wordsFor(topic, reader);
    const title = inLanguage(deadline.title, language);
    const who = say("obligation-debtors", { debtors: toChase(topic, reader) });
    const source = `${cite(deadline.citation, language)}.`;
    return {
      headline: `${about(headline)} (${[who, reader.lots(lots)].filter(Boolean).join(", ")})`,
      title,
      subtitle: marketName(deadline, reader),
      action: topic.standing === "open" ? `${subject}, ${action}` : about(action),
      stress,
      entry: {
        head: about(title),
        text: action.charAt(0).toUpperCase() + action.slice(1),
        note: sentences(match && flowOf(match, lots, reader), ...remarks(topic, reader), source),
      },
      badge,
    };
  },

  details({ topic }, reader) {
    const { say, language } = reader;
    const { deadline, match, seller, lots } = topic;
    return [
      ...remarks(topic, reader).flatMap((remark) => paragraph(remark)),
      facts(
        ...(match ? matchFacts(match, deadline, reader) : []),
        [say("delivery-label-seller"), seller && partyName(seller, reader)],
        [say("delivery-label-concerns"), lots !== match?.lots && reader.lots(lots)],
        [say("delivery-label-value"), match?.price && worth(lots, match.price, deadline, reader)],
        [say("delivery-label-source"), cite(deadline.citation, language)],
      ),
    ];
  },

  digest(items, reader) {
    const [next] = items.map(({ topic }) => topic.deadline).sort(soonestFirst);
    if (items.length < 3 || !next || items.some(({ topic }) => topic.standing !== "open")) return undefined;
    return reader.say("obligation-digest", { due: dueTime(next, reader) });
  },

  enclosures: (items, reader) =>
    calendarOfNext(
      "delivery.ics",
      items.flatMap(({ topic }) => (topic.standing === "open" ? topic.deadline : [])),
      reader,
    ),

  figures: ({ topic: { deadline, lots, standing } }, { language }) => ({
    rule: deadline.id,
    cause: standing,
    contract: deadline.contract,
    expiry: deadline.expiry,
    position: lots,
    by: deadline.at === undefined ? deadline.date : formatInstant(deadline.at, deadline.zone),
    source: cite(deadline.citation, language),
  }),
};

/** Whom the operators have to chase. */
function toChase({ deadline: { party }, match, seller }: ObligationTopic, { member }: Reader): string[] {
  if (member || party === "clearing-house") return [];
  if (!match) return seller ? [seller] : [];
  return party === "both" ? [match.seller, match.buyer] : [match[party]];
}

function wordsFor(topic: ObligationTopic, reader: Reader): Pick<Gist, "headline" | "action" | "stress" | "badge"> {
  const { say, language } = reader;
  const { deadline, standing, metAt } = topic;
  const due = dueTime(deadline, reader);
  const soon = deadline.at === undefined ? due : reader.venueTime(deadline.at, deadline.zone);
  const title = inLanguage(deadline.title, language);
  const task = continued(inLanguage(deadline.action ?? deadline.title, language));
  const done = metAt === undefined ? "" : reader.time(metAt, deadline.zone);
  const debtors = toChase(topic, reader);
  switch (standing) {
    case "open": {
      const by = byWhen(deadline, reader);
      const action = say("obligation-open-action", { by, task });
      return { headline: say("obligation-open-headline", { title, soon }), action, stress: [by] };
    }
    case "met":
      return { headline: say("obligation-met-headline", { title }), action: say("obligation-met-action", { done }) };
    case "late": {
      const action = say("obligation-late-action", { done, due });
      return { headline: say("obligation-late-headline", { title }), action, badge: say("obligation-late-badge") };
    }
    case "void": {
      const action = say("obligation-void-action", { title, due });
      return { headline: say("obligation-void-headline", { title }), action };
    }
    default:
      return {
        headline: say("obligation-missed-headline", { title, soon }),
        action:
          debtors.length > 0
            ? say("obligation-missed-chase", { debtors, title, due })
            : say("obligation-missed-action", { due, task }),
        badge: say("obligation-missed-badge"),
      };
  }
}

function remarks({ deadline, standing, loading }: ObligationTopic, reader: Reader): string[] {
  const { say, language } = reader;
  if (standing !== "open" && standing !== "missed") return [];
  const consequence = deadline.consequence && inLanguage(deadline.consequence, language);
  return [
    loading !== undefined && say("obligation-loading-notified", { time: reader.time(loading, deadline.zone) }),
    consequence &&
      (deadline.right
        ? consequence
        : say(`obligation-consequence-${standing}`, { consequence: continued(consequence) })),
    deadline.right && say("obligation-right"),
    standing === "missed" && say("obligation-record-it"),
    standing === "open" && deadline.earlyClose && halfDay(deadline.date, deadline.earlyClose, language),
  ].flatMap((remark) => remark || []);
}

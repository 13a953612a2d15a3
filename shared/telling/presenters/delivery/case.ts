import { termsOf } from "../../../judgement/delivery/terms/delivery.ts";
import type { CaseTopic } from "../../../judgement/delivery/views/topics.ts";
import { facts, paragraph, sentences } from "../../blocks/blocks.ts";
import type { Presenter } from "../../blocks/presenter.ts";
import { calendarOf, marketName, type Reader } from "../../language/reader.ts";
import { cite } from "../../language/wording.ts";
import { dueTime } from "../deadlines/deadline.ts";
import { defaultTold, hindranceTold, type Told, type TopicOf, terminationTold } from "./dispute.ts";
import {
  calendarOfNext,
  flowOf,
  marginsDue,
  matchFacts,
  money,
  nextSteps,
  placeOf,
  plays,
  subjectOf,
} from "./terms.ts";

export const caseNews: Presenter<CaseTopic> = {
  gist({ topic }, reader) {
    const { headline, action, badge } = told(topic, reader);
    const subject = subjectOf(topic, topic.match.number, topic.consignment, reader);
    const about = (text: string): string => reader.say("delivery-about", { subject, text });
    const entry = { text: about(action), note: flowOf(topic.match, topic.match.lots, reader) };
    return { headline: about(headline), title: marketName(topic, reader), action: about(action), badge, entry };
  },

  details({ topic }, reader) {
    const { say, language } = reader;
    return [
      ...(told(topic, reader).blocks ?? []),
      ...nextSteps(topic.next, reader),
      facts(
        ...matchFacts(topic.match, topic, reader),
        [say("delivery-label-stated-by"), topic.by],
        [say("delivery-label-source"), topic.citation.article && cite(topic.citation, language)],
      ),
    ];
  },

  enclosures: (items, reader) =>
    calendarOfNext(
      "next-steps.ics",
      items.flatMap(({ topic }) => topic.next),
      reader,
    ),

  figures: ({ topic }, { language }) => ({
    rule: topic.event,
    contract: topic.contract,
    expiry: topic.expiry,
    position: topic.match.lots,
    source: cite(topic.citation, language),
  }),
};

function told(topic: CaseTopic, reader: Reader): Told {
  const { say } = reader;
  const when = reader.time(topic.at, calendarOf(topic, reader).zone);
  switch (topic.event) {
    case "procedure":
    case "performed":
      return closingTold(topic, when, reader);
    case "loading-notice":
      return loadingNoticeTold(topic, when, reader);
    case "rejection":
      return rejectionTold(topic, reader);
    case "acceptance":
      return acceptanceTold(topic, when, reader);
    case "no-effect":
    case "retraction":
      return {
        badge: say(topic.event === "retraction" ? "case-correction-badge" : "case-no-effect-badge"),
        headline: say(`case-aside-headline-${topic.event}`, { fact: topic.fact }),
        action: say(`case-aside-action-${topic.event}`, { fact: topic.fact, when }),
      };
    case "force-majeure":
    case "hindrance-end":
      return hindranceTold(topic, when, reader);
    case "termination":
      return terminationTold(topic, reader);
    default:
      return defaultTold(topic, reader);
  }
}

function closingTold(topic: TopicOf<"procedure" | "performed">, when: string, reader: Reader): Told {
  const { say } = reader;
  const margins = marginsDue(topic.margins, topic, reader);
  const closed = say("case-closed-badge");
  if (topic.event === "performed") {
    const action = say("case-performed-action", { when });
    return { badge: closed, headline: say("case-performed-headline"), action, blocks: margins };
  }
  const { procedure } = topic;
  return {
    badge: procedure === "alternative" ? closed : say("case-procedure-badge"),
    headline: say(`case-procedure-${procedure}-headline`),
    action: say(`case-procedure-${procedure}-action`),
    blocks: [...paragraph(say(`case-procedure-${procedure}-reason`, { when })), ...margins],
  };
}

function loadingNoticeTold(topic: TopicOf<"loading-notice">, when: string, reader: Reader): Told {
  const { say } = reader;
  const { lots, loading, dueBy, match } = topic;
  const { zone } = calendarOf(topic, reader);
  const starts = reader.time(loading, zone);
  return {
    badge: say("case-loading-badge"),
    headline: say("case-loading-headline", { lots, soon: reader.venueTime(loading, zone), late: dueBy !== undefined }),
    action: say("case-loading-action", { lots, starts, seller: plays(match, "seller", reader), place: placeOf(match) }),
    blocks: paragraph(
      say("case-loading-given", { when }),
      dueBy !== undefined && say("case-loading-late", { due: reader.time(dueBy, zone) }),
    ),
  };
}

/** When the reader's own next step is due, if this is it. */
function dueOf(topic: CaseTopic, step: "documents" | "payment", reader: Reader): string | undefined {
  const id = termsOf(reader.rulebook, topic.contract)?.steps[step];
  const label = (topic.consignment ?? 1) > 1 ? `${topic.match.number}/${topic.consignment}` : topic.match.number;
  const deadline = topic.next.find((next) => next.id === id && next.match === label);
  return deadline && dueTime(deadline, reader);
}

function rejectionTold(topic: TopicOf<"rejection">, reader: Reader): Told {
  const { say } = reader;
  const by = dueOf(topic, "documents", reader);
  const next = by ? say("case-rejection-present-again", { by }) : say("case-rejection-no-payment");
  return {
    badge: say("case-rejection-badge"),
    headline: say("case-rejection-headline"),
    action: sentences(say("case-rejection-action"), next),
    blocks: [...paragraph(say("case-grounds")), { type: "quote", text: topic.reason }],
  };
}

function acceptanceTold(topic: TopicOf<"acceptance">, when: string, reader: Reader): Told {
  const { say } = reader;
  const by = dueOf(topic, "payment", reader);
  const sum = topic.amount ? money(topic.amount, topic, reader) : say("case-acceptance-goods");
  return {
    badge: say("case-acceptance-badge"),
    headline: topic.amount ? say("case-acceptance-headline-sum", { sum }) : say("case-acceptance-headline"),
    action: by ? say("case-acceptance-pay", { sum, by }) : say("case-acceptance-buyer-pays", { sum }),
    blocks: paragraph(say("case-acceptance-reason", { tacit: topic.tacit, when })),
  };
}

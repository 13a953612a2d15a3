import type { TenderTopic } from "../../../judgement/delivery/views/topics.ts";
import { facts, paragraph } from "../../blocks/blocks.ts";
import type { Presenter } from "../../blocks/presenter.ts";
import { calendarOf, marketCode, marketName } from "../../language/reader.ts";
import { cite } from "../../language/wording.ts";
import { partyName } from "./terms.ts";

const MOST_LISTED = 60;

export const tender: Presenter<TenderTopic> = {
  gist({ topic }, reader) {
    const { say } = reader;
    const market = marketCode(topic);
    const title = marketName(topic, reader);
    const by = reader.time(topic.by, calendarOf(topic, reader).zone);
    const inTime = reader.at < topic.by;
    if (topic.problem === "unequal") {
      const { bought, sold } = topic;
      const headline = say("matches-unequal-headline", { market, bought, sold });
      return { title, headline, action: say("matches-unequal-action", { market, bought, sold, inTime, by }) };
    }
    const { seller, point, holder, lots } = topic.tender;
    const fault = say("matches-tender-under-minimum", { market, lots, point, minimum: topic.minimum });
    const cure = reader.member ? say("matches-tender-correct", { inTime, by }) : say("matches-tender-decide");
    return { title, headline: `${fault} (${holder ?? seller})`, action: `${fault}. ${cure}` };
  },

  details({ topic }, reader) {
    const { say, language } = reader;
    if (topic.problem === "under-minimum") {
      return [
        ...paragraph(say("matches-tender-minimum-rule")),
        facts(
          [say("delivery-label-seller"), partyName(topic.tender.seller, reader)],
          [say("delivery-label-holder"), topic.tender.holder],
          [say("delivery-label-source"), cite(topic.citation, language)],
        ),
      ];
    }
    const entries = topic.parties.slice(0, MOST_LISTED).map(({ party, long, short, asOf }) => ({
      text: say("matches-unequal-party", { party: partyName(party, reader), long, short }),
      note: say("matches-unequal-as-of", { time: reader.time(asOf) }),
    }));
    const cures = [say("matches-unequal-cure"), say("matches-unequal-firm")];
    return [{ type: "list", entries }, ...cures.flatMap((cure) => paragraph(cure))];
  },
};

import type { RefusalTopic } from "../../../watching/topics/topics.ts";
import { clipped, facts, paragraph } from "../../blocks/blocks.ts";
import type { Presenter } from "../../blocks/presenter.ts";
import type { Reader } from "../../language/reader.ts";
import { inLanguage } from "../../language/wording.ts";
import { forWhom } from "./feed.ts";

export const refusal: Presenter<RefusalTopic> = {
  gist({ topic }, reader) {
    const { say } = reader;
    const file = clipped(topic.file, 120);
    const trouble = {
      headline: say("feed-refused-headline", { file }),
      action: say(topic.partly ? "feed-refused-rows-action" : "feed-refused-action", { file }),
      why: clipped(whyRefused(topic, reader), 400),
    };
    const { headline, action, why } = forWhom(topic.member, trouble, reader);
    return { headline, title: say("feed-refused-title"), action, entry: { head: action, text: why } };
  },

  details({ topic }, reader) {
    const { say, time } = reader;
    return [
      ...paragraph(say(topic.partly ? "feed-refused-rows-why" : "feed-refused-why")),
      { type: "quote", text: clipped(whyRefused(topic, reader), 4_000) },
      facts(
        [say("feed-refused-file"), clipped(topic.file, 1_100)],
        [say("feed-refused-received"), time(topic.receivedAt)],
      ),
    ];
  },

  figures: ({ topic }, reader) => ({ cause: whyRefused(topic, reader) }),
};

export function whyRefused(topic: RefusalTopic, { language }: Reader): string {
  return inLanguage(topic.wording, language);
}

import type { HeartbeatTopic } from "../../../watching/topics/topics.ts";
import { facts } from "../../blocks/blocks.ts";
import type { Presenter } from "../../blocks/presenter.ts";

export const heartbeat: Presenter<HeartbeatTopic> = {
  gist: ({ topic: { members, breaches, unsent } }, { say }) => ({
    headline: say("operators-heartbeat-headline", { members, breaches, unsent }),
    title: say("operators-heartbeat-title"),
    action: say("operators-heartbeat-action", { unsent }),
  }),

  details: ({ topic }, { say, count }) => [
    facts(
      [say("vocabulary-members"), count(topic.members)],
      [say("operators-heartbeat-breaches"), count(topic.breaches)],
      [say("operators-heartbeat-warnings"), count(topic.warnings)],
      [say("operators-heartbeat-unknown"), count(topic.unknown)],
      [say("operators-heartbeat-data"), count(topic.dataProblems)],
      [say("operators-heartbeat-unsent"), count(topic.unsent)],
    ),
    { type: "note", text: say("operators-heartbeat-note") },
  ],
};

import { describe, expect, test } from "vitest";
import { RELEASES, recordsOf } from "./support/fixture.ts";

// What every fixture holds at the least. It looks at the stored JSON alone, with none of the product's code.

const words = (text) => text.trim().split(/\s+/);

describe.each(RELEASES)("the fixture of release %s", (release) => {
  const records = recordsOf(release);
  const ofKind = (kind) => records.filter((record) => record.kind === kind);
  const entries = ofKind("journal");
  const mails = entries.flatMap(({ body }) => body.mails);
  const items = entries.flatMap(({ body }) => body.items);
  const topics = items.map(({ topic }) => topic);
  const findings = topics.flatMap(({ finding }) => finding ?? []);
  const open = [...new Map(entries.map(({ partition, body }) => [partition, body.memory.episodes])).values()].flat();
  const dispatches = ofKind("mail").filter(({ sort }) => sort === "dispatch");
  const mailEvents = ofKind("mail").filter(({ sort }) => sort !== "dispatch");

  test.each([
    [
      "kind of record",
      records.map(({ kind }) => kind),
      "changes chunk deliveries delivery feeds journal mail open-interest outbox pace runs signals snapshots undelivered",
    ],
    ["way to keep an entry", entries.map(({ data }) => (data.body ? "chunked" : "inline")), "chunked inline"],
    [
      "kind of topic",
      topics.map(({ kind }) => kind),
      `finding statement deadline exemption feed refusal undelivered system briefing heartbeat
       obligation matches case tender`,
    ],
    [
      "problem",
      topics.map(({ problem }) => problem),
      `late missing never-filed shrunk stale calendar-ends notice-ends limit-assumed no-open-interest member-failed test
       unequal under-minimum`,
    ],
    [
      "event of a match",
      topics.map(({ event }) => event),
      `procedure loading-notice rejection acceptance performed default authorisation compensation force-majeure
       hindrance-end termination no-effect retraction`,
    ],
    ["standing that is mailed", topics.map(({ standing }) => standing), "open met late missed void"],
    ["failure of a mail", topics.map(({ failure }) => failure), "refused bounce complaint reject"],
    [
      "reason",
      items.map(({ reason }) => reason),
      "opened escalated changed grown reminder overdue cleared expired ended missed announced",
    ],
    [
      "rule",
      findings.map(({ rule }) => rule),
      "position-limit minimum-delivery share-options share-futures share-expiry-day spot-month other-months listing",
    ],
    [
      "cause",
      findings.map(({ cause }) => cause),
      `over-limit in-default default-if-unchanged raised-after-default over-if-unchanged limit-ahead near-limit
       account-over under-minimum unnamed-clients no-open-interest unknown-contract unlisted-month month-not-open
       outside-calendar`,
    ],
    ["kind of holder", findings.map(({ holderKind }) => holderKind), "holder group unnamed pool account"],
    ["audience", mails.map(({ audience }) => audience), "recipients escalation fallback stand-in operators"],
    ["kind of open episode", open.map(({ topic }) => topic.kind), "finding feed obligation"],
    ["severity of an open episode", open.map(({ severity }) => severity), "breach warning unknown data"],
    [
      "optional field of an open episode",
      open.flatMap(Object.keys),
      "size evidence idle canWait breachSince overdue acknowledged heldBy",
    ],
    ["state of a dispatch", dispatches.map(({ data }) => data.state), "sending waiting settled"],
    ["type of mail event", mailEvents.map(({ data }) => data.type), "send delivery bounce complaint reject"],
    ["kind of signal", ofKind("signals").map(({ body }) => body.kind), "note ack resend overtaken look-again"],
    [
      "kind of fact",
      ofKind("delivery").flatMap(({ body }) => body.map(({ kind }) => kind)),
      `settlement-price notification-notice assignment match interchange procedure delivery-notice
       delivery-notice-return loading-notice supervisor demurrage-rate force-majeure hindrance-end hindrance-end-notice
       loading cmr documents document-rejection document-acceptance payment termination force-majeure-refusal fair-value
       default authorisation replacement expenses compensation notice-of-performance delivery-margin-return withdrawal`,
    ],
  ])("holds every %s", (_, held, expected) => {
    expect(words(expected).filter((word) => !held.includes(word))).toEqual([]);
  });
});

import { describe, expect, it } from "vitest";
import { loadRules } from "../../shared/reading/settings/rule-files.ts";
import { time } from "../support/system.ts";
import { breach, FILLER, mill, OPENED, start } from "./rapeseed.ts";

const withNotice = ({ system, settings }, name) =>
  system.reconfigure(settings, loadRules(`test/alerts/notices/${name}`, system.runtime.rulebook.data));
const alpha = (recipients, others = {}) => ({ members: [{ id: "ALPHA", recipients, ...others }] });
const heard = (mails) => mails.map(({ to, gists }) => `${to}: ${gists}`);

describe("news", () => {
  it("is a notice that asks for more lots sooner, even of an acknowledged warning", async () => {
    const started = await start();
    await started.file("07-24T10:00", mill(2700, 0));
    await started.ack("ALPHA-E1");
    await withNotice(started, "lower");
    const [mail] = await started.mails("07-24T11:00");
    expect(mail.text).toMatch(/^Sell 1,400 lots .* today/); // 130% of 1,000 at tonight's close.
  });

  it("is more lots to trade after a close, once a file or the morning says that the position stands", async () => {
    const { file, news } = await breach();
    await news("07-25T08:00");
    expect(await news("07-25T18:30")).toEqual([]);
    expect(await file("07-25T19:00", [...FILLER, ...mill(2500, 1500)])).toEqual([
      "tightened breach position-limit MILL 4000",
    ]);
  });

  it("is a new breach that began after an acknowledged one ended, between two runs", async () => {
    const { system, news, ack } = await breach();
    await ack("ALPHA-E1");
    await news("07-24T21:00");
    await system.ingest("2024-07-24T19:00", [...FILLER, ...mill(100, 0)]);
    await system.ingest("2024-07-24T20:00", [...FILLER, ...mill(2000, 1500)]);
    expect(await news("07-24T22:00")).toEqual([
      "opened breach position-limit MILL 3500",
      "cleared breach position-limit MILL 100",
    ]);
  });

  it("is a breach in the past that a correction shows", async () => {
    const { system, file, news } = await start();
    for (const day of ["07-23", "07-24", "07-25"]) await file(day, mill(100, 0));
    await system.ingest("2024-07-24", mill(2500, 1500));
    expect(await news("07-25T19:00")).toEqual(["missed breach position-limit MILL 4000"]);
  });
});

describe("the lots to trade", () => {
  it("satisfy a rule that has been acknowledged too", async () => {
    const started = await start();
    await withNotice(started, "spot");
    await started.file("07-24", mill(2500, 1500));
    await started.ack("ALPHA-E1");
    const [mail] = await started.mails("07-25T08:00");
    expect(mail.gists).toEqual(["reminder breach position-limit MILL 4000"]);
    expect(mail.text).toMatch(/^Sell 3,000 lots/); // Down to the spot-month limit of 1,000.
  });

  it("are a hedger's own, as is every limit in its mail", async () => {
    const exemption = {
      reference: "X-1",
      member: "ALPHA",
      contract: "ECO",
      limit: 4500,
      from: "2024-07-01",
      until: "2024-09-01",
    };
    const { system, mails } = await start({ exemptions: [exemption] });
    await system.ingest("2024-07-24", mill(2500, 1500));
    const [{ text }] = await mails("07-24");
    expect(text).toMatch(/^Add no more than 500 lots/);
    expect(text).not.toMatch(/3,120|2,880|2,400/);
  });
});

describe("each recipient", () => {
  it("who is new is told of what is open, and the others are not told again", async () => {
    const { system, settings, mails, ack } = await breach();
    await ack("ALPHA-E1");
    await system.reconfigure({ ...settings, ...alpha(["ops@alpha.example", "new@alpha.example"]) });
    expect(heard(await mails("07-24T19:00"))).toEqual([`new@alpha.example: ${OPENED}`]);
  });

  it("who was told of a breach is told that it is over, whatever it subscribes to", async () => {
    const recipients = [{ address: "head@alpha.example", kinds: ["breach"] }, "ops@alpha.example"];
    const { system, mails } = await breach(FILLER, alpha(recipients));
    await system.ingest("2024-07-24T19:00", [...FILLER, ...mill(100, 0)]);
    expect(heard(await mails("07-24T19:00"))).toEqual([
      "head@alpha.example,ops@alpha.example: cleared breach position-limit MILL 100",
    ]);
  });

  it("gets an alert that fits nobody's subscription", async () => {
    const { system, mails } = await start(alpha([{ address: "head@alpha.example", kinds: ["breach"] }]));
    await system.ingest("2024-07-24", mill(2700, 0));
    expect(heard(await mails("07-24"))).toEqual(["head@alpha.example: opened warning position-limit MILL 2700"]);
  });
});

describe("a feed is late", () => {
  it("when its file is of the morning, and so does not cover the close", async () => {
    const { file, news } = await start();
    await file("07-24T08:30", FILLER);
    expect(await news("07-25T09:00")).toEqual(["opened feed late"]);
  });

  it("although the configuration no longer names it", async () => {
    const { system, file, news } = await start(alpha(["ops@alpha.example"], { feeds: { main: {} } }));
    await system.ingest("2024-07-23", mill(1, 0), { feed: "old" });
    await file("07-24", [...FILLER, "ALPHA,A-1,client,MILL,EBM,202412,5,0"]);
    expect(await news("07-25T09:00")).toEqual(["opened feed late"]);
  });

  it("but not before a member's first day", async () => {
    const { news } = await start(alpha(["ops@alpha.example"], { from: "2024-07-25" }));
    await news("07-23");
    expect(await news("07-25T09:00")).toEqual([]);
    expect(await news("07-26T09:00")).toEqual(["opened feed never-filed"]);
  });

  it.each([
    [0, []],
    [5, ["opened feed late"]],
  ])("after a member's last day only if it holds lots: %i", async (lots, expected) => {
    const { file, news } = await start(alpha(["ops@alpha.example"], { until: "2024-07-24" }));
    await file("07-24", mill(lots, 0));
    expect(await news("07-26T09:00")).toEqual(expected);
  });
});

it("a file dated well ahead of its receipt is told at once, and clears nothing when its time comes", async () => {
  const { system, news } = await breach();
  await system.ingest("2024-07-29", [...FILLER, ...mill(100, 0)], { receivedAt: time("2024-07-24T19:00") });
  expect(await news("07-24T19:00")).toEqual(["opened feed dated-ahead"]);
  expect((await news("07-29")).join()).not.toContain("cleared");
});

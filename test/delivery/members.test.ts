import { extractText } from "unpdf";
import { describe, expect, it } from "vitest";
import { deliveryOf } from "../../shared/judgement/delivery/terms/delivery.ts";
import { deliveryStatusAt } from "../../shared/judgement/delivery/views/status.ts";
import { readRecord } from "../../shared/keeping/deliveries.ts";
import { wordedError } from "../../shared/telling/language/say.ts";
import { startDelivery } from "./timeline.ts";

const membersNamed = (...ids) => ids.map((id) => ({ id, recipients: [`ops@${id.toLowerCase()}.example`] }));

async function wordsOf({ subject, text, html, attachments }) {
  const files = attachments.map(async ({ filename, content }) =>
    filename.endsWith(".pdf")
      ? (await extractText(new Uint8Array(content), { mergePages: true })).text
      : Buffer.from(content).toString(),
  );
  return [subject, text, html, ...(await Promise.all(files))].join("\n");
}

it("tells a member nothing of a match that it is not party to, in any mail, form or status", async () => {
  // ALPHA sells to both buyers, so BETA and GAMMA have no match together.
  const { run, happen, record, mails, system, time } = await startDelivery({
    config: { members: membersNamed("ALPHA", "BETA", "GAMMA", "DELTA") },
    positions: [
      "ALPHA,A-1,client,DAIRY,ULB,201703,0,37",
      "BETA,B-1,client,BAKER,ULB,201703,24,0",
      "GAMMA,G-1,client,GROCER,ULB,201703,13,0",
      "DELTA,D-1,client,DROVER,EBM,201709,5,0",
    ],
  });
  await record("02-21T09:00", "notification-notice", { seller: "ALPHA/client", lots: 37, point: "P1" });
  await run("02-21T14:00", "02-22T13:00", "02-22T17:30", "02-23T10:00");
  for (const match of [1, 2]) await record("02-23T11:00", "delivery-notice", { match });
  await run("02-23T13:00", "02-23T15:00");
  await happen("02-27T10:00", "loading-notice", { match: 1, loading: "2017-03-06T09:00" }, "BETA");
  await happen("02-28T10:00", "default", { match: 2, party: "buyer" });

  const { table, rulebook } = system.runtime;
  const { facts } = await readRecord(table, { contract: "ULB", expiry: "201703" });
  const knownTo = async (member) => {
    const { delivery: _, ...status } = deliveryStatusAt(deliveryOf(rulebook, "ULB", "201703"), facts, time("03-01"), {
      member,
    });
    const told = await Promise.all(mails.filter((mail) => mail.member === member).map(wordsOf));
    const words = [...told, JSON.stringify(status)].join("\n");
    const named = words.replaceAll("Match", "match").match(/ALPHA|BETA|GAMMA|BAKER|GROCER|\b(37|24|13) lots|match \d/g);
    return [...new Set(named)].sort();
  };
  expect(await knownTo("BETA")).toEqual(["24 lots", "ALPHA", "BAKER", "BETA", "match 1"]);
  expect(await knownTo("GAMMA")).toEqual(["13 lots", "ALPHA", "GAMMA", "GROCER", "match 2"]);
  expect(await knownTo("DELTA")).toEqual([]);
  expect(await knownTo("ALPHA")).toEqual(expect.arrayContaining(["BETA", "GAMMA", "match 1", "match 2"]));
});

it("includes a seller that did not notify, at the configured point", async () => {
  const { run, told, last } = await startDelivery({ config: { delivery: { seed: 1, defaultPoint: "FALLBACK-1" } } });
  await run("02-21T10:30", "02-21T14:00");
  expect(told()).toEqual([
    "02-21T10:30 ALPHA WARNING: notification-notice missed",
    "02-21T10:30 operators OPERATOR: notification-notice missed",
    "02-21T14:00 ALPHA DEADLINE: provisional 1:20",
    "02-21T14:00 BETA DEADLINE: provisional 1:20",
    "02-21T14:00 operators OPERATOR: provisional 1:20",
  ]);
  expect(last("BETA").text).toContain("FALLBACK-1");
});

it("makes no matches from unequal totals, and makes them once the missing file has come", async () => {
  const { run, record, told, system } = await startDelivery({ positions: ["ALPHA,A-1,client,DAIRY,ULB,201703,0,20"] });
  await record("02-21T09:00", "notification-notice", { seller: "ALPHA/client", lots: 20, point: "P1" });
  await run("02-21T14:00", "02-21T14:15");
  expect(told()).toEqual(["02-21T14:00 operators OPERATOR: unequal"]);
  await system.ingest("2017-02-20", ["BETA,B-1,client,BAKER,ULB,201703,20,0"]);
  await run("02-21T14:30", "02-21T14:45");
  expect(told().map((line) => line.slice(12))).toEqual(
    expect.arrayContaining(["ALPHA DEADLINE: provisional 1:20", "BETA DEADLINE: provisional 1:20"]),
  );
});

describe("a firm that is not the clearing house", () => {
  it("makes no matches, loads those that it was sent, and chases only its own members", async () => {
    const { run, record, told, system } = await startDelivery({
      config: { members: membersNamed("ALPHA"), delivery: { role: "firm" } },
      positions: ["ALPHA,A-1,client,DAIRY,ULB,201703,0,20"],
    });
    await record("02-21T09:00", "notification-notice", { seller: "ALPHA/client", lots: 20, point: "P1" });
    await run("02-21T14:00", "02-21T17:00");
    expect(told()).toEqual([]);
    const list = "contract,expiry,match,buyer,seller,lots,point\nULB,201703,417,OUTSIDER/house,ALPHA/client,20,P1\n";
    await system.ingest("2017-02-21T17:10", list);
    await run("02-21T17:15", "02-22T13:00", "02-22T17:30", "02-23T10:00");
    expect(told()).toEqual([
      "02-21T17:15 ALPHA DEADLINE: provisional 417:20",
      "02-22T17:30 ALPHA DEADLINE: final 417:20",
      "02-23T10:00 ALPHA DEADLINE: delivery-notice open",
    ]);
  });
});

it("words the refusal of a fact in the reader's language", async () => {
  const { record } = await startDelivery();
  const error = await record("02-23T11:00", "delivery-notice", { match: 9 }, "ALPHA").catch((refusal) => refusal);
  expect(wordedError(error, "fr")).toMatch(
    /ligne 2 : Le fait delivery-notice .* refusé\. ALPHA n'a pas ce rapprochement/,
  );
  expect(wordedError(error, "en")).toMatch(/row 2: delivery-notice of match 9 .* refused\. ALPHA has no such match/);
});

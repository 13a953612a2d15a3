import { afterAll, expect, test } from "vitest";
import { gatherReport } from "../../shared/jobs/audit/report.ts";
import { recordMailEvent } from "../../shared/keeping/dispatches.ts";
import { reportPage, totalsOf } from "../../shared/telling/report/page.ts";
import { ESCAPED, leaks, poisoned, poisonedRules } from "../mail/hostile.ts";
import { SAMPLES } from "../mail/samples.ts";
import { time } from "../support/system.ts";
import { playWeek } from "./week.ts";

const { runtime, mails, close } = await playWeek();
afterAll(close);

const WEEK = { first: "2017-02-15", last: "2017-02-21" };
const about = (report, holder) => report.episodes.filter(({ topic }) => topic.finding?.holder === holder);

test("a range has each holder's use, every episode and mail, the deadlines and the feeds", async () => {
  const report = await gatherReport(runtime, WEEK);
  expect(report.mails.map(({ mail }) => mail.subject).sort()).toEqual(mails.map(({ subject }) => subject).sort());

  // EMA 201703 has D on 2017-03-06, so 2017-02-21 is D-9, with 1,700 lots.
  const corn = report.uses.find(({ latest }) => latest.holder === "FEED-1");
  expect(corn.trail.map(({ position }) => position)).toEqual([1700, 1800, 1850, 1850, 1850]);
  expect(corn.latest).toMatchObject({ date: "2017-02-21", position: 1850, limit: 1700 });

  expect(about(report, "DAIRY-7")).toMatchObject([
    { severity: "breach", state: "cleared", openedAt: time("2017-02-15T19:00"), endedAt: time("2017-02-17T17:00") },
  ]);
  const told = about(report, "DAIRY-7")[0].mails.map(({ tag, reason }) => `${tag} ${reason}`);
  expect(told.filter((line) => !line.endsWith("reminder"))).toEqual([
    "warning opened",
    "breach escalated",
    "cleared cleared",
  ]);
  expect(about(report, "FEED-1")).toMatchObject([{ state: "breach" }]);
  expect(totalsOf(report)).toMatchObject({ members: 2, breaches: 2, openBreaches: 1 });
  expect(report.feeds).toMatchObject([
    { member: "ALPHA", files: 5, incidents: 1, problems: [] },
    { member: "BETA", files: 2, problems: [{ problem: "missing" }] },
  ]);
  const ids = report.deadlines.map(({ member, deadline }) => `${member} ${deadline.contract} ${deadline.id}`);
  expect(ids).toEqual(
    expect.arrayContaining([
      "ALPHA ULB limit-applies",
      "ALPHA ULB minimum-quantity",
      "BETA ULB interchange",
      "ALPHA EMA last-trading",
    ]),
  );
  expect(new Set(ids).size).toBe(ids.length);
});

test("a past day is shown as it stood, with the episodes that were already open", async () => {
  const report = await gatherReport(runtime, { first: "2017-02-16", last: "2017-02-16" });
  expect(about(report, "DAIRY-7")).toMatchObject([{ severity: "warning", state: "warning" }]);
  expect(new Set(report.mails.map(({ mail }) => new Date(mail.at).getUTCDate()))).toEqual(new Set([16]));
  expect(about(await gatherReport(runtime, { first: "2017-02-18", last: "2017-02-18" }), "DAIRY-7")).toEqual([]);
});

test("a member's report has nothing of the others, and names stay text", async () => {
  const page = reportPage(await gatherReport(runtime, { ...WEEK, member: "BETA" }), runtime.rulebook, "fr");
  expect(page).not.toMatch(/ALPHA|DAIRY|MILL-2|risk@/);
  expect(page).toContain("Bêta &lt;script&gt;");
  expect(page.match(/<script/gi)).toHaveLength(1);
  expect(page).not.toMatch(/https?:|undefined|NaN/);
});

test("every section stays text with markup in every field that a user can fill", async () => {
  const week = await gatherReport(runtime, WEEK);
  const report = poisoned({
    ...week,
    episodes: week.episodes.map((episode) => ({ ...episode, acknowledged: { by: "Ann" } })),
    uses: week.uses.map((use) => ({ ...use, latest: { ...use.latest, exemption: "HEDGE-17" } })),
    refusals: [SAMPLES.refusal.items[0].topic],
  });
  const page = reportPage(report, poisonedRules(runtime.rulebook), "en");
  expect(leaks(page)).toEqual([]);
  const sections = page.split("<section").slice(1);
  expect(sections.map((section) => section.includes(ESCAPED))).toEqual(Array(7).fill(true));
});

test("a refused file's reason is in the page's language", async () => {
  const report = { ...(await gatherReport(runtime, WEEK)), refusals: [SAMPLES.refusal.items[0].topic] };
  const page = reportPage(report, runtime.rulebook, "fr");
  expect(page).toContain("Écrivez un nombre entier de lots.");
  expect(page).not.toContain("Write whole lots.");
});

test("a mail shows what became of it, and the words that were sent even when the rules have changed", async () => {
  const { reference, to } = mails.find(({ text }) => text.includes("Corn"));
  await recordMailEvent(runtime.table, reference, {
    type: "bounce",
    at: time("2017-02-21"),
    messageId: "1",
    addresses: to,
  });
  const report = await gatherReport(runtime, WEEK);
  expect(report.mails.filter(({ state }) => state !== "delivered")).toMatchObject([
    { state: "undelivered", mail: { reference } },
  ]);

  const { rulebook } = runtime;
  expect(reportPage(report, rulebook, "en")).not.toContain("<pre>");
  const contracts = new Map(rulebook.contracts).set("EMA", { ...rulebook.contracts.get("EMA"), name: "Maize" });
  expect(reportPage(report, { ...rulebook, contracts }, "en")).not.toContain("Maize");
});

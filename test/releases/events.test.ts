import { createReadStream, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parseMail, startSystem } from "../support/system.ts";
import { pathIn, RELEASES } from "./support/fixture.ts";

const AT = "2017-02-17T15:00+01:00";
const SHORT = ["ALPHA,A-1,client,DAIRY-7,ULB,201703,0,8"];

const s3 = { send: async () => ({ Metadata: {}, Body: createReadStream("sam/inbox/members/ALPHA/positions.csv") }) };

const filed = ({ system }) => system.ingest("2017-02-17T14:30", SHORT);

async function told(stage) {
  await filed(stage);
  await stage.invoke("tick");
}

async function throttled(stage) {
  await filed(stage);
  const ses = { send: () => Promise.reject(Object.assign(new Error("Slow down"), { name: "Throttling" })) };
  await stage.invoke("tick", { ses });
}

describe.each(RELEASES)("the Lambda events of release %s are still accepted", (release) => {
  test.each([
    ["tick", filed, "BREACH", "DAIRY-7"],
    ["reconcile", filed, "BREACH", "DAIRY-7"],
    ["ingest", async () => {}, "BREACH", "DAIRY-7"],
    ["send", throttled, "BREACH", "DAIRY-7"],
    ["mail-events", told, "OPERATOR", "no such mailbox"],
    ["watchdog", told, "OPERATOR", "2017-02-20"],
  ])("%s ends in its mail", async (name, prepare, tag, words) => {
    const system = await startSystem();
    async function invoke(handlerName, edges = {}) {
      const { handler } = await import(`../../functions/${handlerName}.ts`);
      const event = JSON.parse(readFileSync(pathIn(release, "events", `${handlerName}.json`), "utf8"));
      await handler(event, { runtime: { ...system.runtime, s3, now: () => Date.parse(AT), ...edges } });
    }
    await prepare({ system, invoke });
    const { accepted } = system.runtime.ses;
    const known = accepted.length;
    await invoke(name);
    const mails = await Promise.all(accepted.slice(known).map(({ raw }) => parseMail(raw)));
    expect(mails).toContainEqual(expect.objectContaining({ tag, text: expect.stringContaining(words) }));
  });
});

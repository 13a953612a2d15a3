import { expect, test } from "vitest";
import { takeFromInbox } from "../../shared/jobs/inbox/inbox.ts";
import { feedsFiled } from "../../shared/keeping/snapshots.ts";
import { bytesSource } from "../../shared/reading/bytes/source.ts";
import { HEADER, startSystem, time } from "../support/system.ts";

const members = ["ALPHA", "BETA", "GAMMA"].map((id) => ({ id, recipients: [`ops@${id.toLowerCase()}.example`] }));
// EBM 201703 has a limit of 2,000 from 8 to 10 March.
const BREACH = "ALPHA,A-1,client,MILL,EBM,201703,2100,0";
const SOUND = "BETA,B-1,client,,EBM,201705,5,0";
const BAD = "BETA,B-2,client,,EBM,later,10,0";

async function upload(rows, { key = "operators/all.csv", header = HEADER, end = "\n" } = {}) {
  const system = await startSystem({ members });
  const runtime = {
    ...system.runtime,
    now: () => time("2017-03-08T19:00"),
    queues: { members: async () => {}, send: async () => {} },
  };
  const source = bytesSource(key, `${[header, ...rows].join("\n")}${end}`);
  await takeFromInbox(runtime, { source, receivedAt: time("2017-03-08T19:00") });
  const stored = (await feedsFiled(runtime.table)).map(({ member }) => member);
  const mails = await system.run("2017-03-08T19:05");
  const textsOf = (whom) =>
    mails
      .flatMap(({ member, text }) => (member === whom ? text : []))
      .join("\n")
      .replace(/\s+/g, " ");
  return { stored, textsOf };
}

test("a file is taken for the others, each member hears of its own rows, and the operators of all", async () => {
  const { stored, textsOf } = await upload([BREACH, SOUND, BAD, "GAMMA,G-1,client,,EBM,201705,ten,0"]);
  expect(stored).toEqual(["ALPHA"]);
  expect(textsOf("ALPHA")).toMatch(/Sell 100 lots/);
  expect(textsOf("ALPHA")).not.toMatch(/refused|BETA/);
  expect(textsOf("BETA")).toMatch(/rows of BETA .* are refused.*Row 4, column expiry/);
  expect(textsOf("BETA")).not.toMatch(/GAMMA|"ten"|ALPHA|Nothing in it was used/);
  expect(textsOf("GAMMA")).not.toMatch(/BETA|"later"/);
  expect(textsOf("operators")).toMatch(/rows of BETA.*"later".*rows of GAMMA.*"ten"/);
});

test.each([
  ["a total that agrees", [BREACH, BAD, "Total,,,,,,2110,0"]],
  ["a cell too many", ["BETA,B-2,client,,EBM,201705,1,200,0", BREACH]],
  ["a cell too few", ["BETA,B-2,client,,EBM,201705,1", BREACH]],
  ["a negative short among others", [BREACH.replace(/0$/, "1"), "BETA,B-2,client,,EBM,201705,0,-8"]],
  ["a date in the future", [`${BREACH},2017-03-08`, `${SOUND},2017-08-03`], { header: `${HEADER},as_of` }],
])("one member's fault leaves the rest, with %s", async (_, rows, options?) => {
  expect((await upload(rows, options)).stored).toEqual(["ALPHA"]);
});

test.each([
  ["a row with no member", [BREACH, BAD.replace("BETA", "")]],
  ["a bad row of a member that is not known", [BREACH, BAD.replace("BETA", "ALPAH")]],
  ["a total that disagrees", [BREACH, BAD, "Total,,,,,,9000,0"]],
  ["a count that disagrees", [BREACH, BAD, "(7 rows)"]],
  ["a cut", [BREACH, "BETA,B-2,client"], { end: "" }],
  ["a short last row", [BREACH, "BETA,B-2,client,,EBM,2017"]],
  ["two rows run together", [BREACH, `${SOUND}${BREACH}`, SOUND]],
  ["every member at fault", [BAD, BAD.replace("BETA", "ALPHA")]],
  ["a member's own prefix", [BREACH, BAD], { key: "members/ALPHA/all.csv" }],
])("a file is refused whole for %s", async (_, rows, options?) => {
  const { stored, textsOf } = await upload(rows, options);
  expect(stored).toEqual([]);
  expect(textsOf("operators")).toContain("is refused");
  expect(textsOf("BETA")).not.toContain("refused");
});

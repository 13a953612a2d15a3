import { describe, expect, onTestFinished, test } from "vitest";
import { LOCAL_TABLE, startDatabase } from "../../cli/local/database.ts";
import { OUTPUTS } from "../../functions/lambda/variables.ts";
import { takeMailEvent } from "../../shared/jobs/mail-event.ts";
import { sesClient } from "../../shared/jobs/runtime/clients.ts";
import { runtimeOf, SILENT } from "../../shared/jobs/runtime/runtime.ts";
import { watchdog } from "../../shared/jobs/watchdog.ts";
import { recordRun } from "../../shared/keeping/runs.ts";
import { loadSettings } from "../../shared/reading/settings/settings.ts";
import { MINUTE } from "../../shared/terms/instant.ts";
import { folderOf } from "../support/rules.ts";
import { commandAt } from "./account/command.ts";
import { controlServices, HEALTHY } from "./account/control.ts";
import { dynamodb, sendRawEmail } from "./account/data.ts";
import { startEndpoint } from "./account/endpoint.ts";
import { arn } from "./deployed.ts";

const schedule = (name, State = "ENABLED") => ({
  ...{ State, GroupName: OUTPUTS.scheduleGroup },
  Target: { Arn: arn("lambda", `function:${OUTPUTS[name]}`) },
});
const quota = (changes) => ({ quota: { ...HEALTHY.quota, ...changes } });
const inState = (StackStatus) => ({ stack: { ...HEALTHY.stack, StackStatus } });
const aged = (minutes) => ({
  stack: { ...HEALTHY.stack, CreationTime: new Date(Date.now() - minutes * MINUTE).toISOString() },
});
const firing = (name) => ({ alarms: [{ AlarmName: `Lotwatch-${name}`, StateValue: "ALARM" }] });
const PAGER = { "https://pager.example": arn("sns", "alarms:2") };
const SANDBOX = quota({ Max24HourSend: 200 });

/** Runs `doctor` on a healthy deployment with some changes. Each output's value is its key. */
async function doctor({ config, outputs, lastRun = 1, reports = () => true, words = [], ...changes } = {}) {
  const members = [{ id: "ALPHA", recipients: ["ops@alpha.example"], fallback: ["desk@alpha.example"] }];
  const whole = {
    sender: "alerts@mail.clearing.example",
    operators: ["risk@clearing.example"],
    members,
    mailsPerSecond: 14,
    ...config,
  };
  const path = `${folderOf({ "lotwatch.yaml": JSON.stringify(whole) })}/lotwatch.yaml`;
  const [database, events] = [await startDatabase(), []];
  const subscriptions = Object.fromEntries(whole.operators.map((address) => [address, arn("sns", "alarms:1")]));
  const state = {
    ...HEALTHY,
    subscriptions,
    schedules: [schedule("tick"), schedule("watchdog")],
    mails: [],
    invoke,
    ...changes,
  };
  const control = controlServices(state);
  const send = sendRawEmail(state, (_, event) => events.push(event));
  const { connection, close } = await startEndpoint({
    ...control,
    dynamodb: dynamodb(database.connection.endpoint, state),
    ses: (request) => (request.form.has("RawMessage.Data") ? send : control.ses)(request),
  });
  onTestFinished(() => close().then(database.close));

  const runtime = runtimeOf(loadSettings(path), {
    ...{ table: { client: database.client, name: LOCAL_TABLE }, ses: sesClient(connection) },
    ...{ alone: true, monitor: SILENT, now: Date.now },
  });
  async function invoke() {
    const result = await watchdog(runtime, Date.now());
    for (const event of events.filter(reports)) await takeMailEvent(runtime, event);
    return { result };
  }
  state.outputs = {
    ...Object.fromEntries(Object.values(OUTPUTS).map((key) => [key, key])),
    ...{ [OUTPUTS.table]: LOCAL_TABLE, [OUTPUTS.settings]: runtime.settingsId, ...outputs },
  };
  if (lastRun)
    await recordRun(runtime.table, { at: Date.now() - lastRun * MINUTE, recordedAt: Date.now(), members: 1 });
  const ran = await commandAt(connection.endpoint, "doctor", "--stack", "Lotwatch", "--config", path, ...words);
  return { ...ran, mails: state.mails };
}

/** The checks that are not ok, and the exit status. */
async function faultsOf(changes, ...words) {
  const { stdout, status } = await doctor({ ...changes, words: ["--json", ...words] });
  return { status, faults: JSON.parse(stdout).checks.filter(({ result }) => result !== "ok") };
}

test("a healthy deployment passes every check, and gets no mail unasked", async () => {
  const { stdout, status, mails } = await doctor();
  const passed = [...stdout.matchAll(/^(\S+) +ok /gm)].map(([, check]) => check);
  expect(passed).toEqual([
    "sender",
    "sending",
    "sandbox",
    "rate",
    "quota",
    "stack",
    "schedules",
    "runs",
    "settings",
    "subscriptions",
    "alarms",
    "table",
  ]);
  expect([status, mails]).toEqual([0, []]);
});

const many = Array.from({ length: 120 }, (_, index) => `desk${index}@alpha.example`);

test.each([
  ["sender", "problem", "not verified alerts@mail.clearing.example", { identities: { "clearing.example": "Pending" } }],
  ["sending", "problem", "paused", { enabled: false }],
  [
    "sending",
    "problem",
    "not authorized to perform ses:GetAccountSendingEnabled",
    { denied: "GetAccountSendingEnabled" },
  ],
  [
    "sandbox",
    "problem",
    "mail to desk@alpha.example. ",
    { ...SANDBOX, identities: { ...HEALTHY.identities, "ops@alpha.example": "Success" } },
  ],
  [
    "sandbox",
    "problem",
    "desk4@alpha.example and 115 more",
    { ...SANDBOX, config: { members: [{ id: "A", recipients: many }] } },
  ],
  [
    "sandbox",
    "warning",
    "Every recipient is verified",
    { ...SANDBOX, identities: { ...HEALTHY.identities, "alpha.example": "Success" } },
  ],
  ["rate", "problem", "mailsPerSecond is 14, and SES allows 13", quota({ MaxSendRate: 13 })],
  ["quota", "warning", "40,000 of 50,000", quota({ SentLast24Hours: 40_000 })],
  ["quota", "problem", "50,000 of 50,000", quota({ SentLast24Hours: 50_000 })],
  ["schedules", "problem", "starts the tick. ", { schedules: [schedule("tick", "DISABLED"), schedule("watchdog")] }],
  ["schedules", "problem", "the tick or the watchdog", { schedules: [] }],
  ["runs", "warning", "No tick has run yet", { lastRun: 0, ...aged(10) }],
  ["runs", "problem", "the first is overdue", { lastRun: 0, ...aged(21) }],
  ["stack", "warning", "The last deployment failed", inState("UPDATE_ROLLBACK_COMPLETE")],
  ["stack", "problem", "is UPDATE_ROLLBACK_FAILED", inState("UPDATE_ROLLBACK_FAILED")],
  [
    "subscriptions",
    "problem",
    "No one is subscribed",
    { subscriptions: { "risk@clearing.example": "PendingConfirmation" } },
  ],
  ["subscriptions", "problem", "--notification-endpoint risk@clearing.example", { subscriptions: {} }],
  [
    "subscriptions",
    "warning",
    "do not reach risk@clearing.example",
    { subscriptions: { "risk@clearing.example": "Deleted", ...PAGER } },
  ],
  ["alarms", "problem", "In ALARM: NoRuns", firing("NoRuns")],
  ["alarms", "warning", "until the first runs", { ...firing("NoRuns"), ...aged(10) }],
  ["alarms", "problem", "In ALARM: Throttles", { ...firing("Throttles"), ...aged(10) }],
  ["alarms", "problem", "Switched off: Errors", { alarms: [{ AlarmName: "Lotwatch-Errors", ActionsEnabled: false }] }],
  [
    "alarms",
    "problem",
    "alarms are gone",
    { alarms: [{ AlarmName: "Lotwatch-Two-NoRuns", AlarmActions: ["another topic"] }] },
  ],
  [
    "table",
    "warning",
    "no time to live and no point-in-time recovery",
    { table: { TimeToLiveDescription: { TimeToLiveStatus: "DISABLED" } } },
  ],
  ["runs", "problem", "NoRuns", { lastRun: 21 }],
  ["settings", "problem", "differ from those deployed", { outputs: { [OUTPUTS.settings]: "other" } }],
])("%s is the one %s: %s", async (check, result, words, changes) => {
  expect(await faultsOf(changes)).toEqual({
    status: result === "problem" ? 4 : 0,
    faults: [{ check, result, detail: expect.stringContaining(words) }],
  });
});

test("a rate just met and a quota without end are no fault", async () => {
  expect(await faultsOf(quota({ MaxSendRate: 14, Max24HourSend: -1 }))).toEqual({ status: 0, faults: [] });
});

test("a stack that is missing, or is not lotwatch's, is bad input", async () => {
  await expect(doctor({ words: ["--stack", "Other"] })).rejects.toThrow("There is no stack Other");
  await expect(doctor({ outputs: { [OUTPUTS.inbox]: "" } })).rejects.toThrow("not a lotwatch deployment");
});

test.each([
  ["ROLLBACK_COMPLETE", "Its first deployment failed"],
  ["ROLLBACK_FAILED", "Its first deployment failed, and so did the rollback"],
  ["CREATE_IN_PROGRESS", "Wait for its first deployment"],
])("a stack in the state %s, which has no outputs, is called that", async (status, words) => {
  await expect(doctor({ ...inState(status), outputs: { [OUTPUTS.table]: "" } })).rejects.toThrow(
    `state ${status}. ${words}`,
  );
});

test("a stack of the release before, which does not say its memory, is reached", async () => {
  expect(await faultsOf({ outputs: { [OUTPUTS.memory]: "" } })).toEqual({ status: 0, faults: [] });
});

describe("the test mail", () => {
  test("goes to the operators alone", async () => {
    const { stdout, status, mails } = await doctor({ words: ["--test-mail"] });
    expect(stdout).toMatch(/test-mail +ok +operators-1-1 was delivered to risk@clearing.example/);
    expect([status, mails]).toMatchObject([0, [{ tag: "OPERATOR", to: ["risk@clearing.example"] }]]);
  });

  test.each([
    ["No worker has taken it up", { invoke: () => ({}) }],
    ["failed: no table", { invoke: () => ({ error: { errorMessage: "no table" } }) }],
    ["unsent. Throttling", { throttled: 1 }],
    ["SES refused refused@clearing.example", { config: { operators: ["refused@clearing.example"] } }],
    [
      "did not reach gone@clearing.example",
      { config: { operators: ["risk@clearing.example", "gone@clearing.example"] } },
    ],
    [
      "did not reach suppressed@clearing.example: OnAccountSuppressionList",
      { config: { operators: ["suppressed@clearing.example"] } },
    ],
    ["It is delayed: TransientCommunicationFailure", { config: { operators: ["slow@clearing.example"] } }],
    ["has not yet delivered it", { reports: ({ eventType }) => eventType === "Send" }],
    ["no report of it came back", { reports: () => false }],
  ])("says where it stopped: %s", async (words, changes) => {
    expect(await faultsOf(changes, "--test-mail", "--wait", "0")).toEqual({
      status: 4,
      faults: [{ check: "test-mail", result: "problem", detail: expect.stringContaining(words) }],
    });
  });
});

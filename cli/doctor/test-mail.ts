import { randomUUID } from "node:crypto";
import { dispatchOf, mailEventsOf } from "../../shared/keeping/dispatches.ts";
import { entriesFrom, headOf, readBody } from "../../shared/keeping/journal.ts";
import { leaveSignal } from "../../shared/keeping/signals.ts";
import type { Table } from "../../shared/keeping/table/table.ts";
import { OPERATORS } from "../../shared/watching/episodes/memory.ts";
import type { Mail } from "../../shared/watching/topics/letter.ts";
import { type Deployment, invoke } from "../targets/stack.ts";
import { type Diagnosis, ok, problem } from "./check.ts";

const POLL_MILLISECONDS = 500;

/** How far the mail has come. The verdict is what to say if it comes no further. */
interface Stage {
  readonly verdict: Diagnosis;
  readonly final?: boolean;
}

/** Has the deployment mail its operators, by the queue, journal, role and SES events that every alert goes by. */
export async function sendTestMail({ outputs, runtime }: Deployment, seconds: number): Promise<Diagnosis> {
  const { table } = runtime;
  const before = (await headOf(table, OPERATORS))?.data.number ?? 0;
  await leaveSignal(table, OPERATORS, {
    kind: "note",
    key: `test ${randomUUID()}`,
    tag: "operator",
    topic: { kind: "system", problem: "test" },
  });
  await invoke(outputs.watchdog, {});
  for (let waited = 0; ; waited += POLL_MILLISECONDS) {
    const { verdict, final } = await progressOf(table, await testMailAfter(table, before));
    if (final || waited >= seconds * 1000) return verdict;
    await runtime.sleep(POLL_MILLISECONDS);
  }
}

async function testMailAfter(table: Table, number: number): Promise<Mail | undefined> {
  for await (const entry of entriesFrom(table, OPERATORS, number + 1)) {
    const mail = (await readBody(table, entry)).mails.find(({ items }) =>
      items.some(({ topic }) => topic.kind === "system" && topic.problem === "test"),
    );
    if (mail) return mail;
  }
  return undefined;
}

async function progressOf(table: Table, mail: Mail | undefined): Promise<Stage> {
  if (!mail) return { verdict: problem("No worker has taken it up. See MembersWaiting and Errors in the runbook.") };
  const { reference, to } = mail;
  const record = (await dispatchOf(table, reference))?.data;
  if (record?.state !== "settled") {
    const cause = record?.lastFailure ?? "It waits behind other mail. See UnsentMail in the runbook.";
    return { verdict: problem(`${reference} is unsent. ${cause}`), final: record?.lastFailure !== undefined };
  }
  const [refused] = record.refused;
  if (refused) return { verdict: problem(`SES refused ${refused.address}. ${refused.detail}`), final: true };

  const events = await mailEventsOf(table, reference);
  const lost = events.find(({ type }) => type === "bounce" || type === "reject");
  if (lost)
    return { verdict: problem(`${reference} did not reach ${lost.addresses.join(", ")}: ${lost.detail}`), final: true };
  const reached = events.flatMap(({ type, addresses }) => (type === "delivery" ? addresses : []));
  const awaited = to.filter((address) => !reached.some((other) => other.toLowerCase() === address.toLowerCase()));
  if (awaited.length === 0) return { verdict: ok(`${reference} was delivered to ${to.join(", ")}.`), final: true };
  const detail =
    events.length > 0
      ? `SES took ${reference}, and has not yet delivered it to ${awaited.join(", ")}.`
      : `SES took ${reference}, and no report of it came back, so a bounce would go unnoticed. See FailedEvents in the runbook.`;
  return { verdict: problem(detail) };
}

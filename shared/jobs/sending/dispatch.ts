import { type Dispatch, dispatchOf, mailEventsOf, saveDispatch } from "../../keeping/dispatches.ts";
import { type Instant, MINUTE, plus } from "../../terms/instant.ts";
import type { Mail } from "../../watching/topics/letter.ts";
import { SEND_TIMEOUT } from "../runtime/clients.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { awaitTurn } from "./pace.ts";
import { type Answer, MOST_RECIPIENTS, sendRaw } from "./ses.ts";
import { reportUndelivered } from "./undelivered.ts";

export type SendOutcome =
  | { readonly why: "settled"; readonly accepted: boolean; readonly refused: boolean }
  /** With `retryAt`, nobody else is sure to come back to it. */
  | { readonly why: "busy"; readonly retryAt?: Instant }
  | { readonly why: "failed"; readonly retryAt: Instant; readonly detail: string };

interface Committed {
  readonly member: string;
  readonly entry: number;
  readonly mail: Mail;
  readonly urgent: boolean;
}

/** Longer than a request may take, and than SES usually takes to report that it has a mail. */
export const LEASE = 2 * MINUTE;

/** Takes one mail as far as it will go. Each request to SES is announced in the record before, and recorded after. */
export async function dispatch(runtime: Runtime, { member, entry, mail, urgent }: Committed): Promise<SendOutcome> {
  const { table, monitor } = runtime;
  const stored = await dispatchOf(table, mail.reference);
  if (stored?.data.state === "settled") return { why: "settled", accepted: false, refused: false };
  if (stored && stored.data.until > runtime.now() && !runtime.alone) {
    // Whoever set a mail to wait has queued its next try. The holder of a lease may be dead.
    return { why: "busy", retryAt: stored.data.state === "sending" ? stored.data.until : undefined };
  }
  const blank: Dispatch = {
    member,
    entry,
    state: "waiting",
    until: runtime.now(),
    failures: 0,
    inDoubt: [],
    singly: false,
    accepted: [],
    refused: [],
  };
  let record = await withoutDoubt(runtime, mail, stored?.data ?? blank);
  let revision = stored?.revision;
  const save = async (next: Dispatch): Promise<boolean> => {
    record = next;
    revision = await saveDispatch(table, mail.reference, next, revision);
    return revision !== undefined;
  };

  const { composeMail } = await import("../../telling/mail/compose.ts");
  const raw = await composeMail(mail, { sender: runtime.config.sender, rulebook: runtime.rulebook });
  for (let to = nextBatch(mail, record); to.length > 0; to = nextBatch(mail, record)) {
    // What the last request achieved is safe before the wait for the next begins.
    if (record.state === "sending" && revision !== stored?.revision && !(await save(record))) return { why: "busy" };
    const retryAt = await awaitTurn(runtime, to.length, urgent);
    if (retryAt !== undefined)
      return (await save({ ...record, state: "waiting", until: retryAt })) ? { why: "busy", retryAt } : { why: "busy" };
    const inDoubt = [...new Set([...record.inDoubt, ...to])];
    const doubtBefore = record.inDoubt;
    if (!(await save({ ...record, state: "sending", until: plus(runtime.now(), LEASE), inDoubt })))
      return { why: "busy" };
    // A slow write can use up the lease, and then another worker might send while this request is under way.
    if (record.until - runtime.now() < 2 * SEND_TIMEOUT) return { why: "busy", retryAt: record.until };
    const answer = await sendRaw(runtime, { raw, to, reference: mail.reference });
    record = answered(
      { ...record, inDoubt: answer.result === "in-doubt" ? inDoubt : doubtBefore },
      to,
      answer,
      runtime.now(),
    );
    monitor.log("mail", { reference: mail.reference, result: answer.result, recipients: to.length });
    if (record.state === "waiting") {
      return (await save(record))
        ? { why: "failed", retryAt: record.until, detail: record.lastFailure ?? "" }
        : { why: "busy" };
    }
  }

  if (record.refused.length > 0) {
    if (!(await save(record))) return { why: "busy" };
    const [addresses, detail] = [record.refused.map(({ address }) => address), record.refused[0]?.detail ?? ""];
    await reportUndelivered(runtime, member, mail, { failure: "refused", addresses, detail });
  }
  if (!(await save({ ...record, state: "settled", until: runtime.now(), inDoubt: [] }))) return { why: "busy" };
  if (record.accepted.length > 0) monitor.metric("MailsSent", 1);
  return { why: "settled", accepted: record.accepted.length > 0, refused: record.refused.length > 0 };
}

function nextBatch({ to }: Mail, { accepted, refused, singly }: Dispatch): string[] {
  const done = new Set([...accepted.flatMap((batch) => batch.to), ...refused.map(({ address }) => address)]);
  return to.filter((address) => !done.has(address)).slice(0, singly ? 1 : MOST_RECIPIENTS);
}

function answered(record: Dispatch, to: readonly string[], answer: Answer, now: Instant): Dispatch {
  if (answer.result === "accepted")
    return { ...record, accepted: [...record.accepted, { to, at: now, messageId: answer.messageId }] };
  const { detail } = answer;
  if (answer.result === "refused") {
    // SES refuses the whole mail for one bad address, so find out which.
    if (to.length > 1) return { ...record, singly: true };
    return { ...record, refused: [...record.refused, { address: to[0] as string, detail }] };
  }
  // There is no last try: a mail that is stuck raises an alarm, and goes when the cause is mended.
  const backoff = Math.min(15 * MINUTE, 5_000 * 2 ** record.failures);
  const until = plus(now, answer.result === "in-doubt" ? Math.max(backoff, LEASE) : backoff);
  return { ...record, state: "waiting", until, failures: record.failures + 1, lastFailure: detail };
}

/** A try whose answer was lost is repeated, unless SES has since reported that it has the mail. */
async function withoutDoubt({ table }: Runtime, mail: Mail, record: Dispatch): Promise<Dispatch> {
  if (record.inDoubt.length === 0) return record;
  let { inDoubt } = record;
  const accepted = [...record.accepted];
  for (const { addresses, at, messageId } of await mailEventsOf(table, mail.reference)) {
    const to = inDoubt.filter((address) =>
      addresses.some((reported) => reported.toLowerCase() === address.toLowerCase()),
    );
    if (to.length > 0) accepted.push({ to, at, messageId });
    inDoubt = inDoubt.filter((address) => !to.includes(address));
  }
  return { ...record, inDoubt, accepted };
}

import { randomUUID } from "node:crypto";
import { readdirSync, renameSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import type { SesEvent } from "../../shared/jobs/mail-event.ts";
import { REFERENCE_TAG } from "../../shared/jobs/sending/ses.ts";
import { type Served, serve } from "./loopback.ts";

/** Answers SES's SendRawEmail by writing each mail to a folder, as 000001-ALPHA-3-1.eml, and reporting its delivery. */
export function startMailbox(folder: string, report: (event: SesEvent) => Promise<void>): Promise<Served> {
  let count = readdirSync(folder).reduce((highest, name) => Math.max(highest, Number.parseInt(name, 10) || 0), 0);

  async function accept(form: URLSearchParams): Promise<string> {
    const messageId = randomUUID();
    const timestamp = new Date().toISOString();
    const reference = (form.get("Tags.member.1.Value") ?? "mail").replace(/[^\w-]/g, "_");
    const path = join(folder, `${String(++count).padStart(6, "0")}-${reference}.eml`);
    // A mail is whole or absent, whenever the process is killed.
    writeFileSync(join(folder, "..", "mail.tmp"), Buffer.from(form.get("RawMessage.Data") ?? "", "base64"));
    renameSync(join(folder, "..", "mail.tmp"), path);
    const destination = [...form]
      .filter(([name]) => name.startsWith("Destinations.member."))
      .map(([, address]) => address);
    const mail = { timestamp, messageId, destination, tags: { [REFERENCE_TAG]: [reference] } };
    await report({ eventType: "Delivery", mail, delivery: { timestamp, recipients: destination } });
    return messageId;
  }

  return serve(
    createServer(async (request, response) => {
      const answer = (status: number, xml: string): void =>
        void response.writeHead(status, { "content-type": "text/xml" }).end(xml);
      const refuse = (status: number, code: string, message: string): void =>
        answer(
          status,
          `<ErrorResponse><Error><Code>${code}</Code><Message>${message.replace(/[<&]/g, " ")}</Message></Error></ErrorResponse>`,
        );
      try {
        const form = new URLSearchParams(await text(request));
        if (form.get("Action") !== "SendRawEmail")
          return refuse(400, "InvalidAction", "The local mailbox takes only SendRawEmail.");
        const result = `<SendRawEmailResult><MessageId>${await accept(form)}</MessageId></SendRawEmailResult>`;
        answer(
          200,
          `<SendRawEmailResponse xmlns="http://ses.amazonaws.com/doc/2010-12-01/">${result}</SendRawEmailResponse>`,
        );
      } catch (error) {
        refuse(500, "InternalFailure", (error as Error).message);
      }
    }),
  );
}

import { contractOf } from "../../../watching/news/route.ts";
import type { Reader } from "../../language/reader.ts";
import { bodyHtml } from "../../mail/html.ts";
import { outlineOf } from "../../mail/outline.ts";
import { textOf } from "../../mail/text.ts";
import { escaped } from "../../markup/markup.ts";
import { filterable, leftOut, section, tag, when } from "../parts/page-parts.ts";
import type { Report, ReportedMail } from "../parts/report.ts";

const MOST_MAILS = 2_000;
/** Past this, mails are shown as their text, which says the same in a tenth of the space. */
const HTML_BYTES = 8_000_000;

const STATES: Record<ReportedMail["state"], readonly [string, string]> = {
  sent: ["sent", "envoyé"],
  delivered: ["delivered", "remis"],
  unsent: ["NOT SENT YET", "EN ATTENTE"],
  undelivered: ["NOT DELIVERED", "NON REMIS"],
};

export function mailsSection({ mails }: Report, reader: Reader): string {
  let room = HTML_BYTES;
  const shown = mails.slice(-MOST_MAILS).map((sent) => {
    const { journal, mail, state } = sent;
    const outline = room > 0 ? outlineOf(mail, reader.rulebook) : undefined;
    // The stored text is what was sent. The layout stands in for it only while it still says the same.
    const body =
      outline && textOf(outline) === mail.text
        ? bodyHtml(outline)
        : `<pre>${mail.text.split("\n").map(escaped).join("\n")}</pre>`;
    room -= body.length;
    const [, label = "", subject = mail.subject] = /^\[(\w+)\] (.*)$/.exec(mail.subject) ?? [];
    const contracts = [...new Set(mail.items.flatMap(({ topic }) => contractOf(topic) ?? []))];
    const status = reader.both(...STATES[state]);
    const line = `${when(mail.at, reader)}, ${escaped(`${mail.reference}, ${mail.to.join(", ")}`)}, ${state.startsWith("un") ? tag("breach", status) : status}`;
    return `<details id="mail-${escaped(mail.reference)}"${isRoutine(sent) ? " data-routine" : ""} ${filterable({ member: journal, contracts })}><summary>${tag(label.toLowerCase(), label)} ${escaped(subject)} <small>${line}</small></summary>
<div class="letter" lang="${mail.language}">${body}</div></details>`;
  });
  const routine = reader.both(
    "Show daily reminders and heartbeats",
    "Afficher les rappels quotidiens et l'état du service",
  );
  const toggle = mails.some(isRoutine)
    ? `<label class="toggle" hidden><input type="checkbox" name="routine" form="filter" autocomplete="off"> ${routine}</label>`
    : "";
  return section(
    "mails",
    reader.both("Mails", "Messages"),
    shown.length,
    toggle + leftOut(mails.length - shown.length, reader) + shown.join("\n"),
    reader,
  );
}

/** It says nothing new, and it arrived. */
function isRoutine({ mail, state }: ReportedMail): boolean {
  const arrived = state === "sent" || state === "delivered";
  return arrived && mail.items.every(({ reason, topic }) => reason === "reminder" || topic.kind === "heartbeat");
}

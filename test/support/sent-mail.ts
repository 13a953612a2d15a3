import { decodeWords } from "postal-mime";
import { itemsIn, type SaidItem } from "./sent-items.ts";

/** A mail as its reader has it. All of it comes from the raw message. */
export interface SentMail {
  readonly reference: string;
  /** Absent in the operators' own mail. */
  readonly member?: string;
  /** The header's addresses. SES may have been given them a few at a time. */
  readonly to: readonly string[];
  /** It says that its readers are escalation contacts. */
  readonly escalation: boolean;
  /** When the run judged, to the second. */
  readonly at: number;
  readonly subject: string;
  /** The subject's tag, in lower case. */
  readonly tag: string;
  readonly text: string;
  readonly attachments: readonly string[];
  readonly items: readonly SaidItem[];
}

const alreadyRead = new WeakMap<Uint8Array, SentMail>();

/**
 * Reads an English mail, and throws on one that it cannot account for. It decodes only the headers and the text part,
 * since a simulation reads thousands. `parseMail` gives the rest.
 */
export function readSentMail(raw: Uint8Array): SentMail {
  const mail = alreadyRead.get(raw) ?? read(Buffer.from(raw).toString("latin1"));
  alreadyRead.set(raw, mail);
  return mail;
}

function read(message: string): SentMail {
  const { headers } = partOf(message);
  const reference = headers["x-lotwatch-reference"];
  if (headers["content-language"] !== "en") throw new Error(`${reference} is not in English.`);
  const subject = decodeWords(headers.subject);
  const parts = message
    .split(/\r\n----_NmP-.*(?:\r\n|$)/)
    .slice(1)
    .map(partOf);
  const text = decoded(parts.find((part) => part.headers["content-type"]?.startsWith("text/plain")));
  const attachments = parts.flatMap(
    (part) => /filename="?([^";]+)/.exec(part.headers["content-disposition"])?.[1] ?? [],
  );
  const words = { reference, to: headers.to.split(/,\s*/), at: Date.parse(headers.date), subject, text };
  return { ...readMailWords(words), attachments };
}

type Words = Pick<SentMail, "reference" | "to" | "at" | "subject" | "text">;

/** Reads what is handed to the composer, which puts it in the message word for word. */
export function readMailWords({ reference, to, at, subject, text }: Words): SentMail {
  const cards = text.trimEnd().split(/\n\n-{32}\n\n/);
  const footer = cards.pop();
  if (!footer.endsWith(`\nReference: ${reference}`)) throw new Error(`${reference} does not end with its reference.`);
  return {
    reference,
    member: /^Member: (?:.* \()?(.+?)\)?$/m.exec(footer)?.[1],
    to,
    escalation: /^You get this as an escalation contact/m.test(text),
    at,
    subject,
    tag: /^\[(\w+)\]/.exec(subject)?.[1].toLowerCase(),
    text,
    attachments: [],
    items: itemsIn(subject, cards),
  };
}

function partOf(part: string): { headers: Record<string, string>; body: string } {
  const end = part.indexOf("\r\n\r\n");
  const unfolded = (end < 0 ? part : part.slice(0, end)).replace(/\r\n(?=[ \t])/g, "");
  const fields = [...unfolded.matchAll(/^([\w-]+): *(.*)/gm)].map(([, name, value]) => [name.toLowerCase(), value]);
  return { headers: Object.fromEntries(fields), body: part.slice(end + 4) };
}

function decoded({ headers, body }: ReturnType<typeof partOf>): string {
  const encoding = headers["content-transfer-encoding"];
  const bytes = encoding === "quoted-printable" ? unquoted(body) : body;
  return Buffer.from(bytes, encoding === "base64" ? "base64" : "latin1")
    .toString()
    .replaceAll("\r\n", "\n");
}

function unquoted(body: string): string {
  return body.replace(/=(?:\r\n|([0-9A-F]{2}))/g, (_, hex) =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : "",
  );
}

import { zipSync } from "fflate";
import type { Enclosure } from "../blocks/presenter.ts";
import type { Reader } from "../language/reader.ts";

export interface Attachment {
  readonly filename: string;
  readonly contentType: string;
  readonly content: Buffer;
}

/** SES takes 10 MB. Base64 turns these bytes into 8.9 MB, which leaves room for the body. */
const ROOM = 6_500_000;
/** The headers of one part. */
const PART_BYTES = 500;
/** SES takes 500 parts. */
const MOST_FILES = 400;
/** A smaller file stays as it is, to open with one tap. */
const ZIP_ABOVE = 2_000_000;

/** Makes the files. A large one is zipped. One that still does not fit is cut short or left out, and a note says so. */
export async function attachmentsOf(enclosures: readonly Enclosure[], { say }: Reader): Promise<Attachment[]> {
  const attachments: Attachment[] = [];
  const notes: string[] = [];
  let room = ROOM;
  for (const [index, enclosure] of enclosures.entries()) {
    const filename = enclosure.filename.replace(/[^\w.-]+/g, "_");
    const whole = index < MOST_FILES ? Buffer.from(await enclosure.content()) : undefined;
    // One file leaves a fifth of the room to those after it.
    const share = index === enclosures.length - 1 ? room : room * 0.8;
    const fitted =
      whole && within({ filename, contentType: enclosure.contentType, content: whole }, share - PART_BYTES);
    if (!fitted) {
      notes.push(say("mail-file-left-out", { file: filename }));
      continue;
    }
    if (fitted.rows !== undefined) notes.push(say("mail-file-cut", { file: filename, rows: fitted.rows }));
    attachments.push(fitted.attachment);
    room -= fitted.attachment.content.length + PART_BYTES;
  }
  if (notes.length === 0) return attachments;
  const content = Buffer.from([say("mail-too-large"), ...notes.slice(0, MOST_FILES)].join("\r\n"));
  return [...attachments, { filename: "incomplete.txt", contentType: "text/plain; charset=utf-8", content }];
}

function within(file: Attachment, room: number): { attachment: Attachment; rows?: number } | undefined {
  if (file.content.length <= Math.min(room, ZIP_ABOVE)) return { attachment: file };
  let attachment = zipped(file);
  if (attachment.content.length <= room) return { attachment };
  if (!file.filename.endsWith(".csv")) return undefined;
  let { content } = file;
  while (attachment.content.length > room) {
    const end = content.lastIndexOf(
      "\n",
      Math.max(0, Math.floor((content.length * room * 0.95) / attachment.content.length)),
    );
    if (end < 0 || end + 1 === content.length) return undefined;
    content = content.subarray(0, end + 1);
    attachment = zipped({ ...file, content });
  }
  return { attachment, rows: content.toString("latin1").split("\n").length - 2 };
}

function zipped({ filename, content }: Attachment): Attachment {
  // A zip entry's time has no zone. A fixed one keeps the machine's clock out of the mail.
  const archive = zipSync({ [filename]: content }, { level: 4, mtime: new Date(2000, 0, 1) });
  return { filename: `${filename}.zip`, contentType: "application/zip", content: Buffer.from(archive) };
}

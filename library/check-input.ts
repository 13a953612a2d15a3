import type { Feed } from "../shared/data/config/feed.ts";
import type { CheckInput } from "../shared/judgement/engine/check.ts";
import type { Source } from "../shared/reading/bytes/source.ts";
import type { Inspection } from "../shared/reading/problems/inspection.ts";
import { readOpenInterest, readPositions } from "../shared/reading/read.ts";
import { worded } from "../shared/telling/language/say.ts";
import { dayOf, formatInstant, latest } from "../shared/terms/instant.ts";
import { message } from "../shared/terms/message.ts";
import { doubtsAsFindings } from "./doubts.ts";
import type { Finding } from "./types.ts";

interface Files {
  readonly positions: Source;
  readonly openInterest?: Source;
  readonly feed?: Feed;
}

/** Reads all that a judgement needs, with what the user should know about how it was read. */
export async function readCheckInput(
  setting: Pick<CheckInput, "rulebook" | "config" | "at">,
  { positions, openInterest, feed }: Files,
): Promise<{ input: CheckInput; notes: string[]; doubts: Finding[] }> {
  const { rulebook, at } = setting;
  const { books, report } = await readPositions(positions, { rulebook, feed, today: dayOf(at, rulebook.home.zone) });
  const figures = openInterest && (await readOpenInterest(openInterest, { rulebook }));
  const notes = [...notesOf(report), ...(figures ? notesOf(figures.report) : [])];
  const last = books.reduce((time, { asOf }) => latest(time, asOf ?? at), at);
  if (last > at) {
    const dated = formatInstant(last, rulebook.home.zone);
    const judged = formatInstant(at, rulebook.home.zone);
    notes.push(worded(message("check-dated-later", { file: positions.name, dated, judged })));
  }
  return {
    input: { ...setting, books, openInterest: figures?.rows ?? [] },
    notes,
    doubts: doubtsAsFindings(setting, books, figures?.doubts),
  };
}

export function notesOf({ file, notes }: Inspection): string[] {
  return notes.map((note) => `${file}: ${worded(note.message)}`);
}

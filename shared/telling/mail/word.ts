import type { Rulebook } from "../../data/rulebook/rulebook.ts";
import type { Letter } from "../../watching/topics/letter.ts";
import { outlineOf } from "./outline.ts";
import { textOf } from "./text.ts";

/** The words of a letter, as the journal keeps them. */
export function wordLetter(letter: Letter, rulebook: Rulebook): { subject: string; text: string } {
  const outline = outlineOf(letter, rulebook);
  return { subject: outline.subject, text: textOf(outline) };
}

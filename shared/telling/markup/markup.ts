const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Text for an element or a double-quoted attribute. */
export function escaped(text: string): string {
  return oneLine(text).replace(/[&<>"]/g, (character) => ENTITIES[character] as string);
}

/** Outlook lays out nothing but tables. */
export const TABLE = 'width="100%" cellpadding="0" cellspacing="0" border="0"';

/** The light colours go inline, where every mail program reads them. The dark ones are classes in the head. */
export const INK = { text: "#1b1f24", soft: "#57606a", rule: "#dfe3e8", alarm: "#b3261e", page: "#f2f4f6" };

/** Text from a file cannot start a line of its own, or turn the rest of one around. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]+/gu, " ");
}

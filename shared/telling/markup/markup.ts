const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Markup that the code itself wrote. Only this file can make any, so a plain string never passes for it. */
class Html {
  readonly #source: string;

  constructor(source: string) {
    this.#source = source;
  }

  toString(): string {
    return this.#source;
  }
}

export type { Html };

/** What can go into a page. Text is escaped, a list is run together, and what is absent or false is left out. */
export type PageContent = Html | string | number | false | undefined | readonly PageContent[];

/** A template whose values are escaped, for an element's text or a double-quoted attribute. */
export function html(parts: TemplateStringsArray, ...values: readonly PageContent[]): Html {
  return new Html(parts.reduce((source, part, index) => source + sourceOf(values[index - 1]) + part));
}

export function joined(parts: readonly PageContent[], separator: PageContent = html`\n`): Html {
  return new Html(parts.map(sourceOf).join(sourceOf(separator)));
}

function sourceOf(content: PageContent): string {
  if (content instanceof Html) return content.toString();
  if (content === false || content === undefined) return "";
  if (Array.isArray(content)) return content.map(sourceOf).join("");
  return oneLine(String(content)).replace(/[&<>"]/g, (character) => ENTITIES[character] as string);
}

export const BREAK = html`<br>`;

/** Outlook lays out nothing but tables. */
export const TABLE = html`width="100%" cellpadding="0" cellspacing="0" border="0"`;

/** The light colours go inline, where every mail program reads them. The dark ones are classes in the head. */
export const INK = { text: "#1b1f24", soft: "#57606a", rule: "#dfe3e8", alarm: "#b3261e", page: "#f2f4f6" };

/** Text from a file cannot start a line of its own, or turn the rest of one around. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]+/gu, " ");
}

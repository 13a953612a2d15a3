import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { type Junk, type Message, type MessageReference, parse, type VariableReference, Visitor } from "@fluent/syntax";
import { InputError } from "../shared/terms/input-error.ts";

export const CATALOGUE_FOLDER = "shared/telling/catalogues";

/** The text of each file of a language's catalogue, by its name. */
export function catalogueOf(language: string): Record<string, string> {
  const folder = join(CATALOGUE_FOLDER, language);
  const names = readdirSync(folder).filter((name) => name.endsWith(".ftl"));
  return Object.fromEntries(names.map((name) => [basename(name, ".ftl"), readFileSync(join(folder, name), "utf8")]));
}

/** What a message refers to. */
export class References extends Visitor {
  readonly figures = new Set<string>();
  readonly messages = new Set<string>();

  visitVariableReference({ id }: VariableReference): void {
    this.figures.add(id.name);
  }

  visitMessageReference({ id }: MessageReference): void {
    this.messages.add(id.name);
  }
}

/** Each message of a language, with the figures that it needs: its own, and those of the messages that it includes. */
export function messagesOf(language: string): Map<string, References> {
  const messages = new Map<string, References>();
  for (const [file, text] of Object.entries(catalogueOf(language))) {
    const refusal = (fault: string): Error => new InputError(`${CATALOGUE_FOLDER}/${language}/${file}.ftl: ${fault}`);
    const own = new Map<string, References>();
    for (const entry of parse(text, {}).body) {
      if (entry.type === "Junk") throw refusal(`this is not Fluent:\n${(entry as Junk).content}`);
      if (entry.type !== "Message") continue;
      const id = (entry as Message).id.name;
      if (!id.startsWith(`${file}-`) || own.has(id)) throw refusal(`${id} must start with ${file}-, and stand once.`);
      const references = new References();
      references.visit(entry);
      for (const other of references.messages) {
        const included = own.get(other);
        if (!included) throw refusal(`${id} includes ${other}, which must stand above it in the same file.`);
        for (const figure of included.figures) references.figures.add(figure);
      }
      own.set(id, references);
      messages.set(id, references);
    }
  }
  return messages;
}

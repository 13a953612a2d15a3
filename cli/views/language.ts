import { Option } from "commander";
import { worded } from "../../shared/telling/language/say.ts";
import { InputError } from "../../shared/terms/input-error.ts";
import { LANGUAGES, type Language } from "../../shared/terms/languages.ts";
import type { Message } from "../../shared/terms/message.ts";
import { Refusal } from "../../shared/terms/refusal.ts";

export interface LanguageOptions {
  readonly language: Language;
}

export function languageOption(of: string): Option {
  return new Option("--language <code>", `the language of ${of}`).choices(LANGUAGES).default("en");
}

/** For a command's `catch`: has a refusal reach the user in the language that was asked for. */
export function refuseIn({ language }: LanguageOptions): (error: unknown) => never {
  return (error) => {
    throw error instanceof Refusal ? new InputError(worded(error.reason, language)) : error;
  };
}

/** A code or a source's title is the same in every language. */
export function textOf(said: Message | string, language: Language): string {
  return typeof said === "string" ? said : worded(said, language);
}

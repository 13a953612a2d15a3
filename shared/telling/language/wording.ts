import type { Citation } from "../../data/rulebook/rulebook.ts";
import type { Language, Wording } from "../../terms/languages.ts";

/** A rule file need not be translated: English stands in. */
export function inLanguage(wording: Wording, language: Language): string {
  return typeof wording === "string" ? wording : (wording[language] ?? wording.en);
}

export function cite({ source, article }: Citation, language: Language): string {
  if (!article) return source;
  return `${source}, article ${language === "fr" ? article.replace(" to ", " à ").replace(" and ", " et ") : article}`;
}

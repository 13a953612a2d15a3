import { writeFileSync } from "node:fs";
import { LANGUAGES } from "../shared/terms/languages.ts";
import { whenChanged } from "./build-stamp.ts";
import { CATALOGUE_FOLDER, catalogueOf, messagesOf } from "./catalogues.ts";

export const CATALOGUES = "dist/catalogues.json";
const FIGURES = "dist/message-figures.d.ts";

/** Packs the catalogues for the bundles, and declares each message's figures for the type checker. */
export function catalogues(): Promise<void> {
  const inputs = [CATALOGUE_FOLDER, "shared/terms/languages.ts", "scripts"];
  return whenChanged({ name: "catalogues", inputs, outputs: [CATALOGUES, FIGURES] }, async () => {
    for (const language of LANGUAGES) messagesOf(language);
    const texts = Object.fromEntries(LANGUAGES.map((language) => [language, catalogueOf(language)]));
    writeFileSync(CATALOGUES, JSON.stringify(texts));
    const lines = [...messagesOf("en")].map(([id, { figures }]) => {
      const names = [...figures].map((name) => `"${name}"`);
      return `  "${id}": ${names.join(" | ") || "never"};\n`;
    });
    writeFileSync(FIGURES, `export interface MessageFigures {\n${lines.join("")}}\n`);
  });
}

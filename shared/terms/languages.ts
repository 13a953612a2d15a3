/** Each has a catalogue, a folder of that name under telling/catalogues. */
export const LANGUAGES = ["en", "fr"] as const;
export type Language = (typeof LANGUAGES)[number];

/** Words that are not in a catalogue, such as a contract's name. English stands in for a language that is left out. */
export type Wording = string | ({ readonly en: string } & { readonly [Other in Language]?: string });

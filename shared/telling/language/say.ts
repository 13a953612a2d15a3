import {
  FluentBundle,
  FluentDateTime,
  type FluentFunction,
  FluentResource,
  FluentType,
  type FluentVariable,
} from "@fluent/bundle";
import catalogues from "#catalogues" with { type: "json" };
import { LANGUAGES, type Language, type Wording } from "../../terms/languages.ts";
import { type Figure, type FiguresFor, type Message, type MessageId, message } from "../../terms/message.ts";
import { Refusal } from "../../terms/refusal.ts";

export type Say = <Id extends MessageId>(id: Id, ...figures: FiguresFor<Id>) => string;

export function sayIn(language: Language): Say {
  return (id, ...figures) => worded(message(id, ...figures), language);
}

/** A message in a language. A slip in a catalogue shows in the text, and never holds up an alert. */
export function worded({ id, figures }: Message, language: Language = "en"): string {
  const bundle = bundleFor(id, language);
  const pattern = bundle.getMessage(id)?.value;
  if (!pattern) return language === "en" ? id : worded({ id, figures });
  const variables: Record<string, FluentVariable> = {};
  for (const [name, figure] of Object.entries(figures)) variables[name] = variableOf(figure, language);
  // French groups digits with a narrow space, which many mail fonts and the PDF's lack.
  return bundle.formatPattern(pattern, variables, []).replaceAll("\u202f", "\u00a0");
}

/** What an error has to say to a user. */
export function wordedError(error: Error, language: Language = "en"): string {
  return error instanceof Refusal ? worded(error.reason, language) : error.message;
}

/** Has a refusal reach a program as an error whose message is fit to show. */
export function throwInEnglish(error: unknown): never {
  if (error instanceof Refusal) error.message = worded(error.reason);
  throw error;
}

/** For words that are stored before it is known who will read them. */
export function inEveryLanguage(say: (language: Language) => string): Wording {
  return { ...Object.fromEntries(LANGUAGES.map((language) => [language, say(language)])), en: say("en") };
}

function variableOf(figure: Figure, language: Language): FluentVariable {
  if (typeof figure === "string" || typeof figure === "number") return figure;
  if (typeof figure === "boolean") return figure ? "yes" : "no";
  if ("id" in figure) return worded(figure, language);
  return new List(figure.map((part) => String(variableOf(part, language))));
}

class List extends FluentType<readonly string[]> {
  toString(): string {
    return this.value.join(", ");
  }
}

const bundles = new Map<string, FluentBundle>();

/** An id starts with the name of its file, so that a run parses only the files that it speaks from. */
function bundleFor(id: string, language: Language): FluentBundle {
  const file = id.slice(0, id.indexOf("-"));
  let bundle = bundles.get(`${language} ${file}`);
  if (!bundle) {
    const files: Readonly<Record<string, string | undefined>> = catalogues[language];
    bundle = new FluentBundle(language, { useIsolating: false, functions: functionsIn(language) });
    bundle.addResource(new FluentResource(files[file] ?? ""));
    bundles.set(`${language} ${file}`, bundle);
  }
  return bundle;
}

/** What a catalogue can call beside NUMBER. A day is passed as text, 2017-02-17. */
function functionsIn(language: Language): Record<string, FluentFunction> {
  const say = sayIn(language);
  return {
    LOTS: ([count]) => say("format-lots", { count: Number(count?.valueOf()) }),
    DATE: ([day]) => say("format-date", { day: String(day) }),
    // A time as the command line and JSON write it, for a language that writes it otherwise.
    WHEN: ([text]) => {
      const [, day, hour = "", minute = "", place = ""] =
        /^(\S{10}).(\d\d):(\d\d)(?::\d\d)? ?(.*)/.exec(String(text)) ?? [];
      return day ? say("format-stamp", { day, hour, minute, place }) : String(text);
    },
    DAY: ([day]) => say("format-day", { day: String(day) }),
    AND: ([list]) => new Intl.ListFormat(language, { type: "conjunction" }).format((list as List).value),
    OR: ([list]) => new Intl.ListFormat(language, { type: "disjunction" }).format((list as List).value),
    DATETIME: ([day], options) => new FluentDateTime(Date.parse(String(day)), { ...options, timeZone: "UTC" }),
  };
}

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { CATALOGUE_FOLDER, messagesOf } from "../../scripts/catalogues.ts";
import { sayIn, worded } from "../../shared/telling/language/say.ts";
import { cite } from "../../shared/telling/language/wording.ts";
import { LANGUAGES } from "../../shared/terms/languages.ts";
import { message } from "../../shared/terms/message.ts";

const figuresIn = (language) =>
  Object.fromEntries([...messagesOf(language)].map(([id, { figures }]) => [id, [...figures].sort()]));

const source = ["shared", "library", "functions", "cli"]
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
  .filter((path) => path.endsWith(".ts"))
  .map((path) => readFileSync(path, "utf8"))
  .join("\n");

test("each catalogue is in the list of languages", () => {
  expect(readdirSync(CATALOGUE_FOLDER).sort()).toEqual([...LANGUAGES].sort());
});

test.each(LANGUAGES.filter((language) => language !== "en"))(
  "the %s catalogue has the English one's messages and no others, each with the same figures",
  (language) => expect(figuresIn(language)).toEqual(figuresIn("en")),
);

test("the code names no message that the catalogues lack", () => {
  const named = [...source.matchAll(/\b(?:say|message)\(\s*"([a-z]+(?:-[a-z0-9]+)+)"/g)].map(([, id]) => id);
  const english = messagesOf("en");
  expect(named.length).toBeGreaterThan(0);
  expect(named.filter((id) => !english.has(id))).toEqual([]);
});

test("every message is used", () => {
  const messages = messagesOf("en");
  const included = new Set([...messages.values()].flatMap((references) => [...references.messages]));
  // A flaw names its fault, and the cure goes with it.
  const quoted = new Set([...source.matchAll(/"([\w-]+)"/g)].flatMap(([, text]) => [text, `${text}-cure`]));
  // An id may be put together from a fixed part of two words or more and a value, which the code must then have too.
  const families = [...source.matchAll(/`([a-z]+(?:-[a-z0-9]+)+-)\$\{[^`]+?\}((?:-[a-z]+)*)`/g)];
  const isValue = (text) => quoted.has(text) || new RegExp(`\\b${text}\\b\\??:`).test(source);
  const inFamily = (id) =>
    families.some(
      ([, start, end]) =>
        id.startsWith(start) && id.endsWith(end) && isValue(id.slice(start.length, id.length - end.length)),
    );
  expect([...messages.keys()].filter((id) => !quoted.has(id) && !included.has(id) && !inFamily(id))).toEqual([]);
});

describe("wording", () => {
  test.each([
    ["en", 0, "0 lots"],
    ["en", 1, "1 lot"],
    ["en", 1200, "1,200 lots"],
    ["fr", 0, "0 lot"],
    ["fr", 1200, "1\u00a0200 lots"],
  ])("counts in %s: %d", (language, count, words) => {
    expect(sayIn(language)("format-lots", { count })).toBe(words);
  });

  test("writes a day as each language does", () => {
    const friday = message("format-day", { day: "2017-02-17" });
    expect([worded(friday, "en"), worded(friday, "fr")]).toEqual(["Fri 2017-02-17", "ven. 17/02/2017"]);
  });

  test.each([
    ["6.2 to 6.4", "6.2 à 6.4"],
    ["2 to 4 and 7 and 9 to 11", "2 à 4 et 7 et 9 à 11"],
  ])("cites articles %s in each language", (article, french) => {
    expect(cite({ source: "Notice", article }, "en")).toBe(`Notice, article ${article}`);
    expect(cite({ source: "Notice", article }, "fr")).toBe(`Notice, article ${french}`);
  });

  test("leaves a user's text as it is, though it looks like a message", () => {
    expect(sayIn("en")("format-city", { name: "x", city: "{ $name } { format-day }" })).toBe(
      "{ $name } { format-day }",
    );
  });
});

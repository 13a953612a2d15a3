import { describe, expect, test } from "vitest";
import { htmlOf } from "../../shared/telling/mail/html.ts";
import { outlineOf } from "../../shared/telling/mail/outline.ts";
import { html, joined } from "../../shared/telling/markup/markup.ts";
import { LANGUAGES } from "../../shared/terms/languages.ts";
import { ESCAPED, HOSTILE, leaks, poisoned, poisonedRules } from "./hostile.ts";
import { rulebook, SAMPLES } from "./samples.ts";

describe("the html template", () => {
  test.each([
    [
      "text, in an element and an attribute",
      html`<p title="${HOSTILE}">${HOSTILE}</p>`,
      `<p title="${ESCAPED}">${ESCAPED}</p>`,
    ],
    ["text in a list, at any depth", html`${["<", [html`<br>`, [">"]]]}`, "&lt;<br>&gt;"],
    ["a separator that is text", joined(["a", "b"], "<br>"), "a&lt;br&gt;b"],
    ["markup that was turned into text", html`${`${html`<br>`}`}`, "&lt;br&gt;"],
    ["an object that poses as markup", html`${{ toString: () => "<br>" }}`, "&lt;br&gt;"],
    ["what would start a line or turn it around", html`${"a\r\nb\u202ec"}`, "a b c"],
  ])("makes harmless %s", (_, markup, source) => expect(String(markup)).toBe(source));

  test("escapes once, however deep the markup is nested", () => {
    expect(String(html`<p>${html`<b>${"R&D"}</b>`}</p>`)).toBe("<p><b>R&amp;D</b></p>");
  });

  test("leaves out what is absent, and keeps a zero", () => {
    expect(String(html`${undefined}${false}${0}`)).toBe("0");
  });
});

test.each(Object.keys(SAMPLES))("%s stays text with markup in every field that a user can fill", (name) => {
  for (const language of LANGUAGES) {
    const page = htmlOf(outlineOf(poisoned({ ...SAMPLES[name], language }), poisonedRules(rulebook)));
    expect(leaks(page)).toEqual([]);
    expect(page).toContain(ESCAPED);
  }
});

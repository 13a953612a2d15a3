import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { writeReport } from "../../cli/commands/report.ts";
import { htmlOf } from "../../shared/telling/mail/html.ts";
import { outlineOf } from "../../shared/telling/mail/outline.ts";
import { alert, rulebook, SAMPLES } from "../mail/samples.ts";
import { playWeek } from "../report/week.ts";
import { faintText, launch, overflowOf } from "./chromium.ts";

// One file, so that the browser starts and the week is played only once.
const [browser, week] = await Promise.all([launch(), playWeek()]);
afterAll(() => Promise.all([browser.close(), week.close()]));

const PHONE = { width: 360, height: 640 };
const laidOut = (letter, language) => htmlOf(outlineOf({ ...letter, language }, rulebook));

test.each([
  ["en", "light"],
  ["fr", "dark"],
])(
  "every kind of mail fits a phone, can be read and loads nothing, in %s on a %s screen",
  async (language, colorScheme) => {
    const long = alert("2017-03-01T11:00", [{ contract: "EBM", holder: "W".repeat(64), long: 1_234_567 }]);
    const briefings = week.mails.filter(
      ({ html }) => html.includes(`lang="${language}"`) && /BRIEFING|MATIN/.test(html),
    );
    const mails = [...Object.values(SAMPLES), long].map((letter) => laidOut(letter, language));
    const page = await browser.newPage({ viewport: PHONE, colorScheme, offline: true });
    const [requests, tooWide, faint] = [[], [], []];
    page.on("request", (request) => requests.push(request.url()));
    for (const html of [...mails, ...briefings.slice(-3).map(({ html }) => html)]) {
      await page.setContent(html);
      if ((await overflowOf(page)) > 0) tooWide.push(await page.title());
      faint.push(...(await faintText(page)));
    }
    expect(briefings).not.toEqual([]);
    expect({ requests, tooWide, faint }).toEqual({ requests: [], tooWide: [], faint: [] });
  },
);

test.each(["en", "fr"])("a phone's first screen has the trouble, the lots and the time, in %s", async (language) => {
  const page = await browser.newPage({ viewport: PHONE, offline: true });
  await page.setContent(laidOut({ ...SAMPLES["default-if-unchanged"], zone: "America/Chicago" }, language));
  for (const words of [/delivery minimum|minimum livrable/, /(Buy|Rachetez) 8 lots/, /(by|avant) 18[:h]30/]) {
    const { y, height } = await page.getByText(words).first().boundingBox();
    // A mail program takes the upper half for its own headers.
    expect(y + height).toBeLessThan(PHONE.height / 2);
  }
});

test.each([
  ["en", 1280, "light"],
  ["fr", 360, "dark"],
])("the report works offline, in %s at %i pixels", async (language, width, colorScheme) => {
  const file = join(week.folder, `${language}.html`);
  await writeReport(week.runtime, { first: "2017-02-15", last: "2017-02-21" }, file, language);
  const page = await browser.newPage({ viewport: { width, height: 800 }, colorScheme, offline: true });
  const [requests, troubles] = [new Set(), []];
  page.on("request", (request) => requests.add(request.url()));
  for (const event of ["pageerror", "console", "dialog"]) page.on(event, (what) => troubles.push(`${event} ${what}`));
  await page.goto(pathToFileURL(file).href);
  const holders = async () =>
    (await page.locator("#use tbody tr:visible td:nth-child(3)").allInnerTexts()).map((text) => text.trim());
  const members = () =>
    page
      .locator("[data-member]:visible")
      .evaluateAll((rows) => [...new Set(rows.map((row) => row.dataset.member))].sort());

  const mailsShown = () => page.locator("#mails details:visible").count();
  expect(await mailsShown()).toBeLessThan(week.mails.length);
  await page.check("[name=routine]");
  expect(await mailsShown()).toBe(week.mails.length);

  expect(await members()).toEqual(["ALPHA", "BETA", "operators"]);
  await page.selectOption("[name=member]", "ALPHA");
  expect(await members()).toEqual(["ALPHA"]);
  await page.selectOption("[name=contract]", "EMA");
  expect(await holders()).toEqual(["FEED-1"]);
  expect(await page.locator("#ramps figure:visible").count()).toBe(1);
  expect(await page.locator("#use h2 span").innerText()).toBe("1 / 5");

  await page.selectOption("[name=member]", "");
  await page.selectOption("[name=contract]", "");
  await page.fill("[name=search]", "dairy 201703");
  expect(await holders()).toEqual(["DAIRY-7"]);

  // An episode's link opens its mail.
  await page.locator("#episodes tr:visible", { hasText: "DAIRY-7" }).locator("a").last().click();
  await page.locator("details[open]").waitFor();
  expect(await page.locator("details[open]").innerText()).toContain("for DAIRY-7 is cleared");
  expect((await page.pdf()).subarray(0, 4).toString()).toBe("%PDF");

  await page.fill("[name=search]", "");
  await page.locator("details").evaluateAll((mails) => mails.map((mail) => mail.setAttribute("open", "")));
  expect([await overflowOf(page), await faintText(page)]).toEqual([0, []]);
  expect([[...requests], troubles]).toEqual([[pathToFileURL(file).href], []]);
});

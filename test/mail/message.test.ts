import { createHash } from "node:crypto";
import { strFromU8, unzipSync } from "fflate";
import { inferSchema, initParser } from "udsv";
import { describe, expect, test } from "vitest";
import { readerOf } from "../../shared/telling/language/reader.ts";
import { attachmentsOf } from "../../shared/telling/mail/attachments.ts";
import { alert, butter, judged, letterOf, received, rulebook, SAMPLES, statement } from "./samples.ts";

function records(file: Buffer | string) {
  const text = file.toString().replace(/^\ufeff/, "");
  return initParser(inferSchema(text, { col: ",", encl: '"' })).stringObjs(text);
}

const visible = (html: string) =>
  html
    .slice(html.indexOf("<body"))
    .replace(/<\/?nobr>/g, "")
    .replace(/<[^>]*>/g, " ")
    .replace(/&(nbsp|#9632);/g, " ")
    .replace(/&(lt|gt|quot|amp);/g, (_, name) => ({ lt: "<", gt: ">", quot: '"', amp: "&" })[name]);

/** The HTML part as it travels, which is what Gmail measures. */
const htmlBytes = (raw: Buffer) => /Content-Type: text\/html.*?\r\n----_/s.exec(raw.toString("latin1"))[0].length;

describe.each(["en", "fr"])("in %s", (language) => {
  test.each(Object.keys(SAMPLES))("%s reads back whole", async (name) => {
    const letter = { ...SAMPLES[name], language };
    const mail = await received(letter);
    const header = (key) => mail.headers.find((entry) => entry.key === key)?.value;
    expect(mail.subject).toBe(mail.words.subject);
    expect(mail.text.replaceAll("\r\n", "\n").trimEnd()).toBe(mail.words.text.trimEnd());
    expect(mail.to.map(({ address }) => address)).toEqual(letter.to);
    expect(Date.parse(mail.date)).toBe(letter.at);
    expect([header("x-lotwatch-reference"), header("auto-submitted")]).toEqual(["ALPHA-12-1", "auto-generated"]);
    expect(mail.html).not.toMatch(/<(img|link|script|svg)|https?:|url\(/);

    // The legend names colours, which the text does not have.
    const wordsIn = (text) => text.match(/[\p{L}\d]+/gu);
    const inText = new Set(wordsIn(mail.text));
    const body = visible(mail.html.replace(/<td colspan="5".*?<\/td>/g, ""));
    expect(wordsIn(body).filter((word) => !inText.has(word))).toEqual([]);
  });
});

test("a butter breach carries the statement, with a net for each named order-giver", async () => {
  const rows = records((await received(SAMPLES.statement)).file("statement-ULB-201703.csv"));
  expect(rows).toMatchObject([
    { member: "ALPHA", holder: "DAIRY-7", accounts: "A-1 A-2", long: "20", short: "720", net: "-700" },
    { holder: "OMNI", long: "40", short: "30", net: "", as_of: "2017-02-14T11:00:00+01:00" },
  ]);
});

test("a French member reads why files were refused in French: on a card, in a list and in the attached file", async () => {
  const items = Array.from({ length: 9 }, () => ({ ...SAMPLES.refusal.items[0] }));
  const mail = await received({ ...SAMPLES.refusal, language: "fr", items });
  for (const part of [mail.text, mail.html, mail.file("alerts.csv").toString()]) {
    expect(part).toContain("Écrivez un nombre entier de lots.");
    expect(part).not.toContain("Write whole lots.");
  }
});

describe("text from a file stays text", () => {
  const NAMES = [
    "Crèmerie d'Évian",
    '<script>alert("x")</script>',
    "A\r\nBcc: x@evil.example",
    "=1+1",
    "a;=1+1",
    "=?utf-8?B?QQ==?=",
  ];

  test.each(NAMES)("%j", async (name) => {
    const items = [...judged("2017-02-14T11:00", [{ ...butter(700)[0], holder: name }]), statement(name)];
    const mail = await received(letterOf("2017-02-14T11:00", items, { member: { id: "ALPHA", name } }));
    const flat = name.replace("\r\n", " ");
    expect(mail.subject).toContain(flat.replaceAll("=?", "= ?"));
    expect(mail.headers.map(({ key }) => key)).not.toContain("bcc");
    expect(mail.text).toContain(`Holder: ${flat}`);
    expect(mail.html).not.toContain("<script");
    expect(visible(mail.html)).toContain(flat);
    const [{ holder, net }] = records(mail.file("statement-ULB-201703.csv"));
    expect(holder).not.toMatch(/(^|;)=/);
    expect([holder.replace(/(^|;)'/, "$1"), net]).toEqual([flat, "-700"]);
  });
});

describe("a member with thousands of findings", () => {
  const rows = (count, name) =>
    Array.from({ length: count }, (_, n) => ({ contract: "EBM", account: name(n), long: 3300 + n }));

  test.each(["en", "fr"])("gets the worst in the body and all in a file, in %s", async (language) => {
    const { items, ...letter } = alert(
      "2017-03-01T11:00",
      rows(5000, (n) => `H${n}`),
    );
    const mail = await received({ ...letter, language, items: [...items, ...SAMPLES.deadline.items] });
    expect(htmlBytes(mail.raw)).toBeLessThan(102_000);
    expect(mail.text.split("\n")[0]).toContain("H4999");
    expect(mail.text).toMatch(/10[:h]30/);
    const listed = records(mail.file("alerts.csv"));
    expect(listed).toHaveLength(5001);
    // 8,299 held against 3,200 in force and 3,000 tonight.
    expect(listed[0]).toMatchObject({
      holder: "H4999",
      excess: "5099",
      lots_to_close: "5299",
      by: "2017-03-01T18:30:00+01:00",
    });
  });

  test("stays under Gmail's clip with every kind of item, and names that swell in HTML", async () => {
    const swollen = judged(
      "2017-03-01T11:00",
      rows(200, (n) => `${'é"&'.repeat(30)}${n}`),
    );
    const others = Object.values(SAMPLES).flatMap(({ items }) => Array(20).fill(items).flat());
    const mail = await received(
      letterOf("2017-03-01T11:00", [...swollen, ...others], { language: "fr", zone: "Asia/Singapore" }),
    );
    expect(htmlBytes(mail.raw)).toBeLessThan(102_000);
    expect(mail.text).toContain("Avis de notification");
  });

  test("gets a large file zipped, with no row lost", async () => {
    const mail = await received(
      alert(
        "2017-03-01T11:00",
        rows(10_000, (n) => `H${n}`),
      ),
    );
    expect(mail.raw.length).toBeLessThan(10_000_000);
    expect(records(strFromU8(unzipSync(mail.file("alerts.csv.zip"))["alerts.csv"]))).toHaveLength(10_000);
  });

  test("is told when a file had to be cut to fit 10 MB", async () => {
    // Bytes that no zip can shrink: 5.4 MB of them as rows, and 2 MB more.
    const noise = (outputLength) => createHash("shake128", { outputLength }).digest();
    const files = [
      {
        filename: "alerts.csv",
        content: () =>
          `name,lots\r\n${noise(5_400_000)
            .toString("base64")
            .replace(/.{900}/g, "$&,1\r\n")}`,
      },
      { filename: "form.pdf", content: () => noise(2_000_000) },
    ];
    const [cut, note, ...others] = await attachmentsOf(files, readerOf(SAMPLES.test, rulebook));
    const kept = records(strFromU8(unzipSync(cut.content)["alerts.csv"])).length;
    // Base64 writes 57 bytes as 78.
    expect((cut.content.length * 78) / 57).toBeLessThan(9_000_000);
    expect(note.content.toString()).toContain(`alerts.csv has only its first ${kept.toLocaleString("en")} rows`);
    expect(note.content.toString()).toContain("form.pdf is left out");
    expect(others).toEqual([]);
  });
});

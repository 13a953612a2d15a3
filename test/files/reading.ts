import { expect } from "vitest";
import { throwProblemsInEnglish } from "../../library/input.ts";
import { SHIPPED } from "../../shared/data/rulebook/shipped.ts";
import { check } from "../../shared/judgement/engine/check.ts";
import { openRulebook } from "../../shared/judgement/engine/rulebook.ts";
import { bytesSource } from "../../shared/reading/bytes/source.ts";
import { RefusedFile } from "../../shared/reading/problems/refusal.ts";
import { readFile, readPositions } from "../../shared/reading/read.ts";
import { feed as feedSchema } from "../../shared/reading/settings/schemas.ts";
import { worded } from "../../shared/telling/language/say.ts";

export const rulebook = openRulebook(SHIPPED);

export const HEADER = "member,account,account_type,holder,contract,expiry,long,short";
export const ROWS = [
  "ALPHA,007,client,LAITIÈRE-ŒUF,ULB,201703,0,8",
  "ALPHA,H-1,house,,EBM,201703,7200,0",
  "BETA,B-2,client,MILL-1,EBM,201703,1200,9000",
];
export const CLEAN = `${[HEADER, ...ROWS].join("\n")}\n`;

const sourceOf = (content) => (content.open ? content : bytesSource("book.csv", content));
export const inWords = (file) => ({
  ...file,
  report: { ...file.report, notes: file.report.notes.map((note) => worded(note.message)) },
});
const optionsOf = (feed, today) => ({ rulebook, today, feed: feed && feedSchema.parse(feed) });

export const read = (content, feed?, today?) =>
  readFile(sourceOf(content), optionsOf(feed, today)).then(inWords).catch(throwProblemsInEnglish);
export const positions = (content, feed?, today?) =>
  readPositions(sourceOf(content), optionsOf(feed, today)).then(inWords).catch(throwProblemsInEnglish);

/** Each book's rows, as they would stand in a clean file. */
export function linesOf({ books }) {
  return books.flatMap(({ member, accounts, series, cells }) =>
    Array.from({ length: cells.length / 4 }, (_, row) => {
      const [a, s, long, short] = cells.subarray(4 * row, 4 * row + 4);
      const [{ account, type, holder }, { contract, expiry, putCall, strike }] = [accounts[a], series[s]];
      return [
        member,
        account,
        type,
        holder,
        contract,
        expiry,
        long,
        short,
        ...(putCall ? [putCall, strike] : []),
      ].join();
    }),
  );
}

/** The rows and the findings of the clean file, at the close of butter's D-1. */
export async function expectClean(content, feed?) {
  const file = await positions(content, feed);
  expect(linesOf(file)).toEqual(ROWS);
  const at = Date.parse("2017-02-17T18:30+01:00");
  const findings = check({ rulebook, at, books: file.books });
  expect(findings).toEqual(check({ rulebook, at, books: (await positions(CLEAN)).books }));
  // Eight lots of butter are under the minimum of eleven.
  expect(findings).toContainEqual(
    expect.objectContaining({ rule: "minimum-delivery", severity: "breach", position: 8 }),
  );
  return file.report;
}

export async function refusal(content, feed?) {
  const error = await read(content, feed).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(RefusedFile);
  return error;
}

export const message = async (content, feed?) => (await refusal(content, feed)).message;

export const file = (...lines) => `${lines.join("\n")}\n`;

/** The clean file, with each line's cells changed. */
export const reshaped = (change, delimiter = ",") =>
  file(...[HEADER, ...ROWS].map((line, index) => change(line.split(","), index).join(delimiter)));

export const windows1252 = (text) => Buffer.from(text.replaceAll("Œ", "\x8c").replaceAll("œ", "\x9c"), "latin1");

/** What is in doubt, in English. */
export const doubtsOf = ({ books, doubts }) =>
  (doubts ?? books.flatMap((book) => book.doubts)).map((doubt) => worded(doubt.message));

/** Each breach's holder and position. */
export function breachesIn({ books }, time = "2017-03-08T18:30+01:00") {
  const findings = check({ rulebook, at: Date.parse(time), books });
  return findings
    .flatMap(({ severity, holder, position }) => (severity === "breach" ? `${holder} ${position}` : []))
    .sort();
}

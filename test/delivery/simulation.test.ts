import { expect, test } from "vitest";
import { playByMail } from "./simulation/by-mail.ts";
import { playOnRecord } from "./simulation/on-record.ts";
import { storyOf } from "./simulation/story.ts";

// The quick set. `npm run simulate:delivery` plays many more.

const SEEDS = [...Array.from({ length: 20 }, (_, index) => index + 1), 36, 48, 54];

test("the stories have each kind of miss, and lies, losses and corrections", () => {
  const stories = SEEDS.map(storyOf);
  const steps = new Set(stories.flatMap(({ faults }) => faults.map(({ step }) => step)));
  expect(steps.size).toBe(8);
  expect(stories.some(({ acts }) => acts.some(({ fact }) => fact === "dispute"))).toBe(true);
  expect(stories.some(({ lost }) => lost.default > 0 && lost.terminated > 0)).toBe(true);
  expect(stories.some(({ corrected, sums }) => corrected && sums.length > 0)).toBe(true);
});

test.each(SEEDS)("the record keeps its promises in story %d", (seed) => playOnRecord(seed));

test.each([1])("the mail blames only the party at fault in story %d, whatever fails", (seed) => playByMail(seed));

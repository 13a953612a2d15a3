import ICAL from "ical.js";
import { expect, test } from "vitest";
import { calendarFile } from "../../shared/telling/blocks/calendar-file.ts";
import { lotwatch } from "../support/command.ts";
import { deadline, paris, received, SAMPLES } from "./samples.ts";

const eventsIn = (text: string) =>
  new ICAL.Component(ICAL.parse(text)).getAllSubcomponents("vevent").map((part) => new ICAL.Event(part));
const notice = deadline("notification-notice").topic.deadline;
const at = paris("2017-02-01T08:00");

test("a deadline mail carries its events", async () => {
  const events = eventsIn((await received(SAMPLES.deadlines)).file("deadlines.ics").toString());
  expect(events).toHaveLength(4);
  // 10:30 in Paris on D+1 is 09:30 UTC.
  expect([events[0].summary, events[0].startDate.toString()]).toEqual([
    "ULB 201703: Notification notice",
    "2017-02-21T09:30:00Z",
  ]);
  expect([events[3].startDate.toString(), events[3].endDate.toString()]).toEqual(["2017-03-01", "2017-03-02"]);
});

test("an exported range has every deadline in it, under the ids that the mails use", async () => {
  const range = "deadlines --from 2017-02-20 --to 2017-03-01";
  const events = eventsIn(lotwatch(`${range} --ics --language fr`).stdout);
  expect(events.map(({ uid }) => uid)).toEqual(
    JSON.parse(lotwatch(`${range} --json`).stdout).deadlines.map((d) => `${d.contract}/${d.expiry}/${d.id}@lotwatch`),
  );
  const [mailed] = eventsIn((await received(SAMPLES.deadlines)).file("deadlines.ics").toString());
  const exported = events.find(({ uid }) => uid === mailed.uid);
  expect([exported.summary, exported.startDate.toString()]).toEqual([
    "ULB 201703: Avis de notification",
    "2017-02-21T09:30:00Z",
  ]);
});

test("an id survives a later export, another language and a moved date", () => {
  const moved = { ...notice, date: "2017-02-22", at: paris("2017-02-22T10:30") };
  const [first] = eventsIn(calendarFile([notice], { at }));
  const [second] = eventsIn(calendarFile([moved], { at: paris("2017-02-10T08:00"), language: "fr" }));
  expect([first.uid, second.uid]).toEqual(Array(2).fill("ULB/201703/notification-notice@lotwatch"));
  expect(second.summary).toContain("Avis de notification");
});

test("the same deadline is one event, and two matches are two", () => {
  expect(eventsIn(calendarFile([notice, notice], { at }))).toHaveLength(1);
  expect(
    eventsIn(
      calendarFile(
        [
          { ...notice, match: "1" },
          { ...notice, match: "2" },
        ],
        { at },
      ),
    ),
  ).toHaveLength(2);
});

test("a title cannot add a property or an event", () => {
  const title = `Échéance; a, b\\c\r\nEND:VEVENT\r\nBEGIN:VEVENT <script> ${"é".repeat(80)}`;
  const events = eventsIn(calendarFile([{ ...notice, title }], { at }));
  expect(events.map(({ summary }) => summary)).toEqual([`ULB 201703: ${title.replaceAll("\r\n", " ")}`]);
});

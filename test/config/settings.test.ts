import { join } from "node:path";
import { expect, test } from "vitest";
import { config as configSchema } from "../../shared/reading/settings/schemas.ts";
import { loadSettings } from "../../shared/reading/settings/settings.ts";
import { InputError } from "../../shared/terms/input-error.ts";
import { folderOf } from "../support/rules.ts";

const HEAD = "sender: alerts@clearing.example\noperators: [risk@clearing.example]\n";
const MINIMAL = `${HEAD}members:\n  - { id: alpha, name: Société Alpha, recipients: [ops@alpha.example] }\n`;
const exemption = (terms) =>
  `${MINIMAL}exemptions: [{ reference: 1, contract: ebm, limit: 1, from: 2027-01-04, ${terms} }]`;
const load = (content, more = {}) =>
  loadSettings(join(folderOf({ "lotwatch.yaml": content, ...more }), "lotwatch.yaml"));

test("three keys are enough, and what is loaded can be loaded again", () => {
  const { config } = load(exemption("member: Alpha, holder: House, until: 2027-01-04"));
  expect(config).toMatchObject({ warnings: { percent: 80, days: 5 }, members: [{ id: "ALPHA", language: "en" }] });
  expect(config.exemptions).toMatchObject([{ reference: "1", member: "ALPHA", holder: "house", contract: "EBM" }]);
  expect(configSchema.parse(JSON.parse(JSON.stringify(config)))).toEqual(config);
});

const WINDOWS = MINIMAL.replaceAll("\n", "\r\n");
test.each([
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${WINDOWS}`)],
  ["UTF-16", Buffer.from(`\uFEFF${WINDOWS}`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\uFEFF${WINDOWS}`, "utf16le").swap16()],
  ["Windows-1252", Buffer.from(WINDOWS, "latin1")],
])("a file saved on Windows in %s is read", (_, bytes) => {
  expect(load(bytes).config.members[0].name).toBe("Société Alpha");
});

test.each(["42", "007", "1E3", "1.50", "12345678901234567890", "NO"])("the member id %s keeps its spelling", (id) => {
  expect(load(`${HEAD}members: [{ id: ${id} }]`).config.members[0].id).toBe(id);
});

test.each([
  ["old Mac line ends", MINIMAL.replaceAll("\n", "\r")],
  ["no-break spaces", MINIMAL.replaceAll(" ", "\u00a0")],
  ["headings with nothing under them", `${MINIMAL}exemptions:\n#  - reference: 1\nwarnings:\nfeeds:\n`],
  ["a member's empty list", MINIMAL.replace("name:", "groups: , name:")],
])("a file with %s is read the same", (_, yaml) => expect(load(yaml).config).toEqual(load(MINIMAL).config));

test("an empty rule file is refused, since the shipped figures would stand in unseen", () => {
  expect(() => load(`${MINIMAL}rules: own`, { "own/a.yaml": "\n" })).toThrow("a.yaml is empty");
  expect(load(`${MINIMAL}rules: own`, { "own/a.yaml": "# None yet.\nnotices:\n" }).rules).toEqual(load(MINIMAL).rules);
});

test("a number may have spare zeros", () => {
  const { config } = load(`${MINIMAL}mailsPerSecond: 14.0\nreminders: { hoursBefore: [0.50] }`);
  expect([config.mailsPerSecond, config.reminders.hoursBefore]).toEqual([14, [0.5]]);
});

test("the rules folder is found from the configuration file", () => {
  const { rules } = load(`${MINIMAL}rules: own`, {
    "own/a.yaml": "calendars: [{ id: euronext, closed: [2027-06-09] }]",
  });
  expect(rules.calendars.find(({ id }) => id === "euronext").closed).toEqual(["2027-06-09"]);
});

test.each([
  ["", "is empty"],
  ["# To be written.", "sender: is missing"],
  [`${HEAD}members:`, "members: is missing"],
  [exemption("member: ALPHA, until: 2027-01-04, holder: "), "exemptions[0].holder: has no value"],
  [
    exemption("member: ALPHA, until: 1 Jun 2027"),
    /until: expected a date such as 2017-02-17 \(found "1 Jun 2027"\)\.$/,
  ],
  [`${MINIMAL}sender: again@clearing.example`, "is not valid YAML"],
  [`${MINIMAL}operator: []`, "operator: unknown key"],
  [`${MINIMAL}format: 2`, "format: this release reads format 1"],
  [`${MINIMAL}rules: nowhere`, "nowhere does not exist"],
  [`${MINIMAL}warnings: { percent: 80% }`, 'warnings.percent: expected number, received string (found "80%")'],
  [`${MINIMAL}reminders: { morning: 8:00 }`, "reminders.morning: expected a time of day"],
  [`${MINIMAL}  - { id: TRUE }`, "members[1].id: expected text, in quotes"],
  [`${MINIMAL}  - { id: ALPHA }`, "members[1].id: is used twice"],
  [
    `${MINIMAL}  - { id: B, recipients: [a@b.example; c@d.example] }`,
    "members[1].recipients[0]: expected one mail address",
  ],
  [`${MINIMAL}  - { id: B, zone: CEST }`, "members[1].zone: expected a time zone"],
  [`${MINIMAL}  - { id: B, groups: [{ id: H, holders: [H, J] }] }`, "members[1].groups[0].id: is already"],
  [exemption("member: BETA, until: 2027-01-04"), "exemptions[0].member: is not under members"],
  [exemption("member: ALPHA, until: 2027-01-03"), "exemptions[0].until: is before from"],
  [exemption("member: ALPHA"), "exemptions[0].until: is missing"],
])("bad configuration %# is refused, naming the key", (yaml, message) => {
  expect(() => load(yaml)).toThrow(InputError);
  expect(() => load(yaml)).toThrow(message);
});

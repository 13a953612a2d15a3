import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { progressLine, watched } from "../../cli/terminal/progress.ts";
import { bytesSource } from "../../shared/reading/bytes/source.ts";
import { COMMAND } from "../support/command.ts";
import { folderOf } from "../support/rules.ts";

const ERASE = "\r\u001b[K";

function terminal(columns = 80) {
  const screen = { columns, time: 0, written: [], write: (text) => screen.written.push(text), now: () => screen.time };
  return screen;
}

/** Runs a command with a clock that leaps a second each time it is read, so that a small file counts as a long job. */
function slowly(setup, env = {}, line = "check examples/check/positions.csv --at 2017-02-17T15:00") {
  const preload = `let time = 0; performance.now = () => (time += 1000); ${setup}`;
  const args = [COMMAND, ...line.split(" ")];
  const options = { encoding: "utf8", env: { TERM: "xterm", ...env } };
  return spawnSync(process.execPath, ["--import", `data:text/javascript,${preload}`, ...args], options);
}

test("a terminal sees reading and judging, and then only the result; a pipe sees only the result", () => {
  const [shown, piped] = [slowly("process.stderr.isTTY = true"), slowly("")];
  expect(shown.stderr).toContain(`${ERASE}Reading positions.csv: 100%`);
  expect(shown.stderr).toContain(`${ERASE}Judging: 0%`);
  expect(shown.stderr.endsWith(ERASE)).toBe(true);
  expect(piped.stderr).toBe("");
  expect(piped.stdout).toContain("BREACH");
  expect(shown.stdout).toBe(piped.stdout);
});

test("a terminal sees a file being stored, and its members being judged", () => {
  const target = `--local ${folderOf({})} --config examples/lotwatch.yaml`;
  const shown = (line) => slowly("process.stderr.isTTY = true", {}, `${line} ${target}`).stderr;
  expect(shown("ingest examples/check/positions.csv --as-of 2017-02-17")).toContain(`${ERASE}Storing: 50%${ERASE}`);
  expect(shown("run --at 2017-02-17")).toContain(`${ERASE}Judging: 75%${ERASE}`);
});

test("a terminal that cannot erase a line sees none", () => {
  expect(slowly("process.stderr.isTTY = true", { TERM: "dumb" }).stderr).toBe("");
});

test("a short job shows nothing, and a long one is redrawn five times a second", () => {
  const screen = terminal();
  const progress = progressLine(screen);
  progress.show("Judging", 0, 10);
  progress.clear();
  expect(screen.written).toEqual([]);
  for (screen.time = 100; screen.time <= 500; screen.time += 100) progress.show("Judging", screen.time, 1000);
  progress.clear();
  expect(screen.written).toEqual([`${ERASE}Judging: 20%`, `${ERASE}Judging: 40%`, ERASE]);
});

test("a file's name can neither wrap the line nor move the cursor, and a pipe's bytes are counted", async () => {
  const screen = terminal(20);
  screen.time = 1000;
  const source = { ...bytesSource("a long name\n\u001b[2J.csv", "x".repeat(1200)), size: undefined };
  for await (const chunk of watched(source, progressLine(screen)).open()) expect(chunk).toHaveLength(1200);
  expect(screen.written).toEqual([`${ERASE}ame \ufffd[2J.csv: 1,200`]);
});

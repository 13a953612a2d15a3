import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { lotwatch } from "../support/command.ts";
import { HEADER } from "./reading.ts";

const inspect = (words, input?) => lotwatch(["inspect", ...words].join(" "), { input });

test("shows the form, the columns, what was skipped and each member's lots", () => {
  const { stdout, status } = inspect(["examples/files/export.csv"]);
  expect(status).toBe(0);
  expect(stdout).toContain("positions, 3 rows\nCSV, Windows-1252, separated by semicolons, header on row 3");
  expect(stdout).toMatch(/Échéance +expiry +mars-17/);
  expect(stdout).toMatch(/Cours +\(not read\)/);
  expect(stdout).toMatch(/1 +totals, checked and not counted +7/);
  expect(stdout).toMatch(/ALPHA +2 +2 +7,200 +8/);
});

test("gives the same as JSON, with a feed's mapping", () => {
  const { stdout } = inspect([
    "examples/files/ledger.csv",
    "--config",
    "examples/files/lotwatch.yaml",
    "--feed",
    "ledger",
    "--json",
  ]);
  expect(JSON.parse(stdout)).toMatchObject({
    kind: "positions",
    rows: 2,
    skipped: [{ reason: "filter", count: 2, rows: [4, 5] }],
    members: [{ member: "ALPHA", rows: 2, accounts: 2, long: 7200, short: 8, asOf: null }],
    contracts: ["EBM", "ULB"].map((contract) => ({ contract, inRulebook: true, expiries: ["201703"] })),
  });
});

test("reads the example of FIXML", () => {
  expect(JSON.parse(inspect(["examples/files/positions.xml", "--json"]).stdout).members).toEqual([
    { member: "ALPHA", rows: 1, accounts: 1, long: 0, short: 8, asOf: "2017-02-17T18:30:00+01:00" },
  ]);
});

test("reads a pipe, even when a late date makes it read twice", () => {
  const rows = `${"A,1,client,,EBM,10/03/2017,1,0\n".repeat(20_000)}A,1,client,,EBM,15/05/2017,1,0\n`;
  const { rows: count, contracts } = JSON.parse(inspect(["/dev/stdin", "--json"], `${HEADER}\n${rows}`).stdout);
  expect([count, contracts[0].expiries]).toEqual([20_001, ["201703", "201705"]]);
});

test.each([
  [["missing.csv"], "There is no file missing.csv."],
  [["examples"], "examples is a folder."],
  [["examples/files/ledger.csv"], "is refused"],
  [["examples/files/export.csv", "--feed", "other"], "Unknown feed other"],
])("%j exits 2 with nothing on standard output", (words, message) => {
  expect(inspect(words)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("a refusal comes with a mapping that has been tried, and says what is a guess", () => {
  const folder = mkdtempSync(join(tmpdir(), "lotwatch-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, "book.csv");
  const config = join(folder, "lotwatch.yaml");
  writeFileSync(
    path,
    "Daily\nCpt;Cat;Code;Mat;Hold;Px\nK-1;H;EBM;10/03/2017;4000;170,25\nK-2;C;EBM;10/05/2017;-30;171\n",
  );
  const { status, stderr } = inspect([path]);
  expect(status).toBe(2);
  expect(stderr).toContain("Unsure: Cpt may not be account");
  expect(stderr).toMatch(/YOUR-MEMBER +K-1 +house +EBM +201703 +4,000 +0/);
  const [mapping] = /^feeds:\n( .*\n)+/m.exec(stderr);
  writeFileSync(config, `sender: a@b.example\noperators: [o@b.example]\nmembers: [{ id: A }]\n${mapping}`);
  expect(JSON.parse(inspect([path, "--config", config, "--json"]).stdout).firstRows[1]).toMatchObject({
    expiry: "201705",
    short: 30,
  });
});

import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { PARTS } from "../interface/parts.ts";
import { pathIn } from "../support/fixture.ts";
import { readAll } from "../support/readings.ts";
import { makeResends, makeStore } from "./store.ts";

// Records what the code of this checkout stores and offers, in a folder named after its commit or after the argument.

const EXAMPLES = [
  "check/positions.csv",
  "check/trades.csv",
  "delivery/allocation.csv",
  "delivery/goods.csv",
  "files/export.csv",
];

const release = process.argv[2] ?? execFileSync("git", ["rev-parse", "--short=7", "HEAD"], { encoding: "utf8" }).trim();
if (existsSync(pathIn(release))) throw new Error(`${pathIn(release)} exists, and a release is recorded only once.`);

const scratch = mkdtempSync(join(tmpdir(), "lotwatch-release-"));
try {
  await makeStore(release, join(scratch, "story"));
  await makeResends(release, join(scratch, "resends"));
  const readings = await readAll(release, join(scratch, "readings"));
  writeFileSync(pathIn(release, "readings.json.gz"), gzipSync(JSON.stringify(readings)));
  cpSync("test/store/shapes", pathIn(release, "shapes"), { recursive: true });
  cpSync("sam/events", pathIn(release, "events"), { recursive: true });
  for (const path of EXAMPLES) cpSync(join("examples", path), pathIn(release, "folder", path));
  mkdirSync(pathIn(release, "interface"));
  for (const [name, describe] of Object.entries(PARTS)) {
    const lines = new Set(await describe(release, join(scratch, name)));
    writeFileSync(pathIn(release, "interface", `${name}.txt`), `${[...lines].join("\n")}\n`);
  }
  console.log(`Wrote ${pathIn(release)}.`);
} catch (error) {
  rmSync(pathIn(release), { recursive: true, force: true });
  throw error;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

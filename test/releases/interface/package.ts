import { execFile } from "node:child_process";
import { cpSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import manifest from "../../../package.json" with { type: "json" };
import { pathIn } from "../support/fixture.ts";

const CONSUMER = fileURLToPath(new URL("consumer.mjs", import.meta.url));

/** The exports, the library's results, the construct and its stateful resources. */
export async function describePackage(release, folder) {
  cpSync(pathIn(release, "folder"), folder, { recursive: true });
  const { stdout } = await promisify(execFile)(process.execPath, [CONSUMER], { cwd: folder });
  return [
    ...Object.keys(manifest.bin).map((name) => `bin ${name}`),
    ...Object.keys(manifest.exports).map((name) => `export ${name}`),
    ...stdout.trimEnd().split("\n"),
  ];
}

import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { SETTINGS_FILE } from "../../functions/lambda/variables.ts";
import type { FunctionName } from "../../infra/sizes.ts";
import { buildFunctions, ES_MODULES } from "../../scripts/build-functions.ts";
import type { Settings } from "../../shared/data/config/settings.ts";

/** From here they find DuckDB. */
const BUILT = "node_modules/.cache/lotwatch-bench";

/** What is timed runs as plain JavaScript, so that no compiler is timed with it. */
export const PROGRAMS = {
  lotwatch: "dist/cli/lotwatch.js",
  duckdb: `${BUILT}/duckdb.mjs`,
  peak: `./${BUILT}/peak.mjs`,
  lambda: `${BUILT}/lambda.mjs`,
  reader: `${BUILT}/reader.mjs`,
  bareHandler: `${BUILT}/bare-handler/index.mjs`,
} as const;

export async function buildPrograms(): Promise<void> {
  const entryPoints = ["duckdb", "peak", "lambda", "reader"].map((name) => `bench/programs/${name}.ts`);
  await build({ ...ES_MODULES, entryPoints, outdir: BUILT, outExtension: { ".js": ".mjs" }, packages: "external" });
  await buildFunctions(["bench/programs/bare-handler.ts"], BUILT);
}

/** A function's bundle with its settings beside it, as the construct lays it out. */
export function bundleOf(name: FunctionName, settings: Settings, folder: string): string {
  cpSync(join("dist/functions", name), join(folder, name), { recursive: true });
  writeFileSync(join(folder, name, SETTINGS_FILE), JSON.stringify(settings));
  return join(folder, name, "index.mjs");
}

import { cpSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { Stage } from "aws-cdk-lib";
import { Code } from "aws-cdk-lib/aws-lambda";
import type { Construct } from "constructs";
import { SETTINGS_FILE } from "../functions/lambda/variables.ts";
import type { Settings } from "../shared/data/config/settings.ts";
import type { FunctionName } from "./sizes.ts";

/**
 * A function's built bundle, with the settings beside it. The copy is in the cloud assembly and not in a temporary
 * folder, because after `--no-staging` SAM mounts it from where it lies.
 */
export function codeOf(scope: Construct, name: FunctionName, settings: Settings): Code {
  const built = dirname(createRequire(import.meta.url).resolve(`#functions/${name}/index.mjs`));
  const folder = resolve((Stage.of(scope) as Stage).assetOutdir, `lotwatch.${scope.node.addr}`, name);
  rmSync(folder, { recursive: true, force: true });
  cpSync(built, folder, { recursive: true, dereference: true });
  writeFileSync(join(folder, SETTINGS_FILE), JSON.stringify(settings));
  return Code.fromAsset(folder);
}

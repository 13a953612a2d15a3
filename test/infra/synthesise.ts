import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { App, Stack } from "aws-cdk-lib";
import { afterAll } from "vitest";
import { Lotwatch } from "../../infra/lotwatch.ts";

const root = mkdtempSync(join(tmpdir(), "lotwatch-cdk-"));
afterAll(() => rmSync(root, { recursive: true, force: true }));

/** A folder that lasts as long as the test file. */
export const scratch = () => mkdtempSync(join(root, "part-"));

/** The stack as cdk.json's app makes it. `extend` adds to it what a user's own app might. */
export function synthesise({ config = "examples/lotwatch.yaml", context, extend, ...props } = {}) {
  const app = new App({
    outdir: scratch(),
    context: { "aws:cdk:disable-asset-staging": true, "aws:cdk:enable-asset-metadata": true, ...context },
    // It takes ten seconds, and `cdk synth` runs it in CI.
    builtinCloudFormationValidation: false,
  });
  const stack = new Stack(app, "Lotwatch");
  const lotwatch = new Lotwatch(stack, "Lotwatch", { config, ...props });
  extend?.(lotwatch, stack);
  const { template, templateFullPath } = app.synth().getStackArtifact(stack.artifactId);
  return { app, lotwatch, template, path: templateFullPath };
}

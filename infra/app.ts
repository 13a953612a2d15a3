import { existsSync } from "node:fs";
import { App, Stack } from "aws-cdk-lib";
import { InputError } from "../shared/terms/input-error.ts";
import { Lotwatch } from "./lotwatch.ts";

// The app that cdk.json runs. `-c config=FILE` and `-c rules=DIR` stand for the command line's --config and --rules,
// and `-c stack=NAME` makes a second deployment in the same account and region.

const OWN = "lotwatch.yaml";
const EXAMPLE = "examples/lotwatch.yaml";

const app = new App({ autoSynth: false });
const named = (key: string): string | undefined => app.node.tryGetContext(key) || undefined;

try {
  const config = named("config") ?? (existsSync(OWN) ? OWN : EXAMPLE);
  if (config === EXAMPLE && !named("config"))
    console.error(`There is no ${OWN}, so this stack is for ${EXAMPLE}. Name your own with -c config=FILE.`);
  const stack = new Stack(app, "Lotwatch", {
    stackName: named("stack"),
    description: "lotwatch: position limits and delivery deadlines",
  });
  new Lotwatch(stack, "Lotwatch", { config, rules: named("rules") });
  app.synth();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}

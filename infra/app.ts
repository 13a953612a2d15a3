import { App } from "aws-cdk-lib";
import { InputError } from "../shared/terms/input-error.ts";
import { stackIn } from "./stack.ts";

// The app that cdk.json runs.

const app = new App({ autoSynth: false });
try {
  stackIn(app);
  app.synth();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}

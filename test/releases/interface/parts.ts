import { describeCommands } from "./commands.ts";
import { describeDeclarations } from "./declarations.ts";
import { describePackage } from "./package.ts";
import { describeResults } from "./results.ts";

/**
 * Each gives one line for each thing that the checkout offers, from a release's input files and an empty folder.
 * An addition is then a new line, and a change is a line lost.
 */
export const PARTS = {
  commands: describeCommands,
  results: describeResults,
  package: describePackage,
  declarations: describeDeclarations,
};

import { loadSettings } from "../../shared/reading/settings/settings.ts";
import { startLambda } from "../aws/lambda.ts";
import { STANDARD } from "../data/files.ts";
import { medians, node, type Sample } from "../runs/measure.ts";
import { against, type BenchPart, printResults } from "../runs/part.ts";
import { bundleOf, PROGRAMS } from "../runs/programs.ts";

/** From a new process to its first answer. Ours is given a time in the future: it sets itself up, and then refuses. */
async function coldStart(bundle: string, refuses: boolean): Promise<Sample> {
  const started = performance.now();
  const lambda = startLambda(bundle, "http://127.0.0.1:9");
  const { error } = await lambda.call({ event: { at: "2040-01-01T00:00:00Z" }, now: Date.now() });
  const milliseconds = performance.now() - started;
  await lambda.stop();
  if (refuses ? !error?.includes("in the future") : error) throw new Error(`${bundle} did not start: ${error}`);
  return { milliseconds };
}

export const startPart: BenchPart = async ({ runs, filesOf, newFolder }) => {
  const settings = loadSettings(filesOf(STANDARD).config);
  const tick = bundleOf("tick", settings, newFolder());
  const watchdog = bundleOf("watchdog", settings, newFolder());
  const took = await medians(3 * runs, {
    bare: () => coldStart(PROGRAMS.bareHandler, false),
    tick: () => coldStart(tick, true),
    watchdog: () => coldStart(watchdog, true),
    node: () => node(["-e", "0"]),
    limits: () => node([PROGRAMS.lotwatch, "limits", "EBM", "202405"]),
  });
  printResults([
    against("cold start of tick, against a bare handler", took.tick, took.bare, 1.5),
    against("cold start of watchdog", took.watchdog, took.bare, 1.5),
    against("limits EBM 202405, against node -e 0", took.limits, took.node, 3),
  ]);
};

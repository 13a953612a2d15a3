import { pathToFileURL } from "node:url";
import { peakMegabytes } from "./peak-memory.ts";

// Stands for Lambda's runtime: loads the bundle that it is given, calls it with each event, and says what that took.

export interface Call {
  readonly event: unknown;
  /** What the function's clock is to show. */
  readonly now: number;
}

export interface CallResult {
  readonly error?: string;
  /** For the first call, with the start of the process. */
  readonly cpuMilliseconds: number;
  readonly peakMegabytes: number;
}

const loading = import(pathToFileURL(process.argv[2] as string).href);
const realNow = Date.now;
let before = 0;

process.on("disconnect", () => process.exit());
process.on("message", async ({ event, now }: Call) => {
  const offset = now - realNow();
  Date.now = () => realNow() + offset;
  const { handler } = await loading;
  const error = await handler(event, {}).then(
    () => undefined,
    ({ message }: Error) => message,
  );
  const { userCPUTime, systemCPUTime } = process.resourceUsage();
  const used = (userCPUTime + systemCPUTime) / 1000;
  process.send?.({ error, cpuMilliseconds: used - before, peakMegabytes: peakMegabytes() } satisfies CallResult);
  before = used;
});

import { type FunctionName, memoryOf } from "../../infra/sizes.ts";
import { loadSettings } from "../../shared/reading/settings/settings.ts";
import { bundleOf } from "../runs/programs.ts";
import { type Lambda, startLambda } from "./lambda.ts";
import { type Services, startServices } from "./services.ts";
import { sumOf, type Usage } from "./usage.ts";

/** The most that any one invocation of a function took. */
export interface Worst {
  cpuMilliseconds: number;
  /** In Lambda, by the model below. */
  milliseconds: number;
  peakMegabytes: number;
}

export interface WarmBundles {
  readonly services: Services;
  readonly worst: Map<FunctionName, Worst>;
  /** Works through the pending events, at a time, until they give rise to no more or `until` one is for. */
  settle(now: number, until?: FunctionName): Promise<Usage>;
  /** How many different metrics the functions have written. */
  metrics(): number;
  close(): Promise<void>;
}

/** Lambda gives a whole processor at this many megabytes, and a share of one below it. */
const ONE_PROCESSOR = 1769;

/** Lambda's own three lines in the log, for each invocation. */
const PLATFORM_LOG_BYTES = 350;

/** The built bundles, each in a process that stays warm, against services that count. One runs at a time. */
export async function startDeployment(config: string, folder: string, most?: number): Promise<WarmBundles> {
  const loaded = loadSettings(config);
  // Waiting for SES's rate would only slow the benchmark. The bill adds it.
  const settings = { ...loaded, config: { ...loaded.config, mailsPerSecond: 1e6 } };
  const services = await startServices();
  const { usage, pending } = services;
  const lambdas = new Map<FunctionName, Lambda>();
  const worst = new Map<FunctionName, Worst>();

  async function invoke(name: FunctionName, event: unknown, now: number): Promise<void> {
    const memory = memoryOf(name, most);
    const lambda = lambdas.get(name) ?? startLambda(bundleOf(name, settings, folder), services.endpoint, memory);
    lambdas.set(name, lambda);
    const waited = services.waited();
    const logged = lambda.log().length;
    const { error, cpuMilliseconds, peakMegabytes } = await lambda.call({ event, now });
    if (error) throw new Error(`${name} failed: ${error}`);
    // The processor time at the function's share, and then every request as if none overlapped.
    const milliseconds = cpuMilliseconds * Math.max(1, ONE_PROCESSOR / memory) + services.waited() - waited;
    usage.invocations++;
    usage.gigabyteSeconds += (memory / 1024) * (milliseconds / 1000);
    usage.logBytes += PLATFORM_LOG_BYTES + lambda.log().length - logged;
    const before = worst.get(name);
    const slowest = before && before.milliseconds > milliseconds ? before : { cpuMilliseconds, milliseconds };
    worst.set(name, { ...slowest, peakMegabytes });
  }

  let counted = { ...usage };
  let ahead = Number.NEGATIVE_INFINITY;
  return {
    services,
    worst,
    async settle(now, until) {
      while (pending[0] && pending[0][0] !== until) {
        // The functions' clock runs on while they work. If it went back, each mail would wait for the one before.
        ahead = Math.max(ahead, now - Date.now());
        await invoke(...(pending.shift() as [FunctionName, unknown]), Date.now() + ahead);
      }
      const since = sumOf([1, usage], [-1, counted]);
      counted = { ...usage };
      return since;
    },
    metrics: () => new Set([...lambdas.values()].flatMap((lambda) => lambda.log().match(/"Name":"\w+"/g) ?? [])).size,
    async close() {
      await Promise.all([...lambdas.values()].map((lambda) => lambda.stop()));
      await services.close();
    },
  };
}

import { count, print, table } from "../../cli/terminal/terminal.ts";
import { SIZES } from "../../infra/sizes.ts";
import { LIMITS } from "../../shared/reading/problems/limits.ts";
import { MINUTE } from "../../shared/terms/instant.ts";
import { startDeployment } from "../aws/deployment.ts";
import { DAY } from "../data/market.ts";
import type { FileShape } from "../data/positions.ts";
import { type BenchPart, seconds } from "../runs/part.ts";

/** The most rows and accounts that a file may have: all of one member's, and spread over many. */
const LARGEST = { rows: LIMITS.rows, rowsPerAccount: LIMITS.rows / LIMITS.accounts };
const SHAPES: readonly FileShape[] = [
  { ...LARGEST, members: 1 },
  { ...LARGEST, members: 1000 },
];

export const sizesPart: BenchPart = async ({ filesOf, newFolder }) => {
  for (const shape of SHAPES) {
    const { config, positions, openInterestFile, bytes, accounts } = filesOf(shape);
    const { services, settle, worst, close } = await startDeployment(config, newFolder());
    const evening = Date.parse(`${DAY}T19:00+02:00`);
    const morning = Date.parse(`${DAY}T08:00+02:00`) + 24 * 60 * MINUTE;
    try {
      services.upload(openInterestFile, DAY, evening);
      await settle(evening);
      services.upload(positions, DAY, evening);
      services.unitsByPartition.clear();
      const { writeUnits } = await settle(evening, "reconcile");
      const hottest = [...services.unitsByPartition.values()].reduce((a, b) => Math.max(a, b));
      await settle(evening);
      for (const name of ["tick", "watchdog"] as const) {
        services.pending.push([name, { at: new Date(morning).toISOString() }]);
        await settle(morning);
      }
      const size = `${count(shape.rows)} rows, ${count(accounts)} accounts and ${Math.round(bytes / 1e6)} MB`;
      print(`${size}, of ${count(shape.members)} member(s).`);
      print(`Storing it takes ${count(writeUnits)} write units, at most ${count(hottest)} of them in one partition.\n`);
      const rows = [...worst].map(([name, { cpuMilliseconds, milliseconds, peakMegabytes }]) => {
        const { memory, timeout } = SIZES[name];
        const fits = peakMegabytes < memory && milliseconds < timeout * 1000;
        return [
          name,
          Math.round(peakMegabytes),
          memory,
          seconds(cpuMilliseconds),
          seconds(milliseconds),
          timeout,
          fits ? "fits" : "OVER",
        ];
      });
      print(`${table(["Function", "Peak MB", "Has MB", "Processor", "Modelled", "Time-out", ""], rows)}\n`);
    } finally {
      await close();
    }
  }
};

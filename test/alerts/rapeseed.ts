import { leaveSignal } from "../../shared/keeping/signals.ts";
import { startSystem, time } from "../support/system.ts";

// ECO 202408 (Notice 2023-013, 2,400 lots) ends on 31 July 2024. At each close:
// 24 July 3,120 | 25 July 2,880 | 26 July 2,640 | 29 to 31 July 2,400

export const FILLER = Array.from(
  { length: 18 },
  (_, index) => `ALPHA,C-${index},client,H-${index},ECO,202411,${20 + 7 * index},0`,
);
export const OPENED = ["opened breach position-limit MILL 4000"];

/** MILL's two accounts. */
export const mill = (first, second, market = "ECO,202408") =>
  [first, second].map((lots, index) => `ALPHA,A-${index + 1},client,MILL,${market},${lots},0`);

/** Times are given without their year. */
export async function start(config = {}) {
  const reminders = { daysBefore: [], hoursBefore: [] };
  const settings = { members: [{ id: "ALPHA", recipients: ["ops@alpha.example"] }], reminders, ...config };
  const system = await startSystem(settings);
  const news = (at) => system.news(`2024-${at}`, "ALPHA", "finding", "feed");
  return {
    system,
    settings,
    news,
    mails: async (at) => (await system.run(`2024-${at}`)).filter(({ member }) => member === "ALPHA"),
    async file(at, rows, upload?) {
      await system.ingest(`2024-${at}`, rows, upload);
      return news(at);
    },
    ack: (episode) =>
      leaveSignal(system.runtime.table, "ALPHA", {
        kind: "ack",
        key: episode,
        episode,
        by: "desk",
        at: time("2024-07-24"),
      }),
  };
}

/** MILL has been told of 4,000 lots at the close of 24 July, as ALPHA-E1. */
export async function breach(others = FILLER, config = {}) {
  const started = await start(config);
  await started.file("07-24", [...others, ...mill(2500, 1500)]);
  return started;
}

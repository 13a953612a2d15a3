import { ingest } from "../../shared/jobs/inbox/ingest.ts";
import { runMember, sendMail } from "../../shared/jobs/running/member.ts";
import { runtimeOf } from "../../shared/jobs/runtime/runtime.ts";
import { bytesSource } from "../../shared/reading/bytes/source.ts";
import { MemorySes } from "./memory-ses.ts";
import { MemoryTable } from "./memory-table.ts";
import { HEADER, settingsWith, time } from "./settings.ts";

/** The jobs as a deployment runs them, one at a time, on a clock that moves only when they sleep or the test says. */
export function startWorkers(start, config = {}) {
  const clock = { now: time(start) };
  const [table, ses] = [new MemoryTable(), new MemorySes(() => clock.now)];
  const seen = { commands: [], retries: [], metrics: new Map() };
  /** Each stands in for SES on one request. */
  const faults = [];
  const runtime = runtimeOf(settingsWith(config), {
    table: { name: "lotwatch", client: { send: (command) => seen.commands.push(command) && table.send(command) } },
    ses: { send: async (command) => (faults.shift() ?? ((answer) => answer()))(() => ses.answer(command)) },
    queues: { members: async () => {}, send: async (_job, delay) => void seen.retries.push(delay) },
    alone: false,
    monitor: { log() {}, metric: (name, value) => seen.metrics.set(name, value) },
    now: () => clock.now,
    async sleep(milliseconds) {
      clock.now += milliseconds;
    },
  });
  return {
    ...{ runtime, clock, table, faults, ...seen, accepted: ses.accepted },
    file(...rows) {
      const source = bytesSource("file.csv", `${[HEADER, ...rows].join("\n")}\n`);
      return ingest(runtime, { source, feed: "main", savedAt: clock.now, receivedAt: clock.now });
    },
    judge: (member = "ALPHA") => runMember(runtime, { member, at: clock.now }),
    send: (member = "ALPHA") => sendMail(runtime, { member }),
  };
}

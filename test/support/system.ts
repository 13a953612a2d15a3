import { handler as tick } from "../../functions/tick.ts";
import { SHIPPED } from "../../shared/data/rulebook/shipped.ts";
import { ingest } from "../../shared/jobs/inbox/ingest.ts";
import { takeMailEvent } from "../../shared/jobs/mail-event.ts";
import { runtimeOf, SILENT } from "../../shared/jobs/runtime/runtime.ts";
import { entryOf, readBody } from "../../shared/keeping/journal.ts";
import { bytesSource } from "../../shared/reading/bytes/source.ts";
import { sortable } from "../../shared/terms/instant.ts";
import { gist, parseMail } from "./mail-reading.ts";
import { MemorySes, reportsOf } from "./memory-ses.ts";
import { MemoryTable } from "./memory-table.ts";
import { HEADER, settingsWith, time } from "./settings.ts";

export { gist, parseMail } from "./mail-reading.ts";
export { HEADER, OPERATOR, settingsWith, time } from "./settings.ts";

/** The whole system as `--local` runs it, but with the table and the mail in memory. */
export async function startSystem(config = {}, rules = SHIPPED) {
  const ses = new MemorySes(Date.now);
  const table = { client: new MemoryTable(), name: "lotwatch" };
  const edges = { table, ses, alone: true, monitor: SILENT, now: Date.now, sleep: async () => {} };
  let runtime = runtimeOf(settingsWith(config, rules), edges);
  let received = Date.UTC(2040, 0);

  /** Runs, and gives what SES took, each with the journal's items and their gists. */
  async function send(at) {
    const before = ses.accepted.length;
    const { summary } = await tick({ at: sortable(time(at)) }, { runtime });
    if (summary.failed.length + summary.unsent.length > 0) throw new Error(JSON.stringify(summary));
    const mails = [];
    for (const accepted of ses.accepted.slice(before)) {
      await takeMailEvent(runtime, reportsOf(accepted).at(-1));
      const { reference, raw } = accepted;
      const { member } = summary.sent.find((sent) => sent.reference === reference);
      const entry = await entryOf(runtime.table, member, Number(reference.split("-").at(-2)));
      const { items } = (await readBody(runtime.table, entry)).mails.find((mail) => mail.reference === reference);
      mails.push({ raw, member, items, gists: items.map(gist) });
    }
    return mails;
  }

  return {
    get runtime() {
      return runtime;
    },

    /** Stores a file's text. Position rows may be given as an array, without the header. */
    ingest(asOf, content, upload = {}) {
      const text = Array.isArray(content) ? `${[HEADER, ...content].join("\n")}\n` : content;
      const source = bytesSource("file.csv", text);
      return ingest(runtime, { source, feed: "main", savedAt: time(asOf), receivedAt: ++received, ...upload });
    },

    /** Runs, and gives the mails that were written, each with the journal's items and their gists. */
    async run(at) {
      return Promise.all((await send(at)).map(async ({ raw, ...known }) => ({ ...(await parseMail(raw)), ...known })));
    },

    /** Runs, and gives the gists of what one journal sent, optionally of some kinds of topic only. */
    async news(at, member = "ALPHA", ...kinds) {
      const items = (await send(at)).filter((mail) => mail.member === member).flatMap((mail) => mail.items);
      return items.filter(({ topic }) => kinds.length === 0 || kinds.includes(topic.kind)).map(gist);
    },

    /** Starts again on the same table with other settings, as a new deployment would. */
    async reconfigure(next, nextRules = rules) {
      runtime = runtimeOf(settingsWith(next, nextRules), edges);
    },
  };
}

import { randomUUID } from "node:crypto";
import { userInfo } from "node:os";
import type { Command } from "commander";
import { LAST_DATE } from "../../shared/jobs/audit/status.ts";
import type { Runtime } from "../../shared/jobs/runtime/runtime.ts";
import { leaveSignal } from "../../shared/keeping/signals.ts";
import { feedsFiled, snapshotsAt } from "../../shared/keeping/snapshots.ts";
import { canonicalCode } from "../../shared/terms/code.ts";
import { InputError } from "../../shared/terms/input-error.ts";
import type { Retirement } from "../../shared/watching/episodes/trust.ts";
import { refOf } from "../../shared/watching/episodes/trust.ts";
import { feedsDue } from "../../shared/watching/episodes/view.ts";
import type { TargetOptions } from "../targets/target.ts";
import { withExistingTarget, withTargetOptions } from "../targets/target.ts";
import { print, printJson } from "../terminal/terminal.ts";

interface Options extends TargetOptions {
  readonly feed?: string;
  readonly reason: string;
  readonly by?: string;
}

export function define(command: Command): void {
  command
    .argument("<member>", "the member's id")
    .option("--feed <name>", "one feed (default: all of the member's)")
    .requiredOption("--reason <text>", "why, for the record")
    .option("--by <name>", "who retires it, for the record (default: your login name)");
  withTargetOptions(command, [
    'retire ALPHA --feed old-system --reason "Replaced by main" --stack Lotwatch',
    'retire DELTA --reason "Left on 31 March" --stack Lotwatch',
  ]).action(retire);
}

function retire(given: string, options: Options): Promise<void> {
  const member = canonicalCode(given);
  const reason = options.reason.trim();
  if (!reason) throw new InputError("--reason is empty. Say why, for the record.");
  return withExistingTarget(options, async ({ runtime }) => {
    const by = options.by ?? userInfo().username;
    const feeds = await retirementsOf(runtime, member, options.feed?.toLowerCase());
    await leaveSignal(runtime.table, member, { kind: "retire", key: `retire ${randomUUID()}`, feeds, by, reason });
    const names = feeds.map(({ feed }) => feed);
    if (options.json) return printJson({ member, feeds: names, by, reason });
    print(
      `Retired ${member}'s feed ${names.join(" and ")}. From the next run it is neither counted nor chased, until it files again.`,
    );
  });
}

async function retirementsOf({ table, config }: Runtime, id: string, only: string | undefined): Promise<Retirement[]> {
  const member = config.members.find((candidate) => candidate.id === id);
  const snapshots = await snapshotsAt(table, await feedsFiled(table, id), LAST_DATE);
  if (!member && snapshots.length === 0)
    throw new InputError(`${id} is not in the configuration, and has never been in a file.`);
  const known = feedsDue({ member, snapshots });
  if (only !== undefined && !known.includes(only))
    throw new InputError(`${id} has no feed ${only}. Its feeds are ${known.join(", ")}.`);
  return (only === undefined ? known : [only]).map((feed) => {
    const last = snapshots.find((snapshot) => snapshot.feed === feed);
    return { feed, last: last && refOf(last) };
  });
}

import { randomUUID } from "node:crypto";
import { userInfo } from "node:os";
import type { Command } from "commander";
import { openEpisodes } from "../../shared/jobs/audit/status.ts";
import { leaveSignal } from "../../shared/keeping/signals.ts";
import { canonicalCode } from "../../shared/terms/code.ts";
import { InputError } from "../../shared/terms/input-error.ts";
import { accountsToConfirm, memberOfEpisode } from "../../shared/watching/episodes/episodes.ts";
import { type TargetOptions, withExistingTarget, withTargetOptions } from "../targets/target.ts";
import { print, printJson } from "../terminal/terminal.ts";
import { gistOf } from "../views/gist.ts";
import { episodeJson } from "../views/records.ts";

interface Options extends TargetOptions {
  readonly by?: string;
}

export function define(command: Command): void {
  command
    .argument("<episode>", "its id, from a mail or from `status`")
    .option("--by <name>", "who acknowledges it, for the record (default: your login name)");
  withTargetOptions(command, [
    "ack ALPHA-E1 --stack Lotwatch",
    'ack ALPHA-E1 --by "Risk desk" --local .lotwatch',
  ]).action(acknowledge);
}

function acknowledge(given: string, options: Options): Promise<void> {
  const id = canonicalCode(given);
  return withExistingTarget(options, async ({ runtime: { table, rulebook, now } }) => {
    const member = memberOfEpisode(id);
    const episode = member && (await openEpisodes(table, member)).find((open) => open.id === id);
    if (!member || !episode)
      throw new InputError(`${given} is not an open episode. \`lotwatch status\` lists those that are.`);
    const acknowledged = { at: now(), by: options.by ?? userInfo().username };
    await leaveSignal(table, member, { kind: "ack", key: `ack ${randomUUID()}`, episode: id, ...acknowledged });
    if (options.json) return printJson(episodeJson({ ...episode, acknowledged }, rulebook));
    const confirms = episode.operators !== undefined || accountsToConfirm(episode.topic).length > 0;
    const effect = confirms
      ? "That confirms the data, and the next run judges by it."
      : "It gets no more reminders unless it gets worse.";
    print(`Acknowledged ${id} (${gistOf(episode.topic)}). ${effect}`);
  });
}

import { basename } from "node:path";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { CloudFormationClient, DescribeStacksCommand } from "@aws-sdk/client-cloudformation";
import { InvokeCommand, LambdaClient } from "@aws-sdk/client-lambda";
import { PutObjectCommand, S3Client } from "@aws-sdk/client-s3";
import type { Scheduled } from "../../functions/lambda/scheduled.ts";
import { OUTPUTS } from "../../functions/lambda/variables.ts";
import type { Settings } from "../../shared/data/config/settings.ts";
import { requireKnownFeed } from "../../shared/jobs/inbox/inbox.ts";
import { AS_OF_METADATA, OPERATORS_PREFIX } from "../../shared/jobs/inbox/inbox-keys.ts";
import { readUpload, type Upload } from "../../shared/jobs/inbox/ingest.ts";
import { dynamoClient, sesClient } from "../../shared/jobs/runtime/clients.ts";
import { type Runtime, runtimeOf, SILENT } from "../../shared/jobs/runtime/runtime.ts";
import type { Ticked } from "../../shared/jobs/tick.ts";
import { InputError } from "../../shared/terms/input-error.ts";
import { type Instant, instantOf, sortable } from "../../shared/terms/instant.ts";
import type { Target } from "../options/target.ts";
import { say } from "../terminal/terminal.ts";

export type Outputs = Record<keyof typeof OUTPUTS, string>;

/** A deployed stack. The runtime has its table, and the caller's own settings. */
export interface Deployment {
  readonly outputs: Outputs;
  readonly runtime: Runtime;
}

export async function openStack(name: string, settings: Settings): Promise<Target> {
  const { outputs, runtime } = await reachStack(name, settings);
  if (outputs.settings !== runtime.settingsId)
    say(`The configuration or rules here differ from those deployed in ${name}, which goes by its own.`);
  return {
    runtime,
    ingest: (upload) => putInInbox(runtime, outputs.inbox, { ...upload, notAfter: runtime.now() }),
    run: (at) => invokeTick(runtime, outputs.tick, at),
    close: async () => runtime.table.client.destroy(),
  };
}

/** Reaches a deployment with the caller's own credentials and region. */
export async function reachStack(name: string, settings: Settings): Promise<Deployment> {
  const outputs = await outputsOf(name);
  const runtime = runtimeOf(settings, {
    table: { client: dynamoClient(), name: outputs.table },
    ses: sesClient(),
    alone: false,
    monitor: SILENT,
    now: () => instantOf(Date.now()),
    sleep: (milliseconds) => sleep(milliseconds),
  });
  return { outputs, runtime };
}

async function outputsOf(name: string): Promise<Outputs> {
  const { Stacks } = await new CloudFormationClient()
    .send(new DescribeStacksCommand({ StackName: name }))
    .catch((error: Error) => {
      if (error.name === "ValidationError")
        throw new InputError(`There is no stack ${name} in this account and region.`);
      throw new Error(`Cannot reach the stack ${name}: ${error.message}. Check AWS_PROFILE and AWS_REGION.`);
    });
  const entries = Object.entries(OUTPUTS).map(([key, output]) => {
    const value = Stacks?.[0]?.Outputs?.find(({ OutputKey }) => OutputKey === output)?.OutputValue;
    if (!value) throw new InputError(`The stack ${name} has no output ${output}, so it is not a lotwatch deployment.`);
    return [key, value];
  });
  return Object.fromEntries(entries) as Outputs;
}

/** The file is read here first, so that its sender sees a refusal at once and not in a mail. */
async function putInInbox(runtime: Runtime, Bucket: string, upload: Upload): ReturnType<Target["ingest"]> {
  const { source, feed } = upload;
  requireKnownFeed(runtime, feed, undefined, source.name);
  const file = await readUpload(runtime, upload);
  // Positions with no time of their own date from when the file was saved, which S3 does not know.
  const undated = file.kind === "positions" && file.books.every((book) => book.asOf === undefined);
  const asOf = upload.asOf ?? (undated ? upload.savedAt : undefined);
  const Key = `${OPERATORS_PREFIX}${feed}/${basename(source.name)}`;
  const Metadata = asOf === undefined ? undefined : { [AS_OF_METADATA]: sortable(asOf) };
  await new S3Client().send(new PutObjectCommand({ Bucket, Key, Metadata, Body: await buffer(source.open()) }));
  return { kind: file.kind, members: [], notes: file.report.notes, uploadedTo: `s3://${Bucket}/${Key}` };
}

async function invokeTick({ now }: Runtime, tick: string, at: Instant): Promise<Ticked> {
  if (at > now()) throw new InputError("--at is in the future. A deployment only judges times that have come.");
  return invoke(tick, { at: sortable(at) });
}

/** Calls a scheduled function as its schedule would, and waits for the answer. */
export async function invoke<Answer>(FunctionName: string, event: Scheduled): Promise<Answer> {
  const { FunctionError, Payload } = await new LambdaClient().send(
    new InvokeCommand({ FunctionName, Payload: JSON.stringify(event) }),
  );
  const answer = JSON.parse(Payload?.transformToString() || "{}") as Answer & { errorMessage?: string };
  if (FunctionError) throw new Error(`The function ${FunctionName} failed: ${answer.errorMessage}`);
  return answer;
}

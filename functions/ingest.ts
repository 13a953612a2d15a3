import { GetObjectCommand, HeadObjectCommand, S3Client } from "@aws-sdk/client-s3";
import type { S3Event, S3EventRecord, SQSEvent } from "aws-lambda";
import { type InboxFile, takeFromInbox } from "../shared/jobs/inbox/inbox.ts";
import { AS_OF_METADATA } from "../shared/jobs/inbox/inbox-keys.ts";
import { instantOf } from "../shared/terms/instant.ts";
import { connectionFromEnvironment } from "./lambda/environment.ts";
import { handlerOf } from "./lambda/handler.ts";
import { eachMessage } from "./lambda/queues.ts";
import { IMPATIENT } from "./lambda/timeouts.ts";

let deployed: S3Client | undefined;

/** From S3, through a queue: stores each new file, and has its members checked. */
export const handler = handlerOf<SQSEvent, void>((event, runtime) =>
  // S3 tests a new queue with a message that has no records.
  eachMessage<Partial<S3Event>>(event, async ({ Records = [] }) => {
    const connection = connectionFromEnvironment();
    deployed ??= new S3Client({
      ...connection,
      forcePathStyle: connection.endpoint !== undefined,
      requestHandler: IMPATIENT,
    });
    for (const record of Records) {
      // The console makes a folder as an empty object.
      if (!/(\/|%2F)$/i.test(record.s3.object.key))
        await takeFromInbox(runtime, await fileOf(runtime.s3 ?? deployed, record));
    }
  }),
);

/** Reads the very version that the event names: the same key may have been written again since. */
async function fileOf(s3: S3Client, { s3: { bucket, object }, eventTime }: S3EventRecord): Promise<InboxFile> {
  const name = decodeURIComponent(object.key.replaceAll("+", " "));
  const version = { Bucket: bucket.name, Key: name, VersionId: object.versionId ?? undefined };
  const { Metadata, ContentLength } = await s3.send(new HeadObjectCommand(version));
  async function* open(): AsyncIterable<Uint8Array> {
    yield* (await s3.send(new GetObjectCommand(version))).Body as AsyncIterable<Uint8Array>;
  }
  return {
    source: { name, size: ContentLength, open },
    receivedAt: instantOf(Date.parse(eventTime)),
    asOf: Metadata?.[AS_OF_METADATA],
  };
}

import { spawn } from "node:child_process";
import { once } from "node:events";
import { CreateTableCommand } from "@aws-sdk/client-dynamodb";
import { S3 } from "@aws-sdk/client-s3";
import { SES } from "@aws-sdk/client-ses";
import { SNS } from "@aws-sdk/client-sns";
import { SQS } from "@aws-sdk/client-sqs";
import { dynamoClient } from "../../shared/jobs/runtime/clients.ts";
import { REGION } from "../infra/deployed.ts";
import { parseMail } from "../support/system.ts";

/** Starts `moto_server` on a free loopback port. */
export async function startMoto() {
  const server = spawn("moto_server", ["--host", "127.0.0.1", "--port", "0"], { stdio: ["ignore", "ignore", "pipe"] });
  let said = "";
  const endpoint = await new Promise((resolve, reject) => {
    server.on("error", () => reject(new Error("There is no moto_server on PATH. Install moto, flask and flask-cors.")));
    server.on("exit", () => reject(new Error(`moto_server ended:\n${said}`)));
    server.stderr.on("data", (text) => {
      said += text;
      const [, url] = /Running on (http:\S+)\s/.exec(said) ?? [];
      if (url) resolve(url);
    });
  });
  const seen = new Set();
  return {
    endpoint,
    s3: new S3({ endpoint, forcePathStyle: true }),
    ses: new SES({ endpoint }),
    sns: new SNS({ endpoint }),
    sqs: new SQS({ endpoint, useQueueUrlAsEndpoint: false }),

    /** The mails that its SES has taken since the last call. */
    async newMails() {
      const { ses } = await (await fetch(`${endpoint}/moto-api/data.json`)).json();
      const fresh = (ses?.RawMessage ?? []).filter(({ id }) => !seen.has(id) && seen.add(id));
      return Promise.all(
        fresh.map(async ({ id, raw_data }) => ({ ...(await parseMail(raw_data)), id, raw: raw_data })),
      );
    },

    async close() {
      server.kill();
      await once(server, "exit");
    },
  };
}

/** Makes the template's table, queues, topics, bucket and configuration set. moto's CloudFormation knows too few of the rest. */
export async function provision({ endpoint, s3, ses, sns, sqs }, stack) {
  for (const { ref: TableName, KeySchema, AttributeDefinitions, BillingMode } of stack.all("DynamoDB::Table"))
    await dynamoClient({ endpoint }).send(
      new CreateTableCommand({ TableName, KeySchema, AttributeDefinitions, BillingMode }),
    );
  for (const { id, VisibilityTimeout = 30 } of stack.all("SQS::Queue"))
    await sqs.createQueue({ QueueName: id, Attributes: { VisibilityTimeout: String(VisibilityTimeout) } });
  for (const { id } of stack.all("SNS::Topic")) await sns.createTopic({ Name: id });
  for (const { ref: Bucket, VersioningConfiguration, NotificationConfiguration } of stack.all("S3::Bucket")) {
    await s3.createBucket({ Bucket, CreateBucketConfiguration: { LocationConstraint: REGION } });
    await s3.putBucketVersioning({ Bucket, VersioningConfiguration });
    const QueueConfigurations = NotificationConfiguration.QueueConfigurations.map(({ Event, Queue }) => ({
      Events: [Event],
      QueueArn: Queue,
    }));
    await s3.putBucketNotificationConfiguration({ Bucket, NotificationConfiguration: { QueueConfigurations } });
  }
  for (const { ref: Name } of stack.all("SES::ConfigurationSet"))
    await ses.createConfigurationSet({ ConfigurationSet: { Name } });
}

import { DynamoDBClient, type DynamoDBClientConfig } from "@aws-sdk/client-dynamodb";
import { SESClient } from "@aws-sdk/client-ses";

/** Where a client connects. Empty means what the environment says. */
export type Connection = Pick<DynamoDBClientConfig, "region" | "credentials"> & { readonly endpoint?: string };

/** Well inside a mail's lease, so that a slow answer cannot overlap the next worker's try. */
export const SEND_TIMEOUT = 20_000;

export function dynamoClient(connection: Connection = {}): DynamoDBClient {
  const requestHandler = { connectionTimeout: 5_000, requestTimeout: 20_000, throwOnRequestTimeout: true };
  return new DynamoDBClient({ ...connection, maxAttempts: 6, requestHandler });
}

/** SES has no idempotency key, so the SDK must not retry: it would send the mail again. The journal retries. */
export function sesClient(connection: Connection = {}): SESClient {
  const requestHandler = { connectionTimeout: 5_000, requestTimeout: SEND_TIMEOUT, throwOnRequestTimeout: true };
  return new SESClient({ ...connection, maxAttempts: 1, requestHandler });
}

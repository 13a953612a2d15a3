import { randomUUID } from "node:crypto";
import {
  type AttributeValue,
  DeleteItemCommand,
  type DynamoDBClient,
  GetItemCommand,
  PutItemCommand,
  QueryCommand,
} from "@aws-sdk/client-dynamodb";
import { type Instant, instantOf } from "../../terms/instant.ts";

/** The version of the items in the table. Each item carries it. */
export const STORE_FORMAT = 1;

/** The one table. Every read is consistent, and no write needs a transaction or an index. */
export interface Table {
  readonly client: DynamoDBClient;
  readonly name: string;
  /** Until when a record that is written now has to be kept. */
  readonly retainUntil: () => Instant;
}

export type Key = readonly [partition: string, sort: string];

export interface Stored<Data> {
  readonly sort: string;
  readonly data: Data;
  readonly bytes?: Uint8Array;
  /** Changes with each write. */
  readonly revision: string;
  /** From then on DynamoDB may delete it. Absent for what is permanent. */
  readonly keptUntil?: Instant;
}

export interface Content<Data> {
  readonly data: Data;
  readonly bytes?: Uint8Array;
  /** State, as opposed to a record, outlives the retention period. */
  readonly permanent?: boolean;
}

/** Joins the parts of a key so that no text from a file can reach into another's partition. */
export function path(...parts: string[]): string {
  return parts.map((part) => part.replace(/[%#]/g, encodeURIComponent)).join("#");
}

export async function get<Data>(table: Table, key: Key): Promise<Stored<Data> | undefined> {
  const { Item } = await table.client.send(
    new GetItemCommand({ TableName: table.name, Key: keyOf(key), ConsistentRead: true }),
  );
  return Item && storedOf(Item);
}

export async function put<Data>(table: Table, key: Key, content: Content<Data>): Promise<void> {
  await table.client.send(
    new PutItemCommand({ TableName: table.name, Item: itemOf(table, key, content, randomUUID()) }),
  );
}

/**
 * Writes only if the item is still at `revision`, or with none given, if it does not exist. Returns the new revision,
 * or nothing when another writer came first.
 */
export async function putIfUnchanged<Data>(
  table: Table,
  key: Key,
  content: Content<Data>,
  revision?: string,
): Promise<string | undefined> {
  const mine = randomUUID();
  const unchanged = revision ? "revision = :expected" : "attribute_not_exists(pk)";
  // The SDK repeats a write whose answer was lost, and that must not look like a lost race.
  const alreadyMine = "revision = :mine";
  try {
    await table.client.send(
      new PutItemCommand({
        TableName: table.name,
        Item: itemOf(table, key, content, mine),
        ConditionExpression: `${unchanged} OR ${alreadyMine}`,
        ExpressionAttributeValues: { ":mine": { S: mine }, ...(revision && { ":expected": { S: revision } }) },
      }),
    );
    return mine;
  } catch (error) {
    if ((error as Error).name === "ConditionalCheckFailedException") return undefined;
    throw error;
  }
}

export async function remove(table: Table, key: Key): Promise<void> {
  await table.client.send(new DeleteItemCommand({ TableName: table.name, Key: keyOf(key) }));
}

export interface Range {
  /** Both ends are included, and `to` takes in every sort key that starts with it. */
  readonly from?: string;
  readonly to?: string;
  readonly newestFirst?: boolean;
  /** How many items to read at a time, for a caller that will stop early. */
  readonly pageSize?: number;
}

const [FIRST_SORT, AFTER_ANY] = ["\u0001", "\u{10ffff}"];

export async function* query<Data>(table: Table, partition: string, range: Range = {}): AsyncIterable<Stored<Data>> {
  let start: Record<string, AttributeValue> | undefined;
  do {
    const page = await table.client.send(
      new QueryCommand({
        TableName: table.name,
        KeyConditionExpression: "pk = :pk AND sk BETWEEN :from AND :to",
        ExpressionAttributeValues: {
          ":pk": { S: partition },
          ":from": { S: range.from ?? FIRST_SORT },
          ":to": { S: `${range.to ?? ""}${AFTER_ANY}` },
        },
        ScanIndexForward: !range.newestFirst,
        Limit: range.pageSize,
        ExclusiveStartKey: start,
        ConsistentRead: true,
      }),
    );
    for (const item of page.Items ?? []) yield storedOf(item);
    start = page.LastEvaluatedKey;
  } while (start);
}

export async function list<Data>(table: Table, partition: string, range?: Range): Promise<Stored<Data>[]> {
  const items: Stored<Data>[] = [];
  for await (const item of query<Data>(table, partition, range)) items.push(item);
  return items;
}

/** The last item of a partition, up to a sort key. */
export async function last<Data>(table: Table, partition: string, to?: string): Promise<Stored<Data> | undefined> {
  for await (const item of query<Data>(table, partition, { to, newestFirst: true, pageSize: 1 })) return item;
  return undefined;
}

function keyOf([partition, sort]: Key): Record<string, AttributeValue> {
  return { pk: { S: partition }, sk: { S: sort } };
}

function itemOf<Data>(
  table: Table,
  key: Key,
  { data, bytes, permanent }: Content<Data>,
  revision: string,
): Record<string, AttributeValue> {
  return {
    ...keyOf(key),
    format: { N: String(STORE_FORMAT) },
    revision: { S: revision },
    data: { S: JSON.stringify(data) },
    ...(bytes && { bytes: { B: bytes } }),
    ...(!permanent && { expires: { N: String(Math.ceil(table.retainUntil() / 1000)) } }),
  };
}

function storedOf<Data>(item: Record<string, AttributeValue>): Stored<Data> {
  if (Number(item.format?.N) !== STORE_FORMAT) {
    throw new Error(
      `The table has an item in format ${item.format?.N}, and this release reads ${STORE_FORMAT}. Upgrade lotwatch.`,
    );
  }
  const data = JSON.parse(item.data?.S as string) as Data;
  const keptUntil = item.expires && instantOf(Number(item.expires.N) * 1000);
  return { sort: item.sk?.S as string, data, bytes: item.bytes?.B, revision: item.revision?.S as string, keptUntil };
}

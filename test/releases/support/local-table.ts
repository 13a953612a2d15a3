import { once } from "node:events";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import {
  BatchWriteItemCommand,
  CreateTableCommand,
  DescribeTableCommand,
  DynamoDBClient,
  paginateScan,
} from "@aws-sdk/client-dynamodb";
import dynalite from "dynalite";

// The database of a `--local` folder, reached with none of the product's code.

const TableName = "lotwatch";
const BATCH = 25;

async function withDatabase(folder, use) {
  mkdirSync(folder, { recursive: true });
  const server = dynalite({ path: join(folder, "database"), createTableMs: 0 });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const client = new DynamoDBClient({
    endpoint: `http://127.0.0.1:${server.address().port}`,
    region: "eu-west-3",
    credentials: { accessKeyId: "local", secretAccessKey: "local" },
  });
  try {
    return await use(client);
  } finally {
    client.destroy();
    await promisify(server.close).call(server);
  }
}

/** Makes the database, with these raw items in it. */
export function writeItems(folder, items) {
  return withDatabase(folder, async (client) => {
    await createTable(client);
    for (let start = 0; start < items.length; start += BATCH) {
      const puts = items.slice(start, start + BATCH).map((Item) => ({ PutRequest: { Item } }));
      await client.send(new BatchWriteItemCommand({ RequestItems: { [TableName]: puts } }));
    }
  });
}

export function itemsIn(folder) {
  return withDatabase(folder, async (client) => {
    const items = [];
    for await (const page of paginateScan({ client }, { TableName })) items.push(...page.Items);
    return items;
  });
}

async function createTable(client) {
  await client.send(
    new CreateTableCommand({
      TableName,
      BillingMode: "PAY_PER_REQUEST",
      AttributeDefinitions: ["pk", "sk"].map((AttributeName) => ({ AttributeName, AttributeType: "S" })),
      KeySchema: [
        { AttributeName: "pk", KeyType: "HASH" },
        { AttributeName: "sk", KeyType: "RANGE" },
      ],
    }),
  );
  let status = "CREATING";
  while (status === "CREATING") status = (await client.send(new DescribeTableCommand({ TableName }))).Table.TableStatus;
}

import { DeleteItemCommand, GetItemCommand, PutItemCommand, QueryCommand } from "@aws-sdk/client-dynamodb";

const [ITEM_BYTES, PAGE_BYTES] = [400 * 1024, 1024 * 1024];

/** An error as the SDK throws it. With no status, no answer came. */
export function awsError(name, message, httpStatusCode?) {
  return Object.assign(new Error(message), { name, $metadata: { httpStatusCode } });
}

/**
 * Stands in for the DynamoDB client, on the calls that the store makes, and throws on any other.
 * test/store/table.test.ts holds it to dynalite's answers.
 */
export class MemoryTable {
  /** Each partition is a sorted array that is replaced and never changed, so a copy is cheap. */
  constructor(readonly partitions = new Map()) {}

  copy() {
    return new MemoryTable(new Map(this.partitions));
  }

  async send(command) {
    return this.answer(command);
  }

  answer(command) {
    const { input } = command;
    if (command instanceof PutItemCommand) return this.#put(input);
    if (command instanceof DeleteItemCommand) return this.#delete(input);
    if (!input.ConsistentRead) throw new Error("The memory table has only consistent reads.");
    if (command instanceof GetItemCommand) return { Item: this.#find(input.Key) };
    if (command instanceof QueryCommand) return this.#query(input);
    throw new Error(`The memory table has no ${command.constructor.name}.`);
  }

  /** What DynamoDB's time to live does, up to a few days late and in no order: `spared` items are left for now. */
  expire(now, spared = (_item) => false) {
    for (const item of [...this.partitions.values()].flat()) {
      if (Number(item.expires?.N) * 1000 < now && !spared(item)) this.#replace(item);
    }
  }

  #find({ pk, sk }) {
    return this.partitions.get(pk.S)?.find((item) => item.sk.S === sk.S);
  }

  #replace({ pk, sk }, item?) {
    const items = (this.partitions.get(pk.S) ?? []).filter((other) => other.sk.S !== sk.S);
    if (item) items.splice(items.findLastIndex((other) => compare(other.sk.S, sk.S) < 0) + 1, 0, item);
    this.partitions.set(pk.S, items);
    return {};
  }

  #put(input) {
    if (sizeOf(input.Item) > ITEM_BYTES)
      throw awsError("ValidationException", "Item size has exceeded the maximum allowed size", 400);
    requireCondition(input, this.#find(input.Item));
    return this.#replace(input.Item, input.Item);
  }

  #delete(input) {
    requireCondition(input, this.#find(input.Key));
    return this.#replace(input.Key);
  }

  #query({ KeyConditionExpression, ExpressionAttributeValues: values, ScanIndexForward, Limit, ExclusiveStartKey }) {
    if (KeyConditionExpression !== "pk = :pk AND sk BETWEEN :from AND :to")
      throw new Error(`The memory table cannot read the condition ${KeyConditionExpression}.`);
    const [from, to] = [values[":from"].S, values[":to"].S];
    if (compare(from, to) > 0)
      throw awsError("ValidationException", "The bounds of BETWEEN are in the wrong order", 400);
    const items = this.partitions.get(values[":pk"].S) ?? [];
    const step = ScanIndexForward === false ? -1 : 1;
    const Items = [];
    let bytes = 0;
    for (let index = step > 0 ? 0 : items.length - 1; items[index]; index += step) {
      const { pk, sk } = items[index];
      if (compare(sk.S, from) < 0 || compare(sk.S, to) > 0) continue;
      if (ExclusiveStartKey && compare(sk.S, ExclusiveStartKey.sk.S) * step <= 0) continue;
      bytes += sizeOf(items[index]);
      if (Items.push(items[index]) === Limit || bytes >= PAGE_BYTES) return { Items, LastEvaluatedKey: { pk, sk } };
    }
    return { Items };
  }
}

function requireCondition({ ConditionExpression, ExpressionAttributeNames, ExpressionAttributeValues }, present) {
  const holds = (clause) => {
    const [, absent, name, sign, value] = /^(?:attribute_not_exists\((\w+)\)|(#?\w+) (<?=) (:\w+))$/.exec(clause) ?? [];
    if (!absent && !name) throw new Error(`The memory table cannot read the condition ${clause}.`);
    if (absent) return !present?.[absent];
    const held = present?.[ExpressionAttributeNames?.[name] ?? name];
    const given = ExpressionAttributeValues[value];
    return sign === "=" ? held?.S === given.S : Number(held?.N) <= Number(given.N);
  };
  if (ConditionExpression && !ConditionExpression.split(" OR ").some(holds))
    throw awsError("ConditionalCheckFailedException", "The conditional request failed", 400);
}

/** DynamoDB orders keys by their bytes in UTF-8, which is the order of their code points. */
function compare(a, b) {
  let at = 0;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

function sizeOf(item) {
  let bytes = 0;
  for (const name in item) bytes += name.length + Buffer.byteLength(item[name].S ?? item[name].N ?? item[name].B);
  return bytes;
}

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { SendRawEmailCommand } from "@aws-sdk/client-ses";
import { expect, onTestFinished, test } from "vitest";
import { LOCAL_TABLE } from "../../cli/local/database.ts";
import { startGateway } from "../../cli/local/gateway.ts";
import { dynamoClient, sesClient } from "../../shared/jobs/runtime/clients.ts";
import { lastRuns } from "../../shared/keeping/runs.ts";
import { folderOf } from "../support/rules.ts";

const SIGNED_FOR = (service) => ({
  authorization: `AWS4-HMAC-SHA256 Credential=local/20170217/eu-west-3/${service}/aws4_request`,
});

async function answerOf(endpoint, path, headers) {
  const [response] = await once(get(endpoint, { path, headers }), "response");
  return [response.statusCode, await text(response)];
}

test("serve gives the database, the mailbox and the inbox one loopback endpoint, until it is interrupted", async () => {
  const folder = folderOf({ "inbox/operators/a b.csv": "rows" });
  const words = ["serve", "--local", folder, "--port", "0", "--json", "--config", "examples/lotwatch.yaml"];
  const child = spawn(process.execPath, ["dist/cli/lotwatch.js", ...words], { stdio: ["ignore", "pipe", "inherit"] });
  onTestFinished(() => child.kill());
  const { endpoint, mail } = JSON.parse(await once(child.stdout, "data"));
  expect(endpoint).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);

  expect(await lastRuns({ client: dynamoClient({ endpoint }), name: LOCAL_TABLE }, 1)).toEqual([]);
  await sesClient({ endpoint }).send(new SendRawEmailCommand({ RawMessage: { Data: Buffer.from("Subject: hello") } }));
  expect(readdirSync(mail).map((name) => readFileSync(join(mail, name), "utf8"))).toEqual(["Subject: hello"]);
  expect(await answerOf(endpoint, "/inbox/operators/a%20b.csv?versionId=1", SIGNED_FOR("s3"))).toEqual([200, "rows"]);

  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([0, null]);
});

async function gateway(address = {}) {
  const folder = folderOf({ "inbox/a.csv": "rows", "beside.txt": "not in the inbox" });
  const served = await startGateway({ endpoints: {} }, join(folder, "inbox"), address);
  onTestFinished(() => served.close());
  return served.connection.endpoint;
}

test.each([
  ["a key with no file", "/inbox/b.csv", SIGNED_FOR("s3"), 404],
  ["a key that leaves the folder", "/inbox/..%2Fbeside.txt", SIGNED_FOR("s3"), 404],
  ["a key that cannot be decoded", "/inbox/%E9", SIGNED_FOR("s3"), 404],
  ["a service that it does not have", "/", SIGNED_FOR("sqs"), 400],
  ["a client that is not AWS's", "/inbox/a.csv", {}, 400],
  ["a web page", "/inbox/a.csv", { ...SIGNED_FOR("s3"), origin: "https://page.example" }, 403],
])("the endpoint refuses %s", async (_, path, headers, status) => {
  expect((await answerOf(await gateway(), path, headers))[0]).toBe(status);
});

test("a port that is taken is named, with the cure", async () => {
  const port = Number(new URL(await gateway()).port);
  await expect(gateway({ port })).rejects.toThrow(`port ${port}: EADDRINUSE. Choose another --port.`);
});

import { createServer, request as forward, type RequestListener } from "node:http";
import { text } from "node:stream/consumers";
import { InputError } from "../../shared/terms/input-error.ts";
import { inboxIn } from "./inbox.ts";
import { type Address, LOOPBACK, type Served, serve } from "./loopback.ts";
import type { LocalTarget } from "./runner.ts";

const ACCOUNT = "123456789012";

/** Serves a local target as DynamoDB and SES, and a folder as S3, at one endpoint. It checks no credentials. */
export async function startGateway({ endpoints }: LocalTarget, inbox: string, address: Address): Promise<Served> {
  const services = new Map([
    ["dynamodb", proxyTo(endpoints.database)],
    ["ses", proxyTo(endpoints.mailbox)],
    ["s3", inboxIn(inbox)],
    ["sts", callerIdentity],
  ]);
  const server = createServer((request, response) => {
    // Any web page can have a browser call a local port, and the database would let it read the answer.
    if (request.headers.origin) return void response.writeHead(403).end("lotwatch does not answer browsers.\n");
    // A signature names its service: Credential=KEY/DATE/REGION/SERVICE/aws4_request.
    const [, name = ""] = /\/([\w-]+)\/aws4_request/.exec(request.headers.authorization ?? "") ?? [];
    const service = services.get(name);
    if (service) service(request, response);
    else response.writeHead(400).end("lotwatch answers only AWS clients of DynamoDB, SES, S3 and STS.\n");
  });
  return serve(server, address).catch(({ code }: NodeJS.ErrnoException) => {
    const cure = code === "EADDRINUSE" || code === "EACCES" ? "Choose another --port." : "Name this machine in --host.";
    throw new InputError(`Cannot listen on ${address.host ?? LOOPBACK}, port ${address.port ?? 0}: ${code}. ${cure}`);
  });
}

/** The SAM CLI asks whose account it is in before it starts a container, and crashes if nothing answers. */
const callerIdentity: RequestListener = async (request, response) => {
  const action = new URLSearchParams(await text(request).catch(() => "")).get("Action");
  const identity = `<Account>${ACCOUNT}</Account><UserId>local</UserId><Arn>arn:aws:iam::${ACCOUNT}:user/local</Arn>`;
  response.writeHead(action === "GetCallerIdentity" ? 200 : 400, { "content-type": "text/xml" });
  response.end(
    action === "GetCallerIdentity"
      ? `<GetCallerIdentityResponse><GetCallerIdentityResult>${identity}</GetCallerIdentityResult></GetCallerIdentityResponse>`
      : "<ErrorResponse><Error><Code>InvalidAction</Code></Error></ErrorResponse>",
  );
};

function proxyTo(endpoint: string): RequestListener {
  return (request, response) => {
    const onward = forward(endpoint, { method: request.method, headers: request.headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode ?? 502, answer.headers)),
    );
    request.on("error", () => onward.destroy());
    request.pipe(onward.on("error", () => response.destroy()));
  };
}

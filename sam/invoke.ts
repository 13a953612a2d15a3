import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { startGateway } from "../cli/local/gateway.ts";
import { REGION } from "../cli/local/loopback.ts";
import type { LocalTarget } from "../cli/local/runner.ts";
import { VARIABLES } from "../functions/lambda/variables.ts";
import type { FunctionName } from "../infra/sizes.ts";

export interface SamCall {
  readonly name: FunctionName;
  readonly template: string;
  readonly event: string;
  /** The folder that stands for the inbox. */
  readonly inbox: string;
  /** Where the container finds this machine. Docker Desktop needs none: it forwards to loopback. */
  readonly host?: string;
}

/** SAM hands its credentials to the container, so it gets none that are real. */
const NO_ACCOUNT = {
  AWS_PROFILE: undefined,
  AWS_DEFAULT_PROFILE: undefined,
  AWS_SESSION_TOKEN: undefined,
  AWS_IGNORE_CONFIGURED_ENDPOINT_URLS: "false",
  AWS_ACCESS_KEY_ID: "local",
  AWS_SECRET_ACCESS_KEY: "local",
  AWS_EC2_METADATA_DISABLED: "true",
  SAM_CLI_TELEMETRY: "0",
};

/** Serves the target for as long as `sam local invoke` runs. Gives SAM's exit status, and the mails that were written. */
export async function invokeUnderSam(
  target: LocalTarget,
  { name, template, event, inbox, host }: SamCall,
): Promise<{ status: number; mails: string[] }> {
  const before = new Set(readdirSync(target.mailFolder));
  const gateway = await startGateway(target, inbox, { host });
  try {
    const { Parameters } = JSON.parse(readFileSync("sam/env.json", "utf8"));
    const endpoint = new URL(Parameters[VARIABLES.endpoint]);
    endpoint.port = new URL(gateway.connection.endpoint).port;
    const variables = join(dirname(template), "env.json");
    writeFileSync(variables, JSON.stringify({ Parameters: { ...Parameters, [VARIABLES.endpoint]: endpoint.origin } }));

    const words = ["local", "invoke", logicalIdOf(name, template), "--template", template];
    words.push("--event", event, "--env-vars", variables);
    if (host) words.push("--add-host", `${endpoint.hostname}:${host}`);
    const status = await sam(words, gateway.connection.endpoint);
    const mails = readdirSync(target.mailFolder).filter((mail) => !before.has(mail));
    return { status, mails: mails.sort().map((mail) => join(target.mailFolder, mail)) };
  } finally {
    await gateway.close();
  }
}

function logicalIdOf(name: FunctionName, template: string): string {
  const resources: Record<string, { Properties?: { Description?: string } }> = JSON.parse(
    readFileSync(template, "utf8"),
  ).Resources;
  const id = Object.keys(resources).find((id) =>
    resources[id]?.Properties?.Description?.startsWith(`lotwatch ${name}:`),
  );
  if (!id) throw new Error(`${template} has no function ${name}.`);
  return id;
}

async function sam(words: readonly string[], endpoint: string): Promise<number> {
  const local = { AWS_ENDPOINT_URL_STS: endpoint, AWS_REGION: REGION, AWS_DEFAULT_REGION: REGION };
  const child = spawn("sam", words, { stdio: "inherit", env: { ...process.env, ...NO_ACCOUNT, ...local } });
  const [status] = await once(child, "close").catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ENOENT") throw error;
    throw new Error("There is no `sam` on PATH. Install the AWS SAM CLI and Docker, or use `lotwatch run --local`.");
  });
  return status ?? 1;
}

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { serve } from "../../cli/local/loopback.ts";
import { REGION } from "../infra/deployed.ts";

async function freeAddresses() {
  const servers = await Promise.all([serve(createServer()), serve(createServer())]);
  await Promise.all(servers.map(({ close }) => close()));
  return servers.map(({ connection }) => new URL(connection.endpoint).host);
}

/**
 * Runs the template's functions under AWS's runtime interface emulator and its Node client, which .ci/tools installs.
 * Each has its own bundle and variables. The clock is the real one, since the runtime's deadlines go by it.
 */
export function startEmulated(stack, endpoint) {
  const running = new Map();
  let log = "";

  async function start(name) {
    const { Metadata, Handler, Timeout, MemorySize, Environment } = stack.functions[name];
    const [address, runtimeApi] = await freeAddresses();
    const folder = Metadata["aws:asset:path"];
    const env = {
      ...Environment.Variables,
      PATH: process.env.PATH,
      LAMBDA_TASK_ROOT: folder,
      AWS_LAMBDA_FUNCTION_TIMEOUT: String(Timeout),
      AWS_LAMBDA_FUNCTION_MEMORY_SIZE: String(MemorySize),
      AWS_REGION: REGION,
      AWS_ACCESS_KEY_ID: "local",
      AWS_SECRET_ACCESS_KEY: "local",
      AWS_ENDPOINT_URL: endpoint,
      AWS_EC2_METADATA_DISABLED: "true",
    };
    // Without an address of its own, the emulator listens on every interface.
    const addresses = ["--runtime-interface-emulator-address", address, "--runtime-api-address", runtimeApi];
    const child = spawn("aws-lambda-rie", [...addresses, "lambda-client", Handler], { cwd: folder, env });
    const ended = once(child, "exit");
    for (const stream of [child.stdout, child.stderr])
      stream.on("data", (text) => {
        log += text;
      });
    await Promise.race([once(child, "spawn"), ended]).catch(() => {
      throw new Error("There is no aws-lambda-rie on PATH. .ci/tools installs it, and .ci/run says where.");
    });
    while (!(await fetch(`http://${address}`).catch(() => undefined))) {
      if (child.exitCode !== null) throw new Error(`The emulator ended:\n${log}`);
      await sleep(20);
    }
    return { child, ended, url: `http://${address}/2015-03-31/functions/function/invocations` };
  }

  return {
    /** Gives `{ result }` or `{ error }`. */
    async invoke(name, event) {
      if (!running.has(name)) running.set(name, start(name));
      const response = await fetch((await running.get(name)).url, { method: "POST", body: JSON.stringify(event) });
      const text = await response.text();
      if (!response.ok || !/^(\{|null$|$)/.test(text)) throw new Error(`${name}: ${text}\n${log}`);
      const answer = JSON.parse(text || "null");
      return answer?.errorType ? { error: answer } : { result: answer };
    },

    log: () => log,

    async close() {
      for (const { value } of await Promise.allSettled(running.values())) {
        value?.child.kill();
        await value?.ended;
      }
    },
  };
}

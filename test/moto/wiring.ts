import { execFile } from "node:child_process";
import { expect } from "vitest";
import { sqsEvent } from "../infra/account/functions.ts";

/** moto needs Docker to run a function, so this stands for the event source mappings. */
export function wire(moto, stack, functions) {
  const handled = [];

  async function handle(name, event) {
    expect((await functions.invoke(name, event)).error).toBeUndefined();
    handled.push({ name, event });
  }

  /** Empties the queues into their functions, and gives the mails that came of it. */
  async function settle() {
    for (let before = -1; before < handled.length; ) {
      before = handled.length;
      for (const { EventSourceArn, FunctionName } of stack.all("Lambda::EventSourceMapping")) {
        const name = Object.keys(stack.functions).find((key) => stack.functions[key].ref === FunctionName);
        const QueueUrl = stack.find(EventSourceArn).ref;
        const { Messages = [] } = await moto.sqs.receiveMessage({ QueueUrl, MaxNumberOfMessages: 10 });
        for (const { Body, ReceiptHandle } of Messages) {
          await handle(name, sqsEvent(Body));
          await moto.sqs.deleteMessage({ QueueUrl, ReceiptHandle });
        }
      }
    }
    return moto.newMails();
  }

  return { handle, handled, settle };
}

export function run(program, words, env) {
  return new Promise((resolve) =>
    execFile(program, words, { env: { ...process.env, ...env } }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

/** The built command, with --stack. `control` stands for CloudFormation and Lambda, and moto is all the rest. */
export function commandOn(moto, control, config, [name, ...words], env) {
  const { endpoint } = control.connection;
  return run(process.execPath, ["dist/cli/lotwatch.js", name, "--stack", "Lotwatch", "--config", config, ...words], {
    AWS_ENDPOINT_URL: moto.endpoint,
    AWS_ENDPOINT_URL_CLOUDFORMATION: endpoint,
    AWS_ENDPOINT_URL_LAMBDA: endpoint,
    ...env,
  });
}

import { execFile } from "node:child_process";
import { COMMAND } from "../../support/command.ts";

const NO_ACCOUNT = {
  AWS_ACCESS_KEY_ID: "local",
  AWS_SECRET_ACCESS_KEY: "local",
  AWS_REGION: "eu-west-3",
  AWS_ENDPOINT_URL: "http://127.0.0.1:9",
  AWS_EC2_METADATA_DISABLED: "true",
  NODE_EXTRA_CA_CERTS: "",
};

/** Runs the built command in a folder. The line is split at its spaces. */
export function lotwatchIn(cwd, line) {
  const options = { cwd, env: { ...process.env, ...NO_ACCOUNT }, maxBuffer: 1 << 28 };
  return new Promise((resolve) => {
    execFile(process.execPath, [COMMAND, ...line.split(" ")], options, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

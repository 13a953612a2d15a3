// Does what `sam local invoke` does, with this process for the container.
import dns from "node:dns";
import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { parseArgs } from "node:util";
import { load } from "../infra/account/bootstrap.mjs";

const text = { type: "string" };
const { values, positionals } = parseArgs({
  options: { template: text, event: text, "env-vars": text, "add-host": text },
  allowPositionals: true,
});
const read = (path) => JSON.parse(readFileSync(path, "utf8"));
const [local, invoke, id] = positionals;
if (local !== "local" || invoke !== "invoke") throw new Error(`Unknown command: ${positionals}`);

// A reference becomes the logical id. The file overrides only the variables that the template declares.
const { Properties, Metadata } = read(values.template).Resources[id];
const file = read(values["env-vars"]);
const overrides = { ...file.Parameters, ...file[id] };
const variables = Object.entries(Properties.Environment.Variables).map(([name, value]) => [
  name,
  overrides[name] ?? value.Ref ?? value,
]);
const { AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY, SAMPLE_CLOCK } = process.env;
if (AWS_ACCESS_KEY_ID !== "local") throw new Error("The caller's own credentials reached the container.");
// Before it starts a container, SAM asks STS whose account it is in.
const sts = process.env.AWS_ENDPOINT_URL_STS;
if (!sts?.startsWith("http://127.0.0.1:") || !process.env.AWS_DEFAULT_REGION)
  throw new Error("SAM would call the real STS.");
const identity = await fetch(sts, {
  method: "POST",
  headers: { authorization: "AWS4-HMAC-SHA256 Credential=local/20170217/eu-west-3/sts/aws4_request" },
  body: new URLSearchParams({ Action: "GetCallerIdentity", Version: "2011-06-15" }),
});
if (!/<Account>\d{12}</.test(await identity.text())) throw new Error("STS did not answer.");
for (const name of Object.keys(process.env)) delete process.env[name];
Object.assign(process.env, Object.fromEntries(variables), {
  ...{ AWS_SAM_LOCAL: "true", AWS_REGION: "us-east-1", AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY },
  // Should the environment file lose its endpoint, no client may go looking for AWS.
  ...{ AWS_ENDPOINT_URL: "http://127.0.0.1:9", AWS_EC2_METADATA_DISABLED: "true" },
  AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: "true",
});

// Docker Desktop knows this one name. Elsewhere --add-host gives it.
const [host, address] = (values["add-host"] ?? "host.docker.internal:127.0.0.1").split(":");
const { lookup } = dns;
dns.lookup = (name, options, callback) =>
  name === host ? lookup(address, options, callback) : callback(new Error(`The container cannot find ${name}.`));

const folder = resolve(dirname(values.template), Metadata["aws:asset:path"]);
const handler = await load(folder, Properties.Handler, Properties.Timeout);
const { error } = await handler(read(values.event), SAMPLE_CLOCK && Date.parse(SAMPLE_CLOCK));
if (error) console.error(error);
process.exit(error ? 1 : 0);

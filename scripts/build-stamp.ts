import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

interface BuildStep {
  readonly name: string;
  /** Files, and folders with all that is in them. */
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
}

/** The build runs before every test and start, so a step is skipped while its inputs are the same to the byte. */
export async function whenChanged({ name, inputs, outputs }: BuildStep, work: () => Promise<unknown>): Promise<void> {
  const hash = createHash("sha256");
  for (const path of inputs.filter((input) => existsSync(input)).flatMap(filesIn))
    hash.update(path).update(readFileSync(path));
  const stamp = `dist/.${name}-inputs`;
  const digest = hash.digest("hex");
  if ([stamp, ...outputs].every((path) => existsSync(path)) && readFileSync(stamp, "utf8") === digest) return;
  for (const path of [stamp, ...outputs]) rmSync(path, { recursive: true, force: true });
  mkdirSync("dist", { recursive: true });
  await work();
  writeFileSync(stamp, digest);
}

function filesIn(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}

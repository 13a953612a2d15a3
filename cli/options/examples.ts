import { fileURLToPath } from "node:url";

/** A file under the package's examples/. This source and its bundle in dist/cli/ both lie two folders down. */
export function examplePath(name: string): string {
  return fileURLToPath(new URL(`../../examples/${name}`, import.meta.url));
}

import { createHash } from "node:crypto";

/** Names content. Digests are stored, as keys and ids, so this never changes. */
export function digestOf(content: Uint8Array | string): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 32);
}

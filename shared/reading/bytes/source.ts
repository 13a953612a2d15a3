import { createReadStream, type Stats, statSync } from "node:fs";
import { message } from "../../terms/message.ts";
import { Refusal } from "../../terms/refusal.ts";

/** The bytes of a file, wherever it is kept. */
export interface Source {
  readonly name: string;
  readonly size?: number;
  /** Starts from the first byte, and may be called more than once. */
  open(): AsyncIterable<Uint8Array>;
}

const CHUNK = 1 << 20;

export function fileSource(path: string): Source {
  const stats = statsOf(path);
  if (stats.isDirectory()) throw new Refusal(message("file-is-folder", { path }));
  if (stats.isFile()) return { name: path, size: stats.size, open: () => chunksOf(path) };
  return { name: path, open: replayed(chunksOf(path)) };
}

export function bytesSource(name: string, content: Uint8Array | string): Source {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  return {
    name,
    size: bytes.length,
    async *open() {
      for (let at = 0; at < bytes.length; at += CHUNK) yield bytes.subarray(at, at + CHUNK);
    },
  };
}

function statsOf(path: string): Stats {
  try {
    return statSync(path);
  } catch (error) {
    throw explained(path, error);
  }
}

async function* chunksOf(path: string): AsyncGenerator<Uint8Array> {
  try {
    // Standard input may be a socket, which cannot be opened by its name.
    yield* path === "/dev/stdin" && !statSync(path).isFile()
      ? process.stdin
      : createReadStream(path, { highWaterMark: CHUNK });
  } catch (error) {
    throw explained(path, error);
  }
}

/** A pipe gives its bytes once, so they are kept for a second reading. The limit on a file's size bounds them. */
function replayed(pipe: AsyncIterator<Uint8Array>): () => AsyncIterable<Uint8Array> {
  const kept: Promise<IteratorResult<Uint8Array>>[] = [];
  return async function* () {
    for (let index = 0; ; index++) {
      kept[index] ??= pipe.next();
      const { done, value } = await (kept[index] as Promise<IteratorResult<Uint8Array>>);
      if (done) return;
      yield value;
    }
  };
}

function explained(path: string, error: unknown): unknown {
  const { code } = error as NodeJS.ErrnoException;
  if (code === "ENOENT" || code === "ENOTDIR" || code === "ENAMETOOLONG" || code === "ELOOP")
    return new Refusal(message("file-not-there", { path }));
  if (code === "EACCES" || code === "EPERM") return new Refusal(message("file-forbidden", { path }));
  if (code === "EBUSY") return new Refusal(message("file-locked", { path }));
  return error;
}

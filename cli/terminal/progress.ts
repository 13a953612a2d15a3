import { basename } from "node:path";
import type { Source } from "../../shared/reading/bytes/source.ts";
import { count, harmless } from "./terminal.ts";

/** A command that is over sooner shows nothing, and the line is redrawn no more often. In milliseconds. */
const PAUSE = 200;

const ERASE_LINE = "\r\u001b[K";

export interface Progress {
  /** Without a total, the count is shown alone. */
  show(label: string, done: number, total?: number): void;
  /** Takes the line away. It must come before anything else is printed. */
  clear(): void;
}

interface Terminal {
  readonly columns: number;
  write(text: string): void;
  /** Milliseconds since the command started. */
  now(): number;
}

/** One line on standard error, if that is a terminal. In a pipe or a log there is none. */
export function progressLine(terminal: Terminal | undefined = ownTerminal()): Progress {
  let drawnAt = 0;
  let visible = false;
  return {
    show(label, done, total) {
      if (!terminal || terminal.now() - drawnAt < PAUSE) return;
      const figure = total ? `${Math.floor((100 * done) / total)}%` : count(done);
      // A line that wraps cannot be erased.
      const text = `${harmless(label).replaceAll("\n", " ")}: ${figure}`.slice(-(terminal.columns - 1));
      terminal.write(ERASE_LINE + text);
      drawnAt = terminal.now();
      visible = true;
    },
    clear() {
      if (visible) terminal?.write(ERASE_LINE);
      visible = false;
    },
  };
}

/** Runs `work` with a progress line, and takes the line away however it ends. */
export async function withProgress<Result>(work: (progress: Progress) => Result | Promise<Result>): Promise<Result> {
  const progress = progressLine();
  try {
    return await work(progress);
  } finally {
    progress.clear();
  }
}

/** The same file, which shows how much of it has been read. */
export function watched(source: Source, progress: Progress): Source {
  const label = `${source.size ? "Reading" : "Bytes read from"} ${basename(source.name)}`;
  async function* open(): AsyncIterable<Uint8Array> {
    let read = 0;
    for await (const chunk of source.open()) {
      yield chunk;
      read += chunk.length;
      progress.show(label, read, source.size);
    }
  }
  return { ...source, open };
}

function ownTerminal(): Terminal | undefined {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return undefined;
  return {
    columns: process.stderr.columns || 80,
    write: (text) => void process.stderr.write(text),
    now: () => performance.now(),
  };
}

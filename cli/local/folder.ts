import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Level } from "level";
import { InputError } from "../../shared/terms/input-error.ts";

/** The version of a local folder's layout. */
const FOLDER_FORMAT = 1;
const MARKER = "lotwatch.json";

/** Long enough for another short command to finish. */
const PATIENCE = 10_000;

export interface Folder {
  readonly database: string;
  readonly mail: string;
  /** Says that the database is whole. Until then, a kill may have left it half made. */
  markReady(): void;
  release(): Promise<void>;
}

export function isLocalFolder(path: string): boolean {
  return existsSync(join(path, MARKER));
}

/** Takes a `--local` folder for this process alone, and makes it if it is new. */
export async function takeFolder(path: string): Promise<Folder> {
  const database = join(path, "database");
  const mail = join(path, "mail");
  const marker = join(path, MARKER);
  try {
    mkdirSync(mail, { recursive: true });
  } catch (error) {
    throw new InputError(`Cannot use ${path} as the local folder: ${(error as Error).message}.`);
  }
  const lock = await lockOf(path);
  const format = existsSync(marker) ? formatIn(marker) : undefined;
  if (format !== undefined && format !== FOLDER_FORMAT) {
    await lock.close();
    throw new InputError(
      format === null
        ? `${marker} names no format, so ${path} is damaged or is not a lotwatch folder. Use another folder.`
        : `${path} is in format ${format}, and this release reads ${FOLDER_FORMAT}. Upgrade lotwatch.`,
    );
  }
  const making = join(path, "database.new");
  if (existsSync(making)) rmSync(database, { recursive: true, force: true });
  if (!existsSync(database)) writeFileSync(making, "");
  return {
    database,
    mail,
    markReady() {
      if (format === undefined) {
        writeFileSync(`${marker}.tmp`, `${JSON.stringify({ format: FOLDER_FORMAT })}\n`);
        renameSync(`${marker}.tmp`, marker);
      }
      rmSync(making, { force: true });
    },
    release: () => lock.close(),
  };
}

function formatIn(marker: string): number | null {
  const text = readFileSync(marker, "utf8");
  try {
    const { format } = JSON.parse(text) as { format?: unknown };
    return typeof format === "number" ? format : null;
  } catch {
    return null;
  }
}

/** An empty LevelDB, for its lock: the system releases that however the process ends, so it is never stale. */
async function lockOf(path: string): Promise<Level> {
  for (const started = Date.now(); ; await sleep(100)) {
    const lock = new Level(join(path, "lock"));
    try {
      await lock.open();
      return lock;
    } catch (error) {
      if ((error as { cause?: { code?: string } }).cause?.code !== "LEVEL_LOCKED") throw error;
      if (Date.now() - started > PATIENCE)
        throw new Error(`${path} is busy: another lotwatch command is using it. Try again when that has ended.`);
    }
  }
}

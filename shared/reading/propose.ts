import type { Feed } from "../data/config/feed.ts";
import type { Source } from "./bytes/source.ts";
import { bestMatch } from "./columns/header.ts";
import { OPEN_INTEREST } from "./kinds/open-interest/open-interest.ts";
import { POSITIONS } from "./kinds/positions/columns/columns.ts";
import { LIMITS } from "./problems/limits.ts";
import type { Problem } from "./problems/problem.ts";
import { RefusedFile } from "./problems/refusal.ts";
import { type ColumnGuess, guessColumns } from "./proposal/guess-columns.ts";
import { type InputFile, type ReadOptions, readFile, readFirstRows } from "./read.ts";

/** What the user must replace. */
export const PLACEHOLDERS = { member: "YOUR-MEMBER", contract: "YOUR-CONTRACT" } as const;

export interface Proposal {
  readonly feed: Feed;
  /** The keys of the mapping that are only a guess. */
  readonly unsure: readonly (ColumnGuess | "member" | "contract" | "dates" | "decimal")[];
  /** What comes of reading the file with it. */
  readonly outcome: InputFile | RefusedFile;
}

const ROWS_SAMPLED = LIMITS.titleRows + 100;

/** A mapping for a file that is refused, which has been tried on it. Undefined when no mapping would help. */
export async function proposeMapping(
  source: Source,
  options: ReadOptions,
  refusal: RefusedFile,
): Promise<Proposal | undefined> {
  const given = options.feed ?? {};
  const unsure: Proposal["unsure"][number][] = [];
  let feed = given;
  let outcome: Proposal["outcome"] = refusal;
  // Each reading can bring out the next thing to settle: the header, and then the conventions.
  for (let readings = 0; outcome instanceof RefusedFile && readings < 3; readings++) {
    const next: Feed = says(outcome.problems, /^rows-no-(header|column)$/)
      ? await withColumns(source, { ...options, feed }, unsure)
      : withConventions(outcome.problems, feed, unsure);
    if (JSON.stringify(next) === JSON.stringify(feed)) break;
    feed = next;
    outcome = await readFile(source, { ...options, feed }).catch((error) => {
      if (error instanceof RefusedFile) return error;
      throw error;
    });
  }
  return feed === given ? undefined : { feed, unsure, outcome };
}

function says(problems: readonly Problem[], id: RegExp): boolean {
  return problems.some(({ fault }) => id.test(fault.id));
}

async function withColumns(source: Source, options: ReadOptions, unsure: Proposal["unsure"][number][]): Promise<Feed> {
  const { rulebook, feed = {} } = options;
  const table = fromHeader(await readFirstRows(source, options, ROWS_SAMPLED));
  if (table.length < 2) return feed;
  const { kind, missing } = bestMatch(table[0] ?? [], [POSITIONS, OPEN_INTEREST], feed);
  const constant = kind === OPEN_INTEREST && !missing.includes("open_interest") ? "contract" : "member";
  const guesses = constant === "member" ? guessColumns(table, rulebook, feed) : [];
  unsure.push(...guesses.filter(({ sure }) => !sure));
  const columns = { ...feed.columns, ...Object.fromEntries(guesses.map(({ key, heading }) => [key, heading])) };
  const mapped = guesses.length > 0 ? { ...feed, columns } : feed;
  const lacking = constant === "member" ? bestMatch(table[0] ?? [], [POSITIONS], mapped).missing : missing;
  return lacking.includes(constant) ? withConstant(mapped, constant, unsure) : mapped;
}

/** The header is the first row about as wide as the widest, with no figure in it. Narrow rows are titles or trailers. */
function fromHeader(rows: readonly string[][]): string[][] {
  const filled = (row: readonly string[]): number => row.filter(Boolean).length;
  const widest = Math.max(...rows.map(filled));
  const start = rows.findIndex(
    (row) => filled(row) >= 0.7 * widest && !row.some((text) => /^[-\d][\d.,/-]*$/.test(text)),
  );
  return start < 0 ? [] : rows.slice(start).filter((row) => 2 * filled(row) >= widest);
}

function withConstant(feed: Feed, key: keyof typeof PLACEHOLDERS, unsure: Proposal["unsure"][number][]): Feed {
  unsure.push(key);
  return { ...feed, constants: { ...feed.constants, [key]: PLACEHOLDERS[key] } };
}

function withConventions(problems: readonly Problem[], feed: Feed, unsure: Proposal["unsure"][number][]): Feed {
  if (says(problems, /^broker-no-member$/)) return withConstant(feed, "member", unsure);
  const settled = { ...feed };
  if (says(problems, /^cell-ambiguous-date$/)) {
    settled.dates = "day-first";
    unsure.push("dates");
  }
  const number = problems.find(({ fault }) => fault.id === "cell-ambiguous-number")?.value;
  if (number) {
    // Lots are whole, so the mark in them is likelier that of thousands.
    settled.decimal = number.includes(".") ? "comma" : "point";
    unsure.push("decimal");
  }
  return settled;
}

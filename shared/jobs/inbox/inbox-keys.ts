import { DEFAULT_FEED } from "../../data/positions/book.ts";
import { canonicalCode } from "../../terms/code.ts";
import { message } from "../../terms/message.ts";
import { Refusal } from "../../terms/refusal.ts";

// The inbox's layout: operators/[FEED/]FILE for any file, and members/ID/[FEED/]FILE for one member's own.

export const OPERATORS_PREFIX = "operators/";

/** What the command line sends through the inbox, since it may write no record itself. No feed can have this name. */
export const FACT_PREFIX = `${OPERATORS_PREFIX}_lotwatch/fact-`;
export const TEST_PREFIX = `${OPERATORS_PREFIX}_lotwatch/test-`;

/** The object metadata that gives a file's as-of time. */
export const AS_OF_METADATA = "as-of";

export function memberPrefix(member: string): string {
  return `members/${encodeURIComponent(canonicalCode(member))}/`;
}

export interface Sender {
  /** Absent for the operators. */
  readonly member?: string;
  readonly feed: string;
}

/** The member whose prefix a key is under. */
export function memberOf(key: string): string | undefined {
  const [, folder] = /^members\/([^/]+)\//.exec(key) ?? [];
  return (folder && canonicalCode(unescaped(folder))) || undefined;
}

/** Who a key speaks for, and in which feed. */
export function senderOf(key: string): Sender {
  const member = memberOf(key);
  const folders = key.split("/").slice(member ? 2 : 1, -1);
  if ((!member && !key.startsWith(OPERATORS_PREFIX)) || folders.length > 1)
    throw new Refusal(message("inbox-misplaced", { file: key, operators: OPERATORS_PREFIX }));
  return { member, feed: folders[0]?.toLowerCase() ?? DEFAULT_FEED };
}

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

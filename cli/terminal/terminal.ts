/** Text from files stays text: a control character could move the cursor or rewrite what was printed. */
export function harmless(text: string): string {
  return text.replace(/[^\P{Cc}\n]|\p{Bidi_Control}/gu, "\uFFFD");
}

/** Writes a result to standard output. */
export function print(text: string): void {
  process.stdout.write(`${harmless(text)}\n`);
}

/** Writes anything that is not a result to standard error. */
export function say(text: string): void {
  process.stderr.write(`${harmless(text)}\n`);
}

export function printJson(value: unknown): void {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  process.stdout.write(`${JSON.stringify(value, null, 2).replace(/[\u007f-\u009f]|\p{Bidi_Control}/gu, escaped)}\n`);
}

export type Cell = string | number | null | undefined;

/** Lays out rows under their headings. Numbers go to the right, with thousands marked. */
export function table(
  headings: readonly string[],
  rows: readonly (readonly Cell[])[],
  write: (value: number) => string = count,
): string {
  const numeric = headings.map((_, column) => rows.some((row) => typeof row[column] === "number"));
  const texts = [headings, ...rows].map((row) =>
    row.map((cell) => (typeof cell === "number" ? write(cell) : (cell ?? "-").replaceAll("\n", " "))),
  );
  const widths = headings.map((_, column) =>
    texts.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
  );
  const pad = (text: string, column: number): string =>
    numeric[column] ? text.padStart(widths[column] ?? 0) : text.padEnd(widths[column] ?? 0);
  return texts.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}

/** 1200 as 1,200, whatever the machine's locale. */
export function count(value: number): string {
  return String(value).replace(/(?<!\.\d*)\B(?=(\d{3})+(?!\d))/g, ",");
}

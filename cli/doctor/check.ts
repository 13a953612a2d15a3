/** What `doctor` found of one thing. A `warning` loses no alert today, and a `problem` can. */
export interface Diagnosis {
  readonly result: "ok" | "warning" | "problem";
  /** What is so and, unless it is ok, the cure. */
  readonly detail: string;
}

export const ok = (detail: string): Diagnosis => ({ result: "ok", detail });
export const warning = (detail: string): Diagnosis => ({ result: "warning", detail });
export const problem = (detail: string): Diagnosis => ({ result: "problem", detail });

/** Each check by the name that `doctor` prints. */
export type Checks = Readonly<Record<string, () => Promise<Diagnosis>>>;

/** A check that cannot be made is a problem of its own, and stops no other. */
export async function runChecks(checks: Checks): Promise<(Diagnosis & { readonly check: string })[]> {
  const verdicts = [];
  for (const [check, run] of Object.entries(checks)) {
    const verdict = await run().catch((error: Error) =>
      problem(`Could not be checked: ${error.name}: ${error.message}`),
    );
    verdicts.push({ check, ...verdict });
  }
  return verdicts;
}

import { InputError } from "../../../terms/input-error.ts";

/** A fact that cannot be true, given the rest of the record. */
export class Impossible extends InputError {}

export function need(condition: unknown, reason: string): asserts condition {
  if (!condition) throw new Impossible(reason);
}

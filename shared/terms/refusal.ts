import { InputError } from "./input-error.ts";
import type { Message } from "./message.ts";

/** A mistake that a member may be told of. It has no words yet: whoever shows it knows the reader's language. */
export class Refusal extends InputError {
  readonly reason: Message;

  constructor(reason: Message) {
    super(`${reason.id} ${JSON.stringify(reason.figures)}`);
    this.reason = reason;
  }
}

/** For a detail that can be done without, such as a date past the end of a calendar. */
export function ifKnown<Value>(lookUp: () => Value): Value | undefined {
  try {
    return lookUp();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

import { type FiguresFor, type MessageId, message } from "../../../terms/message.ts";
import { Refusal } from "../../../terms/refusal.ts";

/** Refuses a fact that cannot be true, given the rest of the record. */
export function need<Id extends MessageId>(condition: unknown, id: Id, ...figures: FiguresFor<Id>): asserts condition {
  if (!condition) throw new Refusal(message(id, ...figures));
}

export function needNew(earlier: { readonly id: string } | undefined): void {
  if (earlier) throw new Refusal(message("fact-already-recorded", { id: earlier.id }));
}

import type { MessageFigures } from "#message-figures";

/** The build lists the ids and their figures from the English catalogue, so a slip in either is a type error. */
export type MessageId = keyof MessageFigures;

/** A number is written as the language writes numbers, so a row number or a year goes as text. A list gets commas. */
export type Figure = string | number | boolean | Message | readonly Figure[];

export type FiguresFor<Id extends MessageId> = [MessageFigures[Id]] extends [never]
  ? [figures?: Readonly<Record<string, never>>]
  : [figures: Readonly<Record<MessageFigures[Id], Figure>>];

/** Something to be said, in no language yet: a cause and its figures. It is never stored, so its id may change. */
export interface Message {
  readonly id: MessageId;
  readonly figures: Readonly<Record<string, Figure>>;
}

export function message<Id extends MessageId>(id: Id, ...[figures]: FiguresFor<Id>): Message {
  return { id, figures: figures ?? {} };
}

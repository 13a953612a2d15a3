import type { MessageFigures } from "#message-figures";
import { type Figure, type Message, type MessageId, message } from "../../terms/message.ts";

/** What is wrong and what to do, as a sentence each. */
export interface Flaw {
  readonly fault: Message;
  readonly cure: Message;
}

export interface Place {
  /** As an editor or a spreadsheet numbers it. Absent when the fault is the whole file's. */
  readonly row?: number;
  /** The heading, as the file writes it. */
  readonly column?: string;
  readonly value?: string;
}

export interface Problem extends Flaw, Place {}

/** A message that has its cure beside it in the catalogues, under the same id and `-cure`. */
export type FlawId = { [Id in MessageId]: `${Id}-cure` extends MessageId ? Id : never }[MessageId];

type FigureNames<Id extends FlawId> = MessageFigures[Id | (`${Id}-cure` & MessageId)];
export type FlawFigures<Id extends FlawId> = [FigureNames<Id>] extends [never]
  ? []
  : [Readonly<Record<FigureNames<Id>, Figure>>];

export function flaw<Id extends FlawId>(id: Id, ...[figures]: FlawFigures<Id>): Flaw {
  return { fault: { id, figures: figures ?? {} }, cure: { id: `${id}-cure` as MessageId, figures: figures ?? {} } };
}

/** A value reader's answer to text that it cannot take. */
export class Unreadable implements Flaw {
  readonly fault: Message;
  readonly cure: Message;

  constructor(fault: Message, cure: Message) {
    this.fault = fault;
    this.cure = cure;
  }
}

export function unreadable<Id extends FlawId>(id: Id, ...figures: FlawFigures<Id>): Unreadable {
  const { fault, cure } = flaw(id, ...figures);
  return new Unreadable(fault, cure);
}

export function describeProblem({ row, column, value, fault, cure }: Problem): Message {
  const place: Message[] = [];
  if (row !== undefined) place.push(message("problem-row", { row: String(row) }));
  if (column !== undefined) place.push(message("problem-column", { column, first: place.length === 0 }));
  if (value !== undefined)
    place.push(message("problem-value", { value: JSON.stringify(value), first: place.length === 0 }));
  return place.length > 0
    ? message("problem-placed", { place, fault, cure })
    : message("problem-unplaced", { fault, cure });
}

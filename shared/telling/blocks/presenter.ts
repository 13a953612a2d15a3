import type { Item, Topic } from "../../watching/topics/topics.ts";
import type { Reader } from "../language/reader.ts";
import type { Block, ListLine, TableCell } from "./blocks.ts";

export type ItemOf<About extends Topic> = Item & { readonly topic: About };

/** An item at a glance. */
export interface Gist {
  /** For the subject: contract, expiry, lots and time, with no tag and no full stop. */
  readonly headline: string;
  /** What the item is about. */
  readonly title: string;
  readonly subtitle?: string;
  /** What to do and by when. It is the first line of the mail. */
  readonly action: string;
  /** The parts of the action that must catch the eye: the lots and the time. */
  readonly stress?: readonly string[];
  /** Replaces the tag's own word. */
  readonly badge?: string;
  /** The item in a list of many, complete enough to act on. Defaults to the title and the action. */
  readonly entry?: ListLine;
  /** It rests on a limit that is assumed, which the subject has to say. */
  readonly assumed?: boolean;
}

/** What is wrong with a file or with the system, what to do about it, and why that matters. */
export interface TroubleWords extends Pick<Gist, "headline" | "action"> {
  readonly why: string;
}

/** A file to attach. Its content is made only when the mail is sent: load heavy code there, by dynamic import. */
export interface Enclosure {
  readonly filename: string;
  readonly contentType: string;
  content(): Promise<string | Uint8Array> | string | Uint8Array;
}

export const FIGURES = [
  "rule",
  "cause",
  "contract",
  "expiry",
  "holder",
  "account",
  "side",
  "position",
  "limit",
  "excess",
  "lots_to_close",
  "by",
  "as_of",
  "assumed",
  "exemption",
  "source",
] as const;

/** An item's columns in the file that lists a whole mail. */
export type Figures = Partial<Record<(typeof FIGURES)[number], TableCell | null>>;

/** How one kind of topic is told. A method that takes several items gets at least one. */
export interface Presenter<About extends Topic> {
  gist(item: ItemOf<About>, reader: Reader): Gist;
  /** What follows the action on the item's own card. */
  details(item: ItemOf<About>, reader: Reader): Block[];
  /** Puts the most pressing first, where the letter's own order does not. */
  compare?(a: ItemOf<About>, b: ItemOf<About>): number;
  /** Of many items, how many may have a card before the rest are listed. */
  readonly mostCards?: number;
  /** The first line of a list, where these items of one tag read better as one list than as cards. */
  digest?(items: readonly ItemOf<About>[], reader: Reader): string | undefined;
  /** The files for all of a mail's items of this kind. */
  enclosures?(items: readonly ItemOf<About>[], reader: Reader): Enclosure[];
  figures?(item: ItemOf<About>, reader: Reader): Figures;
}

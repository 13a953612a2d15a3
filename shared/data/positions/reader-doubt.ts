import type { Message } from "../../terms/message.ts";

/** Something that the reader had to guess at, and that could change a verdict. It names no other member's data. */
export interface ReaderDoubt {
  readonly kind: string;
  /** What was seen, and how to settle it. */
  readonly message: Message;
  /** Those that it touches, where they are known and few. With none, it touches the whole book. */
  readonly accounts?: readonly string[];
  /** Of open interest: the contracts that it touches. */
  readonly contracts?: readonly string[];
  /** Ordinary files do the same, as when the last row has no line end. It holds up a clearing, and is no finding. */
  readonly slight?: boolean;
}

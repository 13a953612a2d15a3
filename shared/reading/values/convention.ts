export type DecimalMark = "point" | "comma";
export type DateOrder = "day-first" | "month-first";

/**
 * A choice that a file makes once for all its values. A value with one reading shows it (17/02/2017), and a value with
 * two asks for it (10/03/2017). The proof may come after the question, and then the file is read a second time.
 */
export class Convention<Choice extends string> {
  /** From the feed's mapping, or from the format. */
  readonly stated: Choice | undefined;
  readonly #shown = new Set<Choice>();
  readonly #answers = new Set<Choice | "mixed" | undefined>();

  constructor(stated?: Choice) {
    this.stated = stated;
  }

  show(choice: Choice): void {
    this.#shown.add(choice);
  }

  ask(): Choice | "mixed" | undefined {
    const answer = this.#answer();
    this.#answers.add(answer);
    return answer;
  }

  /** Whether some value got an answer that the whole file does not give. */
  get revised(): boolean {
    return [...this.#answers].some((answer) => answer !== this.#answer());
  }

  #answer(): Choice | "mixed" | undefined {
    return this.stated ?? (this.#shown.size > 1 ? "mixed" : [...this.#shown][0]);
  }
}

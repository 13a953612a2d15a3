/** The user's own mistake: a file, a setting or an argument. Its message is shown as it is, with no stack trace. */
export class InputError extends Error {
  override readonly name: string = "InputError";
}

/** A problem with what the user gave or has on disk. Its message names the file and the cause. */
export class InputError extends Error {
  override readonly name = "InputError"
}

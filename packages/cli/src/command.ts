import type { ParseArgsConfig } from "node:util"

export type ExitCode = 0 | 1 | 2

export interface Invocation {
  readonly positionals: ReadonlyArray<string>
  readonly values: Readonly<Record<string, string | boolean | Array<string> | undefined>>
}

export interface Command {
  readonly summary: string
  readonly help: string
  readonly options: NonNullable<ParseArgsConfig["options"]>
  /** Imports its work late, so that help never loads the compiler. */
  readonly run: (invocation: Invocation) => Promise<ExitCode>
}

/** A mistake on the command line. */
export class UsageError extends Error {
  override readonly name = "UsageError"
}

/** A check that failed, so that the command did not go on. */
export class CheckError extends Error {
  override readonly name = "CheckError"
}

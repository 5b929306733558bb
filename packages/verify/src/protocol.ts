// What the supervisor and its child process tell each other.
import type { Fault, Findings } from "./report.ts"

export type Side = "old" | "new"

/** Where a schema can be imported from. */
export interface Address {
  readonly url: string
  /** The export's name, then the members that lead to the schema. */
  readonly path: ReadonlyArray<string>
}

export interface Job {
  readonly name: string
  readonly old: Address
  /** The new declaration, and the Effect schema behind it where that has another name. */
  readonly now: ReadonlyArray<Address>
  /** The folder of modules that re-export the package's own Effect and Zod. */
  readonly libraries: string
  /** The URL of the error report for the old schema's Zod release. */
  readonly reporter: string
  /** What is known to be wrong with the new side. It is a difference if the old side loads. */
  readonly fault?: Fault | undefined
}

/** What a declaration's source holds, and its callbacks may look for. */
export interface Hints {
  readonly literals: ReadonlyArray<string | number>
  readonly patterns: ReadonlyArray<{ readonly source: string; readonly flags: string }>
  readonly mentionsInfinity: boolean
}

export interface Sample {
  /** The schema that the row is meant for. Without one it is tried on all. */
  readonly schema: string | undefined
  readonly row: string
  readonly json: string
}

export interface Settings {
  readonly seed: number
  readonly samples: ReadonlyArray<Sample>
  /** The strings in the old schemas' source. A message among them is the user's own. */
  readonly texts: ReadonlyArray<string>
  /** Whether any old schema uses `multipleOf`. */
  readonly hasDivisors: boolean
  /** Whether the errors of all rejected inputs are compared, and not only those of some. */
  readonly allErrors: boolean
}

export type Request =
  | { readonly warm: string }
  | { readonly settings: Settings }
  | { readonly jobs: ReadonlyArray<Job> }

export type Reply =
  | { readonly loading: string }
  /** The file and line of the statement that is about to run. */
  | { readonly at: string }
  | { readonly loaded: true }
  | { readonly findings: Findings }
  /** The comparison threw, through the fault of either side. */
  | { readonly threw: string }

/** Globals that the extracted modules call. */
export const HOOKS = {
  at: "__verifyAt",
  named: "__verifyNamed",
  attempt: "__verifyAttempt",
  present: "__verifyPresent",
  outside: "__verifyOutside",
  global: "__verifyGlobal",
  require: "__verifyRequire",
  element: "__verifyElement",
} as const

// What the supervisor and its child process tell each other.
import type { Findings } from "./report.ts"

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
}

export type Request =
  | { readonly warm: string }
  | { readonly settings: Settings }
  | { readonly jobs: ReadonlyArray<Job> }

export type Reply = { readonly loading: string } | { readonly loaded: true } | { readonly findings: Findings }

/** Globals that the extracted modules call. */
export const HOOKS = { reseed: "__verifyReseed", named: "__verifyNamed" } as const

/** What was compared when the two disagreed. */
export type Aspect = "verdict" | "output" | "paths" | "messages" | "json-schema" | Fault["aspect"]

/** Why the new side cannot be compared: its module does not load, it is gone, or it does not finish. */
export interface Fault {
  readonly aspect: "load" | "missing" | "run"
  readonly cause: string
}

export interface Difference {
  /** Which new form disagrees with the old schema. */
  readonly side: "effect" | "zod"
  readonly aspect: Aspect
  /** The shrunk input, as JavaScript source. Absent for a difference in JSON Schema, and for a fault. */
  readonly input?: string
  readonly old: string
  readonly new: string
}

export type Allowance = "infinity" | "non-plain-object" | "proto-key" | "multiple-of"

/** A difference of a kind that the migration is known to make. */
export interface Note extends Difference {
  readonly allowance: Allowance
}

/** One of the user's samples that the schema cannot handle. */
export interface RowProblem {
  /** The sample's file and row. */
  readonly row: string
  readonly problem: "never-valid" | "does-not-encode" | "needs-instances"
  readonly message: string
}

/** How the error report compares with Zod's errors, on inputs that both schemas reject. It has no say in the status. */
export interface ErrorReports {
  readonly compared: number
  readonly same: number
  readonly example?: { readonly input: string; readonly old: string; readonly new: string }
}

export interface Findings {
  readonly status: "same" | "differs" | "skipped"
  readonly reason?: string
  /** The input of the first difference. */
  readonly input?: string
  readonly tried: number
  readonly accepted: number
  readonly differences: ReadonlyArray<Difference>
  readonly notes: ReadonlyArray<Note>
  readonly rows: ReadonlyArray<RowProblem>
  /** Absent without an Effect schema, or if the installed effect-schema-extras has no report. */
  readonly errors?: ErrorReports
}

export interface SchemaResult extends Findings {
  /** Relative to the project's root, in the old revision. */
  readonly file: string
  readonly line: number
  readonly name: string
  /** Where its counterpart is, if one was found. */
  readonly now?: { readonly file: string; readonly name: string }
}

const FAULTS: Readonly<Record<Fault["aspect"], readonly [old: string, now: string]>> = {
  load: ["loads", "cannot load"],
  missing: ["is there", "is gone"],
  run: ["runs", "cannot run"],
}

export function isFault(aspect: Aspect): boolean {
  return Object.hasOwn(FAULTS, aspect)
}

export function faulty({ aspect, cause }: Fault): Findings {
  const [old, now] = FAULTS[aspect]
  const difference = { side: "effect", aspect, old, new: `${now}: ${cause}` } as const
  return { ...skipped(`the new schema ${difference.new}`), status: "differs", differences: [difference] }
}

export function skipped(reason: string): Findings {
  return { status: "skipped", reason, tried: 0, accepted: 0, differences: [], notes: [], rows: [] }
}

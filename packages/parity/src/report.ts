export type Severity = "breaking" | "compatible" | "unproven" | "docs"

export const SEVERITIES: ReadonlyArray<Severity> = ["breaking", "compatible", "unproven", "docs"]

/** Stands for the operation where a difference belongs to none. */
export const DOCUMENT = "document"

/** Somewhere that a cause shows. */
export interface Place {
  /** Such as `"POST /tasks"`, or `"document"`. */
  readonly operation: string
  /** Such as `"request body: tags[]"`. */
  readonly where: string
}

export interface Difference {
  /** Stays the same for as long as the cause does. Baselines hold it. */
  readonly id: string
  readonly severity: Severity
  readonly message: string
  readonly operations: ReadonlyArray<string>
  /** The first of `places`, which `witness`, `old` and `new` belong to. */
  readonly where: string
  readonly places: ReadonlyArray<Place>
  /** A whole body or parameter value that exactly one side admits. */
  readonly witness?: unknown
  /** The parts of the two sides that differ. */
  readonly old?: unknown
  readonly new?: unknown
}

export interface Acceptance {
  readonly id: string
  readonly reason: string
  readonly message: string
  /** Each as `"OPERATION: WHERE"`. */
  readonly places: ReadonlyArray<string>
}

export interface Report {
  readonly version: 1
  /** The names of the two inputs. */
  readonly old: string
  readonly new: string
  /** Every operation that was compared. */
  readonly operations: ReadonlyArray<string>
  readonly differences: ReadonlyArray<Difference>
  /** Differences that the baseline accepts. */
  readonly accepted: ReadonlyArray<Difference & { readonly reason: string }>
  /** Entries of the baseline, with those of their places that no longer differ. */
  readonly stale: ReadonlyArray<Acceptance>
}

export function failures(
  { differences }: Report,
  failOn: ReadonlyArray<Severity> = ["breaking", "compatible"],
): Array<Difference> {
  return differences.filter(({ severity }) => failOn.includes(severity))
}

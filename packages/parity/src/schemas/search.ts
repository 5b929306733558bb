// What the searches for each type of value have in common.
import type { Json, Schema } from "../json.ts"
import { atomsAdmit } from "./admits.ts"

/** A value, proof that there is none, or neither. */
export type Result = { readonly value: unknown } | "none" | "unknown"

/** A value is wanted that passes all of `atoms`, and fails some atom in each of `rivals`. */
export interface Goal {
  readonly atoms: ReadonlyArray<Json>
  readonly rivals: ReadonlyArray<ReadonlyArray<Json>>
}

export interface Searcher {
  /** A value that `schema` admits and none of `excluded` does. */
  find(schema: Schema, excluded: ReadonlyArray<Schema>): Result
  /** Counts steps against the limit. */
  tick(steps?: number): void
}

export function isFound(result: Result): result is { readonly value: unknown } {
  return typeof result === "object"
}

export function meets({ atoms, rivals }: Goal, value: unknown): boolean {
  return atomsAdmit(atoms, value) && !rivals.some((rival) => atomsAdmit(rival, value))
}

/** The first value that any attempt finds. It is `"none"` only if each attempt is. */
export function firstOf<T>(options: Iterable<T>, attempt: (option: T) => Result): Result {
  let verdict: Result = "none"
  for (const option of options) {
    const result = attempt(option)
    if (isFound(result)) return result
    if (result === "unknown") verdict = result
  }
  return verdict
}

export function firstMeeting(goal: Goal, candidates: Iterable<unknown>): Result {
  return firstOf(candidates, (value) => (meets(goal, value) ? { value } : "none"))
}

// Where in the input Zod 3's walk is, and how an issue is added there.
import type { TypeMessage } from "../../recipe.ts"
import type { Untyped } from "../form-types.ts"
import type { Node } from "../outline/node.ts"
import type { Since } from "../releases.ts"
import type { Replay, Work } from "../replay.ts"
import { englishFor } from "./english.ts"
import type { DecodeIssue, ParseParams } from "./error.ts"
import type { Path, TypeName } from "./issues.ts"

export interface Walk {
  readonly since: Since
  readonly replay: Replay
  readonly params: ParseParams
  /** Whether the caller awaits. Zod then adds issues in the order in which its promises settle. */
  readonly isAsync: boolean
  /** For infinite numbers, which Zod took: they count only if nothing else is wrong. */
  readonly spare: Array<Timed>
  readonly visit: (node: Node, input: unknown, place: Place) => Work<Result>
}

export interface Timed {
  readonly issue: DecodeIssue
  readonly tick: number
}

export interface Place {
  readonly path: Path
  readonly issues: Array<Timed>
  /** How many turns of the microtask queue Zod would be into an awaited parse. */
  readonly tick: number
}

/** A `dirty` value has failed a check, but is still refined. */
export type Status = "valid" | "dirty" | "aborted"

export interface Result {
  readonly status: Status
  readonly value: unknown
  /** When Zod's promise of it settles. Nothing for a result that is there at once. */
  readonly settles?: number | undefined
}

export const ABORTED: Result = { status: "aborted", value: undefined }

export function valid(value: unknown): Result {
  return { status: "valid", value }
}

export function worst(results: ReadonlyArray<Pick<Result, "status">>): Status {
  const has = (wanted: Status): boolean => results.some(({ status }) => status === wanted)
  return has("aborted") ? "aborted" : has("dirty") ? "dirty" : "valid"
}

export function below(place: Place, ...keys: Array<unknown>): Place {
  return { ...place, path: [...place.path, ...(keys as Path)] }
}

/** The same place, once `result` has been awaited. */
export function after(place: Place, { settles = place.tick }: Pick<Result, "settles">, turns = 1): Place {
  return { ...place, tick: Math.max(settles, place.tick) + turns }
}

export function inOrder({ isAsync }: Walk, issues: ReadonlyArray<Timed>): Array<DecodeIssue> {
  return (isAsync ? [...issues].sort((a, b) => a.tick - b.tick) : issues).map(({ issue }) => issue)
}

export function typeNameOf(input: Untyped): TypeName {
  if (typeof input !== "object") return Number.isNaN(input) ? "nan" : (typeof input as TypeName)
  if (input === null) return "null"
  if (Array.isArray(input)) return "array"
  if (typeof input.then === "function" && typeof input.catch === "function") return "promise"
  return input instanceof Map ? "map" : input instanceof Set ? "set" : input instanceof Date ? "date" : "object"
}

/** Adds an issue. A `message` among its fields keeps its place, even if it is `undefined`. */
export function report(
  walk: Walk,
  place: Place,
  wording: TypeMessage | undefined,
  data: unknown,
  fields: Untyped,
): void {
  const issue = { ...fields, path: [...place.path, ...(fields.path ?? [])] }
  const reworded = (usual: string, by: TypeMessage | undefined): string => {
    if (typeof by === "function")
      return (by(issue as never, { data, defaultError: usual } as never) as Untyped)?.message
    const { required, invalid } = typeof by === "string" ? { required: by, invalid: by } : (by ?? {})
    if (issue.code === "invalid_enum_value") return typeof by === "string" ? by : usual
    return (data === undefined ? required : issue.code === "invalid_type" ? invalid : usual) ?? usual
  }
  const maps = [wording, walk.params.errorMap as TypeMessage | undefined]
  const message = fields.message === undefined ? maps.reduce(reworded, englishFor(issue, walk.since)) : fields.message
  place.issues.push({ issue: { ...issue, message }, tick: place.tick })
}

export function reject(walk: Walk, place: Place, { wording }: Node, data: unknown, fields: object): Result {
  report(walk, place, wording, data, fields)
  return ABORTED
}

export function wrongType(walk: Walk, place: Place, node: Node, input: unknown, expected: string): Result {
  return reject(walk, place, node, input, { code: "invalid_type", expected, received: typeNameOf(input) })
}

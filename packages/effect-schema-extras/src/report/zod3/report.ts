import type { Adapters } from "../adapters.ts"
import { type Decoder, parsersOf } from "../parsing.ts"
import { type Range, sinceOf } from "../releases.ts"
import { DecodeError, type ParseParams, type SafeParseResult } from "./error.ts"
import { explain } from "./explain.ts"
import { inOrder, type Place, type Walk } from "./place.ts"
import { asIssues, reportAll } from "./steps.ts"

export interface Report extends Adapters {
  readonly parse: <S extends Decoder>(schema: S, input: unknown, params?: ParseParams) => S["Type"]
  readonly parseAsync: <S extends Decoder>(schema: S, input: unknown, params?: ParseParams) => Promise<S["Type"]>
  /** As in Zod 3, the error is typed by the input. */
  readonly safeParse: <S extends Decoder>(
    schema: S,
    input: unknown,
    params?: ParseParams,
  ) => SafeParseResult<S["Type"], S["Encoded"]>
  readonly safeParseAsync: <S extends Decoder>(
    schema: S,
    input: unknown,
    params?: ParseParams,
  ) => Promise<SafeParseResult<S["Type"], S["Encoded"]>>
}

export function zod3Report(range: Range): Report {
  const since = sinceOf(range)
  return parsersOf<Report>(function* ({ node, input, replay, problems, params, isAsync }) {
    const walk: Walk = { since, replay, params, isAsync, spare: [], visit: (...args) => explain(walk, ...args) }
    const place: Place = { path: walk.params.path ?? [], issues: [], tick: 0 }
    yield* walk.visit(node, input, place)
    if (place.issues.length + walk.spare.length === 0) reportAll(walk, place, input, asIssues(problems()))
    return new DecodeError(inOrder(walk, place.issues.length > 0 ? place.issues : walk.spare))
  })
}

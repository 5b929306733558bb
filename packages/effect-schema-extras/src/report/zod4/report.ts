import type { Adapters } from "../adapters.ts"
import { type Decoder, parsersOf } from "../parsing.ts"
import { type Range, sinceOf } from "../releases.ts"
import { englishFor } from "./english.ts"
import { DecodeError, type SafeParseResult } from "./error.ts"
import { explain } from "./explain.ts"
import { fromProblems, issuesOf, type Walk } from "./findings.ts"
import type { ParseParams } from "./issues.ts"

export interface Report extends Adapters {
  readonly parse: <S extends Decoder>(schema: S, input: unknown, params?: ParseParams) => S["Type"]
  readonly parseAsync: <S extends Decoder>(schema: S, input: unknown, params?: ParseParams) => Promise<S["Type"]>
  readonly safeParse: <S extends Decoder>(schema: S, input: unknown, params?: ParseParams) => SafeParseResult<S["Type"]>
  readonly safeParseAsync: <S extends Decoder>(
    schema: S,
    input: unknown,
    params?: ParseParams,
  ) => Promise<SafeParseResult<S["Type"]>>
}

/** `zod/mini` loads no messages, and its errors have another name. */
export function zod4Report(range: Range, flavour: "classic" | "mini" = "classic"): Report {
  const since = sinceOf(range)
  const usual = flavour === "mini" ? () => "Invalid input" : (issue: object) => englishFor(issue, since)
  return parsersOf<Report>(function* ({ node, input, replay, problems, params }) {
    const walk: Walk = { since, usual, replay, params, visit: (inner, value) => explain(walk, inner, value) }
    const { findings } = yield* walk.visit(node, input)
    const issues = issuesOf(walk, { findings: findings.length > 0 ? findings : fromProblems(problems(), input, false) })
    const error = new DecodeError(issues)
    if (flavour === "mini") error.name = "$ZodError"
    if (!since("4.4")) Object.assign(error._zod, { nesting: "none" })
    return error
  })
}

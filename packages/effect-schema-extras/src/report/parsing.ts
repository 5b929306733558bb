// Effect alone decides whether an input passes, and what it gives. Only a failure is then put in Zod's terms.
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import type * as Schema from "effect/Schema"
import * as SchemaIssue from "effect/SchemaIssue"
import * as SchemaParser from "effect/SchemaParser"
import type { StandardSchemaV1 } from "effect/StandardSchema"
import { toPlain } from "../to-plain.ts"
import type { SafeParseFailure, SafeParseSuccess } from "./form-types.ts"

export type Decoder<T = unknown, E = unknown> = Schema.Constraint & {
  readonly Type: T
  readonly Encoded: E
  readonly DecodingServices: never
}

interface Failure extends Error {
  readonly issues: ReadonlyArray<StandardSchemaV1.Issue>
}

/** What differs between Zod's releases. */
export interface Format {
  errorOf(issues: Array<never>): Failure
}

type Outcome = SafeParseSuccess<unknown> | SafeParseFailure<Failure>

/** A promise only if the schema has to wait. */
function decode(format: Format, schema: Decoder, input: unknown): Outcome | Promise<Outcome> {
  const finish = (exit: Exit.Exit<unknown, unknown>): Outcome => {
    if (Exit.isSuccess(exit)) return { success: true, data: toPlain(exit.value) }
    const issue = Cause.squash(exit.cause)
    if (!SchemaIssue.isIssue(issue)) throw issue
    const { issues } = SchemaIssue.makeFormatterStandardSchemaV1()(issue)
    const custom = issues.map(({ path = [], message }) => ({ code: "custom", path, message }))
    return { success: false, error: format.errorOf(custom as Array<never>) }
  }
  const exit = Effect.runSyncExit(SchemaParser.decodeUnknownEffect(schema)(input, { errors: "all" }))
  const defect = Exit.isFailure(exit) && Cause.squash(exit.cause)
  return Cause.isAsyncFiberError(defect) ? Effect.runPromise(Fiber.await(defect.fiber)).then(finish) : finish(exit)
}

function now(outcome: Outcome | Promise<Outcome>): Outcome {
  if (!(outcome instanceof Promise)) return outcome
  outcome.catch(() => undefined)
  throw new Error("This schema waits for a promise: use parseAsync or safeParseAsync")
}

function dataOf(outcome: Outcome): unknown {
  if (outcome.success) return outcome.data
  throw outcome.error
}

/** The types of an entry's functions are those of its release. */
type Parser = (schema: Decoder, input: unknown, params?: object) => never

export function makeParse(format: Format): Parser {
  return (schema, input) => dataOf(now(decode(format, schema, input))) as never
}

export function makeSafeParse(format: Format): Parser {
  return (schema, input) => now(decode(format, schema, input)) as never
}

export function makeParseAsync(format: Format): Parser {
  return (async (schema: Decoder, input: unknown) => dataOf(await decode(format, schema, input))) as never
}

export function makeSafeParseAsync(format: Format): Parser {
  return (async (schema: Decoder, input: unknown) => decode(format, schema, input)) as never
}

/** A Standard Schema whose issues are those that Zod's own gave. */
export type ToStandard = <T, E>(schema: Decoder<T, E>) => StandardSchemaV1<E, T>

export function makeToStandard(format: Format): ToStandard {
  const resultOf = (outcome: Outcome): StandardSchemaV1.Result<never> =>
    outcome.success ? { value: outcome.data as never } : { issues: outcome.error.issues }
  return (schema) => ({
    "~standard": {
      version: 1,
      vendor: "effect-schema-extras",
      validate(input) {
        try {
          const outcome = decode(format, schema, input)
          return outcome instanceof Promise ? outcome.then(resultOf) : resultOf(outcome)
        } catch (error) {
          // As in Zod, what a callback throws comes as a rejection.
          return Promise.reject(error)
        }
      },
    },
  })
}

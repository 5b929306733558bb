// Effect alone decides whether an input passes, and what it gives. Only a failure is then put in Zod's terms.
import * as SchemaParser from "effect/SchemaParser"
import type { StandardSchemaV1 } from "effect/StandardSchema"
import { type Call, JOURNAL } from "../calls.ts"
import { perTwin } from "../plain-twin.ts"
import { adaptersOf, type Decoder } from "./adapters.ts"
import type { SafeParseFailure, SafeParseSuccess } from "./form-types.ts"
import type { Node, Problem } from "./outline/node.ts"
import { outlineOf } from "./outline/outline.ts"
import { complete, type Decoded, outcomeOf, Replay, type Work } from "./replay.ts"

export type { Decoder }

export interface Rejection {
  readonly node: Node
  readonly input: unknown
  readonly replay: Replay
  /** Effect's own issues, for a failure that Zod's terms do not explain. */
  readonly problems: () => Array<Problem>
  readonly params: object
  readonly isAsync: boolean
}

interface Failure extends Error {
  readonly issues: ReadonlyArray<StandardSchemaV1.Issue>
}

/** Not every engine has it. */
interface Tracing {
  readonly captureStackTrace?: (error: object, above: (...args: Array<never>) => unknown) => void
}

type Outcome = SafeParseSuccess<unknown> | SafeParseFailure<Failure>

const decoderOf = /* @__PURE__ */ perTwin((twin) => SchemaParser.decodeUnknownEffect(twin), { dropsGates: true })

/** The functions of an entry, which gives them the types of its release. */
export function parsersOf<Parsers>(errorOf: (rejection: Rejection) => Work<Failure>): Parsers {
  /** A promise only if the schema has to wait. */
  function run(schema: Decoder, input: unknown, given: unknown, isAsync: boolean): Outcome | Promise<Outcome> {
    const journal: Array<Call> = []
    const finish = (decoded: Decoded): Outcome | Promise<Outcome> => {
      if ("value" in decoded) return { success: true, data: decoded.value }
      const params = typeof given === "object" && given !== null ? given : {}
      const rejection = { ...decoded, node: outlineOf(schema.ast), input, replay: new Replay(journal), params, isAsync }
      return andThen(complete(errorOf(rejection)), (error): Outcome => ({ success: false, error }))
    }
    return andThen(outcomeOf(decoderOf(schema)(input, { [JOURNAL]: journal } as object)), finish)
  }

  const safeParse = (schema: Decoder, input: unknown, params?: object): Outcome => {
    const outcome = run(schema, input, params, false)
    if (!(outcome instanceof Promise)) return outcome
    outcome.catch(() => undefined)
    throw new Error("This schema waits for a promise: use parseAsync or safeParseAsync")
  }
  const parse = (schema: Decoder, input: unknown, params?: object): unknown => {
    const outcome = safeParse(schema, input, params)
    // The frames of the report would otherwise crowd the caller's out of the trace.
    if (!outcome.success) (Error as Tracing).captureStackTrace?.(outcome.error, parse)
    return dataOf(outcome)
  }
  const safeParseAsync = async (schema: Decoder, input: unknown, params?: object): Promise<Outcome> =>
    run(schema, input, params, true)
  const toStandard = (schema: Decoder): StandardSchemaV1 => ({
    "~standard": {
      version: 1,
      vendor: "effect-schema-extras",
      validate(input) {
        try {
          return andThen(run(schema, input, undefined, false), (outcome) =>
            outcome.success ? { value: outcome.data } : { issues: outcome.error.issues },
          )
        } catch (error) {
          // As in Zod, what a callback throws comes as a rejection.
          return Promise.reject(error)
        }
      },
    },
  })
  const parsers = {
    safeParse,
    safeParseAsync,
    parse,
    parseAsync: (...args: Parameters<typeof safeParse>) => safeParseAsync(...args).then(dataOf),
  }
  return { ...parsers, ...adaptersOf(toStandard, parsers) } as Parsers
}

function andThen<A, B>(value: A | Promise<A>, next: (value: A) => B | Promise<B>): B | Promise<B> {
  return value instanceof Promise ? value.then(next) : next(value)
}

function dataOf(outcome: Outcome): unknown {
  if (outcome.success) return outcome.data
  throw outcome.error
}

// Sends a handler's value as Hono did, whether or not it fits its schema.
import { Context, Effect, Result, Schema } from "effect"
import { HttpApiSchema } from "effect/http-api"
import { acceptPlain } from "effect-schema-extras"
import type { Context as HonoContext } from "hono"
import type { ContentfulStatusCode } from "hono/utils/http-status"
import { ResponseSide } from "./contract.ts"
import type { Endpoint } from "./endpoints.ts"

/** A response that its schema does not admit. */
export interface Mismatch {
  /** Such as `"GET /tasks/:id"`. */
  readonly operation: string
  readonly status: number
  readonly value: unknown
  /** Effect's description, which may quote parts of the value. */
  readonly message: string
}

export interface ResponseOptions {
  /** Called for each value that does not fit its schema. Without it, and without `strict`, nothing is checked. */
  readonly onMismatch?: ((mismatch: Mismatch) => void) | undefined
  /** Encodes each value with its schema, which strips extra keys, and throws if it does not fit. */
  readonly strict?: boolean | undefined
}

export function send(
  c: HonoContext,
  { endpoint, successes, errors, mergedAnnotations }: Endpoint,
  status: number,
  value: unknown,
  { onMismatch, strict }: ResponseOptions,
): Effect.Effect<Response, never, unknown> {
  const schemas = successes.get(status) ?? errors.get(status) ?? []
  const onExcessProperty = !strict && Context.get(mergedAnnotations, ResponseSide) === "closed" ? "error" : "ignore"
  const code = status as ContentfulStatusCode
  // Without a status Hono takes the one that a middleware has set.
  const json = (body: unknown): Response => (status === 200 ? c.json(body) : c.json(body, code))
  return Effect.gen(function* () {
    if (value === undefined && schemas.some(({ ast }) => HttpApiSchema.isNoContent(ast))) return c.body(null, code)
    if (!onMismatch && !strict) return json(value)
    const schema = schemas.length === 1 ? (schemas[0] as Schema.Top) : Schema.Union(schemas)
    const encoded = yield* Effect.result(Schema.encodeUnknownEffect(acceptPlain(schema))(value, { onExcessProperty }))
    if (Result.isSuccess(encoded)) return json(strict ? encoded.success : value)
    // A schema with a one-way transform cannot encode. Hono's handlers send what it would take.
    const decoded = yield* Effect.result(Schema.decodeUnknownEffect(schema)(value, { onExcessProperty }))
    if (Result.isSuccess(decoded)) return json(value)
    const operation = `${endpoint.method} ${endpoint.path}`
    const { message } = decoded.failure
    onMismatch?.({ operation, status, value, message })
    if (strict) return yield* Effect.die(new Error(`The ${status} response of ${operation} does not fit: ${message}`))
    return json(value)
  })
}

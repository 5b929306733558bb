// Sends a handler's value as Hono did, whether or not it fits its schema.
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as SchemaParser from "effect/SchemaParser"
import * as HttpApiSchema from "effect/http-api/HttpApiSchema"
import { acceptPlain } from "effect-schema-extras"
import type { Context as HonoContext } from "hono"
import type { ContentfulStatusCode } from "hono/utils/http-status"
import { withoutClasses } from "./classes.ts"
import { described, foreign, ResponseSide } from "./contract.ts"
import { type Declared, declaredJson, declaredPart } from "./declared.ts"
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
  /** After the first 100 responses of an endpoint and status, only one in this many is checked for `onMismatch`. */
  readonly checkOneIn?: number | undefined
  /** Strips the keys that a response's schema does not declare, and throws if the response does not fit. */
  readonly strict?: boolean | undefined
}

type Send = (c: HonoContext, value: unknown) => Effect.Effect<Response, never, unknown>

export function senderOf(
  found: Endpoint,
  options: ResponseOptions,
): (c: HonoContext, status: number, value: unknown) => ReturnType<Send> {
  const senders: Record<number, Send> = {}
  return (c, status, value) => (senders[status] ??= senderFor(found, status, options))(c, value)
}

function senderFor(found: Endpoint, status: number, options: ResponseOptions): Send {
  const { schemas, schema } = bodiesOf(found, status)
  // Without a status Hono takes the one that a middleware has set.
  const code = (status === 200 ? undefined : status) as ContentfulStatusCode
  const mayBeEmpty = schemas.some(({ ast }) => HttpApiSchema.isNoContent(ast))
  const encoding = schemas.length === 1 ? HttpApiSchema.getResponseEncodingSchema(schemas[0] as Schema.Top) : undefined
  const isClosed = Context.get(found.mergedAnnotations, ResponseSide) === "closed"
  const parsing = { onExcessProperty: isClosed ? "error" : "ignore" } as const
  const decode = Schema.decodeUnknownEffect(schema, parsing)
  const encode = foreign.has(schema)
    ? undefined
    : SchemaParser.encodeUnknownEffect(acceptPlain(withoutClasses(schema)), parsing)
  const declared = options.strict ? declaredPart(schema) : undefined
  let count = 0
  return (c, value) => {
    if (value === undefined && mayBeEmpty) return Effect.succeed(c.body(null, code))
    if (typeof value === "string" && encoding?._tag === "Text")
      return Effect.succeed(c.body(value, code, { "content-type": encoding.contentType }))
    const report = mismatch(found, status, value, options)
    if (declared) return Effect.map(Effect.catch(declared(value), report), (body) => c.json(body, code))
    const response = c.json(value, code)
    if (!options.onMismatch || (++count > 100 && count % (options.checkOneIn || 1) !== 0))
      return Effect.succeed(response)
    // A schema with a one-way transform cannot encode. Hono's handlers send what it would take.
    const check = encode ? Effect.catchEager(encode(value), () => decode(value)) : decode(value)
    return Effect.mapEager(Effect.catchEager(check, report), () => response)
  }
}

/** Notes the value behind each response of `c.json`, whose text no longer tells a date from a string. */
export function watchJson(c: HonoContext): WeakMap<Response, unknown> {
  const values = new WeakMap<Response, unknown>()
  const json = c.json as (...args: Array<unknown>) => Response
  const watching = (...args: Array<unknown>): Response => {
    const response = json(...args)
    values.set(response, args[0])
    return response
  }
  Object.defineProperty(c, "json", { value: watching, configurable: true, writable: true })
  return values
}

/** For `strict`: gives a response that the handler made without undeclared keys. `value` is what it was made from. */
export function resenderOf(
  found: Endpoint,
  options: ResponseOptions,
): (response: Response, value: unknown) => Effect.Effect<Response, never, unknown> {
  const prepare = (status: number): { isDeclared: boolean; ofValue: Declared; ofJson: Declared } => {
    const { schemas, schema } = bodiesOf(found, status)
    return { isDeclared: schemas.length > 0, ofValue: declaredPart(schema), ofJson: declaredJson(schema) }
  }
  const prepared: Record<number, ReturnType<typeof prepare>> = {}
  return (response, value) => {
    const { status, statusText } = response
    const isJson = /^application\/([\w.-]+\+)?json\s*(;|$)/i.test(response.headers.get("content-type") ?? "")
    if (!isJson || !response.body) return Effect.succeed(response)
    const { isDeclared, ofValue, ofJson } = (prepared[status] ??= prepare(status))
    // An error that the contract leaves out is the app's own, like those of `onError`.
    if (!isDeclared && !response.ok) return Effect.succeed(response)
    return Effect.gen(function* () {
      const json: unknown = yield* Effect.promise(() => response.json())
      const part = value === undefined ? ofJson(json) : Effect.catch(ofValue(value), () => ofJson(json))
      const body = yield* Effect.catch(part, mismatch(found, status, value ?? json, options))
      const headers = new Headers(response.headers)
      for (const name of ["content-length", "content-encoding"]) headers.delete(name)
      return new Response(JSON.stringify(body), { status, statusText, headers })
    })
  }
}

/** The schemas of a status, and their union. */
function bodiesOf(
  { successes, errors }: Endpoint,
  status: number,
): { readonly schemas: ReadonlyArray<Schema.Top>; readonly schema: Schema.Top } {
  const schemas = (successes.get(status) ?? errors.get(status) ?? []).map((one) => described.get(one)?.body ?? one)
  return { schemas, schema: schemas.length === 1 ? (schemas[0] as Schema.Top) : Schema.Union(schemas) }
}

function mismatch(
  { endpoint }: Endpoint,
  status: number,
  value: unknown,
  { onMismatch, strict }: ResponseOptions,
): (error: Schema.SchemaError) => Effect.Effect<unknown> {
  return (cause) => {
    const operation = `${endpoint.method} ${endpoint.path}`
    onMismatch?.({ operation, status, value, message: cause.message })
    // Many an `onError` sends the message, so what may quote the value goes in the cause.
    return strict
      ? Effect.die(new Error(`The ${status} response of ${operation} does not fit its schema`, { cause }))
      : Effect.succeed(value)
  }
}

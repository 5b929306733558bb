// Makes the effect that answers a request for one endpoint.
import { Context, Effect, Result, type Schema } from "effect"
import { type HttpRouter, HttpServerResponse } from "effect/http"
import { type HttpApi, HttpApiBuilder } from "effect/http-api"
import type { Context as HonoContext } from "hono"
import { sealed } from "./declared.ts"
import { type Endpoint, isAsWritten } from "./endpoints.ts"
import { isErrorResponse, statusOfError } from "./errors.ts"
import { carry, CurrentExchange, type Exchange } from "./exchange.ts"
import { decoderOf, type Invalid } from "./request.ts"
import { resend, type ResponseOptions, senderOf, watchJson } from "./response.ts"
import { toHono } from "./to-hono.ts"

export interface SlicesOptions extends ResponseOptions {
  /** Answers a request that a schema refuses. The default has the shape of `InvalidRequest`. */
  readonly onInvalid?: ((invalid: Invalid, c: HonoContext) => Response) | undefined
}

export type Run = Effect.Effect<HttpServerResponse.HttpServerResponse, unknown, unknown>
type Handler = (request: object) => Effect.Effect<unknown, unknown, unknown>

/** What `HttpApiBuilder.group` builds. Effect has no public way to a handler without its decoding and encoding. */
interface BuiltGroup {
  readonly handlers: ReadonlyMap<string, { handler: Handler; isRaw: boolean; uninterruptible: boolean }>
  /** In the order of `handlers`. */
  readonly routes: ReadonlyArray<HttpRouter.Route<unknown, unknown>>
}

/** Effect runs the endpoint's middleware. For `asWritten`, decoding and sending happen here, in Hono's way. */
export function prepare(
  api: HttpApi.Top,
  found: Endpoint,
  services: Context.Context<unknown>,
  options: SlicesOptions,
): Run {
  const { group, endpoint } = found
  const built = services.mapUnsafe.get(group.key) as BuiltGroup | undefined
  const own = built?.handlers.get(endpoint.identifier)
  if (!built || !own) throw new Error(`The layer has no handler for "${group.identifier}.${endpoint.identifier}"`)
  const restored = (run: Run): Run => (own.uninterruptible ? run : Effect.interruptible(run))
  const route = built.routes[[...built.handlers.values()].indexOf(own)]
  if (route && !isAsWritten(endpoint) && !options.strict) return restored(route.handler)

  const checked = options.strict ? strictly(found, own.handler, options) : own.handler
  const handler = isAsWritten(endpoint) ? inHonosWay(found, checked, options) : checked
  const close = (schemas: ReadonlySet<Schema.Top>): Set<Schema.Top> => new Set([...schemas].map(sealed))
  const changes = {
    ...(isAsWritten(endpoint) && { params: undefined, query: undefined, headers: undefined }),
    ...((isAsWritten(endpoint) || own.isRaw) && { payload: new Map() }),
    ...(options.strict && { success: close(endpoint.success), error: close(endpoint.error) }),
  }
  const endpoints = { [endpoint.identifier]: amended(endpoint, changes) }
  const groups = { [group.identifier]: amended(group, { endpoints }) }
  const build = HttpApiBuilder.endpoint as unknown as (...args: Array<unknown>) => Effect.Effect<Run>
  // Effect merges this context into each request's, which has the services already.
  const context = endpoint.middlewares.size > 0 ? services : Context.empty()
  const building = build(amended(api, { groups }), group.identifier, endpoint.identifier, handler)
  return restored(Effect.runSync(Effect.updateContext(building, () => context)))
}

function inHonosWay(found: Endpoint, own: Handler, options: SlicesOptions): Handler {
  const decode = decoderOf(found)
  const send = senderOf(found, options)
  const [status = 204] = found.successes.keys()
  const { onInvalid = ({ data, issues }, c) => c.json({ data, error: issues, success: false }, 400) } = options
  return Effect.fnUntraced(function* (request: object) {
    const exchange = (yield* CurrentExchange) as Exchange
    const { c } = exchange
    const invalid = yield* decode(c, request as Record<string, unknown>)
    if (invalid) return carry(exchange, onInvalid(invalid, c))
    const result = yield* Effect.result(own(request))
    if (Result.isSuccess(result)) {
      const { success } = result
      return HttpServerResponse.isHttpServerResponse(success)
        ? success
        : carry(exchange, yield* send(c, status, success))
    }
    const error = result.failure
    if (isErrorResponse(error)) return carry(exchange, yield* send(c, statusOfError(error), error.body))
    const { failure } = exchange
    if (!failure || failure.body !== error) return yield* Effect.fail(error)
    return carry(exchange, yield* send(c, failure.status, failure.body))
  })
}

/** Takes undeclared keys out of a response that the handler makes itself. */
function strictly(found: Endpoint, own: Handler, options: SlicesOptions): Handler {
  return Effect.fnUntraced(function* (request: object) {
    const exchange = (yield* CurrentExchange) as Exchange
    const { c } = exchange
    const values = watchJson(c)
    const result = yield* own(request)
    if (!HttpServerResponse.isHttpServerResponse(result)) return result
    const made = toHono(exchange, result, isAsWritten(found.endpoint), yield* Effect.context())
    const response = yield* resend(found, made, values.get(made), options)
    // Hono sends what a handler has assigned to `c.res`, whatever it returns.
    if (c.finalized && response !== made) {
      c.res = undefined
      c.res = response
    }
    return carry(exchange, response)
  })
}

function amended<T extends object>(original: T, changes: object): T {
  return Object.create(original, Object.getOwnPropertyDescriptors(changes)) as T
}

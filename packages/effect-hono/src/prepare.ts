// Makes the effect that answers a request for one endpoint.
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as Schema from "effect/Schema"
import type * as HttpApi from "effect/http-api/HttpApi"
import * as HttpApiBuilder from "effect/http-api/HttpApiBuilder"
import type * as HttpRouter from "effect/http/HttpRouter"
import * as HttpServerRequest from "effect/http/HttpServerRequest"
import * as HttpServerResponse from "effect/http/HttpServerResponse"
import type { Context as HonoContext } from "hono"
import { sealed } from "./declared.ts"
import { type Endpoint, isAsWritten } from "./endpoints.ts"
import { isErrorResponse, statusOfError } from "./errors.ts"
import { carry, CurrentExchange, type Exchange } from "./exchange.ts"
import { decoderOf, type Invalid } from "./request.ts"
import { resenderOf, type ResponseOptions, senderOf, watchJson } from "./response.ts"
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

  const checked = options.strict ? strictly(found, own.handler, options) : withoutCallSite(own.handler)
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
  const around = (inner: Handler): Run => {
    const building = build(amended(api, { groups }), group.identifier, endpoint.identifier, inner)
    return Effect.runSync(Effect.updateContext(building, () => context))
  }
  if (!isAsWritten(endpoint) || endpoint.middlewares.size > 0) return restored(around(handler))
  // Without middleware, all that is left for Effect is to encode an error that was declared by hand.
  const direct = Effect.withFiber(({ context: given }) =>
    handler({ request: Context.getUnsafe(given, HttpServerRequest.HttpServerRequest), endpoint, group }),
  )
  return restored(Effect.catch(direct, (error) => around(() => Effect.fail(error))) as Run)
}

function inHonosWay(found: Endpoint, own: Handler, options: SlicesOptions): Handler {
  const decode = decoderOf(found)
  const send = senderOf(found, options)
  const [status = 204] = found.successes.keys()
  const { onInvalid = ({ data, issues }, c) => c.json({ data, error: issues, success: false }, 400) } = options
  const run = (exchange: Exchange, request: object): ReturnType<Handler> => {
    const sent = (code: number, value: unknown): ReturnType<Handler> =>
      Effect.mapEager(send(exchange.c, code, value), (response) => carry(exchange, response))
    return Effect.matchEffect(own(request), {
      onSuccess: (value) =>
        HttpServerResponse.isHttpServerResponse(value) ? Effect.succeed(value) : sent(status, value),
      onFailure: (error) => {
        if (isErrorResponse(error)) return sent(statusOfError(error), error.body)
        const { failure } = exchange
        return failure && failure.body === error ? sent(failure.status, error) : Effect.fail(error)
      },
    })
  }
  return (request) =>
    Effect.withFiber((fiber) => {
      const exchange = fiber.getRef(CurrentExchange) as Exchange
      return Effect.flatMapEager(decode(exchange, request as Record<string, unknown>), (invalid) =>
        invalid ? Effect.succeed(carry(exchange, onInvalid(invalid, exchange.c))) : run(exchange, request),
      )
    })
}

/** Takes undeclared keys out of a response that the handler makes itself. */
function strictly(found: Endpoint, own: Handler, options: SlicesOptions): Handler {
  const resend = resenderOf(found, options)
  return Effect.fnUntraced(function* (request: object) {
    const exchange = (yield* CurrentExchange) as Exchange
    const { c } = exchange
    const values = watchJson(c)
    const result = yield* own(request)
    if (!HttpServerResponse.isHttpServerResponse(result)) return result
    const made = toHono(exchange, result, isAsWritten(found.endpoint), yield* Effect.context())
    const response = yield* resend(made, values.get(made))
    // Hono sends what a handler has assigned to `c.res`, whatever it returns.
    if (c.finalized && response !== made) {
      c.res = undefined
      c.res = response
    }
    return carry(exchange, response)
  })
}

/**
 * `Effect.fn` takes a stack trace at each call, a tenth of a request's time, only to learn that this file has called it.
 * What it makes is a nameless `function` that runs none of its body yet. Any other handler may create an error at once.
 */
function withoutCallSite(handler: Handler): Handler {
  if (handler.name !== "" || !Object.hasOwn(handler, "prototype")) return handler
  return (request) => {
    const limit: unknown = Reflect.get(Error, "stackTraceLimit")
    Reflect.set(Error, "stackTraceLimit", 0)
    try {
      return handler(request)
    } finally {
      Reflect.set(Error, "stackTraceLimit", limit)
    }
  }
}

function amended<T extends object>(original: T, changes: object): T {
  return Object.create(original, Object.getOwnPropertyDescriptors(changes)) as T
}

// Runs the endpoints of an HttpApi on requests that Hono has routed.
import { Cause, Context, Effect, Exit, Layer, Result, Scope } from "effect"
import { HttpRouter, HttpServerRequest, HttpServerResponse } from "effect/http"
import { type HttpApi, HttpApiBuilder, type HttpApiGroup } from "effect/http-api"
import type { Context as HonoContext } from "hono"
import { sealed } from "./declared.ts"
import { documentOf } from "./document.ts"
import { type Endpoint, endpointsOf, isAsWritten } from "./endpoints.ts"
import { carry, CurrentExchange, type Exchange } from "./handler.ts"
import { decoderOf, type Invalid } from "./request.ts"
import { resend, type ResponseOptions, send, watchJson } from "./response.ts"

export interface SlicesOptions extends ResponseOptions {
  /** Answers a request that a schema refuses. The default has the shape of `InvalidRequest`. */
  readonly onInvalid?: ((invalid: Invalid, c: HonoContext) => Response) | undefined
}

export interface Slices {
  readonly routes: ReadonlyArray<{
    /** `"group.endpoint"`. */
    readonly id: string
    readonly method: string
    readonly path: string
    readonly handler: (c: HonoContext) => Promise<Response>
  }>
  /** OpenAPI 3.1, with `prefix` before each path. */
  document(prefix?: string): object
  /** Releases what the layer has acquired. */
  dispose(): Promise<void>
}

type Run = Effect.Effect<HttpServerResponse.HttpServerResponse, unknown, unknown>
type Handler = (request: object) => Effect.Effect<unknown, unknown, unknown>

/** Give `layer` the services and middleware of its handlers with `Layer.provideMerge`. It is built on first use. */
export function fromHttpApi<Id extends string, Groups extends HttpApiGroup.Constraint, Provided, Failed>(
  given: HttpApi.HttpApi<Id, Groups>,
  layer: Layer.Layer<Provided, Failed, HttpRouter.Request.From<"Requires", NoInfer<Provided>>> &
    ([HttpApiGroup.ToService<Id, Groups>] extends [Provided] ? unknown : "A group has no handlers"),
  options: SlicesOptions = {},
): Slices {
  const api = given as unknown as HttpApi.Top
  const scope = Scope.makeUnsafe()
  let building: Promise<Context.Context<unknown>> | undefined
  const services = (): Promise<Context.Context<unknown>> =>
    (building ??= Effect.runPromise(Layer.buildWithScope(layer as Layer.Layer<unknown, unknown>, scope)).catch(
      (error: unknown) => {
        building = undefined
        throw error
      },
    ))
  const routes = endpointsOf(api).map((found) => {
    const { identifier, method, path } = found.endpoint
    let run: Run | undefined
    const handler = async (c: HonoContext): Promise<Response> => {
      const context = await services()
      return answer(c, (run ??= prepare(api, found, context, options)), context)
    }
    return { id: `${found.group.identifier}.${identifier}`, method, path, handler }
  })
  return {
    routes,
    document: (prefix = "") => documentOf(api, prefix),
    dispose: () => Effect.runPromise(Scope.close(scope, Exit.void)),
  }
}

/** Effect runs the endpoint's middleware and encodes its errors. Decoding and sending happen here, in Hono's way. */
function prepare(api: HttpApi.Top, found: Endpoint, services: Context.Context<unknown>, options: SlicesOptions): Run {
  const { group, endpoint, successes } = found
  const built = services.mapUnsafe.get(group.key) as { handlers?: Map<string, { handler: Handler }> } | undefined
  const own = built?.handlers?.get(endpoint.identifier)?.handler
  if (!own) throw new Error(`The layer has no handler for "${group.identifier}.${endpoint.identifier}"`)
  const decode = decoderOf(found)
  const [status = 204] = successes.keys()
  const { onInvalid = ({ data, issues }, c) => c.json({ data, error: issues, success: false }, 400) } = options

  const handler: Handler = Effect.fnUntraced(function* (request: object) {
    const exchange = (yield* CurrentExchange) as Exchange
    const { c } = exchange
    const decoded = yield* decode(c)
    if (Result.isFailure(decoded)) return carry(exchange, onInvalid(decoded.failure, c))
    const values = options.strict ? watchJson(c) : undefined
    const result = yield* Effect.result(own({ ...request, ...decoded.success }))
    if (Result.isFailure(result)) {
      const { failure } = exchange
      if (!failure || failure.body !== result.failure) return yield* Effect.fail(result.failure)
      return carry(exchange, yield* send(c, found, failure.status, failure.body, options))
    }
    if (values && HttpServerResponse.isHttpServerResponse(result.success)) {
      const made = responseOf(exchange, result.success)
      const response = yield* resend(found, made, values.get(made), options)
      // Hono sends what a handler has assigned to `c.res`, whatever it returns.
      if (c.finalized && response !== made) {
        c.res = undefined
        c.res = response
      }
      return carry(exchange, response)
    }
    // An endpoint with Effect's codecs may hold values, such as an Option, that only they can send.
    if (HttpServerResponse.isHttpServerResponse(result.success) || !isAsWritten(endpoint)) return result.success
    return carry(exchange, yield* send(c, found, status, result.success, options))
  })
  const undecoded = { params: undefined, query: undefined, headers: undefined, payload: new Map() }
  const closed = options.strict && {
    success: new Set([...endpoint.success].map(sealed)),
    error: new Set([...endpoint.error].map(sealed)),
  }
  const endpoints = { [endpoint.identifier]: amended(endpoint, { ...undecoded, ...closed }) }
  const groups = { [group.identifier]: amended(group, { endpoints }) }
  const build = HttpApiBuilder.endpoint as (...args: Array<unknown>) => Effect.Effect<Run, never, unknown>
  return Effect.runSync(
    Effect.provideContext(build(amended(api, { groups }), group.identifier, endpoint.identifier, handler), services),
  )
}

function amended<T extends object>(original: T, changes: object): T {
  return Object.create(original, Object.getOwnPropertyDescriptors(changes)) as T
}

async function answer(c: HonoContext, run: Run, services: Context.Context<unknown>): Promise<Response> {
  const exchange: Exchange = { c }
  const context = services.pipe(
    Context.add(CurrentExchange, exchange),
    Context.add(HttpServerRequest.HttpServerRequest, HttpServerRequest.fromWeb(c.req.raw)),
    Context.add(HttpServerRequest.ParsedSearchParams, HttpServerRequest.searchParamsFromURL(new URL(c.req.url))),
    Context.add(HttpRouter.RouteContext, { params: c.req.param() } as never),
  )
  const exit = await Effect.runPromiseExit(Effect.provideContext(Effect.scoped(run), context))
  if (Exit.isFailure(exit)) throw Cause.squash(exit.cause)
  return responseOf(exchange, exit.value)
}

function responseOf({ c, made }: Exchange, carried: HttpServerResponse.HttpServerResponse): Response {
  if (made?.carried === carried) return made.response
  const response = HttpServerResponse.toWeb(carried)
  return c.newResponse(response.body, response)
}

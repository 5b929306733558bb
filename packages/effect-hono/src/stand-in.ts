// A context for the app's own functions that take Hono's, so that the handlers which call them run on either server.
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as HttpRouter from "effect/http/HttpRouter"
import type * as HttpServerRequest from "effect/http/HttpServerRequest"
import type { Context as HonoContext, Env } from "hono"
import { CurrentExchange } from "./exchange.ts"
import { requestBody, requestPath, searchParams, webRequest } from "./incoming.ts"
import { pendingSetters } from "./outgoing.ts"
import { bindingsOf, Platform, variablesOf } from "./services.ts"

type OfRequest = HttpServerRequest.HttpServerRequest | HttpServerRequest.ParsedSearchParams | HttpRouter.RouteContext
type Reply = (body: unknown, init?: number | ResponseInit, headers?: Record<string, string>) => Response

/**
 * Under Hono, its context. Under Effect's server, an object that has only its variables, bindings, `executionCtx`,
 * `header`, the readers of the request, and `json`, `text`, `html`, `body` and `redirect`.
 */
// oxlint-disable-next-line typescript/no-explicit-any -- the default of Hono's own type
export function contextOf<E extends Env = any>(): Effect.Effect<HonoContext<E>, never, OfRequest> {
  return Effect.flatMap(CurrentExchange, (exchange): typeof standIn =>
    exchange ? Effect.succeed(exchange.c) : standIn,
  ) as never
}

const standIn: Effect.Effect<object, never, OfRequest> = /* @__PURE__ */ Effect.gen(function* () {
  const services = yield* Effect.context()
  const variables = (): Record<string, unknown> => Context.getUnsafe(services, variablesOf()) as never
  const [raw, search, params] = [yield* webRequest, yield* searchParams, yield* HttpRouter.params]
  const req = {
    ...(yield* requestBody),
    raw,
    url: raw.url,
    method: raw.method,
    path: yield* requestPath,
    query: search.first,
    queries: search.all,
    param: (name?: string) => (name ? params[name] : params),
    header: (name?: string) => (name ? (raw.headers.get(name) ?? undefined) : Object.fromEntries(raw.headers)),
  }
  return {
    req,
    header: (yield* pendingSetters).header,
    get: (key: string) => variables()[key],
    set: (key: string, value: unknown) => void (variables()[key] = value),
    get var() {
      return { ...variables() }
    },
    get env() {
      return Context.getUnsafe(services, bindingsOf())
    },
    get executionCtx() {
      return Context.getUnsafe(services, Platform).executionCtx
    },
    json: replying("application/json", JSON.stringify),
    text: replying("text/plain; charset=UTF-8"),
    html: replying("text/html; charset=UTF-8"),
    body: replying(),
    redirect: (to: string | URL, status = 302) => new Response(null, { status, headers: { location: String(to) } }),
  }
})

function replying(type?: string, encode = (body: unknown): unknown => body): Reply {
  return (body, init, own = {}) => {
    const options = typeof init === "number" ? { status: init } : init
    const headers = new Headers(options?.headers)
    if (type) headers.set("content-type", type)
    for (const [name, value] of Object.entries(own)) headers.set(name, value)
    return new Response(encode(body) as string, { ...options, headers })
  }
}

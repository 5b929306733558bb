// What a handler says of its response before it returns. Under Hono it goes to the context at once, so that `onError`
// and middleware see it. Under Effect's server it is applied just before the response is sent.
import * as Effect from "effect/Effect"
import * as Cookies from "effect/http/Cookies"
import * as HttpEffect from "effect/http/HttpEffect"
import * as HttpServerRequest from "effect/http/HttpServerRequest"
import * as HttpServerResponse from "effect/http/HttpServerResponse"
import type { Context as HonoContext } from "hono"
import * as HonoCookie from "hono/cookie"
import type { CookieOptions } from "hono/utils/cookie"
import type { StatusCode } from "hono/utils/http-status"
import { carry, CurrentExchange } from "./exchange.ts"
import { awaited } from "./steps.ts"

type ServerResponse = HttpServerResponse.HttpServerResponse
type Setting = Effect.Effect<void, never, HttpServerRequest.HttpServerRequest>

interface Pending {
  readonly headers: Headers
  status?: number
}

/** With `undefined`, it takes the header back. */
export function setHeader(name: string, value: string | undefined, options?: { readonly append?: boolean }): Setting {
  return setting((c) => c.header(name, value, options))
}

export function setCookie(name: string, value: string, options?: CookieOptions): Setting {
  return setting((c) => HonoCookie.setCookie(c as HonoContext, name, value, options))
}

export function deleteCookie(name: string, options?: CookieOptions): Setting {
  return setCookie(name, "", { ...options, maxAge: 0 })
}

/** The status of a response that would be 200. */
export function setStatus(status: StatusCode): Setting {
  return setting((c) => c.status(status))
}

/** Sends a web `Response` as it is. */
export function fromResponse(given: Response | Promise<Response>): Effect.Effect<ServerResponse> {
  const pending = awaited(given)
  return Effect.gen(function* () {
    const response = yield* pending
    const exchange = yield* CurrentExchange
    return exchange ? carry(exchange, response) : HttpServerResponse.fromWeb(response)
  })
}

/** The answer of the app's `notFound`. */
export const notFound: Effect.Effect<ServerResponse> = /* @__PURE__ */ Effect.gen(function* () {
  const exchange = yield* CurrentExchange
  if (exchange) return yield* fromResponse(exchange.c.notFound())
  return HttpServerResponse.text("404 Not Found", { status: 404 })
})

const pendings = /* @__PURE__ */ new WeakMap<object, Pending>()

type Setters = Pick<HonoContext, "header" | "status">

/** For Effect's server. */
export const pendingSetters: Effect.Effect<Setters, never, HttpServerRequest.HttpServerRequest> =
  /* @__PURE__ */ Effect.gen(function* () {
    const pending = yield* pendingOf((yield* HttpServerRequest.HttpServerRequest).source)
    const { headers } = pending
    return {
      status: (status: number) => void (pending.status = status),
      header: (name: string, value?: string, options?: { readonly append?: boolean }) =>
        value === undefined ? headers.delete(name) : headers[options?.append ? "append" : "set"](name, value),
    }
  })

function setting(change: (c: Setters) => void): Setting {
  return Effect.gen(function* () {
    change((yield* CurrentExchange)?.c ?? (yield* pendingSetters))
  })
}

function pendingOf(request: object): Effect.Effect<Pending, never, HttpServerRequest.HttpServerRequest> {
  const known = pendings.get(request)
  if (known) return Effect.succeed(known)
  const pending: Pending = { headers: new Headers() }
  pendings.set(request, pending)
  const apply = HttpEffect.appendPreResponseHandler((_, response) => Effect.succeed(applied(pending, response)))
  return Effect.as(apply, pending)
}

/** What the response says itself goes first. */
function applied({ headers, status = 200 }: Pending, response: ServerResponse): ServerResponse {
  const others: Record<string, string> = {}
  headers.forEach((value, name) => {
    if (name !== "set-cookie" && !Object.hasOwn(response.headers, name)) others[name] = value
  })
  const cookies = Cookies.merge(Cookies.fromSetCookie(headers.getSetCookie()), response.cookies)
  return response.pipe(
    HttpServerResponse.setHeaders(others),
    HttpServerResponse.replaceCookies(cookies),
    HttpServerResponse.setStatus(response.status === 200 ? status : response.status),
  )
}

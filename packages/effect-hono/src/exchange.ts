// One request on its way through an endpoint, and the responses that Hono has made for it.
import { Context } from "effect"
import { HttpServerResponse } from "effect/http"
import type { Context as HonoContext } from "hono"

export interface Exchange {
  readonly c: HonoContext
  /** Two errors may have one schema, so the status cannot be told from the body. */
  failure?: { readonly body: unknown; readonly status: number }
  /** The last response that was made with Hono's context, and so holds its cookies. */
  made?: HttpServerResponse.HttpServerResponse
}

/** Absent under Effect's own server. */
export const CurrentExchange = /* @__PURE__ */ Context.Reference<Exchange | undefined>("effect-hono/Exchange", {
  defaultValue: () => undefined,
})

const originals = /* @__PURE__ */ new WeakMap<HttpServerResponse.HttpServerResponse, Response>()

/** Effect's form of a response. It is worked out only if something reads it, since that turns the body into a stream. */
export function carry(exchange: Exchange, response: Response): HttpServerResponse.HttpServerResponse {
  let converted: HttpServerResponse.HttpServerResponse | undefined
  const carried = new Proxy(HttpServerResponse.empty(), {
    get: (_, key): unknown => Reflect.get((converted ??= HttpServerResponse.fromWeb(response)), key),
  })
  originals.set(carried, response)
  return (exchange.made = carried)
}

export function originalOf(carried: HttpServerResponse.HttpServerResponse): Response | undefined {
  return originals.get(carried)
}

// One request on its way through an endpoint, and the responses that Hono has made for it.
import * as Context from "effect/Context"
import * as HttpServerResponse from "effect/http/HttpServerResponse"
import type { Context as HonoContext } from "hono"

/** The schemas that Hono's validators have decoded the parts of a request with. */
export type Validated = Readonly<Partial<Record<"params" | "query" | "headers" | "payload", object>>>

export interface Exchange {
  readonly c: HonoContext
  readonly validated?: Validated | undefined
  /** Two errors may have one schema, so the status cannot be told from the body. */
  failure?: { readonly body: unknown; readonly status: number }
  /** The last response that was made with Hono's context, and so holds its cookies. */
  made?: HttpServerResponse.HttpServerResponse
}

/** Absent under Effect's own server. */
export const CurrentExchange = /* @__PURE__ */ Context.Reference<Exchange | undefined>("effect-hono/Exchange", {
  defaultValue: () => undefined,
})

// Not a WeakMap, whose values outlive the young generation and make each request several times as costly.
const ORIGINAL = Symbol("original")

/** Effect's form of a response. It is worked out only if something reads it, since that turns the body into a stream. */
export function carry(exchange: Exchange, response: Response): HttpServerResponse.HttpServerResponse {
  let converted: HttpServerResponse.HttpServerResponse | undefined
  return (exchange.made = new Proxy(HttpServerResponse.empty(), {
    get: (_, key): unknown =>
      key === ORIGINAL ? response : Reflect.get((converted ??= HttpServerResponse.fromWeb(response)), key),
  }))
}

export function originalOf(carried: HttpServerResponse.HttpServerResponse): Response | undefined {
  return Reflect.get(carried, ORIGINAL) as Response | undefined
}

// Effect's request for one that Hono has routed.
import * as Effect from "effect/Effect"
import * as HttpServerRequest from "effect/http/HttpServerRequest"
import type { Context as HonoContext, HonoRequest } from "hono"
import { getCookie } from "hono/cookie"
import { parseBody } from "hono/utils/body"
import { CurrentExchange } from "./exchange.ts"

const CONTEXT = Symbol("c")
type Bound = { readonly [CONTEXT]: HonoContext }

// Middleware may have read the body, and may read it later, so it comes from Hono's cache.
const HONO_READERS: PropertyDescriptorMap & ThisType<Bound> = {
  text: {
    get() {
      return Effect.promise(() => this[CONTEXT].req.text())
    },
  },
  arrayBuffer: {
    get() {
      return Effect.promise(() => this[CONTEXT].req.arrayBuffer())
    },
  },
  // A guard and a handler must agree on which of two cookies of one name counts.
  cookies: {
    get() {
      const c = this[CONTEXT]
      return new Proxy(getCookie(c), { get: (_, name) => (typeof name === "string" ? getCookie(c, name) : undefined) })
    },
  },
}
let withHonoReaders: object | undefined

/** It reads the body and the cookies as Hono does. */
export function requestAsHonos(c: HonoContext): HttpServerRequest.HttpServerRequest {
  const own = HttpServerRequest.fromWeb(c.req.raw)
  withHonoReaders ??= Object.create(Object.getPrototypeOf(own) as object, HONO_READERS) as object
  const request = Object.assign(Object.create(withHonoReaders), own)
  request[CONTEXT] = c
  return request as HttpServerRequest.HttpServerRequest
}

/** The query, unvalidated. */
export interface SearchParams {
  first(name: string): string | undefined
  first(): Record<string, string>
  all(name: string): Array<string> | undefined
  all(): Record<string, Array<string>>
}

/** Under Hono its parser reads the query, so that a guard and a handler see the same values. */
export const searchParams: Effect.Effect<SearchParams, never, HttpServerRequest.ParsedSearchParams> =
  /* @__PURE__ */ Effect.gen(function* () {
    const req = (yield* CurrentExchange)?.c.req
    if (req) return { first: req.query.bind(req), all: req.queries.bind(req) }
    const lists = Object.entries(yield* HttpServerRequest.ParsedSearchParams).map(
      ([name, value]) => [name, [value].flat()] as const,
    )
    const reader = (pick: (values: Array<string>) => unknown) => (name?: string) => {
      const picked = new Map(lists.map(([key, values]) => [key, pick(values)]))
      return name ? picked.get(name) : Object.fromEntries(picked)
    }
    return { first: reader(([value]) => value), all: reader((values) => values) } as SearchParams
  })

type FromRequest<A> = Effect.Effect<A, never, HttpServerRequest.HttpServerRequest>

/** The web `Request`: under Hono, `c.req.raw`. */
export const webRequest: FromRequest<Request> = /* @__PURE__ */ Effect.gen(function* () {
  const req = (yield* CurrentExchange)?.c.req
  return req ? req.raw : yield* Effect.orDie(HttpServerRequest.toWeb(yield* HttpServerRequest.HttpServerRequest))
})

/** The path without the query: under Hono, the one that it has routed by. */
export const requestPath: FromRequest<string> = /* @__PURE__ */ Effect.gen(function* () {
  const req = (yield* CurrentExchange)?.c.req
  return req ? req.path : (yield* HttpServerRequest.HttpServerRequest).url.replace(/[?#].*/, "")
})

export type RequestBody = Pick<HonoRequest, "json" | "text" | "arrayBuffer" | "blob" | "formData" | "parseBody">

/** The unvalidated body as promises, for code that chains on them. It can be read more than once. */
export const requestBody: FromRequest<RequestBody> = /* @__PURE__ */ Effect.gen(function* () {
  const req = (yield* CurrentExchange)?.c.req
  if (req) return req
  const { headers, arrayBuffer } = yield* HttpServerRequest.HttpServerRequest
  const bytes = (): Promise<ArrayBuffer> => Effect.runPromise(arrayBuffer)
  const copy = async (): Promise<Request> =>
    new Request("http://localhost", { method: "POST", headers, body: await bytes() })
  return {
    json: async () => (await copy()).json(),
    text: async () => (await copy()).text(),
    arrayBuffer: bytes,
    blob: async () => (await copy()).blob(),
    formData: async () => (await copy()).formData(),
    parseBody: async (options?: object) => parseBody(await copy(), options),
  } as RequestBody
})

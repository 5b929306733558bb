// Turns Effect's response into Hono's, with the headers and cookies that Hono's context holds.
import type * as Context from "effect/Context"
import * as Cookies from "effect/http/Cookies"
import * as HttpServerResponse from "effect/http/HttpServerResponse"
import type { Context as HonoContext } from "hono"
import type { ContentfulStatusCode, RedirectStatusCode } from "hono/utils/http-status"
import { type Exchange, originalOf } from "./exchange.ts"

type ServerResponse = HttpServerResponse.HttpServerResponse

/** With `isAsWritten`, by the method of Hono's context that stands for such a response. */
export function toHono(
  exchange: Exchange,
  given: ServerResponse,
  isAsWritten: boolean,
  context?: Context.Context<never>,
): Response {
  const original = originalOf(given)
  if (original) return original
  const { c } = exchange
  passCookies(exchange, given)
  const made = isAsWritten ? byMethod(c, given) : undefined
  if (made) return made
  const response = HttpServerResponse.toWeb(HttpServerResponse.replaceCookies(given, Cookies.empty), {
    withoutBody: c.req.method === "HEAD",
    context,
    signal: given.body._tag === "Stream" ? c.req.raw.signal : undefined,
  })
  return c.newResponse(response.body, response)
}

/** Once a middleware has read `c.res`, Hono keeps only the cookies that went through `c.header`. */
export function passCookies({ c, made }: Exchange, { cookies }: ServerResponse): void {
  if (Cookies.isEmpty(cookies)) return
  const known = made ? Cookies.toSetCookieHeaders(made.cookies) : []
  for (const cookie of Cookies.toSetCookieHeaders(cookies))
    if (!known.includes(cookie)) c.header("set-cookie", cookie, { append: true })
}

function byMethod(c: HonoContext, { body, status, headers: all }: ServerResponse): Response | undefined {
  // Without a status Hono takes the one that `c.status` has set.
  const code = (status === 200 ? undefined : status) as ContentfulStatusCode
  const without = (...names: Array<string>): Record<string, string> | undefined => {
    const entries = Object.entries(all).filter(([name]) => !names.includes(name))
    return entries.length > 0 ? Object.fromEntries(entries) : undefined
  }
  if (body._tag === "Empty") {
    const isRedirect = status >= 300 && status < 400 && all.location !== undefined && !without("location")
    return isRedirect ? c.redirect(all.location as string, status as RedirectStatusCode) : c.body(null, code, without())
  }
  if (body._tag === "Raw")
    return body.body instanceof Response ? undefined : c.body(body.body as string, code, without())
  if (body._tag !== "Uint8Array" || body.text === undefined) return undefined
  const { text } = body
  const headers = without("content-length", "content-type")
  switch (all["content-type"]) {
    case "application/json":
      return c.json(text === "" ? undefined : JSON.parse(text), code, headers)
    case "text/plain":
      return c.text(text, code, headers)
    case "text/html":
      return c.html(text, code, headers)
    default:
      return c.body(text, code, without("content-length"))
  }
}

// Runs an endpoint's effect for one request, as Effect's server would: in a scope, and with its hooks before sending.
import { Cause, Context, Effect } from "effect"
import { HttpEffect, HttpRouter, HttpServerRequest, HttpServerRespondable, HttpServerResponse } from "effect/http"
import { HttpApiError } from "effect/http-api"
import type { Context as HonoContext } from "hono"
import { CurrentExchange, type Exchange, originalOf } from "./exchange.ts"
import { unread } from "./forward.ts"
import { requestAsHonos } from "./incoming.ts"
import type { Run, SlicesOptions } from "./prepare.ts"
import { invalidFrom } from "./request.ts"
import { withServicesOf } from "./services.ts"
import { passCookies, toHono } from "./to-hono.ts"

export async function answer(
  c: HonoContext,
  run: Run,
  services: Context.Context<unknown>,
  isAsWritten: boolean,
  { onInvalid }: SlicesOptions,
): Promise<Response> {
  const exchange: Exchange = { c }
  const request = isAsWritten
    ? requestAsHonos(c)
    : HttpServerRequest.fromWeb(await readable(c, onInvalid !== undefined))
  const context = withServicesOf(services, c).pipe(
    Context.add(CurrentExchange, exchange),
    Context.add(HttpServerRequest.HttpServerRequest, request),
    Context.add(HttpServerRequest.ParsedSearchParams, searchOf(c.req.url)),
    Context.add(HttpRouter.RouteContext, { params: c.req.param() } as never),
  )
  let failed: Cause.Cause<unknown> | undefined
  let sent: Response | undefined
  const noted = Effect.onError(run, (cause) => Effect.sync(() => (failed = cause)))
  const handled = HttpEffect.toHandled(noted, (_, response) => {
    if (failed && (isAsWritten || !hasOwnResponse(failed))) return Effect.sync(() => passCookies(exchange, response))
    const isStreamed = !originalOf(response) && !HttpServerResponse.omitsBody(response, c.req.method === "HEAD")
    sent = toHono(exchange, isStreamed ? HttpEffect.scopeTransferToStream(response) : response, isAsWritten, context)
    return Effect.void
  })
  // A Hono handler runs to its end when the client has gone, and Effect's server interrupts one.
  const exit = await Effect.runPromiseExitWith(context)(handled, isAsWritten ? undefined : { signal: c.req.raw.signal })
  const cause = failed ?? (exit._tag === "Failure" ? exit.cause : undefined)
  const error = cause && Cause.squash(cause)
  const invalid = onInvalid && HttpApiError.HttpApiSchemaError.is(error) && (await invalidFrom(error, c))
  if (invalid) return onInvalid(invalid, c)
  if (sent && (failed || exit._tag === "Success")) return sent
  throw error
}

/** A request whose body Effect can read, although a validator has, or `onInvalid` will. */
async function readable(c: HonoContext, isReadAgain: boolean): Promise<Request> {
  if (isReadAgain && /json/i.test(c.req.header("content-type") ?? "") && c.req.raw.body) await c.req.text()
  return unread(c)
}

function searchOf(url: string): Record<string, string | Array<string>> {
  return url.includes("?") ? HttpServerRequest.searchParamsFromURL(new URL(url)) : {}
}

/** Whether Effect's server has a better answer than an empty 500. Anything else is for the app's `onError`. */
function hasOwnResponse(cause: Cause.Cause<unknown>): boolean {
  const error = Cause.squash(cause)
  return (
    Cause.hasInterruptsOnly(cause) ||
    HttpServerRespondable.isRespondable(error) ||
    HttpServerResponse.isHttpServerResponse(error)
  )
}

// Runs an endpoint's effect for one request, as Effect's server would: in a scope, and with its hooks before sending.
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as HttpApiError from "effect/http-api/HttpApiError"
import * as HttpEffect from "effect/http/HttpEffect"
import * as HttpRouter from "effect/http/HttpRouter"
import * as HttpServerRequest from "effect/http/HttpServerRequest"
import * as HttpServerRespondable from "effect/http/HttpServerRespondable"
import * as HttpServerResponse from "effect/http/HttpServerResponse"
import type { Context as HonoContext } from "hono"
import { CurrentExchange, type Exchange, originalOf, type Validated } from "./exchange.ts"
import { unread } from "./forward.ts"
import { requestAsHonos } from "./incoming.ts"
import type { Run, SlicesOptions } from "./prepare.ts"
import { invalidFrom, queryOf } from "./request.ts"
import { withServicesOf } from "./services.ts"
import { passCookies, toHono } from "./to-hono.ts"

interface Outcome extends Exchange {
  failed?: Cause.Cause<unknown>
  sent?: Response
}

/** What does not depend on the request is done once: `toHandled` alone costs more than a whole request. */
export function answerer(
  run: Run,
  services: Context.Context<unknown>,
  isAsWritten: boolean,
  { onInvalid }: SlicesOptions,
): (c: HonoContext, validated?: Validated) => Promise<Response> {
  // A request adds a dozen services. Past this depth, Effect would copy them all.
  const base = Context.makeUnsafe<unknown>(services.mapUnsafe, { maxDepth: 32 })
  const noted = Effect.catchCause(run, (cause) =>
    Effect.withFiber((fiber) => Effect.failCause(((fiber.getRef(CurrentExchange) as Outcome).failed = cause))),
  )
  const handled = HttpEffect.toHandled(noted, (_, response) => {
    const { context } = Fiber.getCurrent() as Fiber.Fiber<unknown>
    const outcome = Context.get(context, CurrentExchange) as Outcome
    const { c, failed } = outcome
    if (failed && (isAsWritten || !hasOwnResponse(failed))) return Effect.sync(() => passCookies(outcome, response))
    const isStreamed = !originalOf(response) && !HttpServerResponse.omitsBody(response, c.req.method === "HEAD")
    const final = isStreamed ? HttpEffect.scopeTransferToStream(response) : response
    outcome.sent = toHono(outcome, final, isAsWritten, context)
    return Effect.void
  })

  return async (c, validated) => {
    const outcome: Outcome = { c, validated }
    const request = isAsWritten
      ? requestAsHonos(c)
      : HttpServerRequest.fromWeb(await readable(c, onInvalid !== undefined))
    let context = Context.add(withServicesOf(base, c), CurrentExchange, outcome)
    context = Context.add(context, HttpServerRequest.HttpServerRequest, request)
    context = Context.add(
      context,
      HttpServerRequest.ParsedSearchParams,
      isAsWritten ? queryOnDemand(c) : searchOf(c.req.url),
    )
    context = Context.add(context, HttpRouter.RouteContext, { params: c.req.param() } as never)
    // A Hono handler runs to its end when the client has gone, and Effect's server interrupts one.
    const fiber = Effect.runForkWith(context)(handled, isAsWritten ? undefined : { signal: c.req.raw.signal })
    const exit = fiber.pollUnsafe() ?? (await new Promise<Exit.Exit<void>>((done) => fiber.addObserver(done)))
    const { failed, sent } = outcome
    if (sent && !failed && Exit.isSuccess(exit)) return sent
    const error = Cause.squash(failed ?? (Exit.isFailure(exit) ? exit.cause : Cause.empty))
    const invalid = onInvalid && HttpApiError.HttpApiSchemaError.is(error) && (await invalidFrom(error, c))
    if (invalid) return onInvalid(invalid, c)
    if (sent && failed) return sent
    throw error
  }
}

/** A request whose body Effect can read, although a validator has, or `onInvalid` will. */
async function readable(c: HonoContext, isReadAgain: boolean): Promise<Request> {
  if (isReadAgain && /json/i.test(c.req.header("content-type") ?? "") && c.req.raw.body) await c.req.text()
  return unread(c)
}

/** Few handlers read it, since they are given the decoded query. */
function queryOnDemand(c: HonoContext): ReturnType<typeof queryOf> {
  return new Proxy({ c }, ON_DEMAND) as never
}

type Unparsed = { readonly c: HonoContext; query?: object }
const parsed = (holder: Unparsed): object => (holder.query ??= queryOf(holder.c))
const ON_DEMAND: ProxyHandler<Unparsed> = {
  get: (holder, key): unknown => Reflect.get(parsed(holder), key),
  has: (holder, key) => key in parsed(holder),
  ownKeys: (holder) => Reflect.ownKeys(parsed(holder)),
  getOwnPropertyDescriptor: (holder, key) => Reflect.getOwnPropertyDescriptor(parsed(holder), key),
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

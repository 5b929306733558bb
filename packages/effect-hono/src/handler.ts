// Lets a handler of an HttpApi be written as the body of a Hono one.
import * as Effect from "effect/Effect"
import type * as HttpServerResponse from "effect/http/HttpServerResponse"
import type { Context as HonoContext } from "hono"
import { carry, CurrentExchange } from "./exchange.ts"

export class Failure<Body> {
  readonly #body: Body
  readonly status: number

  constructor(body: Body, status: number) {
    this.#body = body
    this.status = status
  }

  get body(): Body {
    return this.#body
  }
}

/** Return it from `withHono` to fail with one of the endpoint's errors. The body is sent as it is. */
export function failure<const Body>(body: Body, status: number): Failure<Body> {
  return new Failure(body, status)
}

type Success<Result> =
  Result extends Failure<unknown> ? never : Result extends Response ? HttpServerResponse.HttpServerResponse : Result
type Failed<Result> = Result extends Failure<infer Body> ? Body : never

/**
 * Runs `body` with Hono's context. It may return the success value, a `failure`, or a `Response`, which is sent
 * unchanged. What it throws reaches the app's `onError`.
 */
// oxlint-disable-next-line typescript/no-explicit-any -- Hono's context is invariant in all three
export function withHono<const Result, C extends HonoContext<any, any, any> = HonoContext>(
  body: (c: C) => Result,
): Effect.Effect<Success<Awaited<Result>>, Failed<Awaited<Result>>> {
  return Effect.gen(function* () {
    const exchange = yield* CurrentExchange
    if (!exchange) return yield* Effect.die(new Error("withHono needs a Hono request. Serve the API with fromHttpApi"))
    const result: unknown = yield* Effect.promise(async () => body(exchange.c as C))
    if (result instanceof Failure) return yield* Effect.fail((exchange.failure = result).body)
    return (isResponse(result) ? carry(exchange, result) : result) as Success<Awaited<Result>>
  })
}

/** Hono's Node adapter replaces the global class, so that what `fetch` returns is no instance of it. */
function isResponse(value: unknown): value is Response {
  return Object.prototype.toString.call(value) === "[object Response]"
}

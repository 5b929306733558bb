// A Hono route whose only description and validator is its endpoint.
import type { Context, Env, Input, MiddlewareHandler } from "hono"
import { type Checks, checksFor } from "./checks.ts"
import { type Contracted, CONTRACTED } from "./contracted.ts"
import type { Validated } from "./exchange.ts"
import { type Load, routeFor, routesNamed, type Served } from "./served.ts"

/** On Hono's request: the schemas that its parts have been decoded with. */
const DECODED = Symbol("decoded")
type Marked = { [DECODED]?: Validated }

/** Hono takes a route's input from its last handler, or from its middleware if that handler names none. */
// oxlint-disable-next-line typescript/no-explicit-any -- any router's
type ContextFor<Request extends Input> = [Request] extends [never] ? object : Context<any, string, Request>

/**
 * The handler of a route that the endpoint `"group.endpoint"` validates, answers and describes. `checks` validates as
 * the route's validators did. The endpoint decodes any other part, and refuses it with `onInvalid`. `withContracts`
 * puts the route into the app's document, unless `documented` is false.
 */
export function byContract<Answer = Promise<Response>, Request extends Input = never>(
  load: Load,
  id: string | ReadonlyArray<string>,
  checks?: Checks,
  { documented = true } = {},
): (c: ContextFor<NoInfer<Request>>) => Answer {
  const handler = checking(load, id, checks, (c, route) => route.handler(c, (c.req as Marked)[DECODED]))
  const contracted: Contracted = { routes: documented ? () => routesNamed(load, id) : async () => [] }
  // Only a function with one parameter is known to end a request.
  return Object.assign((c: Context) => handler(c, undefined), { [CONTRACTED]: contracted }) as never
}

/** `checks` as middleware, for a route that has other middleware between them and its `byContract`. */
export function checkedBy<Request extends Input = {}>(
  load: Load,
  id: string | ReadonlyArray<string>,
  checks: Checks,
  // oxlint-disable-next-line typescript/no-explicit-any -- any router's
): MiddlewareHandler<any, string, Request> {
  return checking(load, id, checks, (_, __, next: () => Promise<void>) => next())
}

function checking<Next, Result>(
  load: Load,
  id: string | ReadonlyArray<string>,
  checks: Checks | undefined,
  proceed: (c: Context<Env>, route: Served, next: Next) => Promise<Result>,
): (c: Context, next: Next) => Promise<Response | Result> {
  const prepare = async (): Promise<Array<Served & { readonly steps: ReturnType<typeof checksFor> }>> =>
    (await routesNamed(load, id)).map((route) => ({ ...route, steps: checks ? checksFor(route.found, checks) : [] }))
  let routes: Awaited<ReturnType<typeof prepare>> | undefined
  return async (c, next) => {
    const route = routeFor((routes ??= await prepare()), c)
    const request = c.req as Marked
    for (const { part, schema, check } of route.steps) {
      const refusal = await check(c)
      if (refusal) return refusal
      request[DECODED] = { ...request[DECODED], [part]: schema }
    }
    return proceed(c, route, next)
  }
}

// Hands a handler what its Hono original took from the function that made the router.
import * as Context from "effect/Context"
import type { Context as HonoContext, MiddlewareHandler } from "hono"

/** Stands for a service of `dependencies` among a handler's requirements. */
export interface Provided<Key extends string> {
  readonly _: "effect-hono/Provided"
  readonly key: Key
}

const offers = /* @__PURE__ */ new WeakMap<HonoContext, Map<Context.Key<unknown, unknown>, () => unknown>>()
const providers = /* @__PURE__ */ new WeakSet<object>()

/** A service for a router's parameters and locals. Under Hono `provide` gives it, and on Effect's server a layer. */
export function dependencies<Shape>(): <const Key extends string>(key: Key) => Context.Service<Provided<Key>, Shape> {
  return (key) => Context.Service<Provided<typeof key>, Shape>(key)
}

/**
 * Middleware for a router, in front of its routes. The endpoint that answers gets `make()` as the service, and its
 * exceptions reach the router's own `onError`. Without arguments it does only the latter.
 */
export function provide<Id, Shape>(service?: Context.Key<Id, Shape>, make?: () => NoInfer<Shape>): MiddlewareHandler {
  const middleware: MiddlewareHandler = async (c, next) => {
    if (service && make) offers.set(c, (offers.get(c) ?? new Map()).set(service, make))
    // Hono's own `next` gives the context. The mount passes one that gives a twin's response.
    const result: unknown = await next()
    return result === c ? undefined : (result as Response | undefined)
  }
  providers.add(middleware)
  return middleware
}

export function isProvider(handler: object): boolean {
  return providers.has(handler)
}

export function withProvided<R>(context: Context.Context<R>, c: HonoContext): Context.Context<R> {
  let all = context
  for (const [service, make] of offers.get(c) ?? []) all = Context.add(all, service, make())
  return all
}

// What Hono's context holds for a handler, as services. The mount provides them, and on Effect's server a layer does.
import * as Context from "effect/Context"
import type { Context as HonoContext, ContextVariableMap, Env } from "hono"
import { type Provided, withProvided } from "./provide.ts"

export interface HonoVariables {
  readonly _: "effect-hono/Variables"
}

export interface HonoBindings {
  readonly _: "effect-hono/Bindings"
}

const Variables = /* @__PURE__ */ Context.Service<HonoVariables, object>("effect-hono/Variables")
const Bindings = /* @__PURE__ */ Context.Service<HonoBindings, unknown>("effect-hono/Bindings")

type VariablesOf<E extends Env> = 0 extends 1 & E
  ? // oxlint-disable-next-line typescript/no-explicit-any -- as `c.get` on a context of any app
    ContextVariableMap & Record<string, any>
  : ContextVariableMap & (E["Variables"] extends object ? E["Variables"] : unknown)

/** The service for `c.get` and `c.set`, with the types of an app. Reading and assigning its keys calls them. */
export function variablesOf<E extends Env = Env>(): Context.Service<HonoVariables, VariablesOf<E>> {
  return Variables as never
}

/** The service for `c.env`, with the types of an app. */
export function bindingsOf<E extends Env = Env>(): Context.Service<HonoBindings, E["Bindings"]> {
  return Bindings as never
}

/** As in Hono, reading `executionCtx` throws where the platform has none. */
export class Platform extends Context.Service<Platform, { readonly executionCtx: HonoContext["executionCtx"] }>()(
  "effect-hono/Platform",
) {}

export type FromHono = HonoVariables | HonoBindings | Platform | Provided<string>

const VIEW: ProxyHandler<HonoContext> = {
  get: (c, key): unknown => c.get(key as never),
  set: (c, key, value) => (c.set(key as never, value as never), true),
  has: (c, key) => key in c.var,
  ownKeys: (c) => Reflect.ownKeys(c.var),
  getOwnPropertyDescriptor: (c, key) => Reflect.getOwnPropertyDescriptor(c.var, key),
}

export function withServicesOf<R>(
  context: Context.Context<R>,
  c: HonoContext,
): Context.Context<R | Exclude<FromHono, Provided<string>>> {
  const withVariables = Context.add(withProvided(context, c), Variables, new Proxy(c, VIEW))
  return Context.add(Context.add(withVariables, Bindings, c.env), Platform, c)
}

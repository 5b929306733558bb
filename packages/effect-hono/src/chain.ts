// Reads what Hono's router has matched: which entry a twin replaces, and which entries belong to the prefix.
import type { Context, Next } from "hono"
import { findTargetHandler } from "hono/utils/handler"
import { contractOf } from "./contracted.ts"
import { isProvider } from "./provide.ts"
import type { Slices } from "./slices.ts"

export type Handler = (c: Context, next: Next) => unknown

export interface Route {
  readonly method: string
  readonly path: string
  readonly handler: Handler
}

/** A handler with its route, and the parameters in the router's own form. */
export type Entry = readonly [readonly [Handler, Route], object]

export interface Twin {
  /** The place of the Hono handler among the entries. */
  readonly index: number
  readonly handler: Handler
}

/** The first of the matched entries that is the handler of a converted route. `all` are the app's routes. */
export function twinIn(entries: ReadonlyArray<Entry>, all: ReadonlyArray<Route>, slices: Slices): Twin | undefined {
  for (const [index, [[, route]]] of entries.entries()) {
    const path = withoutPatterns(route.path)
    const endpoint = slices.routes.find((one) => one.method === route.method && one.path === path)
    if (!endpoint) continue
    // A guard may have the method and path of a route, so a twin never replaces what takes `next`.
    const handlers = all.filter(
      (one) => one.method === route.method && targetOf(one).length < 2 && withoutPatterns(one.path) === path,
    )
    const last = handlers.at(-1)
    // An endpoint has no patterns, so it cannot tell `/:id{[0-9]+}` from `/:id{[a-z]+}`.
    const isCertain = handlers.every((one) => one.path === route.path)
    if (!last || !isCertain || targetOf(last) !== targetOf(route)) continue
    // It is the endpoint already, and holds the route's hooks, which may be guards.
    if (contractOf(route.handler)) return { index, handler: route.handler }
    return { index, handler: withErrorsOf(route, entries.slice(0, index), endpoint.handler) }
  }
  return undefined
}

/**
 * `route()` wraps each handler of a router in that router's `onError`. The wrapper of the original cannot be given
 * another handler, but that of the router's `provide` passes on to whatever it gets as `next`.
 */
function withErrorsOf(original: Route, inFront: ReadonlyArray<Entry>, twin: Handler): Handler {
  const isWrapped = (route: Route): boolean => route.handler !== targetOf(route)
  const [, provider] = inFront.findLast(([[, route]]) => isProvider(targetOf(route)))?.[0] ?? []
  if (!isWrapped(original) || !provider || !isWrapped(provider)) return twin
  return (c, next) => provider.handler(c, (() => twin(c, next)) as Next)
}

/** Whether a path is an endpoint's but for case, slashes, or a parameter that is empty or outside its pattern. */
export function isNearTwin(method: string, path: string, slices: Slices): boolean {
  const segmentsOf = (text: string): Array<string> => text.toLowerCase().split("/").filter(Boolean)
  const fits = ([part, ...parts]: Array<string>, given: Array<string>): boolean => {
    if (part === undefined) return given.length === 0
    if (part.startsWith(":")) return fits(parts, given.slice(1)) || fits(parts, given)
    return part === given[0] && fits(parts, given.slice(1))
  }
  return slices.routes.some((one) => one.method === method && fits(segmentsOf(one.path), segmentsOf(path)))
}

/** It does not take `next`, so it cannot pass a request on. */
export function isFinal(route: Route): boolean {
  const target = targetOf(route)
  if (target.length > 0) return target.length === 1
  // A wrapper such as `(...args) => guard(...args)` has no length either.
  const source = String(target)
  return /^[^(]*\(\)/.test(source) && !/\barguments\b|\[native code\]/.test(source)
}

/**
 * How many of the entries for a prefixed path must run: up to the last that the original has not `inFront` of it.
 * Those before that one are not left out, since it may rest on them.
 */
export function reachOf(entries: ReadonlyArray<Entry>, inFront: ReadonlyArray<Entry>, prefix: string): number {
  const shared = new Set(inFront.map(([[, route]]) => route))
  const isOwn = (route: Route): boolean => !shared.has(route) && route.path !== "/*" && !isHidden(route, prefix)
  return entries.map(([[, route]]) => isOwn(route)).lastIndexOf(true) + 1
}

/** A handler that matches a prefixed path by chance, as a catch-all does. One that names the prefix closes it. */
export function isHidden(route: Route, prefix: string): boolean {
  const stem = route.path.replace(/\/?\*$/, "")
  const namesPrefix = route.path.startsWith(`${prefix}/`) || (stem !== "" && prefix.startsWith(stem))
  return isFinal(route) && !namesPrefix
}

/** `route()` wraps the handlers of a router that has an `onError`. */
function targetOf({ handler }: Route): ReturnType<typeof findTargetHandler> {
  return findTargetHandler(handler)
}

export function withoutPatterns(path: string): string {
  return path.replace(/(:\w+)\{.*?\}(?=\/|$)/g, "$1")
}

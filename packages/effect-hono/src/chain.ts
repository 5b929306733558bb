// Reads what Hono's router has matched: which entry a twin replaces, and which entries belong to the prefix.
import type { Context, Next } from "hono"
import { findTargetHandler } from "hono/utils/handler"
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
    if (last && isCertain && targetOf(last) === targetOf(route)) return { index, handler: endpoint.handler }
  }
  return undefined
}

/** It takes the context alone, so it cannot pass a request on. One without parameters may be `(...args) => …`. */
export function isFinal(route: Route): boolean {
  return targetOf(route).length === 1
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

function withoutPatterns(path: string): string {
  return path.replace(/(:\w+)\{.*?\}(?=\/|$)/g, "$1")
}

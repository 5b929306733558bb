// Puts slices into a Hono app. They are loaded on first use, because a contract may import the module that mounts it.
//
// A request under the prefix makes two passes, each with a context of its own: as it came, for the guards of the
// prefix, and without the prefix, for those of the original. No middleware runs without all that stands before it.
import type { Context, Hono, TypedResponse } from "hono"
import type { ContentfulStatusCode, StatusCode } from "hono/utils/http-status"
import { type Entry, type Handler, isFinal, isHidden, isNearTwin, reachOf, type Twin, twinIn } from "./chain.ts"
import { executionContextOf, unread, withoutPrefix } from "./forward.ts"
import type { Validated } from "./exchange.ts"
import { loaded } from "./loading.ts"
import { type Load, routeFor, routesNamed, type Served } from "./served.ts"

// oxlint-disable-next-line typescript/no-explicit-any -- any app, whatever its routes
type App = Pick<Hono<any, any, any>, "router" | "fetch" | "routes" | "getPath">
type Match = [ReadonlyArray<Entry>, ...stash: Array<unknown>]
type FindTwin = (entries: ReadonlyArray<Entry>) => Twin | undefined

/** The way of a request to what answers it. */
interface Passage {
  /** How many entries of the first pass run. */
  readonly reach: number
  readonly answer: (c: Context) => Response | Promise<Response>
  /** Whether a success may be sent. */
  readonly admits: (response: Response) => boolean
}

/**
 * Serves each endpoint at `prefix` plus its path, and the document at `prefix/doc`. The request goes through the app
 * again without the prefix, and the endpoint takes the place of the route's handler. So every middleware of the
 * original runs, and sees the original's path. Any other request under the prefix fails. Call it on the app that is
 * served. With `optIn`, there is nothing under the prefix unless the environment variable `HTTPAPI_TWINS` is `1`: for an
 * app that code outside it may guard by path.
 */
export function mountHttpApi(app: App, load: Load, { prefix = "/experimental/httpapi", optIn = false } = {}): void {
  if (!/^(\/[\w.~-]+)+$/.test(prefix)) throw new Error(`The prefix must be a plain path such as /next, not "${prefix}"`)
  const { router } = app
  const matched = (method: string, path: string): Match => router.match(method, path) as unknown as Match
  // Hono matches before `fetch` returns, so no other request can see this set.
  let forwarded: FindTwin | undefined

  async function forward(c: Context, url: URL, findTwin: FindTwin): Promise<Response> {
    const request = new Request(url, await unread(c))
    const executionCtx = executionContextOf(c)
    forwarded = findTwin
    try {
      return app.fetch(request, c.env, executionCtx)
    } finally {
      forwarded = undefined
    }
  }

  async function passageOf(c: Context, method: string, entries: ReadonlyArray<Entry>): Promise<Passage | undefined> {
    const url = withoutPrefix(c.req.url, prefix)
    if (!url) return undefined
    const { httpApi } = await loaded(load)
    const path = app.getPath(new Request(url, { method, headers: c.req.raw.headers }), { env: c.env })
    const [original] = matched(method, path)
    const through = (findTwin: FindTwin, admits: Passage["admits"] = () => true): Passage | undefined => {
      const twin = findTwin(original)
      const answer = (outer: Context): Promise<Response> => forward(outer, url, findTwin)
      return twin && { reach: reachOf(entries, original.slice(0, twin.index), prefix), answer, admits }
    }
    if (method === "GET" && c.req.path === `${prefix}/doc`) {
      const handler = (inner: Context): Response => inner.json(httpApi.document(prefix))
      const ownDocument: FindTwin = (found) => {
        const index = found.findIndex(([[, route]]) => route.path === "/doc" && isFinal(route))
        return index === -1 ? undefined : { index, handler }
      }
      return { reach: entries.length, answer: through(ownDocument)?.answer ?? handler, admits: () => true }
    }
    const findTwin: FindTwin = (found) => twinIn(found, app.routes, httpApi)
    const asked = preflightFor(c)
    // A browser asks before it calls a twin, and the original's CORS middleware has to answer.
    const isForTwin = asked !== undefined && findTwin(matched(asked, path)[0]) !== undefined
    const refusal: FindTwin = (found) => refusalIn(found, method)
    if (isForTwin) return through((found) => findTwin(found) ?? refusal(found), isCorsAnswer)
    // A request that just misses a twin is refused as at the original's address, so that `replay` can compare the two.
    return through(findTwin) ?? (isNearTwin(method, path, httpApi) ? through(refusal, () => false) : undefined)
  }

  function firstPass(method: string, path: string, entries: ReadonlyArray<Entry>): Array<Entry> {
    let passage: Passage | undefined
    let hasPassed = false
    const enter: Handler = async (c, next) => {
      passage = await passageOf(c, method, entries)
      await next()
      if (!c.res.ok || ((hasPassed || preflightFor(c) !== undefined) && passage?.admits(c.res))) return
      // Hono would carry the headers of the one response over to the next.
      c.res = undefined
      c.res = notFound()
    }
    const leave: Handler = (c) => {
      hasPassed = passage !== undefined
      return passage ? passage.answer(c) : c.notFound()
    }
    const steps = entries.map(([[handler, route], params], index): Entry => {
      const step: Handler = (c, next) => {
        if (!passage) return isFinal(route) ? notFound() : handler(c, next)
        return index < passage.reach && !isHidden(route, prefix) ? handler(c, next) : next()
      }
      return [[step, route], params]
    })
    return [entryOf(enter, method, path), ...steps, entryOf(leave, method, path)]
  }

  function match(method: string, path: string): Match {
    const findTwin = forwarded
    forwarded = undefined
    const found = matched(method, path)
    if (!findTwin && (!`${path}/`.startsWith(`${prefix}/`) || (optIn && !areTwinsOn()))) return found
    const [entries, ...stash] = found
    return [
      findTwin ? secondPass(method, path, entries, findTwin(entries)) : firstPass(method, path, entries),
      ...stash,
    ]
  }

  app.router = {
    get name() {
      return router.name
    },
    add: (...args) => router.add(...args),
    match: match as unknown as App["router"]["match"],
  }
}

function areTwinsOn(): boolean {
  return (globalThis as { process?: { env?: Record<string, string | undefined> } }).process?.env?.HTTPAPI_TWINS === "1"
}

/** The entries behind the twin never run. They stay for middleware that reads `matchedRoutes`. */
function secondPass(method: string, path: string, entries: ReadonlyArray<Entry>, twin: Twin | undefined): Array<Entry> {
  if (!twin) return [entryOf(notFound, method, path)]
  const steps = entries.map(([[handler, route], params], index): Entry => {
    const own = index < twin.index && !isFinal(route) ? handler : notFound
    return [[index === twin.index ? twin.handler : own, route], params]
  })
  return twin.index < entries.length ? steps : [...steps, entryOf(twin.handler, method, path)]
}

/** What ends a request that has no twin: the app's `notFound` or, for a GET, its catch-all, but never another route. */
function refusalIn(entries: ReadonlyArray<Entry>, method: string): Twin {
  const index = entries.findIndex(([[, route]]) => isFinal(route))
  const [handler, route] = entries[index]?.[0] ?? []
  if (!handler || !route) return { index: entries.length, handler: (c) => c.notFound() }
  return { index, handler: method === "GET" && route.path.endsWith("*") ? handler : notFound }
}

function entryOf(handler: Handler, method: string, path: string): Entry {
  return [[handler, { method, path, handler }], {}]
}

/** The header tells `replay` that the original's answer came from a route that has no twin. */
function notFound(): Response {
  return new Response("404 Not Found", { status: 404, headers: { "httpapi-twin": "none" } })
}

/** The method that a CORS preflight asks about. */
function preflightFor(c: Context): string | undefined {
  const asked = c.req.method === "OPTIONS" ? c.req.header("access-control-request-method") : undefined
  return asked === "HEAD" ? "GET" : asked
}

function isCorsAnswer({ status, headers }: Response): boolean {
  return status === 204 || headers.has("access-control-allow-origin")
}

/** One answer of a route, as Hono's typed client sees it. */
export type Answered<Body, Status extends StatusCode = ContentfulStatusCode, Format extends string = "json"> = Promise<
  Response & TypedResponse<Body, Status, Format>
>

/**
 * A Hono handler that the endpoint `"group.endpoint"` answers. `Answer` is what the route says that it returns.
 * `validated` names the schemas of the validators in front. Where the endpoint has the same one, it takes their result.
 * A route that is served at several paths or methods has an endpoint for each.
 */
export function servedBy<Answer = Promise<Response>>(
  load: Load,
  id: string | ReadonlyArray<string>,
  validated?: Validated,
): (c: object) => Answer {
  // An `import()` of a module that is loaded costs more than the rest of a request.
  let routes: ReadonlyArray<Served> | undefined
  const answer = async (c: Context): Promise<Response> =>
    routeFor((routes ??= await routesNamed(load, id)), c).handler(c, validated)
  return answer as (c: object) => Answer
}

// Puts slices into a Hono app. They are loaded on first use, because a contract may import the module that mounts it.
import type { Context, Hono } from "hono"
import type { Slices } from "./slices.ts"

type Load = () => Promise<{ readonly httpApi: Slices }>
// oxlint-disable-next-line typescript/no-explicit-any -- any app, whatever its routes
type App = Pick<Hono<any, any, any>, "router" | "fetch">
type Match = ReturnType<App["router"]["match"]>
/** A handler with its route, and the parameters in the router's own form. */
type Entry = [[(c: Context) => unknown, { readonly method: string; readonly path: string }], object]

/**
 * Serves each endpoint at `prefix` plus its path, and the document at `prefix/doc`. The request goes through the app
 * again without the prefix, and the endpoint takes the place of the route's last handler. So every middleware of the
 * original runs, once, and sees the original's path. Call it on the app that is served.
 */
export function mountHttpApi(app: App, load: Load, { prefix = "/experimental/httpapi" } = {}): void {
  if (!/^(\/[\w.~-]+)+$/.test(prefix)) throw new Error(`The prefix must be a plain path such as /next, not "${prefix}"`)
  const { router } = app
  // Hono matches before `fetch` returns, so no other request can see this set.
  let forwarded: Slices | undefined

  async function forward(c: Context): Promise<Response> {
    const { httpApi } = await load()
    const url = new URL(c.req.url)
    // By segments, since the prefix may have come percent-encoded.
    url.pathname = `/${url.pathname.split("/").slice(prefix.split("/").length).join("/")}`
    const request = new Request(url, c.req.raw)
    const executionCtx = executionContextOf(c)
    forwarded = httpApi
    try {
      return app.fetch(request, c.env, executionCtx)
    } finally {
      forwarded = undefined
    }
  }

  function match(method: string, path: string): Match {
    const slices = forwarded
    forwarded = undefined
    if (!slices && !`${path}/`.startsWith(`${prefix}/`)) return router.match(method, path)
    const [entries, ...stash] = router.match(method, path) as unknown as [Array<Entry>]
    const result = (chosen: Array<Entry>): Match => [chosen, ...stash] as unknown as Match
    if (slices) return result(withTwins(entries, slices))
    const last = (handler: Entry[0][0]): Entry => [[handler, { method, path }], {}]
    const middleware = entries.filter(isForAllMethods)
    if (method === "GET" && path === `${prefix}/doc`)
      return result([...middleware, last(async (c) => c.json((await load()).httpApi.document(prefix)))])
    const [again] = router.match(method, path.slice(prefix.length) || "/") as unknown as [Array<Entry>]
    const onPrefix = middleware.filter(([[, route]]) => !again.some(([[, other]]) => other === route))
    return result([...onPrefix, last(forward)])
  }

  app.router = {
    get name() {
      return router.name
    },
    add: (...args) => router.add(...args),
    match,
  }
}

function withTwins(entries: Array<Entry>, { routes }: Slices): Array<Entry> {
  const keyOf = ({ method, path }: Entry[0][1]): string => `${method} ${path.replace(/(:\w+)\{.*?\}(?=\/|$)/g, "$1")}`
  const keys = entries.map(([[, route]]) => keyOf(route))
  const twins = keys.map((key, index) =>
    keys.lastIndexOf(key) === index ? routes.find((route) => `${route.method} ${route.path}` === key) : undefined,
  )
  if (twins.every((twin) => !twin)) return entries.filter(isForAllMethods)
  return entries.map(([[handler, route], params], index) => [[twins[index]?.handler ?? handler, route], params])
}

function isForAllMethods([[, { method }]]: Entry): boolean {
  return method === "ALL"
}

function executionContextOf(c: Context): Context["executionCtx"] | undefined {
  try {
    return c.executionCtx
  } catch {
    // Hono throws where the platform has none.
    return undefined
  }
}

/** A Hono handler that the endpoint `"group.endpoint"` answers. `Answer` is what the route says that it returns. */
export function servedBy<Answer = Promise<Response>>(load: Load, id: string): (c: object) => Answer {
  const answer = async (c: Context): Promise<Response> => {
    const route = (await load()).httpApi.routes.find((one) => one.id === id)
    if (!route) throw new Error(`The HttpApi has no endpoint "${id}"`)
    return route.handler(c)
  }
  return answer as (c: object) => Answer
}

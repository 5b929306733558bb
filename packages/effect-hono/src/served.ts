// Finds the endpoints that stand for a Hono route.
import type { Context } from "hono"
import { loaded } from "./loading.ts"
import type { Slices } from "./slices.ts"

export type Load = () => Promise<{ readonly httpApi: Slices }>
export type Served = Slices["routes"][number]

export async function routesNamed(load: Load, id: string | ReadonlyArray<string>): Promise<Array<Served>> {
  const { httpApi } = await loaded(load)
  return [id].flat().map((wanted) => {
    const route = httpApi.routes.find((one) => one.id === wanted)
    if (!route) throw new Error(`The HttpApi has no endpoint "${wanted}"`)
    return route
  })
}

/** The one with the request's method and path, or else the first. */
export function routeFor<Route extends Pick<Served, "method" | "path">>(
  routes: ReadonlyArray<Route>,
  c: Context,
): Route {
  return (routes.length > 1 ? routes.find((route) => isFor(route, c)) : undefined) ?? (routes[0] as Route)
}

function isFor({ method, path }: Pick<Served, "method" | "path">, { req }: Context): boolean {
  const [wanted, given] = [path.split("/"), req.path.split("/")]
  return (
    method === (req.method === "HEAD" ? "GET" : req.method) &&
    wanted.length === given.length &&
    wanted.every((segment, index) => segment.startsWith(":") || segment === given[index])
  )
}

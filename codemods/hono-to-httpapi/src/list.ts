import { Inventory } from "@zod-to-effect/inventory"
import { lineOf, type Project } from "@zod-to-effect/project"
import { obstacleOf } from "./obstacles.ts"
import { RouteReader } from "./read/routes.ts"
import { stillZod } from "./read/schemas.ts"
import { ExistingSlices } from "./read/slices.ts"
import type { Route } from "./route.ts"
import { type Tie, tiesOf } from "./ties.ts"

export interface Located {
  readonly method: string
  readonly path: string
  /** Absolute. */
  readonly file: string
  readonly line: number
}

export interface RouteReport extends Located {
  readonly status: "done" | "next" | "later" | "defer"
  readonly reason?: string
  /** The Zod schemas to migrate first. */
  readonly schemas: ReadonlyArray<{ readonly name: string; readonly file: string }>
}

/** Lists each Hono route of a project, with how near it is to an HttpApi. */
export function listRoutes(project: Project): Array<RouteReport> {
  return survey(project).routes
}

/** The routes, and what else ties the project to Hono. */
export function survey(project: Project): { readonly routes: Array<RouteReport>; readonly ties: Array<Tie> } {
  const inventory = new Inventory(project)
  const reader = new RouteReader(inventory)
  return { routes: reportsOf(inventory, reader), ties: tiesOf(inventory, reader) }
}

function reportsOf(inventory: Inventory, reader: RouteReader): Array<RouteReport> {
  const { routes } = reader
  const existing = new ExistingSlices(inventory, reader)
  return routes.map((route): RouteReport => {
    const schemas = stillZod(inventory, route).map(({ name, module }) => ({ name, file: module.path }))
    const common = { ...locate(route), schemas }
    if (existing.endpointOf(route)) return { ...common, status: "done" }
    const obstacle = obstacleOf(inventory, reader, existing, route)
    if (obstacle) return { ...common, status: obstacle.isForGood ? "defer" : "later", reason: obstacle.message }
    return schemas.length === 0
      ? { ...common, status: "next" }
      : { ...common, status: "later", reason: "some of its schemas are still Zod" }
  })
}

export function locate({ method, path, module, call }: Route): Located {
  return { method, path, file: module.path, line: lineOf(module.source, call.expression.end) }
}

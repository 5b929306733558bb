import type { Inventory } from "@zod-to-effect/inventory"
import { stemFor } from "./print/naming.ts"
import { obstacleInCode } from "./print/slice.ts"
import type { RouteReader } from "./read/routes.ts"
import type { ExistingSlices } from "./read/slices.ts"
import { Obstacle, type Route } from "./route.ts"

/** All that keeps a route without a twin on Hono, short of a type error. `routes` and `httpapi` both go by it. */
export function obstacleOf(
  inventory: Inventory,
  { routes, values }: RouteReader,
  existing: ExistingSlices,
  route: Route,
): Obstacle | undefined {
  const found = route.obstacle ?? existing.obstacleFor(route) ?? obstacleInCode(inventory, values, route)
  if (found) return found
  const { project } = inventory
  const stem = stemFor(route.module.path)
  if (["contract", "handlers"].some((kind) => project.modules.has(`${stem}.${kind}.ts`)))
    return new Obstacle("its file has a slice already. Delete the slice to have it written anew")
  const other = routes.find(({ module }) => module !== route.module && stemFor(module.path) === stem)
  return (
    other &&
    new Obstacle(`the slice of ${project.relative(other.module.path)} would have the same name. Rename one file`)
  )
}

// Prints the handlers for the routes of one file.
import type { Inventory } from "@zod-to-effect/inventory"
import type { ts } from "@zod-to-effect/project"
import { commentFor } from "../fingerprint.ts"
import type { Values } from "../read/values.ts"
import { Obstacle, type Route } from "../route.ts"
import type { Printed, Slice } from "../slice.ts"
import { printContract } from "./contract.ts"
import { printHandler } from "./handler.ts"
import { Imports } from "./imports.ts"
import { pascal } from "./naming.ts"

const HANDLER_IMPORTS = `import { HttpApiBuilder } from "effect/http-api"
import { failure, withHono } from "effect-hono"
import type { Context, Env as AnyEnv } from "hono"`

const namesIn = (imports: string): Array<string> => imports.match(/\w+(?=,| \})/g) ?? []

export function printHandlers(
  inventory: Inventory,
  values: Values,
  { group, stem, routes }: Slice,
  api: string,
  untyped: ReadonlySet<Route>,
): Printed {
  const name = `${pascal(group)}Handlers`
  const imports = new Imports(inventory, `${stem}.handlers.ts`, [...namesIn(HANDLER_IMPORTS), name, "Api", "handlers"])
  const calls = [...routes].map(
    ([id, route]) =>
      `\n${commentFor(route.handler as ts.Node)}\n.handle(${JSON.stringify(id)}, ${printHandler(route, values, imports, !untyped.has(route))})`,
  )
  const declaration = `export const ${name} = HttpApiBuilder.group(Api, ${JSON.stringify(group)}, (handlers) => handlers${calls.join("")})`
  return {
    text: `${HANDLER_IMPORTS}\n${imports}\nimport { Api } from ${JSON.stringify(api)}\n\n${declaration}`,
    toExport: imports.toExport,
  }
}

/** What keeps a route's schemas or handler from moving to another file. */
export function obstacleInCode(inventory: Inventory, values: Values, route: Route): Obstacle | undefined {
  const slice = { group: "trial", module: route.module, stem: route.module.path, routes: new Map([["trial", route]]) }
  try {
    if (/\.[cm]?jsx?$/.test(route.module.path)) throw new Obstacle("it is in a JavaScript file")
    printContract(inventory, values, slice)
    printHandlers(inventory, values, slice, "", new Set())
    return undefined
  } catch (error) {
    if (error instanceof Obstacle) return error
    throw error
  }
}

// Prints the handlers for the routes of one file.
import type { Inventory } from "@zod-to-effect/inventory"
import type { ts } from "@zod-to-effect/project"
import { commentFor } from "../fingerprint.ts"
import { capturesOf } from "../read/captures.ts"
import type { Values } from "../read/values.ts"
import { Obstacle, type Route } from "../route.ts"
import type { Printed, Slice } from "../slice.ts"
import { printContract } from "./contract.ts"
import { HandlersFile } from "./handler/file.ts"
import { printGenerator } from "./handler/generator.ts"
import type { Concessions } from "./handler/rewriting.ts"
import { NeedsHono, Source } from "./handler/source.ts"
import { printWithHono } from "./handler/with-hono.ts"
import { Imports } from "./imports.ts"
import { pascal } from "./naming.ts"
import { provisionsOf } from "./provisions.ts"

export function printHandlers(
  inventory: Inventory,
  values: Values,
  slice: Slice,
  api: string,
  conceded: ReadonlyMap<Route, Concessions>,
): Printed & { readonly withHono: ReadonlyMap<Route, string> } {
  const { group, stem, routes } = slice
  const name = `${pascal(group)}Handlers`
  const imports = new Imports(inventory, `${stem}.handlers.ts`, [name, "Api", "handlers"])
  const file = new HandlersFile(inventory, values, imports, slice)
  // In this order, the imports of packages stand first, and those that are not used go.
  const [, , builder] = ["Effect", "HttpServerResponse", "HttpApiBuilder", "withHono"].map((one) => file.name(one))
  const withHono = new Map<Route, string>()
  const provisions = provisionsOf(inventory, slice)
  /** Takes what the handler captures from the service that its router provides. */
  const preludeOf = (route: Route): Array<string> => {
    const captures = capturesOf(inventory, route)
    imports.given.clear()
    for (const one of captures) imports.given.add(one)
    const provision = provisions.find((one) => one.routes.includes(route))
    if (!provision || captures.length === 0) return []
    const service = imports.library(imports.specifierFor(route.module), provision.name)
    return [`const { ${captures.map((one) => one.name?.getText()).join(", ")} } = yield* ${service}`]
  }
  const calls = [...routes].map(([id, route]) => {
    const { text, reason } = printHandler(
      file,
      route,
      id.startsWith(`${group}.`) ? id : `${group}.${id}`,
      preludeOf(route),
      conceded.get(route) ?? {},
    )
    if (reason) withHono.set(route, reason)
    return `\n${commentFor(route.handler as ts.Node)}\n.handle(${JSON.stringify(id)}, ${text})`
  })
  const declaration = `export const ${name} = ${builder}.group(Api, ${JSON.stringify(group)}, (handlers) => handlers${calls.join("")})`
  return {
    text: [`${imports}\nimport { Api } from ${JSON.stringify(api)}`, ...file.declarations, declaration].join("\n\n"),
    toExport: imports.toExport,
    withHono,
  }
}

/** `prelude` are statements for the top of the generator. `reason` says why the handler keeps `withHono`. */
function printHandler(
  file: HandlersFile,
  route: Route,
  span: string,
  prelude: ReadonlyArray<string>,
  concessions: Concessions,
): { readonly text: string; readonly reason?: string } {
  const source = new Source(route, file.values)
  let reason = concessions.withHono
  try {
    if (reason === undefined) return { text: printGenerator(file, source, span, prelude, concessions) }
  } catch (error) {
    if (!(error instanceof NeedsHono)) throw error
    reason = error.message
  }
  return { text: printWithHono(file, source, prelude, concessions), reason }
}

/** What keeps a route's schemas or handler from moving to another file. */
export function obstacleInCode(inventory: Inventory, values: Values, route: Route): Obstacle | undefined {
  const slice = { group: "trial", module: route.module, stem: route.module.path, routes: new Map([["trial", route]]) }
  try {
    if (/\.[cm]?jsx?$/.test(route.module.path)) throw new Obstacle("it is in a JavaScript file. Make that TypeScript")
    printContract(inventory, values, slice)
    printHandlers(inventory, values, slice, "", new Map())
    return undefined
  } catch (error) {
    if (error instanceof Obstacle) return error
    throw error
  }
}

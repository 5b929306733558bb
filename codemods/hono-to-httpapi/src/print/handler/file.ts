// The names that the handlers of one file share.
import type { Inventory } from "@zod-to-effect/inventory"
import { isSameExport, type ts } from "@zod-to-effect/project"
import type { Values } from "../../read/values.ts"
import type { Route } from "../../route.ts"
import type { Slice } from "../../slice.ts"
import { ErrorClasses } from "../errors.ts"
import { type Imports, specifierOf } from "../imports.ts"
import { namesIn } from "./source.ts"

const HOMES: Readonly<Record<string, string>> = {
  Effect: "effect",
  Types: "effect",
  HttpRouter: "effect/http",
  HttpServerResponse: "effect/http",
  HttpApiBuilder: "effect/http-api",
}

export class HandlersFile {
  readonly inventory: Inventory
  readonly values: Values
  readonly imports: Imports
  readonly #errors: ErrorClasses
  readonly #contract: string
  readonly #names: ReadonlyArray<ts.Identifier>
  /** The typed services, by their initializers. */
  readonly #services = new Map<string, string>()

  constructor(inventory: Inventory, values: Values, imports: Imports, slice: Slice) {
    const { stem, module, routes } = slice
    this.inventory = inventory
    this.values = values
    this.imports = imports
    this.#errors = new ErrorClasses(inventory, values, slice)
    this.#contract = specifierOf(inventory.project, `${stem}.handlers.ts`, `${stem}.contract.ts`, module)
    this.#names = [...routes.values()].flatMap(({ handler }) => namesIn(handler as ts.Node))
  }

  get declarations(): Array<string> {
    return [...this.#services].map(([made, name]) => `export const ${name} = ${made}`)
  }

  /** The local name for an export of Effect or effect-hono, which no handler hides. */
  name(exported: string, specifier = HOMES[exported] ?? "effect-hono"): string {
    const isOther = (node: ts.Identifier): boolean => {
      const entity = this.inventory.names.resolve(node)
      if (entity?.kind !== "external") return true
      const isSame = isSameExport({ ...entity, name: entity.path[0] ?? "*" }, { specifier, name: exported })
      return !isSame && entity.specifier !== specifier && entity.specifier !== "hono/cookie"
    }
    const isTaken = this.#names.some((node) => node.text === exported && isOther(node))
    return this.imports.library(specifier, exported, isTaken ? this.#unused(exported) : exported, exported === "Types")
  }

  errorOf(route: Route, status: number): string | undefined {
    const name = this.#errors.nameOf(route, status)
    return name && this.name(name, this.#contract)
  }

  /** The constant for `Variables`, `Bindings` or the context for helpers, with the types of the route's app or, failing that, of any app. */
  service(kind: "Variables" | "Bindings" | "Context", route: Route, isAny: boolean): string {
    const [environment] = route.router.construction.typeArguments ?? []
    const type = isAny ? "<any>" : environment ? `<${this.imports.copy(environment)}>` : ""
    const made = `${this.name(`${kind.toLowerCase()}Of`)}${type}()`
    const name =
      this.#services.get(made) ??
      this.imports.free(this.#unused(`${isAny ? "Any" : ""}${kind === "Context" ? "HelperContext" : kind}`))
    this.#services.set(made, name)
    return name
  }

  #unused(wanted: string): string {
    let name = wanted
    for (let count = 2; this.#names.some(({ text }) => text === name); count++) name = wanted + count
    return name
  }
}

// Finds the components that an app writes into its document by hand, for the routes that refer to them.
import type { Inventory } from "@zod-to-effect/inventory"
import { memberAccess, type Module, some, ts } from "@zod-to-effect/project"
import { type Description, type Fragment, isZod } from "../description.ts"
import { fragmentOf, schemaOf } from "./fragments.ts"
import type { Values } from "./values.ts"

const PREFIX = "#/components/"

/** By kind and name, such as `schemas/Pet`. */
type Table = Map<string, unknown>

export class Components {
  readonly #inventory: Inventory
  readonly #values: Values
  readonly #tables = new Map<string, Table>()

  constructor(inventory: Inventory, values: Values) {
    this.#inventory = inventory
    this.#values = values
  }

  /** With those that it needs of the package that `app` is in. */
  describe(description: Description | undefined, app: ts.Node): Description | undefined {
    if (!description) return undefined
    const { security } = description.documented
    const schemes = Array.isArray(security) ? security.flatMap((way) => Object.keys(way ?? {})) : []
    const wanted = new Set([...schemes.map((name) => `securitySchemes/${name}`), ...referencesIn(description)])
    const components: Record<string, Fragment> = {}
    for (const key of wanted) {
      const component = this.#tableOf(app).get(key)
      const [kind = "", name = ""] = key.split("/")
      if (component === undefined) continue
      components[kind] = { ...components[kind], [name]: component }
      for (const inner of referencesIn(component)) wanted.add(inner)
    }
    return { ...description, besides: { ...description.besides, components } }
  }

  #tableOf(app: ts.Node): Table {
    const { project } = this.#inventory
    const { dir } = project.packageOf(app.getSourceFile().fileName)
    if (!this.#tables.has(dir)) {
      const table: Table = new Map()
      for (const module of project.modules.values())
        if (project.packageOf(module.path).dir === dir && /[cC]omponent|Registry/.test(module.text))
          this.#read(module, table)
      this.#tables.set(dir, table)
    }
    return this.#tables.get(dir) as Table
  }

  #read({ source }: Module, table: Table): void {
    const values = this.#values
    some(source, (node) => {
      if (!ts.isCallExpression(node)) return false
      const access = memberAccess(node.expression)
      const name = access?.name ?? node.expression.getText()
      if (!/^(register(Component)?|generateSpecs|openAPI(RouteHandler|Specs))$/.test(name)) return false
      const [first, second, third] = values.spread(node.arguments) ?? []
      if (name === "registerComponent")
        table.set(`${values.dataOf(first)}/${values.dataOf(second)}`, fragmentOf(values, third, "bare"))
      else if (name !== "register") {
        const given = values.fieldsOf(values.fieldsOf(second)?.get("documentation"))?.get("components")
        for (const [kind, named] of Object.entries(fragmentOf(values, given, "resolver") ?? {}))
          for (const [key, component] of Object.entries(named ?? {})) table.set(`${kind}/${key}`, component)
      } else if (second?.node && /registry$/i.test(access?.object.getText() ?? ""))
        table.set(`schemas/${values.dataOf(first)}`, schemaOf(values, second))
      return false
    })
  }
}

function referencesIn(part: unknown): Array<string> {
  if (typeof part !== "object" || part === null || isZod(part)) return []
  return Object.entries(part).flatMap(([key, value]) =>
    key === "$ref" && typeof value === "string" && value.startsWith(PREFIX)
      ? value.slice(PREFIX.length).split("/").slice(0, 2).join("/")
      : referencesIn(value),
  )
}

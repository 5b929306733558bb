// Picks each class's identifier, and tells which `meta({ ref })` can serve as one.
import { type Inventory, statementOf, type Unit } from "@zod-to-effect/inventory"
import { memberAccess, propertyName, ts } from "@zod-to-effect/project"
import { refOf } from "../model/annotations.ts"
import type { Model } from "../model/model.ts"

const NAMING_CALL = /^(meta|openapi|register)$/

export class Identifiers {
  readonly #inventory: Inventory
  /** How often the project's Zod metadata gives each name. */
  readonly #given = new Map<string, number>()

  constructor(inventory: Inventory) {
    this.#inventory = inventory
    const visit = (node: ts.Node): void => {
      for (const name of this.#namesGivenBy(node)) this.#given.set(name, (this.#given.get(name) ?? 0) + 1)
      ts.forEachChild(node, visit)
    }
    for (const { text, source } of inventory.project.modules.values())
      if (/\b(meta|openapi|register)\s*[(<]/.test(text)) visit(source)
  }

  /** Whether the schema has a `ref` that no other one has. */
  hasOwnRef(model: Model): boolean {
    const ref = refOf(model)
    const name = typeof ref === "object" && ref.kind === "source" && this.#textOf(ref.node)
    return typeof name === "string" && this.#given.get(name) === 1
  }

  /**
   * Effect takes two classes with one identifier for the same class, so a repeated name gets its namespace or file.
   * So does one that metadata gives to a schema: the bridge could not tell the two apart on a copy of the class.
   */
  forClass(unit: Unit, name: string, taken: Set<string>): string {
    const namespace = ts.findAncestor(statementOf(unit.node), ts.isModuleDeclaration)?.name.text
    const { root } = this.#inventory.project
    const path = unit.module.path
      .slice(root.length + 1)
      .replace(/(\/index)?\.\w+$/, "")
      .split("/")
    const qualified = namespace ? `${namespace}.${name}` : name
    const options = [qualified, ...path.map((_, index) => `${path.slice(-index - 1).join("/")}/${qualified}`)]
    const isFree = (option: string): boolean => !taken.has(option) && !this.#given.has(option)
    let id = options.find(isFree)
    for (let attempt = 2; id === undefined; attempt++) id = [`${qualified}${attempt}`].find(isFree)
    taken.add(id)
    return id
  }

  #namesGivenBy(node: ts.Node): Array<string> {
    if (!ts.isCallExpression(node)) return []
    const { expression: callee } = node
    if (!NAMING_CALL.test(memberAccess(callee)?.name ?? (ts.isIdentifier(callee) ? callee.text : ""))) return []
    return node.arguments
      .flatMap((argument): ReadonlyArray<ts.Node> => {
        const given = this.#inventory.constants.definitionOf(argument)
        if (!ts.isObjectLiteralExpression(given)) return [argument]
        return given.properties
          .filter(({ name }) => /^(id|ref|\$id)$/.test(propertyName(name) ?? ""))
          .map((property) => (ts.isPropertyAssignment(property) ? property.initializer : (property.name as ts.Node)))
      })
      .flatMap((value) => this.#textOf(value) ?? [])
  }

  #textOf(node: ts.Node): string | undefined {
    const value = this.#inventory.constants.valueOf(node as ts.Expression)
    return typeof value === "string" && value !== "" ? value : undefined
  }
}

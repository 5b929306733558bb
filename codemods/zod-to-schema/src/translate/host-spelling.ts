import type { Unit } from "@zod-to-effect/inventory"
import { contains, lookUp, ts } from "@zod-to-effect/project"
import { call, type Code, type Entry, member, schema, sequence, walk } from "../model/code.ts"
import type { Resolver } from "../print/layout.ts"
import { excerpt, Kept } from "../reasons.ts"
import type { Host } from "./host.ts"

type Replacements = Array<ReturnType<Resolver["replacementsIn"]>[number]>

/** Spells imports and the user's text as the host has them. */
export class HostSpelling implements Resolver {
  readonly #host: Host
  readonly #overrides: ReadonlyMap<ts.Node, Code>

  constructor(host: Host, overrides: ReadonlyMap<ts.Node, Code>) {
    this.#host = host
    this.#overrides = overrides
  }

  resolve(code: Parameters<Resolver["resolve"]>[0]): Code {
    switch (code.kind) {
      case "import":
        return this.#host.imported(code.from, code.name)
      case "reference":
        return this.#effectName(code.unit, code.node)
      case "mutable": {
        const isMutable = this.#host.mutable === "all" || (this.#host.mutable === "arrays" && code.of === "array")
        return isMutable ? call(schema(code.of === "array" ? "mutable" : "mutableKey"), code.code) : code.code
      }
      case "suspend":
        return call(
          schema("suspend"),
          sequence("()", code.returns ? sequence(": ", code.returns) : "", " => ", code.body),
        )
    }
  }

  isMutable({ field }: Entry): boolean {
    return this.#host.mutable === "all" && field !== undefined
  }

  mark(): string {
    return ""
  }

  replacementsIn(root: ts.Node): Replacements {
    const found: Replacements = []
    const inside = [...this.#overrides.keys()].filter((node) => node !== root && contains(root, node))
    const visit = (node: ts.Node): void => {
      const code = this.#overrides.get(node)
      // An override may be the text of its own node, with other overrides inside.
      const isOwnText =
        node === root && code !== undefined && [...walk(code)].some((one) => one.kind === "source" && one.node === root)
      if (code !== undefined && !isOwnText) return void found.push({ start: node.getStart(), end: node.end, code })
      if (inside.some((inner) => contains(node, inner))) return ts.forEachChild(node, visit)
      const text = this.#host.textOf(node)
      // The layout writes the file's own line ends.
      if (text !== node.getText())
        found.push({ start: node.getStart(), end: node.end, code: text.replaceAll("\r\n", "\n") })
    }
    visit(root)
    return found
  }

  #effectName(unit: Unit, node: ts.Node): Code {
    const name = unit.migratedAs ?? unit.name
    if (name === unit.name) return node.getText()
    if (!ts.isIdentifier(node)) return member((node as ts.PropertyAccessExpression).expression.getText(), name)
    const from = ts.findAncestor(lookUp(node, node.text, "value"), ts.isImportDeclaration)?.moduleSpecifier
    if (from) return this.#host.imported((from as ts.StringLiteral).text, name)
    if (lookUp(node, name, "value") !== lookUp(unit.node, name, "value"))
      throw new Kept("effect-schema", `\`${name}\`, the Effect form of ${excerpt(node)}, is shadowed here`, node)
    return name
  }
}

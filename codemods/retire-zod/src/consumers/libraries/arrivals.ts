// Follows a schema to the calls that get it: as an argument, or inside objects that are written for them.
import type { Inventory } from "@zod-to-effect/inventory"
import { memberAccess, propertyName, ts, unwrap } from "@zod-to-effect/project"
import type { Arrival } from "./library.ts"

/** Nothing if it may also go anywhere else. */
export function arrivalsOf(inventory: Inventory, schema: ts.Node): Array<Arrival> | undefined {
  const arrivals: Array<Arrival> = []
  const seen = new Set<ts.Node>()
  const follow = (node: ts.Node, path: ReadonlyArray<string>): boolean => {
    if (seen.has(node)) return true
    seen.add(node)
    const { parent } = node
    if (ts.isCallOrNewExpression(parent) && parent.expression !== node) {
      const entity = inventory.names.resolve(parent.expression)
      const callee = entity?.kind === "external" ? { ...entity, name: entity.path.join(".") } : undefined
      return (
        arrivals.push({ call: parent, index: parent.arguments?.indexOf(node as ts.Expression) ?? -1, path, callee }) > 0
      )
    }
    if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent))
      return follow(parent.parent, [propertyName(parent.name) ?? "*", ...path])
    if (path.length === 0) return false
    if (unwrap(parent) !== parent || ts.isConditionalExpression(parent)) return follow(parent, path)
    if (ts.isSpreadAssignment(parent)) return follow(parent.parent, path)
    if (ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name))
      return inventory.usesOf(parent).every((use) => ts.isTypeQueryNode(use.node.parent) || follow(use.node, path))
    const member = memberAccess(parent)
    return member?.object === node && (member.name !== path[0] || follow(parent, path.slice(1)))
  }
  return follow(schema, []) ? arrivals : undefined
}

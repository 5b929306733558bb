import { type Inventory, ownerOf, type Unit } from "@zod-to-effect/inventory"
import { ts } from "@zod-to-effect/project"

export interface Suspect {
  readonly unit: Unit
  /** How many references lie between the error and the unit. */
  readonly distance: number
  /** The way to it leads through no type, so that it is the schema itself that the code takes, not its values. */
  readonly isAsValue: boolean
}

/** Types flow along references, so only the units that these lead to from `roots` can be at fault. The nearest first. */
export function suspectsOf(inventory: Inventory, roots: ReadonlyArray<ts.Node>): Array<Suspect> {
  const reached = new Map<ts.Node, Omit<Suspect, "unit">>()
  const reach = (node: ts.Node, how: Omit<Suspect, "unit">): void => void (reached.has(node) || reached.set(node, how))
  const unitsAround = (node: ts.Node, limit?: ts.Node): Array<ts.Node> => {
    const found: Array<ts.Node> = []
    for (let outer = node; outer && outer !== limit; outer = outer.parent)
      if (inventory.unitAt(outer)) found.push(outer)
    return found
  }
  for (const root of roots)
    for (const node of [root, ...unitsAround(root)]) reach(node, { distance: 0, isAsValue: true })
  const suspects: Array<Suspect> = []
  for (const [node, how] of reached) {
    const unit = inventory.unitAt(node)
    if (unit) suspects.push({ unit, ...how })
    if (unit?.kind === "static") reach(ownerOf(unit), how)
    for (const { entity, node: use, meaning } of inventory.referencesWithin(node)) {
      // Inline units and statics have no reference that leads to them.
      for (const inner of unitsAround(use, node)) reach(inner, how)
      if (entity.kind !== "declaration") continue
      const isAsValue = how.isAsValue && meaning === "value" && !ts.isTypeQueryNode(use.parent)
      reach(typedPart(entity.node), { distance: how.distance + 1, isAsValue })
    }
  }
  return suspects.sort((a, b) => a.distance - b.distance)
}

/** What gives a declaration its type. A parameter without one, or a name in a pattern, gets it from further out. */
export function typedPart(declaration: ts.Node): ts.Node {
  const whole = ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration
  if (ts.isParameter(whole) && !whole.type) return ts.findAncestor(whole, ts.isStatement) ?? whole
  const isLoopVariable = ts.isVariableDeclaration(whole) && ts.isForOfStatement(whole.parent.parent)
  return isLoopVariable ? (whole.parent.parent as ts.ForOfStatement).expression : whole
}

import { type Inventory, isAssigned, statementOf } from "@zod-to-effect/inventory"
import { contains, isImportBinding, isInType, lookUp, ts } from "@zod-to-effect/project"
import { Obstacle, type Route } from "../route.ts"

/** The parameters and locals of enclosing functions that a route's handler uses. They reach its twin as a service. */
export function capturesOf(inventory: Inventory, { handler, call }: Route): Array<ts.NamedDeclaration> {
  const found = new Set<ts.NamedDeclaration>()
  for (const { binding, node } of handler ? inventory.referencesWithin(handler) : []) {
    if (!binding?.name || isImportBinding(binding) || isInType(node) || contains(handler as ts.Node, binding)) continue
    const whole = ts.isBindingElement(binding) ? ts.walkUpBindingElementsAndPatterns(binding) : binding
    if (ts.isSourceFile(statementOf(whole).parent)) continue
    const name = binding.name.getText()
    if (lookUp(call, name, "value") !== binding)
      throw new Obstacle(
        `its handler uses \`${name}\`, which is not in scope where the route is registered. Write the handler there`,
      )
    const owner = ts.findAncestor(binding.parent, ts.isFunctionLike)
    const isChangedLater = (use: ts.Node): boolean =>
      isAssigned(use) && ts.findAncestor(use, ts.isFunctionLike) !== owner
    if (inventory.usesOf(binding).some((use) => isChangedLater(use.node)))
      throw new Obstacle(`its handler uses \`${name}\`, which requests may assign to. Keep that value in an object`)
    found.add(binding as ts.NamedDeclaration)
  }
  return [...found]
}

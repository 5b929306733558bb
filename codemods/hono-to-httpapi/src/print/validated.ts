// Tells `servedBy` which schemas the validators in front of it have decoded with, so that nothing is decoded twice.
import type { Inventory } from "@zod-to-effect/inventory"
import { lookUp, memberAccess, ts } from "@zod-to-effect/project"
import { sourceOf } from "../read/schemas.ts"
import type { Route } from "../route.ts"

/** Its last argument, with the comma. Only a schema that has a name at `place` can be told from another at run time. */
export function printValidated(inventory: Inventory, { description }: Route, place: ts.Node): string {
  const isVisible = (node: ts.Node): boolean => {
    const object = memberAccess(node)?.object
    if (object) return isVisible(object)
    const binding = ts.isIdentifier(node) ? lookUp(node, node.text, "value") : undefined
    // The route may be registered before a later declaration has run.
    return binding !== undefined && binding === lookUp(place, node.getText(), "value") && binding.end <= place.pos
  }
  const fields = Object.entries(description?.request ?? {}).flatMap(([part, { zod }]) => {
    const source = sourceOf(inventory, zod)
    const name =
      source.kind === "twin"
        ? (source.declaration as ts.NamedDeclaration).name
        : source.kind === "effect" && !source.member
          ? source.node
          : undefined
    return name && isVisible(name) ? `${part}: ${name.getText()}` : []
  })
  return fields.length > 0 ? `, { ${fields.join(", ")} }` : ""
}

import { type Reference, ts } from "@zod-to-effect/project"
import { type Inventory, statementOf } from "./inventory.ts"
import type { Unit } from "./unit.ts"
import { SIDES } from "./zod-types.ts"

/** `z.infer<typeof schema>` and its like. */
export interface TypeUse {
  readonly node: ts.Node
  readonly side: "Type" | "Encoded"
  readonly reference: Reference
}

export function typeUseOf(inventory: Inventory, reference: Reference): TypeUse | undefined {
  const query = reference.node.parent
  const side =
    ts.isTypeQueryNode(query) && !query.typeArguments ? SIDES[inventory.types.of(query.parent)?.name ?? ""] : undefined
  return side && { node: query.parent, side, reference }
}

/** The `type Name = z.infer<typeof schema>` beside a schema. One with the schema's own name wins. */
export function typeAliasOf(inventory: Inventory, unit: Unit): ts.TypeAliasDeclaration | undefined {
  const aliases = inventory.usesOf(unit.node).flatMap((reference) => {
    const use = typeUseOf(inventory, reference)
    const alias = use?.side === "Type" ? use.node.parent : undefined
    return alias &&
      ts.isTypeAliasDeclaration(alias) &&
      !alias.typeParameters &&
      alias.parent === statementOf(unit.node).parent
      ? [alias]
      : []
  })
  return aliases.find(({ name }) => name.text === unit.name) ?? aliases[0]
}

import { lookUp, type Reference, ts } from "@zod-to-effect/project"
import { type Inventory, statementOf } from "./inventory.ts"
import type { Unit } from "./unit.ts"
import { SIDES } from "./zod-types.ts"

/** `z.infer<typeof schema>` and its like, such as `ReturnType<typeof schema.parse>` and `typeof schema._output`. */
export interface TypeUse {
  readonly node: ts.Node
  readonly side: "Type" | "Encoded"
  readonly reference: Reference
}

const PHANTOMS: Readonly<Record<string, TypeUse["side"]>> = { _output: "Type", _type: "Type", _input: "Encoded" }

export function typeUseOf(inventory: Inventory, reference: Reference): TypeUse | undefined {
  const { parent } = reference.node
  const member = ts.isQualifiedName(parent) ? parent.right.text : undefined
  const query = member === undefined ? parent : parent.parent
  if (!ts.isTypeQueryNode(query) || query.typeArguments) return undefined
  const outer = query.parent
  if (member === undefined) {
    const side = SIDES[inventory.types.of(outer)?.name ?? ""]
    return side && { node: outer, side, reference }
  }
  if (Object.hasOwn(PHANTOMS, member)) return { node: query, side: PHANTOMS[member] as TypeUse["side"], reference }
  const isResult =
    member === "parse" &&
    ts.isTypeReferenceNode(outer) &&
    outer.typeName.getText() === "ReturnType" &&
    !lookUp(outer, "ReturnType", "type")
  return isResult ? { node: outer, side: "Type", reference } : undefined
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

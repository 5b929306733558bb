// Tells what a schema expression of a route is, after `migrate` or before it.
import { bridgeCall, effectOf, type Inventory, type Unit, zodStaticAt } from "@zod-to-effect/inventory"
import { memberAccess, ts, unwrap } from "@zod-to-effect/project"
import type { Route } from "../route.ts"

export type SchemaSource =
  | { readonly kind: "effect"; readonly node: ts.Node; readonly member?: string | undefined }
  /** The declaration beside a Zod alias. */
  | { readonly kind: "twin"; readonly declaration: ts.Node; readonly alias: ts.Node }
  | { readonly kind: "zod" | "expression"; readonly node: ts.Node }

export function sourceOf(inventory: Inventory, written: ts.Node): SchemaSource {
  const node = unwrap(written)
  const access = memberAccess(node)
  const isStandard =
    ts.isCallExpression(node) && /\b(toStandard(SchemaV1)?|forValidator|forResolver)$/.test(node.expression.getText())
  if (isStandard && node.arguments[0]) return { kind: "effect", node: node.arguments[0] }
  // The Effect schema stands for the Zod one only where that is derived from it, and nothing in it is set by hand.
  if (inventory.holdsOverride(node)) return { kind: "zod", node }
  const origin = access?.name === "zod" ? zodStaticAt(inventory.names, access.object)?.origin : undefined
  if (access && origin) return { kind: "effect", node: access.object, member: origin[0] }
  if (access?.name === "zod") return { kind: "zod", node }
  const effect = bridgeCall(inventory.names, node)?.argument
  if (effect) return { kind: "effect", node: effect }
  const entity = inventory.names.resolve(node)
  const declaration = entity?.kind === "declaration" ? effectOf(inventory.unitAt(entity.node)) : undefined
  return declaration ? { kind: "twin", declaration, alias: node } : { kind: entity ? "zod" : "expression", node }
}

function schemasOf({ description }: Route): Array<ts.Node> {
  const bodies = (description?.answers ?? []).flatMap(({ body }) =>
    typeof body === "object" && "zod" in body ? body.zod : [],
  )
  return [...Object.values(description?.request ?? {}), ...bodies]
}

/** The named schemas of the project that a route uses and that are still Zod. */
export function stillZod(inventory: Inventory, route: Route): Array<Unit> {
  const units = schemasOf(route).flatMap((node) =>
    inventory.referencesWithin(node).flatMap((use) => inventory.unitOf(use) ?? []),
  )
  return [...new Set(units)].filter(({ migratedAs }) => migratedAs === undefined)
}

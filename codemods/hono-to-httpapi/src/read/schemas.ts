// Tells what a schema expression of a route is, after `migrate` or before it.
import { bridgeCall, effectOf, type Inventory, type Unit, zodStaticAt } from "@zod-to-effect/inventory"
import { memberAccess, ts, unwrap } from "@zod-to-effect/project"
import { schemasIn, type Zod } from "../description.ts"
import type { Route } from "../route.ts"

export type SchemaSource =
  | { readonly kind: "effect"; readonly node: ts.Node; readonly member?: string | undefined }
  /** The declaration beside a Zod alias. */
  | { readonly kind: "twin"; readonly declaration: ts.Node; readonly alias: ts.Node }
  | { readonly kind: "zod" | "expression"; readonly node: ts.Node }

const MAX_ALIASES = 20

export function sourceOf(inventory: Inventory, written: ts.Node, depth = 0): SchemaSource {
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
  if (declaration) return { kind: "twin", declaration, alias: node }
  const aliased = entity?.kind === "declaration" && depth < MAX_ALIASES ? aliasedBy(entity.node) : undefined
  const behind = aliased && sourceOf(inventory, aliased, depth + 1)
  return behind?.kind === "twin" || behind?.kind === "effect" ? behind : { kind: entity ? "zod" : "expression", node }
}

/** For `const a = b` or `const a = B.zod`, the right side. */
function aliasedBy(declaration: ts.Node): ts.Node | undefined {
  const isConstant = ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const
  const value = isConstant && declaration.initializer ? unwrap(declaration.initializer) : undefined
  return value && (ts.isIdentifier(value) || memberAccess(value)) ? value : undefined
}

/** With those that the arguments of helpers bring in. */
function expressionsOf(inventory: Inventory, { zod, scope }: Zod): Array<ts.Node> {
  const given = inventory.referencesWithin(zod).flatMap(({ binding }) => (binding && scope?.get(binding)) ?? [])
  const inner = given.flatMap(({ node, arguments: outer }) => (node ? { zod: node, scope: outer } : []))
  return [zod, ...inner.flatMap((one) => expressionsOf(inventory, one))]
}

/** The named schemas of the project that a route uses and that are still Zod. */
export function stillZod(inventory: Inventory, route: Route): Array<Unit> {
  const units = schemasIn(route.description)
    .flatMap((one) => expressionsOf(inventory, one))
    .flatMap((node) => inventory.referencesWithin(node).flatMap((use) => inventory.unitOf(use) ?? []))
  return [...new Set(units)].filter(({ migratedAs }) => migratedAs === undefined)
}

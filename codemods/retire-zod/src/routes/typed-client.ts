// Whether Hono's typed client may read a router's type, and what it is then told of a route.
import { type Endpoint, specifierOf } from "@zod-to-effect/hono-to-httpapi/reading"
import type { Inventory } from "@zod-to-effect/inventory"
import { memberAccess, type Module, quoted, ts } from "@zod-to-effect/project"
import type { FileEditor } from "../file-editor.ts"
import { callOf, type Survey } from "./survey.ts"

const typed = new WeakMap<Inventory, boolean>()

/** The client may be in another repository, so a type that is taken of a router counts too. */
export function hasTypedClient(inventory: Inventory): boolean {
  const holdsRouter = (node: ts.Node, seen: Set<ts.Node>): boolean =>
    inventory.referencesWithin(node).some(({ entity, meaning, node: use }) => {
      if (entity.kind === "external") return ts.isNewExpression(use.parent) && entity.path.at(-1)?.endsWith("Hono")
      if (entity.kind !== "declaration" || meaning === "type" || seen.has(entity.node)) return false
      return holdsRouter(entity.node, seen.add(entity.node))
    })
  if (!typed.has(inventory)) {
    const seen = new Set<ts.Node>()
    const references = [...inventory.project.modules.values()].flatMap((one) => inventory.referencesIn(one).references)
    const isSign = references.some(({ entity, node }) => {
      if (entity.kind === "external") return /^hono\/(client|testing)$/.test(entity.specifier)
      const isTaken = ts.isTypeQueryNode(node.parent) && ts.findAncestor(node, ts.isTypeAliasDeclaration)
      return entity.kind === "declaration" && isTaken && holdsRouter(entity.node, seen)
    })
    typed.set(inventory, isSign)
  }
  return typed.get(inventory) === true
}

/** The calls that are chained to `call`. */
export function linksAfter(call: ts.Node): Array<ts.CallExpression> {
  const next = memberAccess(call.parent)?.object === call ? callOf(call.parent) : undefined
  return next ? [next, ...linksAfter(next)] : []
}

/** Only then does a route show in a type. */
export function isResultUsed(call: ts.Node): boolean {
  return !ts.isExpressionStatement((linksAfter(call).at(-1) ?? call).parent)
}

/** The type of an endpoint, as `module` can write it. Nothing if its group is not an exported constant. */
export function typeOfEndpoint(
  { inventory: { project } }: Survey,
  { call, id, module: contract }: Endpoint,
  module: Module,
): ((file: FileEditor) => string) | undefined {
  const holder = ts.findAncestor(call, (node) => ts.isVariableDeclaration(node) || ts.isClassDeclaration(node))
  if (!holder?.name || !(ts.getCombinedModifierFlags(holder) & ts.ModifierFlags.Export)) return undefined
  const name = holder.name.getText()
  const specifier = specifierOf(project, module.path, contract.path, module)
  return (file) => {
    const member = /^[a-z_$][\w$]*$/i.test(id) ? `.${id}` : `[${quoted(id, file.style)}]`
    return `typeof ${contract === module ? name : file.imported(specifier, name)}.endpoints${member}`
  }
}

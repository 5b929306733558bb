// Tells where the twins of an app can be mounted, and what keeps a route from having one there.
import type { Inventory } from "@zod-to-effect/inventory"
import { memberAccess, ts } from "@zod-to-effect/project"
import type { Router, Routers } from "./routers.ts"

/** The variable that holds a router, at the end of the calls that are chained to it. */
export function variableOf({ node }: Router): ts.VariableDeclaration | undefined {
  let outer = node
  while (ts.isExpression(outer.parent) && "expression" in outer.parent && outer.parent.expression === outer)
    outer = outer.parent
  const { parent } = outer
  return ts.isVariableDeclaration(parent) &&
    ts.isIdentifier(parent.name) &&
    ts.isVariableStatement(parent.parent.parent)
    ? parent
    : undefined
}

/** The variable to mount on: the app's own, or else the one in the function that makes nothing but such apps. */
export function holderOf(routers: Routers, app: Router): ts.VariableDeclaration | undefined {
  const isSameObject = ({ construction }: Router): boolean => construction === app.construction
  const isAlwaysApp = (router: Router): boolean =>
    routers.placesOf(router).every(({ root, through }) => [root, ...through].every(isSameObject))
  const inner = routers.all.find((one) => isSameObject(one) && one.parents.some(({ router }) => router === app))
  return variableOf(app) ?? (inner && isAlwaysApp(inner) ? holderOf(routers, inner) : undefined)
}

/** Whether something is seen to send requests to it, so that it is an app, and no router that is mounted unseen. */
export function isServed(inventory: Inventory, holder: ts.VariableDeclaration): boolean {
  const { names, project } = inventory
  const module = project.moduleOf(holder)
  const isImported = (): boolean => inventory.usesOf(holder).some(({ node }) => project.moduleOf(node) !== module)
  const isSent = (node: ts.Node): boolean => {
    const { parent } = node
    if (ts.isExportAssignment(parent)) return !isImported()
    if (ts.isReturnStatement(parent)) return true
    if (ts.isCallExpression(parent)) return names.resolve(parent.expression)?.kind === "external"
    return /^(fetch|request)$/.test(memberAccess(parent)?.name ?? "")
  }
  return inventory.usesOf(holder).some(({ node }) => isSent(node))
}

// Reads the endpoints that an HttpApi holds, generated or written by hand.
import type { Inventory } from "@zod-to-effect/inventory"
import { memberAccess, type Module, ts } from "@zod-to-effect/project"
import { copiesIn, type Copy } from "../fingerprint.ts"
import { joinPaths } from "./routers.ts"
import type { Values } from "./values.ts"

export interface Endpoint {
  readonly call: ts.CallExpression
  readonly module: Module
  /** Its method and path. */
  readonly key: string
  readonly group: string | undefined
  readonly id: string
  /** Its handler, if that was copied from Hono. */
  readonly copy: Copy | undefined
}

interface Scope {
  readonly group?: string | undefined
  readonly prefix: string | undefined
}

/** Those that the code under `start` holds or names, with the handlers that it does. */
export function endpointsFrom(inventory: Inventory, values: Values, start: ts.Node): Array<Endpoint> {
  const { names, project } = inventory
  const found: Array<Omit<Endpoint, "copy">> = []
  const copies = new Map<string | undefined, Map<string, Copy>>()
  const open = new Set<ts.Node>()
  const read = new Map<ts.Node, Set<string>>()
  const text = (node: ts.Node | undefined): string | undefined => {
    const data = values.dataOf({ node })
    return typeof data === "string" ? data : undefined
  }
  const effectName = ({ expression }: ts.CallExpression): Array<string | undefined> => {
    const entity = names.resolve(expression)
    const isEffect = entity?.kind === "external" && entity.specifier.startsWith("effect/")
    return isEffect ? [entity.specifier.split("/").at(-1), ...entity.path].slice(-2) : []
  }
  const groupOf = (written: ts.Node, seen: ReadonlyArray<ts.Node> = []): string | undefined => {
    const { node } = values.follow({ node: written })
    if (!node || !ts.isCallExpression(node) || seen.includes(node)) return undefined
    if (effectName(node).join(".") === "HttpApiGroup.make") return text(node.arguments[0])
    const receiver = memberAccess(node.expression)?.object
    return receiver && groupOf(receiver, [...seen, node])
  }

  const visit = (node: ts.Node, scope: Scope): void => {
    if (ts.isImportDeclaration(node) || (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node))) return
    if (ts.isCallExpression(node)) return visitCall(node, scope)
    const entity = names.resolve(node)
    if (entity?.kind === "declaration") return enter(entity.node, scope)
    if (ts.isPropertyAssignment(node)) return visit(node.initializer, scope)
    if (ts.isPropertyAccessExpression(node)) return visit(node.expression, scope)
    ts.forEachChild(node, (child) => visit(child, scope))
  }
  const enter = (declaration: ts.Node, scope: Scope): void => {
    const [key, scopes] = [JSON.stringify([scope.group, scope.prefix]), read.get(declaration) ?? new Set<string>()]
    if (open.has(declaration) || scopes.has(key)) return
    read.set(declaration, scopes.add(key))
    open.add(declaration)
    ts.forEachChild(declaration, (child) => visit(child, scope))
    open.delete(declaration)
  }
  const visitCall = (call: ts.CallExpression, scope: Scope): void => {
    const [owner, name = ""] = effectName(call)
    const [first, second] = call.arguments
    if (owner === "HttpApiBuilder" && name === "group")
      return void copies.set(text(second), copiesIn(project.moduleOf(call), call))
    if (owner === "HttpApiEndpoint") {
      const [id, path] = [text(first), joinPaths(scope.prefix, text(second))]
      const key = `${name.toUpperCase()} ${path}`
      if (id && path) found.push({ call, module: project.moduleOf(call), key, group: scope.group, id })
      return
    }
    const method = memberAccess(call.expression)?.name
    visit(call.expression, method === "prefix" ? { ...scope, prefix: joinPaths(scope.prefix, text(first)) } : scope)
    const group = (method === "add" ? groupOf(call) : undefined) ?? scope.group
    for (const argument of call.arguments) visit(argument, { ...scope, group })
  }

  visit(start, { prefix: "/" })
  return found.map((one) => ({ ...one, copy: copies.get(one.group)?.get(one.id) }))
}

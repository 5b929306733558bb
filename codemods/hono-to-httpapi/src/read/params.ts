// Tells which parameters of a route's path its validator leaves out.
import type { Inventory } from "@zod-to-effect/inventory"
import { lookUp, memberAccess, propertyName, some, ts, unwrap } from "@zod-to-effect/project"
import { endpointPath, type Route } from "../route.ts"
import { sourceOf } from "./schemas.ts"

/** Calls that change neither the keys of an object's schema nor what it admits. */
const ANNOTATING = /^(openapi|meta|describe|annotate)$/

export function pathParams(route: Pick<Route, "path">): Array<string> {
  return endpointPath(route).match(/(?<=\/:)\w+/g) ?? []
}

/** The literal of a schema that is no more than its fields. */
export function shapeOf(inventory: Inventory, written: ts.Node): ts.ObjectLiteralExpression | undefined {
  const source = sourceOf(inventory, written)
  if (source.kind === "zod" || (source.kind === "effect" && source.member)) return undefined
  const seen = new Set<ts.Node>()
  let node: ts.Node | undefined = source.kind === "twin" ? source.declaration : source.node
  while (node && !seen.has(node)) {
    seen.add(node)
    const inner: ts.Node = unwrap(node)
    if (ts.isVariableDeclaration(inner)) node = inner.initializer
    else if (ts.isClassDeclaration(inner)) node = inner.heritageClauses?.[0]?.types[0]?.expression
    else if (ts.isCallExpression(inner)) {
      const access = memberAccess(
        ts.isCallExpression(inner.expression) ? inner.expression.expression : inner.expression,
      )
      const [first] = inner.arguments
      if (/^(object|Struct|Class)$/.test(access?.name ?? ""))
        return first && ts.isObjectLiteralExpression(first) && first.properties.every(({ name }) => propertyName(name))
          ? first
          : undefined
      const isBridge =
        access?.name === "pipe" && inner.arguments.every((one) => /^with(Zod|Statics)/.test(one.getText()))
      node = access && (isBridge || ANNOTATING.test(access.name)) ? access.object : undefined
    } else {
      const entity = inventory.names.resolve(inner)
      node = entity?.kind === "declaration" ? entity.node : undefined
    }
  }
  return undefined
}

/** A use of the validated parameters as a whole, to which one more key would make a difference. */
export function wholeUseOfParams(handler: ts.Node): ts.Node | undefined {
  let found: ts.Node | undefined
  const isPartial = (use: ts.Node): boolean => {
    const { parent } = use
    if (memberAccess(parent)?.object === use) return true
    if (!ts.isVariableDeclaration(parent) || parent.initializer !== use) return false
    const { name } = parent
    if (!ts.isIdentifier(name)) return name.elements.every((one) => ts.isBindingElement(one) && !one.dotDotDotToken)
    const isWhole = (node: ts.Node): boolean =>
      node !== name &&
      ts.isIdentifier(node) &&
      node.text === name.text &&
      !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node) &&
      lookUp(node, node.text, "value") === parent &&
      !isPartial(node)
    return !some(handler, isWhole)
  }
  some(handler, (node) => {
    const [target] = ts.isCallExpression(node) && memberAccess(node.expression)?.name === "valid" ? node.arguments : []
    if (target && ts.isStringLiteralLike(target) && target.text === "param" && !isPartial(node)) found = node.parent
    return found !== undefined
  })
  return found
}

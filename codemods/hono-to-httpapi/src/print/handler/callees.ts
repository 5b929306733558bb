// Tells whether a function that is given Hono's context uses only what Effect's services can stand in for.
import type { Inventory } from "@zod-to-effect/inventory"
import { functionOf, lookUp, memberAccess, ts, unwrap } from "@zod-to-effect/project"
import { namesIn } from "./source.ts"

const OF_CONTEXT = /^(env|var|get|set|executionCtx|header|json|text|html|body|redirect)$/
const OF_REQUEST = /^(url|method|path|raw|header|query|queries|param|json|text|arrayBuffer|blob|formData|parseBody)$/

/** Whether `use` is an argument of such a function: one of the project, or of hono/cookie. */
export function isHandedToPlainCallee(inventory: Inventory, use: ts.Node, open: ReadonlyArray<ts.Node> = []): boolean {
  let argument = use
  while (unwrap(argument.parent) === use) argument = argument.parent
  const call = argument.parent
  if (!ts.isCallExpression(call) || call.arguments.some(ts.isSpreadElement)) return false
  const index = call.arguments.indexOf(argument as ts.Expression)
  const entity = index === -1 ? undefined : inventory.names.resolve(call.expression)
  if (entity?.kind === "external") return entity.specifier === "hono/cookie"
  const callee = entity?.kind === "declaration" ? functionOf(entity.node) : undefined
  const parameter = callee?.parameters[index]
  if (!callee || !parameter || parameter.dotDotDotToken || !ts.isIdentifier(parameter.name)) return false
  if (open.includes(parameter)) return true
  const name = parameter.name.text
  return namesIn(callee).every((node) => {
    if (node.text === "arguments") return false
    if (node.text !== name || node === parameter.name || lookUp(node, name, "value") !== parameter) return true
    const member = memberAccess(node.parent)?.name
    if (member === "req") return OF_REQUEST.test(memberAccess(node.parent.parent)?.name ?? "")
    return member ? OF_CONTEXT.test(member) : isHandedToPlainCallee(inventory, node, [...open, parameter])
  })
}

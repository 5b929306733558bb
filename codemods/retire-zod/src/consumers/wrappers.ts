// A schema that was wrapped while it had to stay Zod.
import { bridgeName } from "@zod-to-effect/inventory"
import { ts } from "@zod-to-effect/project"
import { withoutWrapper } from "@zod-to-effect/zod-to-schema"
import type { Rewrite, Use } from "./consumer.ts"

export function unwrapping(use: Use): Rewrite | undefined {
  const { census, node, kind } = use
  const call = node.parent
  if (!ts.isCallExpression(call)) return undefined
  const wrapper = kind === "schema" ? "fromZod" : "fromZodEach"
  if (bridgeName(census.inventory.names, call.expression) !== wrapper) return undefined
  return (file) => {
    const [before, after] = withoutWrapper(census.inventory, call, use, file)
    return [
      { start: call.getStart(), end: node.getStart(), text: before },
      { start: node.end, end: call.end, text: after },
    ]
  }
}

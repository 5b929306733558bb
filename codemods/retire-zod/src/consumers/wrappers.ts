// A schema that was wrapped while it had to stay Zod.
import { ts } from "@zod-to-effect/project"
import type { Rewrite, Use } from "./consumer.ts"

export function unwrapping({ census, node, kind }: Use): Rewrite | undefined {
  const call = node.parent
  const callee = ts.isCallExpression(call) ? census.inventory.names.resolve(call.expression) : undefined
  const isWrapper =
    callee?.kind === "external" && callee.specifier.split("/")[0] === "effect-zod" && callee.path.at(-1) === "fromZod"
  if (!isWrapper || kind !== "schema") return undefined
  return () => [
    { start: call.getStart(), end: node.getStart(), text: "" },
    { start: node.end, end: call.end, text: "" },
  ]
}

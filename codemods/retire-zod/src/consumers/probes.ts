// Code that asks whether a value is a schema by looking for Zod's internals.
import { memberAccess, ts } from "@zod-to-effect/project"
import { isTested } from "../flow/passing.ts"
import type { Rewrite, Use } from "./consumer.ts"

export function probing({ node }: Use): Rewrite | undefined {
  const { parent } = node
  const access = memberAccess(parent)
  if (access?.object !== node || !["_def", "_zod"].includes(access.name) || !isTested(parent)) return undefined
  if (!ts.isPropertyAccessExpression(parent)) return undefined
  return (file) => [
    { start: node.getStart(), end: node.getStart(), text: `${file.imported("effect", "Schema")}.isSchema(` },
    { start: node.end, end: parent.end, text: ")" },
  ]
}

// Libraries that take a Standard Schema.
import { findInstalled, isAtLeast, memberAccess, some, ts } from "@zod-to-effect/project"
import { reportFor } from "../../errors/obstacles.ts"
import { type Rewrite, type Use, wrapping } from "../consumer.ts"

export function handingOver({ census, module, node }: Use): Rewrite | undefined {
  const { names, project } = census.inventory
  const call = node.parent
  if (!ts.isCallExpression(call)) return undefined
  const entity = names.resolve(call.expression)
  const isProcedure =
    /^(input|output)$/.test(memberAccess(call.expression)?.name ?? "") &&
    some(call.expression, (part) => ts.isIdentifier(part) && /procedure$/i.test(part.text)) &&
    isAtLeast(findInstalled(project.packageOf(module.path).dir, "@trpc/server")?.version ?? "0", "11")
  const isResolver =
    entity?.kind === "external" && entity.path.at(-1) === "standardSchemaResolver" && call.arguments.length === 1
  return isProcedure || isResolver ? wrapping(node, reportFor(census, [module]), "toStandard") : undefined
}

// Libraries that take a Standard Schema.
import { findInstalled, isAtLeast, memberAccess, some, ts } from "@zod-to-effect/project"
import { Stays } from "../../step.ts"
import { type Rewrite, type Use, wrapping } from "../consumer.ts"
import { catcherIn } from "../parse.ts"

export function handingOver({ census, module, node }: Use): Rewrite | undefined {
  const { names, project } = census.inventory
  const call = node.parent
  if (!ts.isCallExpression(call)) return undefined
  const entity = names.resolve(call.expression)
  const isProcedure =
    /^(input|output)$/.test(memberAccess(call.expression)?.name ?? "") &&
    some(call.expression, (part) => ts.isIdentifier(part) && /procedure$/i.test(part.text)) &&
    isAtLeast(findInstalled(project.packageOf(module.path).dir, "@trpc/server")?.version ?? "0", "11")
  if (isProcedure && catcherIn(census))
    throw new Stays(
      { cause: "code reads a ZodError", remedy: "Rewrite it for SchemaError" },
      `${catcherIn(census)} looks for a ZodError`,
    )
  const isResolver =
    entity?.kind === "external" && entity.path.at(-1) === "standardSchemaResolver" && call.arguments.length === 1
  return isProcedure || isResolver ? wrapping(node, "effect-schema-extras", "toStandard") : undefined
}

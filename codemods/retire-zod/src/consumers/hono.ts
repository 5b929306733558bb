// Hono's validators and resolvers, on routes that remain on Hono.
import { findInstalled, isAtLeast, ts } from "@zod-to-effect/project"
import { Stays } from "../step.ts"
import { type Rewrite, type Use, wrapping } from "./consumer.ts"

export function honoValidating({ census, module, node }: Use): Rewrite | undefined {
  const { names, project } = census.inventory
  const call = node.parent
  const entity = ts.isCallExpression(call) ? names.resolve(call.expression) : undefined
  const [specifier, name] = entity?.kind === "external" ? [entity.specifier, entity.path.at(-1)] : []
  const isDocumenting = specifier === "hono-openapi" && (name === "validator" || name === "resolver")
  if (!ts.isCallExpression(call) || !(isDocumenting || name === "sValidator")) return undefined
  if (call.arguments.at(-1) !== node)
    throw new Stays(
      { cause: "a validator has a hook", remedy: "Rewrite the hook for Standard Schema's issues" },
      `${name} gets a hook or options, which may read Zod's issues`,
    )
  if (!isDocumenting) return wrapping(node, "effect-schema-extras", "toStandard")
  if (!isAtLeast(findInstalled(project.packageOf(module.path).dir, "hono-openapi")?.version ?? "0", "1.6"))
    throw new Stays({
      cause: "hono-openapi before 1.6 is not known to document a Standard Schema",
      remedy: "Upgrade it",
    })
  return wrapping(node, "effect-hono", name === "validator" ? "forValidator" : "forResolver")
}

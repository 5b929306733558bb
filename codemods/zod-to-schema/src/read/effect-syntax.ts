// Recognises code that is already Effect, from an earlier run or written by hand.
import { type Names, ts } from "@zod-to-effect/project"
import { some, unwrap } from "./syntax.ts"

/** The comment that ties a factory's Effect form to the Zod form before it. */
export function twinComment(name: string): string {
  return `/** The Effect form of \`${name}\`. */`
}

/** The name under which `node` is imported, from whatever module. Teams may re-export the bridge. */
export function importedName(names: Names, node: ts.Node): string | undefined {
  const entity = names.resolve(node)
  return entity?.kind === "external" && /^effect(-zod|-schema-extras)?($|\/)/.test(entity.specifier)
    ? [
        ...(entity.specifier.startsWith("effect/") ? [entity.specifier.slice("effect/".length)] : []),
        ...entity.path,
      ].join(".")
    : undefined
}

/** `zod(…)` or `zodEach(…)`. */
export function bridgeCall(
  names: Names,
  written: ts.Node,
): { name: "zod" | "zodEach"; argument: ts.Expression } | undefined {
  const node = unwrap(written)
  const [argument] = ts.isCallExpression(node) ? node.arguments : []
  if (!argument) return undefined
  const entity = names.resolve((node as ts.CallExpression).expression)
  const name = entity?.kind === "external" ? entity.path.at(-1) : undefined
  return name === "zod" || name === "zodEach" ? { name, argument } : undefined
}

/** Whether `node` names an Effect schema that has a `zod` static. */
export function isBridged(names: Names, node: ts.Node, depth = 0): boolean {
  const entity = names.resolve(node)
  const declaration = entity?.kind === "declaration" ? entity.node : undefined
  const isStatic = (part: ts.Node): boolean =>
    (ts.isPropertyAssignment(part) || ts.isPropertyDeclaration(part)) && part.name.getText() === "zod"
  if (!declaration || depth > 16) return false
  if (ts.isClassDeclaration(declaration)) return declaration.members.some(isStatic)
  const value = ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined
  return (
    value !== undefined && (ts.isCallExpression(value) ? some(value, isStatic) : isBridged(names, value, depth + 1))
  )
}

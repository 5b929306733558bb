import { type Reference, ts } from "@zod-to-effect/project"

/**
 * The declarations that hold an `overrideZod`, at any depth. Their derived Zod schema is by design not their Effect
 * schema, so that neither can stand for the other.
 */
export function overridden(
  overrides: ReadonlyArray<Reference>,
  usesOf: (declaration: ts.Node) => ReadonlyArray<Reference>,
): Set<ts.Node> {
  const holders = new Set<ts.Node>()
  const add = ({ node, meaning }: Reference): void => {
    if (meaning === "type" || ts.findAncestor(node, ts.isTypeQueryNode)) return
    for (let outer = node.parent; outer; outer = outer.parent)
      if (ts.isVariableDeclaration(outer) || ts.isClassDeclaration(outer) || ts.isFunctionDeclaration(outer))
        holders.add(outer)
  }
  overrides.forEach(add)
  for (const holder of holders) usesOf(holder).forEach(add)
  return holders
}

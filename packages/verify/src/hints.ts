import type { Inventory } from "@zod-to-effect/inventory"
import { ts } from "@zod-to-effect/project"
import type { Hints } from "./protocol.ts"

const MAX_HINTS = 40
const MAX_DECLARATIONS = 12
const PROSE = /^(describe|meta|openapi|annotate|annotateKey|addIssue)$/

/** The literals in a schema's callbacks, and in the functions and constants that it uses. */
export function hintsOf(inventory: Inventory, root: ts.Node, schemas: ReadonlySet<ts.Node>): Hints {
  const literals = new Set<string | number>()
  const patterns = new Set<string>()
  const visit = (node: ts.Node, isInCallback: boolean): void => {
    if (isInCallback && ts.isRegularExpressionLiteral(node)) patterns.add(node.text)
    if (isInCallback && ts.isNumericLiteral(node)) literals.add(Number(node.text))
    const isText = ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)
    if (isInCallback && isText && /^\S{1,60}$/.test(node.text)) literals.add(node.text)
    const isProse =
      ts.isCallExpression(node) &&
      ts.isPropertyAccessExpression(node.expression) &&
      PROSE.test(node.expression.name.text)
    if (isProse) visit(node.expression, isInCallback)
    else if (!ts.isTypeNode(node) || ts.isExpressionWithTypeArguments(node))
      ts.forEachChild(node, (child) => visit(child, isInCallback || ts.isFunctionLike(node)))
  }
  const reached = new Set([root])
  for (const node of reached) {
    visit(node, node !== root)
    for (const { entity, meaning } of inventory.referencesWithin(node)) {
      const isHelper = entity.kind === "declaration" && meaning === "value" && !schemas.has(entity.node)
      if (isHelper && reached.size < MAX_DECLARATIONS && !ts.findAncestor(entity.node.parent, ts.isFunctionLike))
        reached.add(entity.node)
    }
  }
  return {
    literals: [...literals].slice(0, MAX_HINTS),
    patterns: [...patterns]
      .slice(0, MAX_HINTS)
      .map((text) => ({ source: text.slice(1, text.lastIndexOf("/")), flags: text.slice(text.lastIndexOf("/") + 1) })),
    mentionsInfinity: /\b(Infinity|\w+_INFINITY)\b/.test(root.getText()),
  }
}

export function stringsIn(nodes: Iterable<ts.Node>): Array<string> {
  const found = new Set<string>()
  const visit = (node: ts.Node): void =>
    void (ts.isStringLiteralLike(node) ? found.add(node.text) : ts.forEachChild(node, visit))
  for (const node of nodes) visit(node)
  return [...found]
}

// A slice notes which state of a Hono handler it copied, so that the cutover loses no later edit to that handler.
import { createHash } from "node:crypto"
import { type Edit, memberAccess, type Module, some, ts } from "@zod-to-effect/project"

export interface Copy {
  readonly module: Module
  readonly fingerprint: string
  /** Deletes the comment. */
  readonly removal: Edit
}

const COMMENT = /\s*\/\/ Copied from the Hono handler with fingerprint (\w+)\.?/

export function commentFor(handler: ts.Node): string {
  return `// Copied from the Hono handler with fingerprint ${fingerprintOf(handler)}.`
}

/** Users' code holds these, so the way to compute one must not change. */
export function fingerprintOf(handler: ts.Node): string {
  return createHash("sha256")
    .update(JSON.stringify(shapeOf(handler)))
    .digest("hex")
    .slice(0, 8)
}

/** The `.handle(id, …)` calls under `group` that have the comment above them, by id. */
export function copiesIn(module: Module, group: ts.Node): Map<string, Copy> {
  const copies = new Map<string, Copy>()
  some(group, (node) => {
    const access = ts.isCallExpression(node) ? memberAccess(node.expression) : undefined
    const [id] = access?.name === "handle" ? (node as ts.CallExpression).arguments : []
    const found = access && id && COMMENT.exec(module.text.slice(access.object.end, id.pos))
    if (!found || !ts.isStringLiteralLike(id)) return false
    const start = access.object.end + found.index
    const removal = { start, end: start + found[0].length, text: "" }
    copies.set(id.text, { module, fingerprint: found[1] as string, removal })
    return false
  })
  return copies
}

/** The tokens as they nest, without what a formatter may change: comments, quotes, separators and parentheses. */
function shapeOf(node: ts.Node): Array<unknown> {
  if (ts.isParenthesizedExpression(node)) return shapeOf(node.expression)
  if (ts.isJSDoc(node)) return []
  if (ts.isStringLiteralLike(node) || ts.isNumericLiteral(node)) {
    const isBare = ts.isNumericLiteral(node) || (node.parent as ts.NamedDeclaration).name === node
    return [isBare ? node.text : `"${node.text}`]
  }
  if (!ts.isToken(node)) return [node.getChildren().flatMap(shapeOf)]
  return /^[;,()]$/.test(node.getText()) ? [] : [node.getText().replaceAll("\r\n", "\n")]
}

// A slice notes which state of a Hono route it copied, so that the cutover loses no later edit to that route.
import { createHash } from "node:crypto"
import { effectOf, type Inventory } from "@zod-to-effect/inventory"
import { contains, type Edit, memberAccess, type Module, some, ts } from "@zod-to-effect/project"
import { type Description, isZod } from "./description.ts"
import { sourceOf } from "./read/schemas.ts"
import type { Value } from "./read/value.ts"

export interface Copy {
  readonly module: Module
  readonly fingerprint: string
  /** Deletes the comment. */
  readonly removal: Edit
}

const COMMENT = /\s*\/\/ Copied from the Hono handler with fingerprint (\w+)\.?/
const DESCRIPTION_COMMENT = /\s*\/\/ Copied from the Hono description with fingerprint (\w+)\.?/

export function commentFor(handler: ts.Node): string {
  return `// Copied from the Hono handler with fingerprint ${fingerprintOf(handler)}.`
}

/** Users' code holds these, so the way to compute one must not change. */
export function fingerprintOf(handler: ts.Node): string {
  return hashOf(shapeOf(handler))
}

export function descriptionCommentFor(inventory: Inventory, description: Description): string {
  return `// Copied from the Hono description with fingerprint ${descriptionFingerprint(inventory, description, true)}.`
}

/** The comment above the call that makes an endpoint. */
export function descriptionCopyAt(module: Module, call: ts.Node): Copy | undefined {
  const found = DESCRIPTION_COMMENT.exec(module.text.slice(call.pos, call.getStart()))
  const start = call.pos + (found?.index ?? 0)
  return found
    ? { module, fingerprint: found[1] as string, removal: { start, end: start + found[0].length, text: "" } }
    : undefined
}

/** Also where `migrate` has moved the schemas that it names since. */
export function isCopyOf({ fingerprint }: Copy, inventory: Inventory, description: Description): boolean {
  return [true, false].some((hasTwins) => descriptionFingerprint(inventory, description, hasTwins) === fingerprint)
}

/**
 * Of what a contract holds copies of. A named schema is imported, so only its name counts, and with `hasTwins` that of
 * the Effect schema which the contract has in its place.
 */
function descriptionFingerprint(inventory: Inventory, description: Description, hasTwins: boolean): string {
  const { request, isPayloadRequired, answers, documented, besides, isHidden } = description
  const expression = ({ node, arguments: scope, ...known }: Value, open: ReadonlyArray<ts.Node> = []): unknown => {
    if (!node)
      return [known.data, [...(known.items ?? known.fields?.values() ?? [])].map((one) => expression(one, open))]
    const named = inventory.referencesWithin(node).flatMap((use): Array<unknown> => {
      const { binding } = use
      if (!binding || contains(node, binding) || open.includes(binding)) return []
      const given = scope?.get(binding)
      if (given) return [expression(given, open)]
      const isLocal = ts.isVariableDeclaration(binding) && !ts.isSourceFile(binding.parent.parent.parent)
      if (isLocal) return [expression({ node: binding.initializer, arguments: scope }, [...open, binding])]
      const source = hasTwins && inventory.unitOf(use) ? sourceOf(inventory, use.node) : undefined
      const twin = source?.kind === "twin" ? source.declaration : hasTwins && effectOf(inventory.unitOf(use))
      if (twin) return [(twin as ts.NamedDeclaration).name?.getText()]
      return source?.kind === "effect" ? [shapeOf(source.node)] : []
    })
    return [shapeOf(node).flat(Infinity).join(" ").replaceAll(" . zod", ""), named]
  }
  const plain = (part: unknown): unknown => {
    if (isZod(part)) return expression({ node: part.zod, arguments: part.scope })
    if (typeof part !== "object" || part === null) return part
    const entries = Object.entries(part).map(([key, value]) => [key, plain(value)] as const)
    // What is empty counts as absent, so that a field that a later release adds changes no fingerprint.
    const said = entries.filter(([, value]) => value !== undefined && JSON.stringify(value) !== "[]")
    return said.sort(([a], [b]) => (a < b ? -1 : 1))
  }
  const byStatus = Object.fromEntries(answers.map((answer) => [answer.status, answer]))
  return hashOf(plain({ request, isPayloadRequired, answers: byStatus, documented, besides, isHidden }))
}

function hashOf(data: unknown): string {
  return createHash("sha256").update(JSON.stringify(data)).digest("hex").slice(0, 8)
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

// What both forms of a handler need to know of the Hono one.
import { lookUp, memberAccess, some, ts } from "@zod-to-effect/project"
import type { Values } from "../../read/values.ts"
import { Obstacle, type Part, PARTS, type Route } from "../../route.ts"

export type Handler = NonNullable<Route["handler"]>

/** Why a handler keeps `withHono`. */
export class NeedsHono extends Error {
  constructor(node: ts.Node, reason: string) {
    const text = node.getText().replace(/\s+/g, " ")
    super(`\`${text.length > 60 ? `${text.slice(0, 59)}…` : text}\` ${reason}`)
  }
}

export class Source {
  readonly route: Route
  readonly handler: Handler
  readonly body: ts.ConciseBody
  /** Each name that the body declares or refers to. */
  readonly words = new Set<string>()
  /** The references to Hono's context. */
  readonly uses = new Set<ts.Node>()
  /** The calls of `c.req.valid`. */
  readonly inputs = new Map<ts.Node, Part>()

  constructor(route: Route, values: Values) {
    const handler = route.handler as Handler
    this.route = route
    this.handler = handler
    this.body = handler.body as ts.ConciseBody
    const [context] = handler.parameters
    if (context && !ts.isIdentifier(context.name)) throw new Obstacle("its handler destructures the context")
    if (handler.asteriskToken || some(this.body, ({ kind }) => kind === ts.SyntaxKind.ThisKeyword))
      throw new Obstacle("its handler is a generator or uses `this`")
    for (const node of namesIn(this.body)) {
      this.words.add(node.text)
      if (context && node.text === context.name.getText() && lookUp(node, node.text, "value") === context)
        this.uses.add(node)
    }
    if (this.words.has("arguments")) throw new Obstacle("its handler uses `arguments`")
    for (const use of this.uses) {
      const call = use.parent.parent.parent
      if (!ts.isCallExpression(call) || this.pathOf(call.expression) !== "req.valid") continue
      const part = PARTS[String(values.dataOf({ node: call.arguments[0] }))]
      if (!part || !route.description?.request[part])
        throw new Obstacle(`its handler reads ${call.getText()}, which the contract has no part for`)
      this.inputs.set(call, part)
    }
  }

  /** `"req.header"` for `c.req.header`. */
  pathOf(node: ts.Node): string | undefined {
    const access = memberAccess(node)
    if (!access) return undefined
    if (this.uses.has(access.object)) return access.name
    const outer = this.pathOf(access.object)
    return outer && `${outer}.${access.name}`
  }

  /** The nodes around one, the nearest first, up to the handler. */
  around(node: ts.Node): Array<ts.Node> {
    return node.parent === this.handler ? [] : [node.parent, ...this.around(node.parent)]
  }

  /** It is in a function or class of the handler, where nothing can be yielded. */
  isNested(node: ts.Node): boolean {
    return this.around(node).some((outer) => ts.isFunctionLike(outer) || ts.isClassLike(outer))
  }
}

/** The identifiers under `root`, but for the names of properties. */
export function namesIn(root: ts.Node): Array<ts.Identifier> {
  const found: Array<ts.Identifier> = []
  some(root, (node) => {
    const { parent } = node
    const isKey =
      ((ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent) || ts.isPropertySignature(parent)) &&
        parent.name === node) ||
      (ts.isBindingElement(parent) && parent.propertyName === node)
    if (ts.isIdentifier(node) && !isKey) found.push(node)
    return false
  })
  return found
}

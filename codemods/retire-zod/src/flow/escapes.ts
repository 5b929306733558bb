// Follows an object that has a schema under one of its keys, to see whether a library gets it.
import { functionOf, memberAccess, ts, unwrap } from "@zod-to-effect/project"
import { isAccess, memberNameOf } from "./members.ts"
import type { Values } from "./values.ts"

export interface Taker {
  readonly name: string
  readonly node: ts.Node
  /** The object is written where the library takes it. */
  readonly isDirect: boolean
  /** The library takes any keys there, so the object is a shape. */
  readonly takesRecord: boolean
  /** Nothing but libraries gets the object, so the project never reads that key. */
  readonly isSole: boolean
}

/** They pass objects on, or compare them, and call no schema in them. */
const INDIFFERENT =
  /^(effect|vitest|@vitest|bun|bun-types|@jest|@types|node|lodash|lodash-es|remeda|es-toolkit)($|[/:])/
const MAX_VISITS = 2000

export function libraryTaking(values: Values, member: ts.Node, key: string): Taker | undefined {
  const owner = member.parent
  if (!ts.isObjectLiteralExpression(owner) && !ts.isJsxAttributes(owner)) return undefined
  const declaring = values.types?.libraryOfKey(owner, key, "wanted")
  if (declaring) return { name: declaring, node: member, isDirect: true, takesRecord: false, isSole: true }
  const { inventory } = values.census
  const seen = new Set<ts.Node>()
  // `path` leads from the value of `node` to the schema.
  const queue = [{ node: owner as ts.Node, path: [key], isDirect: true }]
  let taker: Omit<Taker, "isSole"> | undefined
  let isSole = true
  for (const { node, path, isDirect } of queue) {
    if (path.length === 0 || seen.size > MAX_VISITS) isSole = false
    if (path.length === 0 || seen.has(node) || seen.add(node).size > MAX_VISITS) continue
    const { parent } = node
    const next = (to: ts.Node, way = path, stillDirect = false): void =>
      void queue.push({ node: to, path: way, isDirect: isDirect && stillDirect })
    const uses = (declaration: ts.Node | undefined): Array<ts.Node> =>
      declaration ? inventory.usesOf(declaration).map((use) => use.node) : []
    if (unwrap(parent) !== parent || ts.isConditionalExpression(parent)) next(parent, path, true)
    else if (ts.isSpreadAssignment(parent)) next(parent.parent, path, true)
    else if (ts.isArrayLiteralExpression(parent)) next(parent, ["*", ...path], true)
    else if (ts.isObjectLiteralElement(parent)) next(parent.parent, [memberNameOf(parent) ?? "*", ...path], true)
    else if (ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name)) for (const use of uses(parent)) next(use)
    else if (isAccess(parent) && parent.expression === node) {
      const name = memberAccess(parent)?.name
      if (name === undefined || name === path[0]) next(parent, path.slice(1))
    } else if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) {
      isSole = false
      const body = ts.findAncestor(parent, ts.isFunctionLike) as ts.Node
      const declaration = ts.isVariableDeclaration(body.parent) ? body.parent : body
      for (const use of uses(declaration))
        if (ts.isCallExpression(use.parent) && use.parent.expression === use) next(use.parent)
    } else if (ts.isCallOrNewExpression(parent) && parent.expression !== node) {
      const entity = inventory.names.resolve(parent.expression)
      const own = entity?.kind === "declaration" ? functionOf(entity.node) : undefined
      const callee = own ? ({ kind: "own", node: own } as const) : values.calleeOf(parent)
      if (callee?.kind === "library" && !INDIFFERENT.test(callee.name))
        taker ??= { name: callee.name, node: parent, isDirect, takesRecord: true }
      else isSole = false
      const index = parent.arguments?.indexOf(node as ts.Expression) ?? -1
      const parameters = callee?.kind === "own" ? (callee.node as ts.SignatureDeclaration | undefined)?.parameters : []
      for (const use of uses(parameters?.[index])) next(use)
    } else isSole = false
  }
  return taker && { ...taker, isSole }
}

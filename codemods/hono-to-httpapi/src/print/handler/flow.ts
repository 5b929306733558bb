// What a handler's control flow asks of its translation. A failed effect abandons its generator, so that no `catch`
// or `finally` in it runs and no iterator is closed. A callback loses what the compiler has narrowed.
import { contains, lookUp, memberAccess, ownNodes, some, ts, unwrap } from "@zod-to-effect/project"
import { namesIn, type Source } from "./source.ts"

const GIVES_ARRAY = /^(entries|keys|values|from|map|filter|flat|flatMap|slice|split|sort|concat|reverse|to[A-Z]\w+)$/

export class Flow {
  readonly #source: Source
  readonly #isPlain: boolean
  /** The expressions that a test or an assignment may have narrowed, as they are spelled. */
  readonly #narrowed: ReadonlyArray<{ readonly node: ts.Node; readonly text: string }>
  readonly #staysNative: (statement: ts.TryStatement) => boolean

  /** With `isPlain`, nothing moves into a callback that need not. */
  constructor(source: Source, isPlain: boolean, staysNative: (statement: ts.TryStatement) => boolean) {
    this.#source = source
    this.#isPlain = isPlain
    this.#staysNative = staysNative
    this.#narrowed = [...ownNodes(source.handler)]
      .flatMap(testsIn)
      .flatMap(pathsIn)
      .map((node) => ({ node, text: spelling(node) }))
  }

  /** Whether the `try` becomes `Effect.catchDefect`, with a generator for each block. */
  isPiped(statement: ts.TryStatement): boolean {
    const { body } = this.#source
    const isLast = ts.isBlock(body) && body.statements.at(-1) === statement
    return (
      !statement.finallyBlock &&
      [...ownNodes(statement.tryBlock)].some(ts.isAwaitExpression) &&
      (isLast || !leaves(statement)) &&
      !some(statement, isVar) &&
      !this.#staysNative(statement) &&
      !this.isWatched(statement) &&
      this.fitsCallback(statement)
    )
  }

  /** Whether the generator itself has to see an error at `node`. */
  isWatched(node: ts.Node): boolean {
    for (const outer of this.#source.around(node)) {
      if (this.#closes(outer, node)) return true
      if (!ts.isTryStatement(outer)) continue
      if (this.isPiped(outer)) return false
      if (contains(outer.tryBlock, node)) return true
    }
    return false
  }

  /** Whether a `catch` would see an error at `node`. */
  isCaught(node: ts.Node): boolean {
    return this.#source.around(node).some((outer) => ts.isTryStatement(outer) && contains(outer.tryBlock, node))
  }

  /** Whether a `finally`, a disposal or an iterator's `return` runs after a `return` at `node`. */
  hasCleanup(node: ts.Node): boolean {
    return this.#source.around(node).some((outer) => this.#closes(outer, node))
  }

  /** Whether `node` may run after a `return`. */
  isInFinally(node: ts.Node): boolean {
    const follows = ({ tryBlock, catchClause, finallyBlock }: ts.TryStatement): boolean =>
      finallyBlock !== undefined &&
      contains(finallyBlock, node) &&
      [tryBlock, catchClause].some((part) => part && [...ownNodes(part)].some(ts.isReturnStatement))
    return this.#source.around(node).filter(ts.isTryStatement).some(follows)
  }

  /** Whether `node` has the same types in a callback. */
  fitsCallback(node: ts.Node): boolean {
    const isOuterVariable = (name: ts.Identifier): boolean => {
      const binding = lookUp(name, name.text, "value")
      if (!binding || contains(node, binding) || !(ts.isVariableDeclaration(binding) || ts.isBindingElement(binding)))
        return false
      return !(ts.getCombinedNodeFlags(binding) & ts.NodeFlags.Const) && !ts.isCatchClause(binding.parent)
    }
    const earlier = new Set(this.#narrowed.filter((one) => one.node.end <= node.pos).map(({ text }) => text))
    return (
      !this.#isPlain && !namesIn(node).some(isOuterVariable) && !pathsIn(node).some((one) => earlier.has(spelling(one)))
    )
  }

  #closes(outer: ts.Node, node: ts.Node): boolean {
    if (ts.isTryStatement(outer)) return outer.finallyBlock !== undefined && !contains(outer.finallyBlock, node)
    if (ts.isBlock(outer)) return outer.statements.some((one) => one.end <= node.pos && isUsing(one))
    return ts.isForOfStatement(outer) && contains(outer.statement, node) && mayBeIterator(outer.expression)
  }
}

/** Whether a `return`, `break` or `continue` leads out of the statement. */
export function leaves(statement: ts.Statement): boolean {
  return [...ownNodes(statement)].some((node) => {
    if (ts.isReturnStatement(node)) return true
    if (!ts.isBreakOrContinueStatement(node)) return false
    const target = ts.findAncestor(node, (outer) =>
      node.label
        ? ts.isLabeledStatement(outer) && outer.label.text === node.label.text
        : ts.isIterationStatement(outer, false) || (ts.isBreakStatement(node) && ts.isSwitchStatement(outer)),
    )
    return !target || !contains(statement, target)
  })
}

export function isUsing(node: ts.Node): boolean {
  return ts.isVariableStatement(node) && (node.declarationList.flags & ts.NodeFlags.Using) !== 0
}

export function isVar(node: ts.Node): boolean {
  return ts.isVariableDeclarationList(node) && !(node.flags & ts.NodeFlags.BlockScoped)
}

/** What a call gives may be a generator or a cursor. Data, such as a property or a promise's value, is taken not to be. */
function mayBeIterator(written: ts.Expression, depth = 0): boolean {
  const node = unwrap(written)
  if (ts.isCallExpression(node)) return !GIVES_ARRAY.test(memberAccess(node.expression)?.name ?? "")
  if (ts.isNewExpression(node)) return !/^(Set|Map)$/.test(node.expression.getText())
  if (!ts.isIdentifier(node)) return false
  const binding = lookUp(node, node.text, "value")
  const given = binding && ts.isVariableDeclaration(binding) ? binding.initializer : undefined
  return given !== undefined && depth < 8 && mayBeIterator(given, depth + 1)
}

function testsIn(node: ts.Node): Array<ts.Node> {
  if (ts.isIfStatement(node) || ts.isWhileStatement(node) || ts.isSwitchStatement(node)) return [node.expression]
  if (ts.isConditionalExpression(node) || ts.isForStatement(node)) return node.condition ? [node.condition] : []
  if (ts.isBinaryExpression(node)) return /^(&&|\|\||\?\?)=?$|^=$/.test(node.operatorToken.getText()) ? [node.left] : []
  return ts.isCallExpression(node) && /assert|invariant|ensure/i.test(node.expression.getText())
    ? [...node.arguments]
    : []
}

function pathsIn(root: ts.Node): Array<ts.Node> {
  const found: Array<ts.Node> = []
  some(root, (node) => {
    const isAccess = ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)
    const isCalled = ts.isCallExpression(node.parent) && node.parent.expression === node
    if (isAccess && !isCalled) found.push(node)
    return false
  })
  return found
}

function spelling(node: ts.Node): string {
  return node.getText().replace(/[\s?!]/g, "")
}

// Tells whether any code can see the error of a parse. Where that cannot be ruled out, it can.
import { functionOf, hasExportModifier, isFunction, memberAccess, some, ts } from "@zod-to-effect/project"
import type { Census } from "../census.ts"

/** Methods of arrays that call their argument at once, and let what it throws pass. */
const ITERATORS = new Set(["map", "flatMap", "forEach", "filter", "find", "some", "every", "reduce"])
const HANDLERS = /^(catch\w*|onError|errorHandler|setErrorHandler)$/
/** Names that only code which deals with errors has. */
const SIGNS = /^(toThrow\w*|rejects|throws(Async)?|\$?ZodError|DecodeError|uncaughtException|unhandled[Rr]ejection)$/

/** Whether more than `success` and `data` may be read of what `safeParse` gives. */
export function isResultRead(census: Census, node: ts.Node): boolean {
  const { parent } = node
  if (ts.isAwaitExpression(parent) || ts.isParenthesizedExpression(parent)) return isResultRead(census, parent)
  if (ts.isExpressionStatement(parent)) return false
  const isOutcome = (name: string | undefined): boolean => name === "success" || name === "data"
  const picksOutcome = (result: ts.Node): boolean =>
    memberAccess(result.parent)?.object === result && isOutcome(memberAccess(result.parent)?.name)
  if (!ts.isVariableDeclaration(parent)) return !picksOutcome(node)
  if (parent.type) return true
  if (ts.isObjectBindingPattern(parent.name))
    return parent.name.elements.some(
      (one) => one.dotDotDotToken || !isOutcome((one.propertyName ?? one.name).getText()),
    )
  return hasExportModifier(parent) || !census.inventory.usesOf(parent).every((use) => picksOutcome(use.node))
}

/** Whether any code may get what `call` throws, or what its promise is rejected with. */
export function isThrowRead(census: Census, call: ts.Node, isRejection: boolean): boolean {
  const seen = new Set<ts.Node>()

  const fromCall = (node: ts.Node, isPromised: boolean): boolean => {
    if (!isPromised) return fromPlace(node, false)
    const { parent } = node
    if (ts.isParenthesizedExpression(parent)) return fromCall(parent, true)
    if (ts.isAwaitExpression(parent)) return fromPlace(parent, false)
    if (ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === node))
      return fromPlace(node, true)
    const [handler] =
      memberAccess(parent)?.name === "catch" && ts.isCallExpression(parent.parent) ? parent.parent.arguments : []
    return !handler || !ts.isArrowFunction(handler) || handler.parameters.length > 0
  }

  /** A returned promise passes the `try` around it. */
  const fromPlace = (place: ts.Node, isReturned: boolean): boolean => {
    for (let node = place; !ts.isSourceFile(node); node = node.parent) {
      const { parent } = node
      if (ts.isTryStatement(parent) && parent.tryBlock === node && parent.catchClause && !isReturned)
        return readsCaught(census, parent.catchClause)
      if (ts.isFunctionLike(parent) || ts.isClassLike(parent)) return fromFunction(parent, isReturned)
    }
    return hasHandler(census)
  }

  const fromFunction = (node: ts.Node, returnsIt: boolean): boolean => {
    if (!isFunction(node) || node.asteriskToken) return true
    if (seen.has(node)) return false
    seen.add(node)
    const isPromised = returnsIt || (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Async) !== 0
    const declaration = ts.isFunctionDeclaration(node) ? node : node.parent
    if (functionOf(declaration) !== node) return fromUse(node, isPromised)
    if (census.exposure.isPublic(declaration) || census.exposure.pinOf(declaration)) return true
    const uses = census.inventory.usesOf(declaration)
    return uses.length === 0 ? hasHandler(census) : uses.some((use) => fromUse(use.node, isPromised))
  }

  /** A function that is handed on may end up in a framework, which shows its errors to clients. */
  const fromUse = (callee: ts.Node, isPromised: boolean): boolean => {
    const { parent } = callee
    if (ts.isParenthesizedExpression(parent)) return fromUse(parent, isPromised)
    if (!ts.isCallExpression(parent)) return true
    if (parent.expression === callee) return fromCall(parent, isPromised)
    return isPromised || !ITERATORS.has(memberAccess(parent.expression)?.name ?? "") || fromPlace(parent, false)
  }

  return fromCall(call, isRejection)
}

function readsCaught({ inventory }: Census, { variableDeclaration: caught }: ts.CatchClause): boolean {
  return caught !== undefined && (!ts.isIdentifier(caught.name) || inventory.usesOf(caught).length > 0)
}

const handled = new WeakMap<Census, boolean>()

/** Whether the project has any handler that takes an error, for one whose way cannot be followed. */
function hasHandler(census: Census): boolean {
  const takesError = (node: ts.Node): boolean => {
    if (ts.isCatchClause(node)) return readsCaught(census, node)
    if (ts.isStringLiteralLike(node) || ts.isIdentifier(node)) return SIGNS.test(node.text)
    if (!ts.isCallExpression(node)) return false
    const name = memberAccess(node.expression)?.name ?? ""
    const handler = node.arguments[name === "then" ? 1 : 0]
    const isBlind = handler === undefined || (ts.isArrowFunction(handler) && handler.parameters.length === 0)
    return (name === "then" || HANDLERS.test(name)) && !isBlind
  }
  const { modules } = census.inventory.project
  if (!handled.has(census))
    handled.set(
      census,
      [...modules.values()].some(({ source }) => some(source, takesError)),
    )
  return handled.get(census) === true
}

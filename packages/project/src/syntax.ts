import { ts } from "ts-morph"
import { lookUp } from "./scopes.ts"

export type FunctionNode = ts.ArrowFunction | ts.FunctionExpression | ts.FunctionDeclaration

/** Without parentheses, casts and `!`. */
export function unwrap<N extends ts.Node>(node: N): N | ts.Expression {
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  return isWrapper ? unwrap(node.expression) : node
}

export function isFunction(node: ts.Node): node is FunctionNode {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node) || ts.isFunctionDeclaration(node)
}

export function isGlobal(node: ts.Node, name?: string): boolean {
  return ts.isIdentifier(node) && (name === undefined || node.text === name) && !lookUp(node, node.text, "value")
}

/** The function that a declaration is, or holds. */
export function functionOf(declaration: ts.Node): FunctionNode | undefined {
  const node =
    ts.isVariableDeclaration(declaration) && declaration.initializer ? unwrap(declaration.initializer) : declaration
  return isFunction(node) && node.body ? node : undefined
}

export function propertyName(name: ts.PropertyName | undefined): string | undefined {
  return name && (ts.isIdentifier(name) || ts.isStringLiteralLike(name) || ts.isNumericLiteral(name))
    ? name.text
    : undefined
}

/** The nodes of a function's body, without those of the functions inside it. */
export function* ownNodes(root: ts.Node): Generator<ts.Node> {
  const children: Array<ts.Node> = []
  ts.forEachChild(root, (child) => void children.push(child))
  for (const child of children) {
    yield child
    if (!ts.isFunctionLike(child)) yield* ownNodes(child)
  }
}

export function returnsOf({ body }: FunctionNode | ts.GetAccessorDeclaration): Array<ts.Expression> {
  if (!body || !ts.isBlock(body)) return body ? [body] : []
  return [...ownNodes(body)].filter(ts.isReturnStatement).flatMap(({ expression }) => expression ?? [])
}

/** What a function returns, if that is all it does. */
export function onlyResult(node: FunctionNode | ts.GetAccessorDeclaration): ts.Expression | undefined {
  return node.body && ts.isBlock(node.body) && node.body.statements.length !== 1
    ? undefined
    : node.body && (!ts.isBlock(node.body) || ts.isReturnStatement(node.body.statements[0] as ts.Node))
      ? returnsOf(node)[0]
      : undefined
}

export function contains(outer: ts.Node, inner: ts.Node): boolean {
  return outer.pos <= inner.pos && inner.end <= outer.end && outer.getSourceFile() === inner.getSourceFile()
}

export function some(root: ts.Node, test: (node: ts.Node) => boolean): boolean {
  return test(root) || (ts.forEachChild(root, (child) => some(child, test)) ?? false)
}

/** Whether its first member starts on a line of its own, which formatters take as a wish. */
export function isBrokenOverLines(literal: ts.ObjectLiteralExpression | ts.ArrayLiteralExpression): boolean {
  const [first] = ts.isObjectLiteralExpression(literal) ? literal.properties : literal.elements
  return first !== undefined && literal.getSourceFile().text.slice(literal.getStart(), first.getStart()).includes("\n")
}

const COMPARISONS = new Set(["===", "!==", "==", "!=", "<", "<=", ">", ">=", "in", "instanceof"])
const TESTS = /^(test|includes|startsWith|endsWith|every|some|has|isInteger|isFinite|isNaN|isSafeInteger)$/

/**
 * Whether a callback surely takes one argument and returns a boolean. Effect reads a string as a message and
 * `undefined` as success, where Zod only asks whether the result is truthy.
 */
export function isPlainTest(node: ts.Expression): boolean {
  const isBoolean = (written: ts.Expression): boolean => {
    const result = unwrap(written)
    if (result.kind === ts.SyntaxKind.TrueKeyword || result.kind === ts.SyntaxKind.FalseKeyword) return true
    if (ts.isPrefixUnaryExpression(result)) return result.operator === ts.SyntaxKind.ExclamationToken
    if (ts.isCallExpression(result))
      return (
        ts.isPropertyAccessExpression(result.expression) &&
        !ts.isOptionalChain(result) &&
        TESTS.test(result.expression.name.text)
      )
    if (!ts.isBinaryExpression(result)) return false
    const operator = ts.tokenToString(result.operatorToken.kind) ?? ""
    return (
      COMPARISONS.has(operator) ||
      ((operator === "&&" || operator === "||") && isBoolean(result.left) && isBoolean(result.right))
    )
  }
  const result =
    isFunction(node) && node.parameters.length <= 1 && !(node.type && ts.isTypePredicateNode(node.type))
      ? onlyResult(node)
      : undefined
  return result !== undefined && isBoolean(result)
}

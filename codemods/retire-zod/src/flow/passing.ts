// How the syntax passes a value on.
import { ts, unwrap } from "@zod-to-effect/project"

export type Call = ts.CallExpression | ts.NewExpression

const { SyntaxKind } = ts
const CHOICES = new Set([SyntaxKind.BarBarToken, SyntaxKind.QuestionQuestionToken, SyntaxKind.AmpersandAmpersandToken])

/** The parameter that takes an argument. After a spread, that is not known. */
export function parameterFor(
  callee: ts.Node | undefined,
  call: Call,
  argument: ts.Node,
): ts.ParameterDeclaration | undefined {
  const index = call.arguments?.indexOf(argument as ts.Expression) ?? -1
  if (!callee || !ts.isFunctionLike(callee) || call.arguments?.slice(0, index).some(ts.isSpreadElement))
    return undefined
  const parameters = callee.parameters.filter(({ name }) => name.getText() !== "this")
  return parameters[index] ?? (parameters.at(-1)?.dotDotDotToken ? parameters.at(-1) : undefined)
}

/** The expressions whose values `node` passes on, or collects. */
export function partsOf(node: ts.Node): ReadonlyArray<ts.Expression> | undefined {
  if (unwrap(node) !== node || ts.isAwaitExpression(node) || ts.isSpreadElement(node))
    return [(node as ts.AwaitExpression).expression]
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse]
  if (ts.isArrayLiteralExpression(node)) return node.elements
  if (!ts.isBinaryExpression(node) || !CHOICES.has(node.operatorToken.kind)) return undefined
  return node.operatorToken.kind === SyntaxKind.AmpersandAmpersandToken ? [node.right] : [node.left, node.right]
}

/** Whether no more is asked than that there is a value, or which keys it has. */
export function isTested(node: ts.Node): boolean {
  const { parent } = node
  if (ts.isConditionalExpression(parent)) return parent.condition === node
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === SyntaxKind.ExclamationToken
  if (ts.isBinaryExpression(parent))
    return (
      parent.operatorToken.kind === SyntaxKind.AmpersandAmpersandToken && (parent.left === node || isTested(parent))
    )
  return (
    ts.isIfStatement(parent) ||
    ts.isWhileStatement(parent) ||
    ts.isForInStatement(parent) ||
    ts.isExpressionStatement(parent) ||
    ts.isVoidExpression(parent)
  )
}

export function isNothing(node: ts.Node): boolean {
  return node.kind === SyntaxKind.NullKeyword || (ts.isIdentifier(node) && node.text === "undefined")
}

export function isLiteral(node: ts.Node): boolean {
  return ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node)
}

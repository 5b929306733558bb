import { ts } from "@zod-to-effect/project"

/** Whether `node` gets a new value: by an operator, as a part of a pattern, or as the variable of a loop. */
export function isAssigned(node: ts.Node): boolean {
  const { parent } = node
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent))
    return parent.operator === ts.SyntaxKind.PlusPlusToken || parent.operator === ts.SyntaxKind.MinusMinusToken
  if (ts.isForInStatement(parent) || ts.isForOfStatement(parent)) return parent.initializer === node
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken
    return parent.left === node && kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment
  }
  if (ts.isPropertyAssignment(parent)) return parent.initializer === node && isAssigned(parent)
  if (ts.isShorthandPropertyAssignment(parent)) return parent.name === node && isAssigned(parent)
  const isPart = [
    ts.isParenthesizedExpression,
    ts.isNonNullExpression,
    ts.isAsExpression,
    ts.isArrayLiteralExpression,
    ts.isObjectLiteralExpression,
    ts.isSpreadElement,
    ts.isSpreadAssignment,
  ].some((is) => is(parent))
  return isPart && isAssigned(parent)
}

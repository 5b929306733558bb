import { memberAccess, ts } from "@zod-to-effect/project"

const MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse|fill)$/

/** An assignment to the name, or for a container to one of its members. */
export function isChange(node: ts.Node, isContainer: boolean): boolean {
  const { parent } = node
  if (isAssigned(node) || ts.isDeleteExpression(parent)) return true
  if (!isContainer) return false
  if (ts.isCallExpression(parent))
    return parent.arguments[0] === node && /^Object\.(assign|definePropert)/.test(parent.expression.getText())
  const isMember =
    (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)) && parent.expression === node
  return isMember && (MUTATORS.test(memberAccess(parent)?.name ?? "") || isChange(parent, false))
}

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

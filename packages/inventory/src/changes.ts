import { memberAccess, ts } from "@zod-to-effect/project"

const MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse|fill)$/

/** An assignment to the name, or for a container to one of its members. */
export function isChange(node: ts.Node, isContainer: boolean): boolean {
  const { parent } = node
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken
    return parent.left === node && kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment
  }
  if (ts.isDeleteExpression(parent)) return true
  if (!isContainer) return false
  if (ts.isCallExpression(parent))
    return parent.arguments[0] === node && /^Object\.(assign|definePropert)/.test(parent.expression.getText())
  const isMember =
    (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)) && parent.expression === node
  return isMember && (MUTATORS.test(memberAccess(parent)?.name ?? "") || isChange(parent, false))
}

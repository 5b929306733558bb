import { hasExportModifier, memberAccess, ts, unwrap } from "@zod-to-effect/project"
import type { Inventory } from "./inventory.ts"

/**
 * For a module or namespace that is spread into a constant, as in `const fake = { ...Shop, open }`, the names that are
 * read from that copy. It gives nothing if the copy goes anywhere else, where all of them may be read.
 */
export function namesReadFromCopy(inventory: Inventory, spread: ts.Node): Array<string> | undefined {
  const literal = ts.isSpreadAssignment(spread.parent) ? spread.parent.parent : undefined
  const copy = literal && ts.findAncestor(literal, ts.isVariableDeclaration)
  if (!copy?.initializer || unwrap(copy.initializer) !== literal || !ts.isIdentifier(copy.name)) return undefined
  const isShared =
    hasExportModifier(copy) &&
    inventory.project.entriesOf(inventory.project.packageOf(copy.getSourceFile().fileName)).length > 0
  if (isShared) return undefined
  const uses = inventory.usesOf(copy).map(({ node }) => node)
  const findThis = (node: ts.Node): void =>
    void (node.kind === ts.SyntaxKind.ThisKeyword ? uses.push(node) : ts.forEachChild(node, findThis))
  findThis(copy.initializer)
  const read = uses.flatMap((use) => {
    const { parent } = use
    if (!ts.isVariableDeclaration(parent) || !ts.isObjectBindingPattern(parent.name)) return memberAccess(parent)?.name
    return parent.name.elements.map(({ dotDotDotToken, propertyName, name }) =>
      dotDotDotToken || !ts.isIdentifier(propertyName ?? name) ? undefined : (propertyName ?? name).getText(),
    )
  })
  return read.includes(undefined) ? undefined : (read as Array<string>)
}

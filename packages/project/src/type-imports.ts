import { ts } from "ts-morph"
import type { Edit } from "./edits.ts"
import { importBindings } from "./scopes.ts"

/** Whether a use of a name is erased with the types. */
export function isInType(node: ts.Node): boolean {
  const isValue = (outer: ts.Node): boolean =>
    ts.isComputedPropertyName(outer) ||
    (ts.isHeritageClause(outer) && outer.token === ts.SyntaxKind.ExtendsKeyword && ts.isClassLike(outer.parent))
  const type = ts.findAncestor(node, (outer) => isValue(outer) || ts.isHeritageClause(outer) || isWrittenType(outer))
  return type !== undefined && !isValue(type)
}

/**
 * Marks with `type` the bindings that have come to serve only types: the whole declaration if `isWhole` allows it and
 * no value is left, and else each named one.
 */
export function asTypeImports(
  declaration: ts.ImportDeclaration,
  left: ReadonlyArray<ts.Node>,
  servesTypes: (binding: ts.Node) => boolean,
  isWhole = true,
): Array<Edit> {
  const { importClause: clause } = declaration
  const changed = left.filter((binding) => !ts.isTypeOnlyImportDeclaration(binding) && servesTypes(binding))
  if (!clause || changed.length === 0) return []
  const mark = (node: ts.Node): Edit => ({ start: node.getStart(), end: node.getStart(), text: "type " })
  // `import type` takes a default or named bindings, but not both.
  const isOfOneKind =
    importBindings(declaration).length === 1 || !clause.name || !left.includes(clause) || left.length === 1
  return isWhole && isOfOneKind && changed.length === left.length
    ? [mark(clause)]
    : changed.filter(ts.isImportSpecifier).map(mark)
}

/** The compiler also counts `f<T>` and a class's base among its type nodes. */
function isWrittenType(node: ts.Node): boolean {
  return ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)
}

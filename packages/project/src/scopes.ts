import { ts } from "ts-morph"

export type Meaning = "value" | "type"
export type Declaration = ts.Node & { readonly name?: ts.Node | undefined }

type Table = Map<string, Array<Declaration>>

const BLOCKS =
  "SourceFile Block ModuleBlock CaseBlock CatchClause ForStatement ForInStatement ForOfStatement TypeAliasDeclaration InterfaceDeclaration MappedType"
    .split(" ")
    .map((name) => ts.SyntaxKind[name as keyof typeof ts.SyntaxKind])
/** By kind. It is asked for each ancestor of each identifier. */
const IS_SCOPE = Array.from({ length: ts.SyntaxKind.Count }, (_, kind) => {
  const sample = { kind } as ts.Node
  return BLOCKS.includes(kind) || ts.isFunctionLike(sample) || ts.isClassLike(sample)
})

const NAMESPACE = ts.SyntaxKind.ModuleDeclaration
const tables = new WeakMap<ts.Node, Table>()

/** The declaration that `name` means at `node`. An import stands for both meanings. */
export function lookUp(node: ts.Node, name: string, meaning: Meaning): Declaration | undefined {
  for (let scope: ts.Node | undefined = node.parent; scope; scope = scope.parent) {
    const found = isScope(scope) ? pick(declarationsIn(scope).get(name), meaning) : undefined
    if (found) return found
    if (scope.kind === NAMESPACE) {
      const sibling = pick(namespaceExports(scope as ts.ModuleDeclaration, name), meaning)
      if (sibling) return sibling
    }
  }
  return undefined
}

export function pick(declarations: ReadonlyArray<Declaration> | undefined, meaning: Meaning): Declaration | undefined {
  const fitting = declarations?.filter((declaration) => hasMeaning(declaration, meaning))
  return fitting?.find((declaration) => !isImportBinding(declaration)) ?? fitting?.[0]
}

/** What all the blocks of a namespace export under `name`. */
export function namespaceExports(namespace: ts.ModuleDeclaration, name: string): Array<Declaration> {
  const blocks = isScope(namespace.parent)
    ? (declarationsIn(namespace.parent).get(namespace.name.text) ?? [])
    : [namespace]
  return blocks.filter(ts.isModuleDeclaration).flatMap(({ body }) => {
    if (body && ts.isModuleDeclaration(body)) return body.name.text === name ? [body] : []
    return body ? (declarationsIn(body).get(name) ?? []).filter(hasExportModifier) : []
  })
}

export function hasExportModifier(declaration: ts.Node): boolean {
  return (ts.getCombinedModifierFlags(declaration as ts.Declaration) & ts.ModifierFlags.Export) !== 0
}

export function isImportBinding(node: ts.Node): boolean {
  return (
    ts.isImportSpecifier(node) ||
    ts.isImportClause(node) ||
    ts.isNamespaceImport(node) ||
    ts.isImportEqualsDeclaration(node)
  )
}

export function declarationsIn(scope: ts.Node): ReadonlyMap<string, ReadonlyArray<Declaration>> {
  let table = tables.get(scope)
  if (!table) tables.set(scope, (table = collect(scope)))
  return table
}

function hasMeaning(node: ts.Node, meaning: Meaning): boolean {
  if (ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isTypeParameterDeclaration(node))
    return meaning === "type"
  const isBoth =
    isImportBinding(node) || ts.isClassLike(node) || ts.isEnumDeclaration(node) || ts.isModuleDeclaration(node)
  return isBoth || meaning === "value"
}

function isScope({ kind }: ts.Node): boolean {
  return IS_SCOPE[kind] === true
}

function collect(scope: ts.Node): Table {
  const table: Table = new Map()
  const declare = (node: Declaration | undefined): void => {
    const name = node?.name
    if (!node || !name) return
    if (ts.isIdentifier(name)) table.set(name.text, [...(table.get(name.text) ?? []), node])
    else if (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name)) name.elements.forEach(declare)
  }
  const statement = (node: ts.Node): void => {
    if (ts.isVariableStatement(node)) node.declarationList.declarations.forEach(declare)
    else if (ts.isVariableDeclarationList(node)) node.declarations.forEach(declare)
    else if (ts.isImportDeclaration(node)) importBindings(node).forEach(declare)
    else if (ts.isCaseClause(node) || ts.isDefaultClause(node)) node.statements.forEach(statement)
    else if (ts.isStatement(node)) declare(node)
  }
  const hoisted = (node: ts.Node): void => {
    if (ts.isVariableDeclarationList(node) && !(node.flags & ts.NodeFlags.BlockScoped))
      node.declarations.forEach(declare)
    else if (
      !ts.isExpression(node) &&
      !ts.isFunctionLike(node) &&
      !ts.isClassLike(node) &&
      !ts.isModuleDeclaration(node) &&
      !ts.isTypeNode(node)
    )
      ts.forEachChild(node, hoisted)
  }

  const { typeParameters, typeParameter } = scope as {
    typeParameters?: Array<Declaration>
    typeParameter?: Declaration
  }
  typeParameters?.forEach(declare)
  declare(typeParameter)
  if (ts.isFunctionExpression(scope) || ts.isClassExpression(scope)) declare(scope)
  if (ts.isFunctionLike(scope)) scope.parameters.forEach(declare)
  else if (ts.isCatchClause(scope)) declare(scope.variableDeclaration)
  else if (!ts.isClassLike(scope)) ts.forEachChild(scope, statement)
  if (ts.isSourceFile(scope) || ts.isModuleBlock(scope) || (ts.isBlock(scope) && ts.isFunctionLike(scope.parent))) {
    for (const child of scope.statements) if (!ts.isVariableStatement(child)) hoisted(child)
  }
  return table
}

export function importBindings({
  importClause,
}: ts.ImportDeclaration): Array<ts.ImportClause | ts.NamespaceImport | ts.ImportSpecifier> {
  const bindings = importClause?.namedBindings
  const named = !bindings ? [] : ts.isNamespaceImport(bindings) ? [bindings] : bindings.elements
  return [...(importClause?.name ? [importClause] : []), ...named]
}

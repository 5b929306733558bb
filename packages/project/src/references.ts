import { ts } from "ts-morph"
import type { Module } from "./module.ts"
import {
  dynamicSpecifier,
  type Entity,
  isContainer,
  loadedSpecifier,
  memberAccess,
  type Names,
  thenSpecifier,
} from "./names.ts"
import { type Declaration, lookUp, type Meaning } from "./scopes.ts"

export interface Reference {
  /** The identifier, or the whole chain of members that leads through modules and namespaces to the entity. */
  readonly node: ts.Node
  readonly entity: Entity
  readonly meaning: Meaning
  /** What the leftmost identifier is bound to in this file, such as an import specifier. */
  readonly binding: Declaration | undefined
}

/** A module or namespace that is used as a whole, so that any of its exports may be read. */
export interface Escape {
  readonly node: ts.Node
  readonly entity: Entity
}

export interface ModuleReferences {
  /** In source order. */
  readonly references: ReadonlyArray<Reference>
  readonly escapes: ReadonlyArray<Escape>
  /** Every name that the file declares or uses, globals included, by meaning. Property names do not count. */
  readonly used: Readonly<Record<Meaning, ReadonlySet<string>>>
  /** The names that the file declares anywhere, imports aside. */
  readonly declared: ReadonlyMap<string, ReadonlyArray<ts.Node>>
}

export function findReferences(names: Names, module: Module): ModuleReferences {
  const references: Array<Reference> = []
  const escapes: Array<Escape> = []
  const used = { value: new Set<string>(), type: new Set<string>() }
  const declared = new Map<string, Array<ts.Node>>()

  function record(start: ts.Node, first: Entity | undefined, meaning: Meaning, binding: Declaration | undefined): void {
    let node = start
    let entity = first
    while (entity && (isContainer(entity) || entity.kind === "external")) {
      const outer = ts.isParenthesizedExpression(node.parent) ? node.parent : node
      const access = memberAccess(outer.parent)
      if (access?.object !== outer) break
      node = outer.parent
      entity = names.member(entity, access.name, ts.isQualifiedName(node.parent) ? "value" : meaning)
    }
    if (entity && isContainer(entity) && !isOnlyRenamed(node)) escapes.push({ node, entity })
    if (entity) references.push({ node, entity, meaning, binding })
    else if (binding && first) references.push({ node: start, entity: first, meaning, binding })
  }

  function identifier(node: ts.Identifier): void {
    const role = roleOf(node)
    if (role === "declaration") declared.set(node.text, [...(declared.get(node.text) ?? []), node.parent])
    if (role !== "value" && role !== "type") return
    const isQualifier = memberAccess(node.parent)?.object === node
    const lookedUp = isQualifier ? "value" : role
    const binding = lookUp(node, node.text, lookedUp)
    if (!ts.isExportSpecifier(node.parent)) used[role].add(node.text)
    record(node, names.follow(binding, lookedUp), role, binding)
  }

  function loaded(node: ts.Node): void {
    const specifier = loadedSpecifier(node)
    if (specifier !== undefined) return record(node, names.imported(node, specifier), "value", undefined)
    const dynamic = dynamicSpecifier(node)
    if (dynamic === undefined || ts.isAwaitExpression(node.parent)) return
    const around = ts.isArrowFunction(node.parent) ? node.parent.parent.parent : undefined
    if (around && ts.isYieldExpression(around) && loadedSpecifier(around) !== undefined) return
    const [callback] = ts.isCallExpression(node.parent.parent) ? node.parent.parent.arguments : []
    const [parameter] = callback && ts.isFunctionLike(callback) ? callback.parameters : []
    const isFollowed = parameter && thenSpecifier(parameter) !== undefined && isPlainPattern(parameter.name)
    if (!isFollowed) escapes.push({ node, entity: names.imported(node, dynamic) })
  }

  function importType(node: ts.ImportTypeNode): void {
    const literal =
      ts.isLiteralTypeNode(node.argument) && ts.isStringLiteral(node.argument.literal)
        ? node.argument.literal
        : undefined
    if (!literal || !node.qualifier) return
    let first = node.qualifier
    while (ts.isQualifiedName(first)) first = first.left
    const meaning = node.isTypeOf ? "value" : "type"
    record(
      first,
      names.member(names.imported(node, literal.text), first.text, first === node.qualifier ? meaning : "value"),
      meaning,
      undefined,
    )
  }

  function visit(node: ts.Node): void {
    if (ts.isIdentifier(node)) return identifier(node)
    if (ts.isImportDeclaration(node)) return
    if (ts.isImportTypeNode(node)) importType(node)
    else if (ts.isCallExpression(node) || ts.isAwaitExpression(node) || ts.isYieldExpression(node)) loaded(node)
    ts.forEachChild(node, visit)
  }

  visit(module.source)
  return { references, escapes, used, declared }
}

/** Whether a module or namespace only gets another name here, which `Names` follows. */
function isOnlyRenamed({ parent }: ts.Node): boolean {
  if (ts.isVariableDeclaration(parent))
    return isPlainPattern(parent.name) && (parent.parent.flags & ts.NodeFlags.Let) === 0
  return (
    ts.isExportSpecifier(parent) ||
    ts.isExportAssignment(parent) ||
    ts.isImportEqualsDeclaration(parent) ||
    ts.isExpressionStatement(parent) ||
    ts.isTypeQueryNode(parent)
  )
}

function isPlainPattern(name: ts.BindingName): boolean {
  if (!ts.isObjectBindingPattern(name)) return ts.isIdentifier(name)
  return name.elements.every(
    (element) =>
      !element.dotDotDotToken &&
      !element.initializer &&
      ts.isIdentifier(element.name) &&
      !(element.propertyName && ts.isComputedPropertyName(element.propertyName)),
  )
}

function roleOf(node: ts.Identifier): Meaning | "declaration" | "other" {
  const { parent } = node
  if (ts.isShorthandPropertyAssignment(parent)) return "value"
  if (ts.isExportSpecifier(parent))
    return !parent.parent.parent.moduleSpecifier && node === (parent.propertyName ?? parent.name) ? "value" : "other"
  const slots = parent as { name?: ts.Node; propertyName?: ts.Node; label?: ts.Node; right?: ts.Node }
  if (slots.name === node) {
    const isMember =
      ts.isPropertyAccessExpression(parent) ||
      ts.isObjectLiteralElement(parent) ||
      ts.isClassElement(parent) ||
      ts.isTypeElement(parent) ||
      ts.isEnumMember(parent) ||
      ts.isNamedTupleMember(parent) ||
      ts.isMetaProperty(parent) ||
      ts.isNamespaceExport(parent)
    return isMember ? "other" : "declaration"
  }
  if (slots.propertyName === node || slots.label === node || (ts.isQualifiedName(parent) && slots.right === node))
    return "other"
  let top: ts.Node = node
  while (memberAccess(top.parent)?.object === top) top = top.parent
  const holder = top.parent
  if (ts.isImportTypeNode(holder) || ts.isTypePredicateNode(holder) || ts.isJsxClosingElement(holder)) return "other"
  const isHeritage = ts.isExpressionWithTypeArguments(holder) && ts.isHeritageClause(holder.parent)
  const isTypeHeritage =
    isHeritage &&
    (holder.parent.token === ts.SyntaxKind.ImplementsKeyword || ts.isInterfaceDeclaration(holder.parent.parent))
  return ts.isTypeReferenceNode(holder) || isTypeHeritage ? "type" : "value"
}

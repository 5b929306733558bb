// Finds, without a compiler, the keys and arrays that code changes: it follows values from a written type to an
// assignment, a mutating call or a mutable parameter. It gives only what is certain, and the type check finds the rest.
import type { Inventory, TypeUse } from "@zod-to-effect/inventory"
import { functionOf, memberAccess, ts } from "@zod-to-effect/project"
import type { Contents, Part, Written } from "../model/contents.ts"

export interface Mutation {
  readonly part: Written<Part>
  readonly node: ts.Node
  readonly message: string
}

/** A schema's value, inside as many arrays or records of the user's own as `depth` says. */
interface Value {
  readonly of: Written
  readonly depth: number
}

const MUTATORS = new Set(["push", "pop", "shift", "unshift", "splice", "sort", "reverse", "fill", "copyWithin"])
const KEEPS_KEYS = new Set(["Partial", "Required", "NonNullable"])

export function findMutations(inventory: Inventory, contents: Contents, uses: Iterable<TypeUse>): Array<Mutation> {
  const found: Array<Mutation> = []
  const followed = new Set<ts.Node>()
  const isNew = (node: ts.Node): boolean => !followed.has(node) && Boolean(followed.add(node))

  function fromType(type: ts.Node, value: Value): void {
    const { parent } = type
    const global =
      ts.isTypeReferenceNode(parent) && !inventory.names.resolve(parent.typeName, "type") ? parent : undefined
    const name = global?.typeName.getText() ?? ""
    const isOptional = ts.isUnionTypeNode(parent) && parent.types.every((one) => one === type || isNullish(one))
    const isElement = name === "Array" || (name === "Record" && global?.typeArguments?.[1] === type)
    if (isOptional || ts.isParenthesizedTypeNode(parent) || KEEPS_KEYS.has(name)) fromType(parent, value)
    else if (isElement || ts.isArrayTypeNode(parent)) fromType(parent, { ...value, depth: value.depth + 1 })
    else if (ts.isParameter(parent) || ts.isVariableDeclaration(parent)) fromVariable(parent, value)
    else if (ts.isTypeAliasDeclaration(parent) && !parent.typeParameters && isNew(parent))
      for (const { node } of inventory.usesOf(parent))
        if (ts.isTypeReferenceNode(node.parent)) fromType(node.parent, value)
  }

  function fromVariable(declaration: ts.Node, value: Value): void {
    if (isNew(declaration)) for (const { node } of inventory.usesOf(declaration)) fromValue(node, value)
  }

  function fromValue(node: ts.Node, value: Value): void {
    const { parent } = node
    const collection = value.depth === 0 ? contents.collection(value.of) : undefined
    const inner = collection && contents.element(collection)
    const element = value.depth > 0 ? { ...value, depth: value.depth - 1 } : inner && { of: inner, depth: 0 }
    const isArray = collection?.code.of === "array"
    const name = memberAccess(parent)?.name
    if (ts.isParenthesizedExpression(parent) || ts.isNonNullExpression(parent)) fromValue(parent, value)
    else if (ts.isVariableDeclaration(parent) && !parent.type) fromVariable(parent, value)
    else if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer) && element)
      fromVariable(parent.initializer.declarations[0] as ts.Node, element)
    else if (ts.isCallExpression(parent) && isArray && takesMutableArray(inventory, parent, node))
      found.push({ part: collection, node, message: "it is passed as a mutable array" })
    else if (
      !(ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)) ||
      parent.expression !== node
    )
      return
    else if (collection && (isWritten(parent) || (isArray && MUTATORS.has(name ?? ""))))
      found.push({ part: collection, node, message: isWritten(parent) ? "it is assigned to" : `.${name}() changes it` })
    else if (element) {
      if (ts.isElementAccessExpression(parent)) fromValue(parent, element)
    } else {
      const key = name === undefined ? undefined : contents.key(value.of, name)
      if (key && isWritten(parent)) found.push({ part: key, node, message: "it is assigned to or deleted" })
      else if (key) fromValue(parent, { of: { unit: key.unit, code: key.code.value }, depth: 0 })
    }
  }

  for (const { node, side, reference } of uses) {
    const unit = side === "Type" ? inventory.unitOf(reference) : undefined
    const of = unit && contents.of(unit)
    if (of) fromType(node, { of, depth: 0 })
  }
  return found
}

function isNullish(type: ts.TypeNode): boolean {
  return type.kind === ts.SyntaxKind.UndefinedKeyword || type.getText() === "null"
}

function isWritten(access: ts.Node): boolean {
  const { parent } = access
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken
    return parent.left === access && kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment
  }
  const operator =
    ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent) ? parent.operator : undefined
  return (
    ts.isDeleteExpression(parent) ||
    operator === ts.SyntaxKind.PlusPlusToken ||
    operator === ts.SyntaxKind.MinusMinusToken
  )
}

function takesMutableArray({ names }: Inventory, call: ts.CallExpression, argument: ts.Node): boolean {
  const callee = names.resolve(call.expression)
  const parameters = callee?.kind === "declaration" ? functionOf(callee.node)?.parameters : undefined
  const index = call.arguments.indexOf(argument as ts.Expression)
  const { type, dotDotDotToken } = parameters?.[index] ?? {}
  const isPlain = !dotDotDotToken && !call.arguments.slice(0, index).some(ts.isSpreadElement)
  return (
    type !== undefined &&
    isPlain &&
    (ts.isArrayTypeNode(type) || (ts.isTypeReferenceNode(type) && type.typeName.getText() === "Array"))
  )
}

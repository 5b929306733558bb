import * as ast from "typescript/ast"
import { type Checker, type Project as CompilerProject, SymbolFlags, type Type } from "typescript/sync"
import type { Cause, Diagnosis, Place } from "./findings.ts"
import { isReadonlyArray, Mismatch } from "./mismatch.ts"
import { declarationsOf, placesOf } from "./places.ts"
import type { TypeProblem } from "./type-problem.ts"

const WRITES_KEY = new Set([2540, 2704])
const WRITES_INDEX = 2542
const LACKS_PROPERTY = new Set([2339, 2551])
const MUTATORS = new Set(["push", "pop", "shift", "unshift", "splice", "sort", "reverse", "fill", "copyWithin"])
const MAX_HOPS = 8

/** Asks the compiler where the errors of one program come from. It holds until the next check. */
export class Inquiry {
  readonly #project: CompilerProject
  readonly #checker: Checker

  constructor(project: CompilerProject) {
    this.#project = project
    this.#checker = project.checker
  }

  diagnose({ file, position, end, code }: TypeProblem): Diagnosis {
    const node = this.#nodeAt({ file, position }, end)
    if (!node) return { causes: [], isCertain: false, involved: [] }
    const access = isAccess(node) ? node : isAccess(node.parent) ? node.parent : undefined
    if (access && (WRITES_KEY.has(code) || LACKS_PROPERTY.has(code) || code === WRITES_INDEX))
      return { causes: this.#written(access, code), isCertain: true, involved: this.#sourcesOf(access.expression) }

    const mismatch = new Mismatch(this.#checker)
    const value = erringValue(node)
    const cast = ast.isAsExpression(value) || ast.isTypeAssertion(value) ? value : undefined
    const isCast = cast !== undefined && value === node && code === 2352
    if (isCast) {
      const [given, wanted] = [this.#typeOf(cast.expression), this.#typeOf(cast)]
      mismatch.walk(wanted, given, [])
      if (mismatch.causes.length === 0) mismatch.walk(given, wanted, this.#holdersOf(cast.expression))
    } else if (ast.isExpression(value)) {
      mismatch.walk(this.#typeOf(value), this.#checker.getContextualType(value), this.#holdersOf(value))
    }
    return { causes: mismatch.causes, isCertain: !isCast, involved: [...mismatch.involved, ...this.#sourcesOf(value)] }
  }

  /** The compiler's number for the decoded type of the schema that starts at `place`, or of the call around it. */
  decodedType(place: Place, of: "itself" | "call"): number | undefined {
    const found = this.#nodeAt(place)
    const node = of === "call" ? found?.parent : found && firstCall(found)
    return node && this.#checker.getTypeOfPropertyOfType(this.#typeOf(node), "Type")?.id
  }

  #written(access: Access, code: number): Array<Cause> {
    const checker = this.#checker
    const name = ast.isPropertyAccessExpression(access) ? access.name : access.argumentExpression
    const key = ast.isPropertyAccessExpression(access) ? access.name.text : literalOf(this.#typeOf(name))
    const owner = this.#typeOf(access.expression)
    const holders = this.#holdersOf(access.expression)
    const owners = owner.isUnionType() ? owner.getTypes() : [checker.getApparentType(owner)]
    return owners.flatMap((type): Array<Cause> => {
      if (isReadonlyArray(checker, type))
        return LACKS_PROPERTY.has(code) && !MUTATORS.has(key ?? "") ? [] : [{ kind: "array", type: type.id, holders }]
      if (LACKS_PROPERTY.has(code)) return []
      if (code === WRITES_INDEX) return [{ kind: "record", type: type.id, holders }]
      const properties = key === undefined ? this.#keyedBy(type, name) : [type.getProperty(key)]
      return properties
        .filter((property) => property && checker.isReadonlySymbol(property))
        .flatMap((property): Array<Cause> => {
          const places = placesOf(property)
          // The keys of a record over literals are declared nowhere.
          return places.length === 0
            ? [{ kind: "record", type: type.id, holders }]
            : places.map((declaration) => ({ kind: "key", declaration }))
        })
    })
  }

  /** The properties that `owner[key]` may be, for a key whose type is a union of names. */
  #keyedBy(owner: Type, key: ast.Node): Array<ReturnType<Type["getProperty"]>> {
    const type = this.#typeOf(key)
    return (type.isUnionType() ? type.getTypes() : [type]).map((one) => owner.getProperty(literalOf(one) ?? ""))
  }

  /** The properties that a value was read from, through constants, patterns and choices. */
  #holdersOf(node: ast.Node, hops = 0): Array<Place> {
    const from = (...nodes: Array<ast.Node | undefined>): Array<Place> =>
      hops < MAX_HOPS ? nodes.flatMap((one) => (one ? this.#holdersOf(one, hops + 1) : [])) : []
    if (ast.isPropertyAccessExpression(node)) return placesOf(this.#checker.getSymbolAtLocation(node.name))
    if (ast.isElementAccessExpression(node)) {
      const key = literalOf(this.#typeOf(node.argumentExpression))
      const property = key && this.#typeOf(node.expression).getNonNullableType().getProperty(key)
      return property ? placesOf(property) : from(node.expression)
    }
    if (ast.isParenthesizedExpression(node) || ast.isNonNullExpression(node) || ast.isAwaitExpression(node))
      return from(node.expression)
    if (ast.isConditionalExpression(node)) return from(node.whenTrue, node.whenFalse)
    if (ast.isBinaryExpression(node)) return from(node.left, node.right)
    return this.#declarationsAt(node).flatMap((declaration) => {
      if (ast.isVariableDeclaration(declaration)) return declaration.type ? [] : from(declaration.initializer)
      if (!ast.isBindingElement(declaration)) return []
      const key = (declaration.propertyName ?? declaration.name)?.getText() ?? ""
      return placesOf(this.#typeOf(declaration.parent).getNonNullableType().getProperty(key))
    })
  }

  /** Where an expression's type is declared, and each name in the chain that leads to it. */
  #sourcesOf(node: ast.Node): Array<Place> {
    const type = this.#typeOf(node)
    const types = type.isUnionType() || type.isIntersectionType() ? type.getTypes().slice(0, MAX_HOPS) : [type]
    const places = types.flatMap((one) => {
      const symbol = one.getSymbol()
      // A struct's type is declared in Effect, and only its properties in the project.
      return symbol && symbol.flags & SymbolFlags.Class ? placesOf(symbol) : placesOf(one.getProperties()[0])
    })
    for (let link: ast.Node = node; isAccess(link) || ast.isCallExpression(link); link = link.expression)
      if (ast.isPropertyAccessExpression(link)) places.push(...placesOf(this.#checker.getSymbolAtLocation(link.name)))
    return places
  }

  #declarationsAt(node: ast.Node): Array<ast.Node> {
    if (!ast.isIdentifier(node)) return []
    return declarationsOf(
      ast.isShorthandPropertyAssignment(node.parent)
        ? this.#checker.getShorthandAssignmentValueSymbol(node.parent)
        : this.#checker.getSymbolAtLocation(node),
    )
  }

  #typeOf(node: ast.Node): Type {
    return this.#checker.getTypeAtLocation(node)
  }

  /** The outermost node that starts at `place` and ends by `end`, or else the innermost one around it. */
  #nodeAt({ file, position }: Place, end = Infinity): ast.Node | undefined {
    let node: ast.Node | undefined = this.#project.program.getSourceFile(file)
    while (node) {
      const child: ast.Node | undefined = node.forEachChild((one) =>
        one.pos <= position && position < one.end ? one : undefined,
      )
      if (!child) return node
      if (child.getStart() === position && child.end <= end) return child
      node = child
    }
    return undefined
  }
}

type Access = ast.PropertyAccessExpression | ast.ElementAccessExpression

function isAccess(node: ast.Node): node is Access {
  return ast.isPropertyAccessExpression(node) || ast.isElementAccessExpression(node)
}

/** The compiler reports a value that does not fit at the name or keyword that takes it. */
function erringValue(node: ast.Node): ast.Node {
  const { parent } = node
  if (ast.isReturnStatement(node)) return node.expression ?? node
  if (ast.isSatisfiesExpression(node)) return node.expression
  if (ast.isShorthandPropertyAssignment(node)) return node.name
  if (ast.isBinaryExpression(parent) && parent.left === node && ast.isAssignmentOperator(parent.operatorToken.kind))
    return parent.right
  const { name, initializer } = parent as { readonly name?: ast.Node; readonly initializer?: ast.Node }
  if (name !== node || !initializer) return node
  return (ast.isJsxExpression(initializer) && initializer.expression) || initializer
}

/** Of `Schema.Array(A).check(…)`, the call of `Schema.Array`. */
function firstCall(node: ast.Node): ast.Node | undefined {
  const inner = isAccess(node) || ast.isCallExpression(node) ? firstCall(node.expression) : undefined
  return inner ?? (ast.isCallExpression(node) ? node : undefined)
}

function literalOf(type: Type): string | undefined {
  return type.isStringLiteralType() || type.isNumberLiteralType() ? String(type.value) : undefined
}

// What sort of value an argument is. Zod tells a message from options, or a result from a promise, at run time, so a
// rule has to know it before it picks a translation.
import {
  contains,
  type FunctionNode,
  isFunction,
  isGlobal,
  lookUp,
  memberAccess,
  returnsOf,
  ts,
  unwrap,
} from "@zod-to-effect/project"
import { Checkers } from "./checkers.ts"
import type { Inventory } from "./inventory.ts"

/** `data` is a value under validation, or one of a free type parameter: anything but a promise or a function. */
export type Sort =
  | "string"
  | "number"
  | "bigint"
  | "boolean"
  | "nullish"
  | "function"
  | "array"
  | "object"
  | "promise"
  | "data"
  | "unknown"

export type Sorts = ReadonlyArray<Sort>

const MAX_DEPTH = 16

function bySort(groups: Partial<Record<Sort, string>>): ReadonlyMap<string, Sort> {
  return new Map(
    Object.entries(groups).flatMap(([sort, names]) => names.split(" ").map((name) => [name, sort as Sort])),
  )
}

/** The results of the methods of strings, arrays, sets, dates and patterns, and of a refinement's context. */
const METHODS = bySort({
  boolean: "test includes startsWith endsWith every some has hasOwnProperty",
  string: "trim trimStart trimEnd toLowerCase toUpperCase replace replaceAll join toString toFixed toISOString",
  number: "indexOf findIndex search getTime localeCompare push",
  array: "split map filter flatMap",
  data: "match exec find at slice",
  nullish: "forEach addIssue",
})

const GLOBALS = bySort({
  boolean:
    "Boolean isNaN isFinite Array.isArray Object.hasOwn Object.is URL.canParse Number.isInteger Number.isSafeInteger Number.isFinite Number.isNaN",
  string: "String JSON.stringify",
  number: "Number parseInt parseFloat Date.now Date.parse",
  bigint: "BigInt",
  array: "Object.keys Object.values Object.entries Array.from",
  data: "JSON.parse",
  promise: "fetch Promise.resolve Promise.reject Promise.all Promise.any Promise.race",
})

const KINDS = new Map<ts.SyntaxKind, Sort>([
  [ts.SyntaxKind.StringLiteral, "string"],
  [ts.SyntaxKind.NoSubstitutionTemplateLiteral, "string"],
  [ts.SyntaxKind.TemplateExpression, "string"],
  [ts.SyntaxKind.TypeOfExpression, "string"],
  [ts.SyntaxKind.StringKeyword, "string"],
  [ts.SyntaxKind.NumericLiteral, "number"],
  [ts.SyntaxKind.NumberKeyword, "number"],
  [ts.SyntaxKind.BigIntLiteral, "bigint"],
  [ts.SyntaxKind.TrueKeyword, "boolean"],
  [ts.SyntaxKind.FalseKeyword, "boolean"],
  [ts.SyntaxKind.BooleanKeyword, "boolean"],
  [ts.SyntaxKind.TypePredicate, "boolean"],
  [ts.SyntaxKind.NullKeyword, "nullish"],
  [ts.SyntaxKind.VoidExpression, "nullish"],
  [ts.SyntaxKind.VoidKeyword, "nullish"],
  [ts.SyntaxKind.ArrowFunction, "function"],
  [ts.SyntaxKind.FunctionExpression, "function"],
  [ts.SyntaxKind.FunctionDeclaration, "function"],
  [ts.SyntaxKind.ArrayLiteralExpression, "array"],
  [ts.SyntaxKind.ObjectLiteralExpression, "object"],
  [ts.SyntaxKind.RegularExpressionLiteral, "object"],
  [ts.SyntaxKind.EnumDeclaration, "object"],
])

const FLAGS: ReadonlyArray<readonly [ts.TypeFlags, Sort]> = [
  [ts.TypeFlags.Any | ts.TypeFlags.Unknown, "unknown"],
  [ts.TypeFlags.StringLike, "string"],
  [ts.TypeFlags.NumberLike, "number"],
  [ts.TypeFlags.BigIntLike, "bigint"],
  [ts.TypeFlags.BooleanLike, "boolean"],
  [ts.TypeFlags.VoidLike | ts.TypeFlags.Null, "nullish"],
]

const COMPARISON = /^([=!]==?|[<>]=?|in|instanceof)$/

export function isOnly(sorts: Sorts, ...allowed: Sorts): boolean {
  return sorts.every((sort) => allowed.includes(sort))
}

export function mayBe(sorts: Sorts, sort: Sort): boolean {
  return sorts.includes(sort) || sorts.includes("unknown")
}

/** Reads the syntax where that tells, and the declared types where it does not. `any` is `unknown`, never a guess. */
export class Sorter {
  static readonly #made = new WeakMap<Inventory, Sorter>()
  readonly #inventory: Inventory
  readonly #checkers: Checkers
  readonly #primitives = new Map<ts.Node, Sorts>()
  /** Set while a compiler is open anyway, which spares making a checker. Its answers are remembered. */
  primitivesOf: ((node: ts.Node) => Sorts | undefined) | undefined

  private constructor(inventory: Inventory) {
    this.#inventory = inventory
    this.#checkers = new Checkers(inventory)
  }

  static for(inventory: Inventory): Sorter {
    const sorter = Sorter.#made.get(inventory) ?? new Sorter(inventory)
    Sorter.#made.set(inventory, sorter)
    return sorter
  }

  /** The sorts that an expression may have. */
  of(node: ts.Node): Sorts {
    return this.#expression(node, undefined, 0)
  }

  /** The sorts that a callback may return. */
  resultOf(callback: ts.Node): Sorts {
    const definition = this.#inventory.constants.definitionOf(callback)
    return this.#result(callback, isFunction(definition) ? definition : undefined, 0)
  }

  /** Whether it may be a function that looks at its arguments. */
  mayTakeArguments(node: ts.Node): boolean {
    const definition = this.#inventory.constants.definitionOf(node)
    if (isFunction(definition)) return definition.parameters.length > 0
    const sorts = this.of(node)
    if (!sorts.includes("function")) return sorts.includes("unknown")
    return this.#mayHold(node, (type) => type.getCallSignatures().some(({ parameters }) => parameters.length > 0))
  }

  mayHaveKey(node: ts.Node, key: string): boolean {
    return this.#mayHold(node, (type) => Boolean(type.getProperty(key) ?? type.getStringIndexType()))
  }

  /** The sorts of an object's values. */
  membersOf(node: ts.Node): Sorts {
    return this.#ask(node, (type, checker) => {
      const members = type.getProperties().map((property) => checker.getTypeOfSymbol(property))
      const all = [...members, type.getStringIndexType() ?? []].flat()
      return all.length > 0
        ? all.flatMap((one) => partsOf(one, checker).map((part) => sortOf(part, checker)))
        : ["unknown"]
    })
  }

  /** `callback` is the function whose parameters hold the value under validation. */
  #expression(written: ts.Node, callback: FunctionNode | undefined, depth: number): Sorts {
    const { constants } = this.#inventory
    const node = constants.definitionOf(written)
    const of = (child: ts.Node): Sorts => this.#expression(child, callback, depth + 1)
    if (depth > MAX_DEPTH) return ["unknown"]
    const plain = KINDS.get(node.kind) ?? (constants.isUndefined(node) ? "nullish" : undefined)
    if (plain) return [plain]
    const constant = typeof constants.valueOf(node)
    if (constant === "string" || constant === "number" || constant === "bigint") return [constant]
    if (ts.isPrefixUnaryExpression(node))
      return [node.operator === ts.SyntaxKind.ExclamationToken ? "boolean" : "number"]
    if (ts.isConditionalExpression(node)) return [...of(node.whenTrue), ...of(node.whenFalse)]
    if (ts.isNewExpression(node) && isGlobal(node.expression))
      return [node.expression.getText() === "Promise" ? "promise" : "object"]
    if (ts.isBinaryExpression(node)) {
      const operator = ts.tokenToString(node.operatorToken.kind) ?? ""
      if (COMPARISON.test(operator)) return ["boolean"]
      if (/^([-*/%&|^]|\*\*)$/.test(operator)) return ["number"]
      if (operator === "+")
        return [node.left, node.right].some((side) => isOnly(of(side), "string")) ? ["string"] : ["data"]
      if (operator === "||" || operator === "??")
        return [...of(node.left).filter((sort) => sort !== "nullish"), ...of(node.right)]
      // The left side is the result only where it is falsy.
      if (operator === "&&")
        return [
          ...of(node.left).map((sort) => (sort === "unknown" || sort === "promise" ? "data" : sort)),
          ...of(node.right),
        ]
    }
    if (this.#isData(node, callback)) return ["data"]
    const found = ts.isCallExpression(node) ? this.#call(node, callback, depth) : this.#declared(node)
    // A cast or an annotation on the way to the definition may know more.
    return found.includes("unknown") && node !== written ? this.#declared(written) : found
  }

  #call(node: ts.CallExpression, callback: FunctionNode | undefined, depth: number): Sorts {
    const access = memberAccess(node.expression)
    const method = METHODS.get(access?.name ?? "")
    const orMissing = (sort: Sort): Sorts => (ts.isOptionalChain(node) ? [sort, "nullish"] : [sort])
    const receiver = access && this.#inventory.constants.definitionOf(access.object)
    if (method && receiver && this.#isBuiltIn(receiver, callback)) return orMissing(method)
    const read = this.#readResult(node.expression, undefined, depth)
    if (read && !read.includes("unknown")) return read
    const declared = this.#declared(node)
    if (!declared.includes("unknown")) return declared
    // Of these names, only `has` and `find` are also those of stores that answer later.
    return method && !/^(has|find|exec|search)$/.test(access?.name ?? "") ? orMissing(method) : declared
  }

  #result(callee: ts.Node, callback: FunctionNode | undefined, depth: number): Sorts {
    const read = this.#readResult(callee, callback, depth)
    if (read) return read
    return this.#ask(callee, (type, checker) => {
      const results = type.getCallSignatures().flatMap((signature) => partsOf(signature.getReturnType(), checker))
      return results.length > 0
        ? results.map((result) => sortOf(result, checker))
        : sortOf(type, checker) === "nullish"
          ? []
          : ["unknown"]
    })
  }

  /** The results of a function that is a known global, or whose source is at hand. */
  #readResult(callee: ts.Node, callback: FunctionNode | undefined, depth: number): Sorts | undefined {
    const node = this.#inventory.constants.definitionOf(callee)
    const global = isGlobal(memberAccess(node)?.object ?? node) && GLOBALS.get(node.getText())
    if (global) return [global]
    if (!isFunction(node) || !node.body) return undefined
    if (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Async) return ["promise"]
    const annotated = node.type && KINDS.get(node.type.kind)
    if (annotated) return [annotated]
    const results = returnsOf(node).flatMap((result) => this.#expression(result, callback, depth + 1))
    const last = ts.isBlock(node.body) ? node.body.statements.at(-1) : undefined
    if (node.type && results.includes("unknown")) return undefined
    return ts.isBlock(node.body) && !(last && ts.isReturnStatement(last)) ? [...results, "nullish"] : results
  }

  #isBuiltIn(receiver: ts.Node, callback: FunctionNode | undefined): boolean {
    if (ts.isCallExpression(receiver)) {
      const access = memberAccess(receiver.expression)
      if (access && isGlobal(access.object) && GLOBALS.get(receiver.expression.getText()) === "array") return true
      return access !== undefined && METHODS.has(access.name) && this.#isBuiltIn(unwrap(access.object), callback)
    }
    return (
      ts.isLiteralExpression(receiver) ||
      ts.isArrayLiteralExpression(receiver) ||
      (ts.isNewExpression(receiver) && isGlobal(receiver.expression)) ||
      this.#isData(receiver, callback)
    )
  }

  /** Whether it is a parameter of `callback`, or a part of one. */
  #isData(node: ts.Node, callback: FunctionNode | undefined): boolean {
    if (!callback) return false
    if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node))
      return this.#isData(this.#inventory.constants.definitionOf(node.expression), callback)
    const binding = ts.isIdentifier(node) ? lookUp(node, node.text, "value") : undefined
    return binding !== undefined && callback.parameters.some((parameter) => contains(parameter, binding))
  }

  #declared(node: ts.Node): Sorts {
    const binding = ts.isIdentifier(node) ? lookUp(node, node.text, "value") : undefined
    const annotated = binding && ts.isParameter(binding) && sortWritten(binding.type)
    if (annotated) return binding.questionToken ? [annotated, "nullish"] : [annotated]
    const primitives = this.#primitives.get(node) ?? this.primitivesOf?.(node)
    if (primitives) this.#primitives.set(node, primitives)
    return primitives ?? this.#ask(node, sortOf)
  }

  /** Whether one of the types that `node` may have passes `test`, or is not known. */
  #mayHold(node: ts.Node, test: (type: ts.Type) => boolean): boolean {
    const passing = this.#ask(node, (type, checker) => {
      const sort = sortOf(type, checker)
      return sort === "unknown" || test(type) ? sort : []
    })
    return passing.length > 0
  }

  /** The sorts that `read` finds in the types that `node` may have. */
  #ask(node: ts.Node, read: (type: ts.Type, checker: ts.TypeChecker) => Sort | Sorts): Sorts {
    return this.#checkers.ask(
      node,
      (checker) => partsOf(checker.getTypeAtLocation(node), checker).flatMap((type) => read(type, checker)),
      (sorts) => !sorts.includes("unknown"),
    )
  }
}

/** The sort of a keyword type, or of a type parameter that extends one. */
function sortWritten(type: ts.TypeNode | undefined): Sort | undefined {
  const name = type && ts.isTypeReferenceNode(type) && ts.isIdentifier(type.typeName) ? type.typeName.text : undefined
  const named = type && name !== undefined ? lookUp(type, name, "type") : undefined
  const written = named && ts.isTypeParameterDeclaration(named) ? named.constraint : type
  return written && KINDS.get(written.kind)
}

function partsOf(given: ts.Type, checker: ts.TypeChecker): ReadonlyArray<ts.Type> {
  const type = checker.getBaseConstraintOfType(given) ?? given
  return type.isUnion() ? type.types : type.flags & ts.TypeFlags.Never ? [] : [type]
}

function sortOf(type: ts.Type, checker: ts.TypeChecker): Sort {
  const members = type.isIntersection() ? type.types : [type]
  const primitive = FLAGS.find(([flags]) => members.some((member) => member.flags & flags))
  if (primitive) return primitive[1]
  if (type.flags & ts.TypeFlags.Instantiable) return "data"
  if (type.getProperty("then")) return "promise"
  if (type.getCallSignatures().length > 0) return "function"
  return checker.isArrayLikeType(type) ? "array" : "object"
}

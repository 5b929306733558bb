import { functionOf, InputError, lineOf, memberAccess, type Names, returnsOf, ts, unwrap } from "@zod-to-effect/project"
import { bridgeCall } from "./effect-syntax.ts"
import { zodStaticAt } from "./statics.ts"
import type { UnitKind } from "./unit.ts"
import { isBuilder, NOT_SCHEMAS } from "./zod-api.ts"
import type { ZodImports, ZodName } from "./zod-imports.ts"
import type { ZodTypes } from "./zod-types.ts"

export type Kind = Exclude<UnitKind, "inline" | "static">

const MAX_CHAIN = 500

/** Tells from syntax alone whether an expression is a Zod schema, or a container or factory of them. */
export class Classifier {
  readonly #names: Names
  readonly #zod: ZodImports
  readonly #types: ZodTypes
  readonly #calls = new Map<ts.Node, Kind | undefined>()
  #depth = 0
  #chain = 0
  readonly #declared = new Map<ts.Node, Kind | undefined>()

  constructor(names: Names, zod: ZodImports, types: ZodTypes) {
    this.#names = names
    this.#zod = zod
    this.#types = types
  }

  ofExpression(written: ts.Node): Kind | undefined {
    const node = unwrap(written)
    if (ts.isConditionalExpression(node)) return this.ofExpression(node.whenTrue) ?? this.ofExpression(node.whenFalse)
    if (ts.isCallExpression(node)) return this.#ofCallOnce(node)
    if (ts.isObjectLiteralExpression(node))
      return isAll(node.properties, (property) => this.#isField(property)) ? "shape" : undefined
    if (ts.isArrayLiteralExpression(node)) {
      const isMember = (element: ts.Expression): boolean =>
        ts.isSpreadElement(element)
          ? this.ofExpression(element.expression) === "list"
          : this.ofExpression(element) === "schema"
      return isAll(node.elements, isMember) ? "list" : undefined
    }
    const entity = this.#names.resolve(node)
    if (entity?.kind === "declaration") return this.ofDeclaration(entity.node)
    const access = memberAccess(node)
    if (!access) return undefined
    if (access.name === "zod" && zodStaticAt(this.#names, access.object)) return "schema"
    const owner = this.ofExpression(access.object)
    if (owner === "shape") return "schema"
    return owner === "schema" ? ({ shape: "shape", element: "schema" } as const)[access.name] : undefined
  }

  ofDeclaration(node: ts.Node): Kind | undefined {
    if (!this.#declared.has(node)) {
      // Set first, so that a declaration which refers to itself ends the search.
      this.#declared.set(node, undefined)
      if (++this.#chain > MAX_CHAIN) {
        const source = node.getSourceFile()
        throw new InputError(
          `${source.fileName}:${lineOf(source, node.getStart())} is reached through more than ${MAX_CHAIN} declarations, each defined by the next`,
        )
      }
      this.#declared.set(node, this.#classify(node))
      this.#chain--
    }
    return this.#declared.get(node)
  }

  /** The Zod function that `callee` names, if it builds a schema. */
  builderOf(callee: ts.Node): ZodName | undefined {
    const found = this.#zod.nameOf(this.#names.resolve(callee))
    return found && isBuilder(found) ? found : undefined
  }

  #classify(node: ts.Node): Kind | undefined {
    const body = functionOf(node)
    if (body) {
      const isPlain = !body.asteriskToken && !(ts.getCombinedModifierFlags(body) & ts.ModifierFlags.Async)
      const builds = (result: ts.Expression): boolean =>
        this.ofExpression(result) === "schema" &&
        (this.#isBuilt(result) || bridgeCall(this.#names, result) !== undefined)
      return isPlain && returnsOf(body).some(builds) ? "factory" : undefined
    }
    if (!ts.isVariableDeclaration(node) && !ts.isParameter(node)) return undefined
    if (!ts.isIdentifier(node.name) || (ts.isVariableDeclaration(node) && !node.initializer)) return undefined
    const family = this.#types.familyOf(node.type)?.family
    const annotated = family && (family === "shape" || family === "list" ? family : "schema")
    return (node.initializer && this.ofExpression(node.initializer)) ?? annotated
  }

  /** Whether a function's result is made in that function, rather than picked from schemas that exist. */
  #isBuilt(written: ts.Expression): boolean {
    const node = unwrap(written)
    if (ts.isConditionalExpression(node)) return this.#isBuilt(node.whenTrue) || this.#isBuilt(node.whenFalse)
    const entity = this.#names.resolve(node)
    const isLocal =
      entity?.kind === "declaration" &&
      ts.isVariableDeclaration(entity.node) &&
      ts.findAncestor(entity.node, ts.isFunctionLike) !== undefined
    return ts.isCallExpression(node) || isLocal
  }

  /**
   * Each link of a chain asks twice about the one before. Answers last only for one question, because they may rest on a
   * declaration that is still being read.
   */
  #ofCallOnce(node: ts.CallExpression): Kind | undefined {
    this.#depth++
    try {
      if (!this.#calls.has(node)) this.#calls.set(node, this.#ofCall(node))
      return this.#calls.get(node)
    } finally {
      if (--this.#depth === 0) this.#calls.clear()
    }
  }

  #ofCall(node: ts.CallExpression): Kind | undefined {
    const callee = node.expression
    if (this.#zod.nameOf(this.#names.resolve(callee))) return this.builderOf(callee) && "schema"
    const bridged = bridgeCall(this.#names, node)
    if (bridged) return bridged.name === "zod" ? "schema" : "shape"
    if (this.ofExpression(callee) === "factory") return "schema"
    const access = memberAccess(callee)
    if (!access) return undefined
    const [callback] = node.arguments
    const mapped = access.name === "map" && callback ? functionOf(unwrap(callback)) : undefined
    if (mapped) return returnsOf(mapped).some((result) => this.ofExpression(result) === "schema") ? "list" : undefined
    const isQuery = NOT_SCHEMAS.has(access.name) || (access.name === "meta" && !callback)
    return !isQuery && this.ofExpression(access.object) === "schema" ? "schema" : undefined
  }

  #isField(property: ts.ObjectLiteralElementLike): boolean {
    if (ts.isSpreadAssignment(property)) return this.ofExpression(property.expression) === "shape"
    if (ts.isGetAccessor(property)) return returnsOf(property).some((result) => this.ofExpression(result) === "schema")
    const value = ts.isPropertyAssignment(property) ? property.initializer : property.name
    return !ts.isAccessor(property) && !ts.isMethodDeclaration(property) && this.ofExpression(value) === "schema"
  }
}

function isAll<T>(items: ReadonlyArray<T>, test: (item: T) => boolean): boolean {
  return items.length > 0 && items.every(test)
}

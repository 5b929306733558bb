// Tells what an expression holds, and whether Zod builds it on the spot.
import { NOT_SCHEMAS } from "@zod-to-effect/inventory"
import { type Holding, type Home, memberAccess, returnsOf, ts, unwrap, type ValueTypes } from "@zod-to-effect/project"
import type { Census, ZodUse } from "../census.ts"

export const PARSING: ReadonlySet<string> = new Set(["parse", "parseAsync", "safeParse", "safeParseAsync"])
const BY_KIND = { schema: "item", shape: "record", list: "collection", factory: "none" } as const

/** Zod 4's schemas, Zod 3's, and a type of the project's that asks for no more than their parsing methods. */
export function isZodSchema(properties: ReadonlySet<string>): boolean {
  if (properties.has("_zod")) return !properties.has("issues")
  if (properties.has("_def")) return properties.has("_parse")
  return properties.size > 0 && [...properties].every((name) => PARSING.has(name))
}

export function carries(holding: Holding): boolean {
  return holding !== "none" && holding !== "any"
}

export class Values {
  readonly census: Census
  /** Absent without the type check. Then only what the syntax shows is known. */
  readonly types: ValueTypes | undefined
  readonly #uses: ReadonlyMap<ts.Node, ZodUse>
  readonly #built = new Map<ts.Node, boolean>()

  constructor(census: Census, types: ValueTypes | undefined) {
    this.census = census
    this.types = types
    this.#uses = new Map(census.uses.map((use) => [use.node, use]))
  }

  useAt(node: ts.Node): ZodUse | undefined {
    return this.#uses.get(node)
  }

  /** A cast to `any` does not hide what it holds. */
  holdingOf(node: ts.Node): Holding {
    const inner = unwrap(node)
    // The shape of a `ZodObject<any>` has no type.
    if (memberAccess(inner)?.name === "shape" && this.isBuilt(inner)) return "record"
    const own = this.#bySyntax(inner) ?? this.types?.holdingOf(inner) ?? "none"
    return carries(own) || inner === node ? own : (this.types?.holdingOf(node) ?? own)
  }

  carries(node: ts.Node | undefined): boolean {
    return (
      node !== undefined && !ts.isLiteralExpression(node) && !ts.isFunctionLike(node) && carries(this.holdingOf(node))
    )
  }

  /** Whether it is one schema, and cannot be missing. */
  isSurely(node: ts.Node): boolean {
    return this.holdingOf(node) === "item" && (this.isBuilt(node) || this.types?.mayBeMissing(node) === false)
  }

  calleeOf(call: ts.CallExpression | ts.NewExpression): Home | undefined {
    const entity = this.census.inventory.names.resolve(call.expression)
    const found = this.types?.calleeOf(call)
    return entity?.kind === "external" && found?.kind !== "own" ? { kind: "library", name: entity.specifier } : found
  }

  /** A call of Zod's function, of a schema's method or of a factory's Zod form, or a part read from a schema. */
  isBuilt(node: ts.Node): boolean {
    if (!this.#built.has(node)) this.#built.set(node, this.#examine(node))
    return this.#built.get(node) as boolean
  }

  /** What takes `node` as its receiver, or within its arguments, to build a schema. */
  builderAround(node: ts.Node): ts.Node | undefined {
    const { parent } = node
    if (memberAccess(parent)?.object === node) {
      const outer = ts.isCallExpression(parent.parent) && parent.parent.expression === parent ? parent.parent : parent
      return this.isBuilt(outer) ? outer : undefined
    }
    if (ts.isCallExpression(parent)) return this.isBuilt(parent) ? parent : undefined
    const owner = ts.isReturnStatement(parent) ? ts.findAncestor(parent, ts.isFunctionLike) : parent
    return owner && this.#partsOf(owner).includes(node) ? this.builderAround(owner) : undefined
  }

  /** The schemas, shapes and lists that a built expression is made from, without the literals around them. */
  operandsOf(built: ts.Node): Array<ts.Node> {
    const call = ts.isCallExpression(built) ? built : undefined
    const callee = call?.expression ?? built
    const receiver = this.census.inventory.classifier.builderOf(callee) ? undefined : memberAccess(callee)?.object
    const flatten = (node: ts.Node): Array<ts.Node> => {
      const parts = this.#partsOf(node)
      return parts.length > 0 ? parts.flatMap(flatten) : ts.isExpression(node) && this.carries(node) ? [node] : []
    }
    return [...(receiver && !this.useAt(callee) ? [receiver] : []), ...(call?.arguments ?? [])].flatMap(flatten)
  }

  #partsOf(node: ts.Node): ReadonlyArray<ts.Node> {
    if (unwrap(node) !== node || ts.isSpreadElement(node) || ts.isSpreadAssignment(node))
      return [(node as ts.ParenthesizedExpression).expression]
    if (ts.isObjectLiteralExpression(node)) return node.properties
    if (ts.isArrayLiteralExpression(node)) return node.elements
    if (ts.isPropertyAssignment(node)) return [node.initializer]
    if (ts.isShorthandPropertyAssignment(node)) return [node.name]
    if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse]
    if (ts.isGetAccessor(node)) return returnsOf(node)
    const isLazy =
      (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) &&
      ts.isCallExpression(node.parent) &&
      this.census.inventory.classifier.builderOf(node.parent.expression)?.path.at(-1) === "lazy"
    return isLazy ? returnsOf(node) : []
  }

  #examine(node: ts.Node): boolean {
    const { inventory } = this.census
    const isCall = ts.isCallExpression(node)
    const callee = isCall ? node.expression : node
    const alias = this.useAt(callee)?.alias
    if (isCall && (inventory.classifier.builderOf(callee) || (alias && inventory.unitOf(alias)?.kind === "factory")))
      return true
    const access = ts.isQualifiedName(callee) || this.useAt(callee) ? undefined : memberAccess(callee)
    if (!access || NOT_SCHEMAS.has(access.name) || inventory.names.resolve(callee)) return false
    const owner = this.holdingOf(access.object)
    const isField = !isCall && owner === "record" && this.isBuilt(unwrap(access.object))
    return isField || (owner === "item" && (access.name === "shape" || this.carries(node)))
  }

  /** Asking the compiler for the type of a derived schema is slow. */
  #bySyntax(node: ts.Node): Holding | undefined {
    const isRooted = (part: ts.Node): boolean =>
      this.#uses.has(part) ||
      (ts.isCallExpression(part) && (!!classifier.builderOf(part.expression) || isRooted(part.expression))) ||
      (ts.isPropertyAccessExpression(part) && isRooted(part.expression))
    const { classifier } = this.census.inventory
    const kind = !this.types || isRooted(node) ? classifier.ofExpression(node) : undefined
    return kind && BY_KIND[kind]
  }
}

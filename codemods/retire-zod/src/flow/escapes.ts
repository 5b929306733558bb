// Follows an object that has a schema under one of its keys, to see whether that key is read out of sight.
import { functionOf, memberAccess, ts } from "@zod-to-effect/project"
import { excerpt, stays } from "../causes.ts"
import { isForAiSdk } from "../consumers/libraries/ai-sdk.ts"
import type { Stays } from "../step.ts"
import { partsOf } from "./passing.ts"
import { isAccess, memberNameOf } from "./members.ts"
import type { Values } from "./values.ts"

export interface Escape {
  readonly why: Stays
  /** Set where the object is written in a library's call: whether the library names that key, or takes any. */
  readonly direct?: "named" | "any" | undefined
  /** Nothing but libraries gets the object, so the project never reads that key. */
  readonly isSole: boolean
}

interface Carrier {
  readonly node: ts.Node
  /** The keys from the value of `node` to the schema. */
  readonly path: ReadonlyArray<string>
  readonly isDirect: boolean
}

/** They pass objects on, or compare them, and call no schema in them. */
const INDIFFERENT =
  /^(effect|vitest|@vitest|bun|bun-types|@jest|@types|node|lodash|lodash-es|remeda|es-toolkit)($|[/:])/
const MAX_VISITS = 2000
const ANY_KEY = "*"

export function escapeOf(values: Values, member: ts.Node, key: string): Escape | undefined {
  const owner = member.parent
  if (ts.isClassLike(owner)) return inherited(values, owner, member, key)
  if (!ts.isObjectLiteralExpression(owner) && !ts.isJsxAttributes(owner)) return undefined
  const declaring = isForAiSdk(values.census.inventory, member)
    ? "ai"
    : values.types?.libraryOfKey(owner, key, "wanted")
  if (declaring) return { why: takenBy(declaring, member), direct: "named", isSole: true }
  const tag = ts.isJsxAttributes(owner) ? values.census.inventory.names.resolve(owner.parent.tagName) : undefined
  if (tag?.kind === "external") return { why: takenBy(tag.specifier, member), direct: "named", isSole: true }
  const walk = new Walk(values, values.carries(owner))
  walk.from({ node: owner, path: [key], isDirect: true })
  return walk.found && { ...walk.found, isSole: walk.isSole }
}

/** A member that a library's base class declares, and so may read. */
function inherited(values: Values, owner: ts.ClassLikeDeclaration, member: ts.Node, key: string): Escape | undefined {
  const isStatic = ts.getCombinedModifierFlags(member as ts.Declaration) & ts.ModifierFlags.Static
  const bases = (owner.heritageClauses ?? []).flatMap(({ types }) => [...types])
  const library = bases
    .map((base) => values.types?.libraryOfKey(base, key, isStatic ? "own" : "instance"))
    .find(Boolean)
  return library ? { why: takenBy(library, member), isSole: false } : undefined
}

function takenBy(library: string, node: ts.Node): Stays {
  return stays("library", node, `${library} gets an object that holds it`)
}

class Walk {
  found: Omit<Escape, "isSole"> | undefined
  isSole = true
  readonly #values: Values
  /** All of the object's values are schemas, so it is also followed as a whole. */
  readonly #isRecord: boolean
  readonly #queue: Array<Carrier> = []

  constructor(values: Values, isRecord: boolean) {
    this.#values = values
    this.#isRecord = isRecord
  }

  from(first: Carrier): void {
    const seen = new Set<ts.Node>()
    this.#queue.push(first)
    for (const carrier of this.#queue) {
      if (seen.has(carrier.node)) continue
      if (seen.add(carrier.node).size > MAX_VISITS) this.isSole = false
      else if (carrier.path.length === 0) this.#read(carrier.node)
      else this.#step(carrier)
    }
  }

  #step({ node, path, isDirect }: Carrier): void {
    const { parent } = node
    const next = (to: ts.Node, way = path): void => void this.#queue.push({ node: to, path: way, isDirect })
    if (partsOf(parent)?.includes(node as ts.Expression) && !ts.isArrayLiteralExpression(parent)) next(parent)
    else if (ts.isSpreadAssignment(parent)) next(parent.parent)
    else if (ts.isArrayLiteralExpression(parent)) next(parent, [ANY_KEY, ...path])
    else if (ts.isObjectLiteralElement(parent)) next(parent.parent, [memberNameOf(parent) ?? ANY_KEY, ...path])
    else if (ts.isVariableDeclaration(parent)) this.#bind(parent, path)
    else if (ts.isCallOrNewExpression(parent) && parent.expression !== node)
      this.#pass({ node, path, isDirect }, parent)
    else if (isAccess(parent) && parent.expression === node) {
      const name = memberAccess(parent)?.name
      if (name === undefined || name === path[0]) this.#go(parent, path.slice(1))
      else if (path[0] === ANY_KEY) this.isSole = false
    } else {
      this.isSole = false
      const body =
        ts.isReturnStatement(parent) || ts.isArrowFunction(parent)
          ? ts.findAncestor(parent, ts.isFunctionLike)
          : undefined
      for (const use of body ? this.#usesOf(ts.isVariableDeclaration(body.parent) ? body.parent : body) : [])
        if (ts.isCallExpression(use.parent) && use.parent.expression === use) this.#go(use.parent, path)
    }
  }

  #bind(
    place: ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement,
    path: ReadonlyArray<string>,
  ): void {
    if (path.length === 0) return this.#read(place.name)
    if (ts.isIdentifier(place.name)) for (const use of this.#usesOf(place)) this.#go(use, path)
    else
      for (const element of [...place.name.elements].filter(ts.isBindingElement)) {
        const name = memberNameOf(element)
        if (element.dotDotDotToken) this.#bind(element, path)
        else if (name === undefined || name === path[0]) this.#bind(element, path.slice(1))
      }
  }

  #pass({ node, path, isDirect }: Carrier, call: ts.CallExpression | ts.NewExpression): void {
    // A shape is followed into the schema that is built from it.
    if (this.#isRecord && this.#values.isBuilt(call)) return void (this.isSole = false)
    const entity = this.#values.census.inventory.names.resolve(call.expression)
    const own = entity?.kind === "declaration" ? functionOf(entity.node) : undefined
    const callee = own ? ({ kind: "own", node: own } as const) : this.#values.calleeOf(call)
    if (callee?.kind === "library" && !INDIFFERENT.test(callee.name))
      return void (this.found ??= { why: takenBy(callee.name, call), direct: isDirect ? "any" : undefined })
    this.isSole = false
    const isListed =
      callee?.kind === "builtin" && ["values", "entries"].includes(memberAccess(call.expression)?.name ?? "")
    if (isListed && path.length === 1) return this.#read(call)
    const index = call.arguments?.indexOf(node as ts.Expression) ?? -1
    const parameter =
      callee?.kind === "own" ? (callee.node as ts.SignatureDeclaration | undefined)?.parameters[index] : undefined
    if (parameter) this.#bind(parameter, path)
  }

  /** A read by name and with a type is found among the members of that name. Any other is out of sight. */
  #read(node: ts.Node): void {
    this.isSole = false
    if (this.#values.holdingOf(node) === "any")
      this.found ??= { why: stays("untyped", node, `${excerpt(node)} gives it without a type`) }
    else if (!this.#isRecord && !ts.isIdentifier(node) && !memberAccess(node) && this.#values.carries(node))
      this.found ??= { why: stays("unfollowed", node, `${excerpt(node)} reads it by a computed key`) }
  }

  #go(node: ts.Node, path: ReadonlyArray<string>): void {
    this.#queue.push({ node, path, isDirect: false })
  }

  #usesOf(declaration: ts.Node): Array<ts.Node> {
    return this.#values.census.inventory.usesOf(declaration).map(({ node }) => node)
  }
}

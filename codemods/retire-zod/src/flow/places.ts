// Finds all that writes to, and reads from, a place that holds Zod schemas.
import { NOT_SCHEMAS } from "@zod-to-effect/inventory"
import { declarationsIn, isFunction, memberAccess, returnsOf, ts } from "@zod-to-effect/project"
import type { Annotations } from "./annotations.ts"
import { excerpt, stays } from "../causes.ts"
import { escapeOf } from "./escapes.ts"
import { Expressions } from "./expressions.ts"
import type { Graph } from "./graph.ts"
import {
  fieldVertex,
  functionOfMember,
  isAccess,
  memberNameOf,
  memberOfFunction,
  Members,
  methodVertex,
  storedBy,
} from "./members.ts"
import { parameterFor } from "./passing.ts"
import { carries, type Values } from "./values.ts"

export type Variable = ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement | ts.ExportAssignment
type Slot = number | "result"

export class Places {
  readonly #graph: Graph
  readonly #values: Values
  readonly #expressions: Expressions
  readonly #annotations: Annotations
  readonly #members: Members

  constructor(graph: Graph, values: Values, expressions: Expressions, annotations: Annotations) {
    this.#graph = graph
    this.#values = values
    this.#expressions = expressions
    this.#annotations = annotations
    this.#members = new Members(values.census.inventory.project)
  }

  followVariable(place: Variable): void {
    const [graph, values] = [this.#graph, this.#values]
    for (const { node } of values.census.inventory.usesOf(place)) this.#use(node, place)
    if (ts.isExportAssignment(place)) return this.#expressions.supply(place.expression, place)
    this.#expressions.supply(place.initializer, place)
    if (!ts.isIdentifier(place.name))
      for (const element of place.name.elements)
        if (ts.isBindingElement(element) && values.carries(element.name)) graph.flow(place, element)
    const name = memberNameOf(place)
    if (name !== undefined) {
      graph.flow(fieldVertex(name), place)
      if (ts.isParameter(place)) graph.flow(place, fieldVertex(name))
    }
    if (ts.isParameter(place)) this.#followFunction(place.parent, place.parent.parameters.indexOf(place))
    else if (ts.isBindingElement(place)) {
      const whole = place.parent.parent
      if (name === undefined || values.carries(whole.initializer)) graph.flow(whole, place)
    } else if (ts.isForOfStatement(place.parent.parent)) this.#expressions.supply(place.parent.parent.expression, place)
  }

  followResult(owner: ts.SignatureDeclaration): void {
    const hasBody = isFunction(owner) || ts.isMethodDeclaration(owner)
    for (const result of hasBody ? returnsOf(owner as ts.FunctionDeclaration) : [])
      this.#expressions.supply(result, owner)
    this.#followFunction(owner, "result")
  }

  /** For a vertex that stands for all members of one name. */
  followName(vertex: string): void {
    if (vertex.startsWith(".")) this.#fields(vertex)
    else {
      const end = vertex.indexOf(")")
      const slot = vertex.slice(1, end)
      this.#method(vertex.slice(end + 1), slot === "result" ? slot : Number(slot))
    }
  }

  #use(node: ts.Node, place: ts.Node | string): void {
    const { parent } = node
    if (ts.isExportSpecifier(parent) || (ts.isExportAssignment(parent) && typeof place !== "string")) return
    if (ts.findAncestor(node, ts.isTypeQueryNode)) return this.#annotations.mention(node, place)
    const assigned = Expressions.assignedTo(node)
    if (assigned) return this.#expressions.supply(assigned, place)
    const holding = this.#values.holdingOf(node)
    if (carries(holding)) this.#graph.flow(place, node)
    else if (holding === "any") this.#graph.hold(place, stays("untyped", node, `${excerpt(node)} has no type here`))
  }

  /** The bridge's statics are fields too. They hold that name once, and do not join its group. */
  #fields(vertex: string): void {
    const values = this.#values
    const all = this.#members.named(vertex.slice(1))
    const isBridge = (node: ts.Node): boolean =>
      ts.isPropertyDeclaration(node)
        ? values.census.isEffect(node.parent)
        : values.useAt(node) !== undefined || values.census.isPlumbing(node)
    const others = vertex === fieldVertex("zod") ? all.filter((node) => !isBridge(node)) : all
    for (const node of others) this.#field(node, vertex)
    const place = others.length < all.length && (others.find(isAccess) ?? others[0])
    if (place) this.#graph.hold(vertex, stays("passed", place))
  }

  #field(node: ts.Node, vertex: string): void {
    const [graph, values] = [this.#graph, this.#values]
    const name = vertex.slice(1)
    const access = memberAccess(node)
    if (access && values.census.inventory.names.resolve(node)) return
    if (ts.isQualifiedName(node) || ts.isIndexedAccessTypeNode(node)) {
      if (values.carries(node)) this.#annotations.mention(node, vertex)
    } else if (access) {
      const holding = values.holdingOf(node)
      const next = memberAccess(node.parent)?.name ?? ""
      if (holding === "any" && (NOT_SCHEMAS.has(next) || ["shape", "_def", "_zod"].includes(next)))
        graph.hold(vertex, stays("untyped", node, `${excerpt(node.parent)} may use it, and has no type`))
      const isOurs =
        carries(holding) && !values.isBuilt(node) && !values.types?.libraryOfKey(access.object, name, "own")
      if (isOurs) this.#use(node, vertex)
    } else if (ts.isBindingElement(node) || ts.isParameter(node)) {
      if (values.carries(node.name)) graph.link(node, vertex)
    } else if (ts.isGetAccessor(node)) {
      const results = returnsOf(node).filter((one) => values.carries(one) && !values.builderAround(one))
      for (const result of results) graph.flow(result, vertex)
    } else {
      const value = storedBy(node)
      const isOurs = value && values.carries(value) && !values.builderAround(value)
      if (isOurs && !escapeOf(values, node, name)?.isSole) graph.flow(value, vertex)
      else if (value && ts.isPropertyDeclaration(node) && values.carries(node.name))
        this.#expressions.supply(value, vertex)
    }
  }

  /** Finds the callers of a function, for one of its parameters or its result. */
  #followFunction(owner: ts.SignatureDeclaration, slot: Slot): void {
    const place = placeOf(owner, slot) as ts.Node
    const name = memberOfFunction(owner)
    if (name !== undefined) return this.#join(place, methodVertex(name, slot))
    if (this.#expressions.followCallback(owner)) return
    const declarations = namesOf(owner)
    if (declarations.length === 0)
      return this.#graph.hold(place, stays("unfollowed", owner, "a callback takes or gives the schema"))
    for (const declaration of declarations) {
      const overload = ts.isFunctionLike(declaration) ? placeOf(declaration, slot) : undefined
      if (overload && overload !== place) this.#join(place, overload)
      for (const { node } of this.#values.census.inventory.usesOf(declaration)) this.#reference(node, place, slot)
    }
  }

  #reference(node: ts.Node, place: ts.Node, slot: Slot): void {
    const { parent } = node
    const isClass = ts.isConstructorDeclaration(place.parent)
    if (ts.isCallOrNewExpression(parent) && parent.expression === node) return this.#call(parent, slot)
    if (ts.isTypeQueryNode(parent)) return slot === "result" ? this.#annotations.mention(node, place) : undefined
    const member = memberAccess(parent)?.name
    const isOwnMember = member !== undefined && !["call", "apply", "bind"].includes(member)
    if (isClass || isOwnMember || ts.isExportSpecifier(parent) || ts.isExportAssignment(parent)) return
    const name = ts.isObjectLiteralElement(parent) ? memberNameOf(parent) : undefined
    if (name !== undefined) this.#join(place, methodVertex(name, slot))
    else this.#graph.hold(place, stays("unfollowed", node, `${excerpt(node)} is passed on as a value`))
  }

  #method(name: string, slot: Slot): void {
    const vertex = methodVertex(name, slot)
    for (const node of this.#members.named(name)) {
      const { parent } = node
      const declared = isAccess(node) ? undefined : functionOfMember(node)
      const place = declared && this.#placeIfCarrying(declared, slot)
      if (place) this.#join(place, vertex)
      else if (ts.isCallExpression(parent) && parent.expression === node && !this.#values.isBuilt(parent))
        this.#call(parent, slot)
    }
  }

  #call(call: ts.CallExpression | ts.NewExpression, slot: Slot): void {
    if (slot !== "result" && (call.arguments?.length ?? 0) === 0) return
    const callee = this.#values.calleeOf(call)
    const owner = callee?.kind === "own" ? (callee.node as ts.SignatureDeclaration | undefined) : undefined
    const place = owner && this.#placeIfCarrying(owner, slot)
    if (!place) return
    if (slot === "result") return this.#graph.flow(place, call)
    for (const argument of call.arguments ?? [])
      if (parameterFor(owner, call, argument) === place) this.#expressions.supply(argument, place)
  }

  #placeIfCarrying(owner: ts.SignatureDeclaration, slot: Slot): ts.Node | undefined {
    const isCarrying =
      slot === "result"
        ? carries(this.#values.types?.resultOf(owner) ?? "none")
        : this.#values.carries(owner.parameters[slot]?.name)
    return isCarrying ? placeOf(owner, slot) : undefined
  }

  /** Two declarations of one thing: what goes into either comes out of both. */
  #join(one: ts.Node, other: ts.Node | string): void {
    this.#graph.flow(one, other)
    this.#graph.flow(other, one)
  }
}

function placeOf(owner: ts.SignatureDeclaration, slot: Slot): ts.Node | undefined {
  return slot === "result" ? owner : owner.parameters[slot]
}

/** The declarations by which a function is called: itself and its overloads, its constant, or its class. */
function namesOf(owner: ts.SignatureDeclaration): ReadonlyArray<ts.Node> {
  if (ts.isConstructorDeclaration(owner)) return [owner.parent]
  if (ts.isFunctionDeclaration(owner))
    return (owner.name && declarationsIn(owner.parent).get(owner.name.text)) ?? [owner]
  const { parent } = owner
  if (!ts.isVariableDeclaration(parent)) return []
  return [parent, ...[parent.type, parent.initializer].filter((node) => node !== undefined).filter(ts.isFunctionLike)]
}

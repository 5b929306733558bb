// Follows an expression that holds Zod schemas one step back, and one step on.
import { type Holding, isFunction, memberAccess, ts, unwrap } from "@zod-to-effect/project"
import { excerpt, stays } from "../causes.ts"
import { escapeOf } from "./escapes.ts"
import type { Graph } from "./graph.ts"
import { fieldVertex, isAccess, memberNameOf, storedBy } from "./members.ts"
import { type Call, isLiteral, isNothing, isTested, parameterFor, partsOf } from "./passing.ts"
import { carries, type Values } from "./values.ts"

const { SyntaxKind } = ts
const ASSIGNMENTS = new Set([
  SyntaxKind.EqualsToken,
  SyntaxKind.QuestionQuestionEqualsToken,
  SyntaxKind.BarBarEqualsToken,
])
const COMPARISONS = new Set([
  SyntaxKind.EqualsEqualsEqualsToken,
  SyntaxKind.ExclamationEqualsEqualsToken,
  SyntaxKind.EqualsEqualsToken,
  SyntaxKind.ExclamationEqualsToken,
])
/** Built-in functions that look at a container, and never at the schemas in it. */
const LOOKING = new Set(["keys", "hasOwn", "isArray", "freeze"])
const MAPPING = new Set(["map", "flatMap", "then"])

export class Expressions {
  readonly #graph: Graph
  readonly #values: Values
  readonly #builtIns = new Set<Call>()

  constructor(graph: Graph, values: Values) {
    this.#graph = graph
    this.#values = values
  }

  follow(node: ts.Expression): void {
    this.#back(node)
    if (!this.#graph.operands.has(node)) this.#on(node)
  }

  /** Notes that `node` gives its value to `to`. */
  supply(node: ts.Expression | undefined, to: ts.Node | string): void {
    if (!node || isNothing(unwrap(node))) return
    const isEmpty = ts.isArrayLiteralExpression(unwrap(node)) || ts.isObjectLiteralExpression(unwrap(node))
    if (isEmpty || this.#values.carries(node)) return this.#graph.flow(node, to)
    // A union may have other members, but only as long as the types tell them from schemas.
    if (this.#values.holdingOf(node) === "any")
      this.#graph.hold(to, stays("untyped", node, `${excerpt(node)} may be any schema`))
  }

  /** The value that is assigned to `target`, if it is the left side of an assignment. */
  static assignedTo(target: ts.Node): ts.Expression | undefined {
    const { parent } = target
    const isLeft = ts.isBinaryExpression(parent) && parent.left === target && ASSIGNMENTS.has(parent.operatorToken.kind)
    return isLeft ? parent.right : undefined
  }

  #back(node: ts.Expression): void {
    const [graph, values] = [this.#graph, this.#values]
    if (values.useAt(node)) return void graph.roles.set(node, "bridged")
    if (values.isBuilt(node)) {
      graph.roles.set(node, "built")
      for (const operand of values.operandsOf(node)) this.#operand(operand, node)
    } else if (ts.isObjectLiteralExpression(node)) this.#record(node)
    else if (ts.isCallExpression(node) || ts.isNewExpression(node)) this.#result(node)
    else if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node))
      this.#read(node)
    else {
      const assigned = ts.isBinaryExpression(node) ? Expressions.assignedTo(node.left) : undefined
      const parts = assigned ? [assigned] : partsOf(node)
      if (!parts) graph.roles.set(node, "foreign")
      for (const part of parts ?? []) {
        const isCastFromAny = ts.isAssertionExpression(node) && !isLiteral(unwrap(part)) && !values.carries(part)
        if (isCastFromAny) graph.roles.set(node, "foreign")
        else this.supply(part, node)
      }
    }
  }

  #operand(node: ts.Node, built: ts.Node): void {
    this.#graph.operands.set(node, built)
    this.#graph.flow(node, built)
  }

  #record(literal: ts.ObjectLiteralExpression): void {
    for (const property of literal.properties) {
      const value = ts.isSpreadAssignment(property) ? property.expression : storedBy(property)
      const isSchemas = value && (isNothing(value) || isLiteral(value) || this.#values.carries(value))
      if (isSchemas) this.supply(value, literal)
      else this.#graph.hold(literal, stays("foreign", literal, `${excerpt(literal)} only poses as a schema`))
    }
  }

  #read(node: ts.Identifier | ts.AccessExpression): void {
    const [graph, values] = [this.#graph, this.#values]
    const entity = values.census.inventory.names.resolve(node)
    if (entity?.kind === "declaration") return graph.flow(entity.node, node)
    if (entity || ts.isIdentifier(node)) return void graph.roles.set(node, "foreign")
    const name = memberAccess(node)?.name
    if (values.carries(node.expression)) graph.flow(node.expression, node)
    else if (name === undefined)
      graph.hold(node, stays("unfollowed", node, `${excerpt(node)} reads a schema by a computed key`))
    else if (name === "zod" || values.types?.libraryOfKey(node.expression, name, "own"))
      graph.roles.set(node, "foreign")
    else graph.flow(fieldVertex(name), node)
    // The record may have been filled through another type.
    if (name !== undefined && values.holdingOf(node.expression) === "record") graph.link(fieldVertex(name), node)
  }

  #result(call: Call): void {
    const callee = this.#values.calleeOf(call)
    if (callee?.kind === "builtin") this.#builtIn(call)
    else if (callee?.kind !== "own" || !callee.node || ts.isNewExpression(call)) this.#graph.roles.set(call, "foreign")
    else this.#graph.flow(callee.node, call)
  }

  /** A method of an array, a map or the like: all that it takes and gives is one kind. */
  #builtIn(call: Call): void {
    if (this.#builtIns.has(call)) return
    this.#builtIns.add(call)
    const [graph, values] = [this.#graph, this.#values]
    const access = memberAccess(call.expression)
    const receiver = values.carries(access?.object) ? access?.object : undefined
    const given = (call.arguments ?? []).filter((one) => values.carries(ts.isSpreadElement(one) ? one.expression : one))
    const inputs = [...(receiver ? [receiver] : []), ...given]
    const result = values.carries(call) ? call : undefined
    for (const input of inputs) {
      if (result && !MAPPING.has(access?.name ?? "")) graph.flow(input, result)
      if (receiver && input !== receiver) graph.flow(input, receiver)
    }
    // What is added to a container is also in the place that it was read from.
    if (receiver && given.length > 0) for (const place of graph.inputsOf(receiver)) graph.flow(receiver, place)
    for (const argument of call.arguments ?? []) {
      const callback = unwrap(argument)
      if (isFunction(callback)) {
        for (const parameter of callback.parameters.filter(({ name }) => values.carries(name)))
          for (const input of inputs) graph.flow(input, parameter)
        if (result && carries(values.types?.resultOf(callback) ?? "none")) graph.flow(callback, result)
      } else if (inputs[0] && !given.includes(argument) && values.types?.isCallable(argument))
        graph.hold(inputs[0], stays("unfollowed", argument, `${excerpt(argument)} is called with each schema`))
    }
  }

  /** For a callback's parameter or result. */
  followCallback(callback: ts.Node): boolean {
    const call = ts.findAncestor(callback.parent, (outer) => unwrap(outer) === outer)
    const isBuiltIn = call && ts.isCallOrNewExpression(call) && this.#values.calleeOf(call)?.kind === "builtin"
    if (isBuiltIn) this.#builtIn(call)
    return isBuiltIn === true
  }

  #on(node: ts.Expression): void {
    const [graph, values] = [this.#graph, this.#values]
    const { parent } = node
    const built = values.builderAround(node)
    if (built) return this.#operand(node, built)
    if (isTested(node) || Expressions.assignedTo(node)) return
    if (partsOf(parent)?.includes(node)) return graph.flow(node, parent)
    if (ts.isSpreadAssignment(parent) && values.holdingOf(node) === "record")
      return values.carries(parent.parent)
        ? graph.flow(node, parent.parent)
        : this.#lost(node, "none", "it is spread among other values")
    if (ts.isExportAssignment(parent)) return graph.flow(node, parent)
    if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer))
      return this.#into(node, parent.initializer.declarations[0] as ts.VariableDeclaration)
    if (ts.isVariableDeclaration(parent) || ts.isParameter(parent) || ts.isBindingElement(parent))
      return this.#into(node, parent)
    if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) return this.#returned(node)
    if (ts.isBinaryExpression(parent)) return this.#binary(node, parent)
    if (ts.isCallOrNewExpression(parent) && parent.expression !== node) return this.#argument(node, parent)
    const member = ts.isJsxExpression(parent) ? parent.parent : parent
    if (storedBy(member) === node) return this.#stored(node, member)
    if (isAccess(parent) && parent.expression === node && values.holdingOf(node) !== "item") return this.#opened(parent)
    this.#end(node)
  }

  #end(node: ts.Expression): void {
    const holding = this.#values.holdingOf(node)
    this.#graph.ends.set(node, holding === "item" ? "schema" : holding === "record" ? "shape" : "collection")
  }

  #into(node: ts.Expression, place: ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement): void {
    const isPicked = !ts.isIdentifier(place.name) && this.#values.holdingOf(node) === "item"
    if (isPicked) return this.#end(node)
    const isKept = !ts.isIdentifier(place.name) || !this.#values.types || this.#values.carries(place.name)
    if (isKept) this.#graph.flow(node, place)
    else this.#lost(node, this.#values.holdingOf(place.name), `${place.name.getText()} has no Zod type`)
  }

  /** A record of the project's may be taken as an object, whose keys are then read by name. */
  #lost(node: ts.Expression, takenAs: Holding, reason: string): void {
    const values = this.#values
    const isObject =
      takenAs === "none" && values.holdingOf(node) === "record" && !values.isBuilt(node) && !values.useAt(node)
    if (!isObject) this.#graph.hold(node, stays("untyped", node, reason))
  }

  #returned(node: ts.Expression): void {
    const owner = ts.findAncestor(node, ts.isFunctionLike) as ts.SignatureDeclaration
    const { types } = this.#values
    const name = ts.isGetAccessor(owner) ? memberNameOf(owner) : undefined
    if (types && owner.type && !carries(types.resultOf(owner)))
      this.#lost(node, types.resultOf(owner), "it is returned without a Zod type")
    else this.#graph.flow(node, name === undefined ? owner : fieldVertex(name))
  }

  #binary(node: ts.Expression, { left, right, operatorToken: { kind } }: ts.BinaryExpression): void {
    const other = left === node ? right : left
    if (kind === SyntaxKind.InKeyword && right === node && this.#values.holdingOf(node) === "record") return
    if (COMPARISONS.has(kind)) return this.#values.carries(other) ? this.#graph.link(node, other) : undefined
    if (!ASSIGNMENTS.has(kind)) return this.#end(node)
    if (!isTested(node.parent)) this.#graph.flow(node, node.parent)
    const entity = this.#values.census.inventory.names.resolve(left)
    if (!this.#values.carries(left))
      return this.#lost(node, this.#values.holdingOf(left), `${excerpt(left)} has no Zod type`)
    const name = memberAccess(left)?.name
    this.#graph.flow(node, entity?.kind === "declaration" ? entity.node : name ? fieldVertex(name) : left)
    this.#graph.link(node, left)
    // What is put into a container is also in the place that it was read from.
    const container = isAccess(left) && this.#values.census.inventory.names.resolve(left.expression)
    if (container && container.kind === "declaration" && this.#values.carries(left.expression))
      this.#graph.flow(node, container.node)
  }

  #argument(node: ts.Expression, call: Call): void {
    const values = this.#values
    const callee = values.calleeOf(call)
    if (callee?.kind === "builtin") {
      const access = memberAccess(call.expression)
      const isLooking = values.holdingOf(node) !== "item" && LOOKING.has(access?.name ?? "")
      const isKept = isLooking || values.carries(call) || values.carries(access?.object)
      return isKept ? this.#builtIn(call) : this.#end(node)
    }
    const parameter = callee?.kind === "own" ? parameterFor(callee.node, call, node) : undefined
    if (parameter) this.#into(node, parameter)
    else this.#end(node)
  }

  #stored(node: ts.Expression, member: ts.Node): void {
    const [graph, values] = [this.#graph, this.#values]
    const name = memberNameOf(member)
    const owner = member.parent
    const isInRecord = ts.isObjectLiteralExpression(owner) && values.carries(owner)
    const escape = name === undefined ? undefined : escapeOf(values, member, name)
    if (escape?.direct) return isInRecord && escape.direct === "any" ? graph.flow(node, owner) : this.#end(node)
    if (isInRecord) graph.flow(node, owner)
    if (escape) graph.hold(node, escape.why)
    if (escape?.isSole) return
    if (name !== undefined) graph.flow(node, fieldVertex(name))
    else if (!isInRecord) graph.hold(node, stays("unfollowed", member, "it is stored under a computed key"))
  }

  /** A member, an element or a method of a container. */
  #opened(access: ts.AccessExpression): void {
    const call = ts.isCallExpression(access.parent) && access.parent.expression === access ? access.parent : undefined
    if (call && this.#values.calleeOf(call)?.kind === "builtin") this.#builtIn(call)
    else if (this.#values.carries(access)) {
      this.#graph.flow(access.expression, access)
      this.supply(Expressions.assignedTo(access), access)
    } else if (this.#values.holdingOf(access) === "any")
      this.#graph.hold(access.expression, stays("untyped", access, `${excerpt(access)} has no type`))
  }
}

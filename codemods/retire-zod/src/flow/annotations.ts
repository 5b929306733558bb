// Ties Zod's types, and the types that name a schema, to the places that they describe.
import { SIDES, type ZodType } from "@zod-to-effect/inventory"
import { ts } from "@zod-to-effect/project"
import { stays } from "../causes.ts"
import type { Graph, Vertex } from "./graph.ts"
import { fieldVertex, memberNameOf } from "./members.ts"
import { PARSING, type Values } from "./values.ts"

export type NamedType = ts.TypeParameterDeclaration | ts.TypeAliasDeclaration | ts.InterfaceDeclaration

export class Annotations {
  readonly #graph: Graph
  readonly #values: Values

  constructor(graph: Graph, values: Values) {
    this.#graph = graph
    this.#values = values
  }

  /** The type of a schema, or one that is inferred from a schema. */
  zodTypeAt(node: ts.Node): ZodType | undefined {
    const { types } = this.#values.census.inventory
    const type = types.of(node)
    return type && (Object.hasOwn(SIDES, type.name) || types.familyOf(node as ts.TypeNode)) ? type : undefined
  }

  /** For one of Zod's types, or a type of the project's own that asks only for a schema's parsing methods. */
  followWritten(node: ts.Node): void {
    this.#graph.roles.set(node, "type")
    if (!Object.hasOwn(SIDES, this.zodTypeAt(node)?.name ?? "")) return this.mention(node, node)
    const inferred = inferenceOf((node as ts.TypeReferenceNode).typeArguments?.[0])
    if (inferred) this.mention(inferred, node)
  }

  followNamed(declaration: NamedType): void {
    for (const { node } of this.#values.census.inventory.usesOf(declaration)) this.mention(node.parent, declaration)
  }

  /** For a place with a written type: finds a type of the project's own there that stands for a schema. */
  followStructural(type: ts.TypeNode | undefined, place: Vertex, seen = new Set<ts.Node>()): void {
    if (!type || this.zodTypeAt(type) || seen.has(type)) return
    seen.add(type)
    if (ts.isTypeLiteralNode(type) && isParser(type)) return this.#graph.link(type, place)
    if (ts.isUnionTypeNode(type)) for (const member of type.types) this.followStructural(member, place, seen)
    const entity = ts.isTypeReferenceNode(type) ? this.#resolve(type.typeName) : undefined
    if (entity && ts.isTypeAliasDeclaration(entity)) this.followStructural(entity.type, place, seen)
    else if (entity && ts.isTypeParameterDeclaration(entity)) this.followStructural(entity.constraint, place, seen)
    else if (entity && ts.isInterfaceDeclaration(entity) && isParser(entity))
      this.#graph.hold(place, stays("type", entity, `${entity.name.text} asks for Zod's methods. Make it a type alias`))
  }

  /** Ties `vertex`, which `node` names within a type, to whatever that type describes. */
  mention(node: ts.Node, vertex: Vertex): void {
    const owner = this.#ownerOf(node)
    if (owner) this.#graph.link(vertex, owner)
    else this.#graph.vertices.add(vertex)
  }

  #ownerOf(start: ts.Node): Vertex | undefined {
    const zodType = ts.findAncestor(
      start.parent,
      (outer) => !!this.zodTypeAt(outer) || (ts.isStatement(outer) && "quit"),
    )
    if (zodType) return zodType
    for (let node = start; ; node = node.parent) {
      const { parent } = node
      const index = (parent as Partial<ts.TypeReferenceNode>).typeArguments?.indexOf(node as ts.TypeNode) ?? -1
      const parameter = index === -1 ? undefined : this.#typeParametersOf(parent)?.[index]
      if (parameter && this.#values.carries(parameter.constraint)) return parameter
      if (ts.isPropertySignature(parent) || ts.isPropertyDeclaration(parent) || ts.isGetAccessor(parent)) {
        const name = memberNameOf(parent)
        return name === undefined ? undefined : fieldVertex(name)
      }
      if (ts.isTypeNode(parent) && !ts.isFunctionLike(parent)) continue
      if (ts.isQualifiedName(parent) || ts.isIndexSignatureDeclaration(parent) || ts.isHeritageClause(parent)) continue
      // A mapped type's key, as in `[K in keyof Shape]`.
      if (ts.isTypeParameterDeclaration(parent) && ts.isMappedTypeNode(parent.parent)) continue
      return this.#isCarrying(parent) ? parent : undefined
    }
  }

  #isCarrying(owner: ts.Node): boolean {
    const { types } = this.#values
    if (!types) return true
    if (ts.isFunctionLike(owner)) return !["none", "any"].includes(types.resultOf(owner))
    return this.#values.carries(ts.isExpression(owner) ? owner : (owner as ts.NamedDeclaration).name)
  }

  #typeParametersOf(node: ts.Node): ReadonlyArray<ts.TypeParameterDeclaration> | undefined {
    const callee = ts.isCallOrNewExpression(node) ? this.#values.calleeOf(node) : undefined
    const called = callee?.kind === "own" ? callee.node : undefined
    const name = ts.isTypeReferenceNode(node) ? node.typeName : (node as ts.ExpressionWithTypeArguments).expression
    const declaration =
      called && ts.isConstructorDeclaration(called) ? called.parent : (called ?? (name && this.#resolve(name)))
    return (declaration as Partial<ts.TypeAliasDeclaration> | undefined)?.typeParameters
  }

  #resolve(name: ts.Node): ts.Node | undefined {
    const entity = this.#values.census.inventory.names.resolve(name, "type")
    return entity?.kind === "declaration" ? entity.node : undefined
  }
}

export function isParser({ members }: ts.TypeLiteralNode | ts.InterfaceDeclaration): boolean {
  return members.length > 0 && members.every((member) => PARSING.has(memberNameOf(member) ?? ""))
}

/** The `infer S` that a type `S` comes from. */
function inferenceOf(type: ts.TypeNode | undefined): ts.Node | undefined {
  if (!type || !ts.isTypeReferenceNode(type)) return undefined
  const find = (node: ts.Node): ts.Node | undefined =>
    ts.isInferTypeNode(node) && node.typeParameter.name.text === type.typeName.getText()
      ? node
      : ts.forEachChild(node, find)
  const owner = ts.findAncestor(type, (outer) => ts.isConditionalTypeNode(outer) && !!find(outer.extendsType))
  return owner && find((owner as ts.ConditionalTypeNode).extendsType)
}

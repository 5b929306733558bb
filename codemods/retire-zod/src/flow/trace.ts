import { ts } from "@zod-to-effect/project"
import { Annotations } from "./annotations.ts"
import { stays } from "../causes.ts"
import { Expressions } from "./expressions.ts"
import { Graph, type Vertex } from "./graph.ts"
import { Places } from "./places.ts"
import type { Values } from "./values.ts"

/** Follows each use of the bridge, each Zod schema and each of Zod's types, as far as they lead. */
export function trace(values: Values): Graph {
  const { census } = values
  const { inventory } = census
  const graph = new Graph()
  const expressions = new Expressions(graph, values)
  const annotations = new Annotations(graph, values)
  const places = new Places(graph, values, expressions, annotations)

  for (const { node } of census.uses) if (!ts.isExportSpecifier(node.parent)) graph.vertices.add(node)
  for (const module of inventory.project.modules.values())
    for (const reference of inventory.referencesIn(module).references) {
      const { node, entity, meaning } = reference
      if (entity.kind !== "external" || !inventory.zod.nameOf(entity) || census.isPlumbing(node)) continue
      if (meaning === "type" ? annotations.zodTypeAt(node.parent) : inventory.isBuilderCall(reference))
        graph.vertices.add(node.parent)
    }

  const follow = (vertex: Vertex): void => {
    if (typeof vertex === "string") return values.types ? places.followName(vertex) : undefined
    if (census.isPlumbing(vertex))
      return graph.hold(vertex, stays("twin", vertex, "a `zod` static or a factory's Zod form uses it"))
    if (values.useAt(vertex) && ts.findAncestor(vertex, ts.isTypeQueryNode)) {
      graph.roles.set(vertex, "bridged")
      annotations.mention(vertex, vertex)
    } else if (ts.isFunctionLike(vertex)) places.followResult(vertex)
    else if (
      ts.isTypeParameterDeclaration(vertex) ||
      ts.isTypeAliasDeclaration(vertex) ||
      ts.isInterfaceDeclaration(vertex)
    )
      annotations.followNamed(vertex)
    else if (ts.isTypeNode(vertex)) annotations.followWritten(vertex)
    else if (ts.isExpression(vertex)) expressions.follow(vertex)
    else if (ts.isExportAssignment(vertex)) places.followVariable(vertex)
    else if (ts.isVariableDeclaration(vertex) || ts.isParameter(vertex) || ts.isBindingElement(vertex)) {
      places.followVariable(vertex)
      annotations.followStructural((vertex as ts.VariableDeclaration).type, vertex)
    } else graph.hold(vertex, stays("unfollowed", vertex))
  }
  for (const vertex of graph.vertices) follow(vertex)
  return graph
}

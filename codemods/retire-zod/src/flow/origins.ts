import { ts } from "@zod-to-effect/project"
import type { Graph, Vertex } from "./graph.ts"

/** The bridged and built expressions whose value `node` may have, or nothing if one of them `isUnknown`. */
export function originsOf(
  graph: Graph,
  node: ts.Node,
  isUnknown: (node: ts.Node) => boolean,
): Array<ts.Expression> | undefined {
  const origins: Array<ts.Expression> = []
  const seen = new Set<Vertex>([node])
  for (const vertex of seen) {
    if (typeof vertex !== "string" && isUnknown(vertex)) return undefined
    if (typeof vertex !== "string" && graph.roles.has(vertex) && ts.isExpression(vertex)) origins.push(vertex)
    else for (const input of graph.inputsOf(vertex)) seen.add(input)
  }
  return origins.length > 0 ? origins : undefined
}

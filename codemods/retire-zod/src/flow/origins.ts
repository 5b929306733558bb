// Which of the schemas that are written in the project an expression may give.
import { memberAccess, ts } from "@zod-to-effect/project"
import type { Graph, Vertex } from "./graph.ts"
import type { Values } from "./values.ts"

export class Origins {
  readonly #graph: Graph
  readonly #values: Values
  /** The compiler cannot be asked once the steps are being made, and they ask the same again. */
  readonly #fitting = new Map<ts.Node, Map<ts.Node, boolean>>()

  constructor(graph: Graph, values: Values) {
    this.#graph = graph
    this.#values = values
  }

  /** The bridged and built expressions whose value `node` may have. Nothing if it may also be foreign or `wrapped`. */
  of(node: ts.Node, wrapped: ReadonlySet<Vertex>): ReadonlyArray<ts.Expression> | undefined {
    const isUnknown = (vertex: Vertex): boolean =>
      wrapped.has(vertex) || this.#graph.roles.get(vertex as ts.Node) === "foreign"
    const found: Array<ts.Expression> = []
    const seen = new Set<Vertex>([node])
    for (const vertex of seen) {
      if (this.#graph.roles.has(vertex as ts.Node) || wrapped.has(vertex)) found.push(vertex as ts.Expression)
      else for (const input of this.#graph.inputsOf(vertex)) seen.add(input)
    }
    // A field of one name holds many schemas, but a generic function gives each back under its own type.
    const fitting = found.length > 1 && isReshaped(node) ? found.filter((one) => this.#fits(one, node)) : []
    const origins = fitting.length > 0 ? fitting : found
    return origins.length === 0 || origins.some(isUnknown) ? undefined : origins
  }

  #fits(origin: ts.Node, node: ts.Node): boolean {
    const known = this.#fitting.get(node) ?? new Map<ts.Node, boolean>()
    this.#fitting.set(node, known)
    const isGeneric = (outer: ts.Node): boolean =>
      (outer as Partial<ts.SignatureDeclaration>).typeParameters !== undefined
    if (!known.has(origin))
      known.set(origin, !!ts.findAncestor(origin, isGeneric) || (this.#values.types?.mayReach(origin, node) ?? true))
    return known.get(origin) as boolean
  }

  mayHoldClass(origin: ts.Node): boolean {
    return !this.#isClosed(origin) || this.#values.census.holdsClass(this.#values.useAt(origin)?.declaration ?? origin)
  }

  /** Whether all the schemas in an origin are named in it, and none comes from a parameter or a field. */
  #isClosed(origin: ts.Node): boolean {
    const use = this.#values.useAt(origin)
    const inputs = [...this.#graph.inputsOf(origin)]
    if (!use) return this.#graph.roles.has(origin) && inputs.every((one) => this.#isClosed(one as ts.Node))
    const named = use.effect ? this.#values.census.inventory.referencesWithin(use.effect) : []
    return !named.some(({ entity }) => entity.kind === "declaration" && isGiven(entity.node, origin))
  }
}

function isReshaped(node: ts.Node): boolean {
  const name = memberAccess(node.parent)?.name ?? ""
  return ["shape", "extend", "merge", "pick", "omit", "partial", "required", "keyof", "options"].includes(name)
}

/** A parameter of a function around `node`. */
function isGiven(declaration: ts.Node, node: ts.Node): boolean {
  return ts.isParameter(declaration) && declaration.pos < node.pos
}

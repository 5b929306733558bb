// Where Zod schemas come from and go to. Whatever is linked here must be all Zod, or all Effect.
import type { ts } from "@zod-to-effect/project"
import type { Stays } from "../step.ts"

/**
 * An expression, a type, or a place that holds values: a variable, a parameter, a function (for its result), a type
 * parameter or alias, or a name that members share. Types are structural, so members of one name count as one place.
 */
export type Vertex = ts.Node | string

/** What becomes of an expression or a type when it moves. */
export type Role =
  /** `X.zod`, `zod(X)` or an alias. */
  | "bridged"
  /** Built with Zod's functions or methods. */
  | "built"
  /** A schema from outside the project, or of unknown origin. */
  | "foreign"
  | "type"

export class Graph {
  /** In the order that they were found. It grows while it is walked. */
  readonly vertices = new Set<Vertex>()
  readonly roles = new Map<ts.Node, Role>()
  /** The parts of a built schema, with the call or access that takes them. */
  readonly operands = new Map<ts.Node, ts.Node>()
  /** Expressions whose value is used up where they stand. */
  readonly ends = new Map<ts.Expression, "schema" | "shape" | "collection">()
  /** What keeps a vertex on Zod. */
  readonly holds = new Map<Vertex, Stays>()
  readonly #inputs = new Map<Vertex, Set<Vertex>>()
  readonly #neighbours = new Map<Vertex, Set<Vertex>>()

  flow(from: Vertex, to: Vertex): void {
    addTo(this.#inputs, to, from)
    this.link(from, to)
  }

  /** Ties two vertices together, though no value passes. */
  link(one: Vertex, other: Vertex): void {
    this.vertices.add(one).add(other)
    addTo(this.#neighbours, one, other)
    addTo(this.#neighbours, other, one)
  }

  hold(vertex: Vertex, why: Stays): void {
    this.vertices.add(vertex)
    if (!this.holds.has(vertex)) this.holds.set(vertex, why)
  }

  inputsOf(vertex: Vertex): ReadonlySet<Vertex> {
    return this.#inputs.get(vertex) ?? new Set()
  }

  neighboursOf(vertex: Vertex): ReadonlySet<Vertex> {
    return this.#neighbours.get(vertex) ?? new Set()
  }

  /** Whether it is put under a member's name. */
  isStored(vertex: Vertex): boolean {
    return [...this.neighboursOf(vertex)].some((next) => typeof next === "string" && this.inputsOf(next).has(vertex))
  }
}

function addTo(sets: Map<Vertex, Set<Vertex>>, key: Vertex, value: Vertex): void {
  sets.set(key, (sets.get(key) ?? new Set<Vertex>()).add(value))
}

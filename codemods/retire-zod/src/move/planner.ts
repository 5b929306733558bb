// Decides which vertices move. What stays holds all that is linked to it, up to a schema that may be wrapped.
import { SIDES } from "@zod-to-effect/inventory"
import { contains, memberAccess, ts, unwrap } from "@zod-to-effect/project"
import { type Host, Translator, Untranslatable } from "@zod-to-effect/zod-to-schema"
import { excerpt, stays } from "../causes.ts"
import type { Rewrite } from "../consumers/consumer.ts"
import { rewriteAround } from "../consumers/index.ts"
import type { FileEditor } from "../file-editor.ts"
import type { Graph, Vertex } from "../flow/graph.ts"
import { Origins } from "../flow/origins.ts"
import type { Values } from "../flow/values.ts"
import { type EditorOf, Stays } from "../step.ts"
import { effectName } from "./effect-name.ts"
import { effectType } from "./effect-types.ts"
import { isPlace, type Limits, Obstacles } from "./obstacles.ts"
import { Printing } from "./printing.ts"
import { memberEdits } from "./type-members.ts"

export interface PlanOptions extends Limits {
  readonly wrapsZod: boolean
}

export class Plan {
  readonly graph: Graph
  readonly values: Values
  /** The vertices that stay for a reason of their own. */
  readonly holds: Map<Vertex, Stays>
  readonly staying = new Set<Vertex>()
  /** Expressions that remain Zod, inside `fromZod`. */
  readonly wrapped = new Set<ts.Node>()
  readonly rewrites = new Map<ts.Node, Rewrite>()
  readonly #options: PlanOptions
  readonly #translator: Translator
  readonly #origins: Origins
  readonly #scratch: EditorOf
  #printing: Printing | undefined
  /** The translator remembers what it has learnt for each host, so there is a new one when more is wrapped. */
  #host = this.#newHost()

  /** `scratch` gives editors whose imports are thrown away. */
  constructor(graph: Graph, values: Values, options: PlanOptions, scratch: EditorOf) {
    this.graph = graph
    this.values = values
    this.holds = new Map()
    this.#options = options
    this.#origins = new Origins(graph, values)
    this.#scratch = scratch
    this.#translator = new Translator(values.census.inventory, { wrapsZod: false })
    const obstacles = new Obstacles(graph, values, options)
    for (const vertex of graph.vertices) {
      const why = graph.holds.get(vertex) ?? obstacles.at(vertex)
      if (why) this.#hold(vertex, why, false)
    }
    for (let size = -1; size !== this.wrapped.size + this.holds.size;) {
      size = this.wrapped.size + this.holds.size
      this.#host = this.#newHost()
      for (const node of graph.roles.keys())
        this.#try(node, true, () => this.textFor(node, new Printing(this.#editorOf(node))))
      for (const node of graph.roles.keys())
        if (ts.isQualifiedName(node.parent))
          this.#try(node, false, () => {
            const edits = memberEdits(node, values)
            this.rewrites.set(node, () => edits)
          })
      for (const [node, kind] of graph.ends)
        this.#try(node, false, () => this.rewrites.set(node, this.#around(node, kind)))
    }
    for (const group of this.groups()) {
      const why = obstacles.ofGroup(group)
      if (why) this.#hold(group[0] as Vertex, why, false)
    }
    for (const group of this.groups().filter((one) => !this.#isWorthMoving(one))) {
      const [first] = group as [Vertex]
      const built = group.find((one) => graph.roles.has(one as ts.Node) && !this.wrapped.has(one as ts.Node))
      if (built && !group.some((one) => this.wrapped.has(one as ts.Node)))
        this.holds.set(built, stays("unmigrated", built as ts.Node))
      this.#stay(first, false)
    }
  }

  /** The linked vertices that move together, or with `staying` those that stay together. */
  groups(staying = false): Array<Array<Vertex>> {
    const left = new Set([...this.graph.vertices].filter((vertex) => this.staying.has(vertex) === staying))
    const groups: Array<Array<Vertex>> = []
    for (const first of left) {
      const group = [first]
      left.delete(first)
      for (const vertex of group) group.push(...[...this.graph.neighboursOf(vertex)].filter((one) => left.delete(one)))
      groups.push(group)
    }
    return groups
  }

  /** What takes the place of a vertex that has a role. A part of a built schema is written with that. Throws `Stays`. */
  textFor(node: ts.Node, printing: Printing): string | undefined {
    const { census } = this.values
    const role = this.graph.roles.get(node)
    if (this.wrapped.has(node)) {
      const { bridge } = census.inventory.zod.releaseOf(census.inventory.project.moduleOf(node), "root")
      return `${printing.file.imported(bridge, "fromZod")}(${printing.textOf(node)})`
    }
    if (role === "foreign" && memberAccess(node)?.name === "zod") throw stays("passed", node)
    if (role === "foreign") throw stays("foreign", node, `${excerpt(node)} gives a Zod schema that is not written here`)
    if (role === "type") {
      const isInferred = Object.hasOwn(SIDES, census.inventory.types.of(node)?.name ?? "")
      if (isInferred && this.graph.neighboursOf(node).size === 0)
        throw stays("foreign", node, `${excerpt(node)} is inferred from a Zod schema that cannot be followed`)
      return effectType(census.inventory, node, printing)
    }
    const use = this.values.useAt(node)
    if (!role || this.graph.operands.has(node)) return undefined
    return use ? effectName(census, use, printing) : this.#translate(node as ts.Expression, printing)
  }

  #translate(node: ts.Expression, printing: Printing): string {
    this.#printing = printing
    try {
      return this.#translator.translate(node, this.#host)
    } catch (error) {
      throw error instanceof Untranslatable ? stays("untranslatable", error.node, error.message) : error
    }
  }

  #newHost(): Host {
    return {
      leafAt: (node) => {
        const isLeaf = this.graph.vertices.has(node) && (this.wrapped.has(node) || !this.graph.roles.has(node))
        return isLeaf ? { origins: this.#origins.of(node, this.wrapped) } : undefined
      },
      textOf: (node) => (this.#printing as Printing).textOf(node),
      imported: (specifier, name) => (this.#printing as Printing).file.imported(specifier, name),
    }
  }

  #around(node: ts.Expression, kind: "schema" | "shape" | "collection"): Rewrite {
    const { census } = this.values
    const origins = this.#origins.of(node, this.wrapped)
    const { removesPublic } = this.#options
    const holdsClass = (): boolean => origins?.some((one) => this.#origins.mayHoldClass(one)) ?? true
    const module = census.inventory.project.moduleOf(node)
    const rewrite =
      kind === "collection"
        ? undefined
        : rewriteAround({ census, module, node, kind, origins, holdsClass, removesPublic })
    if (rewrite) return (rewrite(this.#editorOf(node), node.getText()), rewrite)
    const access = memberAccess(node.parent)
    if (access?.object === node) throw stays("member", node, `it uses Zod's .${access.name}`)
    const call = ts.findAncestor(
      node.parent,
      (outer) => ts.isCallOrNewExpression(outer) || (ts.isStatement(outer) && "quit"),
    )
    if (!call || !ts.isCallOrNewExpression(call)) throw stays("unfollowed", node, "it is used as a Zod value")
    const isOwn = !this.values.types && census.inventory.names.resolve(call.expression)?.kind === "declaration"
    const callee = call.expression.getText().replace(/\s+/g, "").slice(-40)
    throw stays(isOwn ? "unchecked" : "library", node, `${callee} needs a Zod schema`)
  }

  /** Zod that neither holds a migrated schema nor passes through the project's own code is left to `migrate`. */
  #isWorthMoving(group: ReadonlyArray<Vertex>): boolean {
    const roles = group.map((one) =>
      this.wrapped.has(one as ts.Node) ? "foreign" : this.graph.roles.get(one as ts.Node),
    )
    if (roles.includes("bridged")) return true
    const isShared = group.some((one) => isPlace(one) && (typeof one === "string" || !ts.isVariableDeclaration(one)))
    return isShared && (roles.includes("built") || !roles.includes("foreign")) && this.values.census.effect.length > 0
  }

  #try(node: ts.Node, isOwn: boolean, work: () => unknown): void {
    if (this.holds.has(node) || this.wrapped.has(node)) return
    try {
      work()
    } catch (error) {
      if (!(error instanceof Stays)) throw error
      const part = isOwn && this.#options.wrapsZod ? this.#partAround(error.node, node) : undefined
      this.#hold(part ?? node, error, isOwn)
    }
  }

  /** The smallest argument within the built schema `root` that holds `fault`, and is not wrapped yet. */
  #partAround(fault: ts.Node | undefined, root: ts.Node): ts.Node | undefined {
    if (!fault || !contains(root, fault)) return undefined
    return ts.findAncestor(fault, (part) => {
      if (part === root) return "quit"
      return this.graph.operands.has(part) && !this.holds.has(part) && !this.wrapped.has(part) && this.#canWrap(part)
    })
  }

  /** With `mayWrap` the cause lies in how the vertex gets its value, and not in what is done with it. */
  #hold(first: Vertex, why: Stays, mayWrap: boolean): void {
    this.holds.set(first, why)
    this.#stay(first, mayWrap)
  }

  #stay(first: Vertex, mayWrap: boolean): void {
    const queue: Array<readonly [Vertex, boolean]> = [[first, mayWrap]]
    for (const [vertex, isFromInput] of queue) {
      if (this.staying.has(vertex)) continue
      const inputs = this.graph.inputsOf(vertex)
      if (isFromInput && this.#canWrap(vertex)) {
        if (!this.wrapped.has(vertex)) for (const input of inputs) queue.push([input, false])
        this.wrapped.add(vertex)
        continue
      }
      this.staying.add(vertex)
      this.wrapped.delete(vertex as ts.Node)
      for (const next of this.graph.neighboursOf(vertex)) queue.push([next, this.graph.inputsOf(next).has(vertex)])
    }
  }

  #canWrap(vertex: Vertex): vertex is ts.Expression {
    if (!this.#options.wrapsZod || isPlace(vertex) || !ts.isExpression(vertex as ts.Node)) return false
    const node = vertex as ts.Expression
    const isReceiver =
      this.graph.operands.has(node) && this.graph.roles.get(node) === "built" && !!memberAccess(node.parent)
    const isTarget = ts.isBinaryExpression(node.parent) && node.parent.left === node
    return !isReceiver && !isTarget && !this.graph.ends.has(node) && unwrap(node) === node && this.values.isSurely(node)
  }

  #editorOf(node: ts.Node): FileEditor {
    return this.#scratch(this.values.census.inventory.project.moduleOf(node))
  }
}

// What keeps a vertex on Zod whatever is linked to it: where it stands, and who else can see it.
import { isTopLevel } from "@zod-to-effect/inventory"
import { isJavaScript, isUnder, memberAccess, ts } from "@zod-to-effect/project"
import { excerpt, stays } from "../causes.ts"
import type { Census, ZodUse } from "../census.ts"
import type { Graph, Vertex } from "../flow/graph.ts"
import type { Values } from "../flow/values.ts"
import { isExcused } from "../guard.ts"
import type { Stays } from "../step.ts"

export interface Limits {
  /** Absolute paths. */
  readonly targets: ReadonlyArray<string>
  readonly removesPublic: boolean
}

const SPIES = new Set(["spyOn", "spy", "stub", "method", "replace", "replaceProperty"])

export class Obstacles {
  readonly #graph: Graph
  readonly #values: Values
  readonly #census: Census
  readonly #limits: Limits
  readonly #spiedOn: ReadonlySet<ts.Node | undefined>

  constructor(graph: Graph, values: Values, limits: Limits) {
    this.#graph = graph
    this.#values = values
    this.#census = values.census
    this.#limits = limits
    this.#spiedOn = new Set(values.census.uses.filter(({ node }) => isPatched(node)).map((use) => use.declaration))
  }

  at(vertex: Vertex): Stays | undefined {
    if (typeof vertex === "string") return undefined
    const module = this.#census.inventory.project.moduleOf(vertex)
    if (module.frozen || module.source.isDeclarationFile || !ts.isExternalModule(module.source))
      return stays("pinned", vertex, "its file is not rewritten")
    if (!isUnder(module.path, this.#limits.targets)) return stays("outside", vertex)
    const use = this.#values.useAt(vertex)
    if (use) return this.#atUse(use)
    // Its callers are not type checked, so one that was missed would go unnoticed.
    if (isJavaScript(module) && ts.isParameter(vertex) && !ts.isCallExpression(vertex.parent.parent))
      return stays("untyped", vertex, "a function in JavaScript takes the schema")
    const unit = this.#census.inventory.unitAt(vertex)
    if (unit && isExcused(unit)) return stays("unmigrated", vertex, "a comment keeps it in Zod")
    if (unit && unit.kind !== "inline" && isTopLevel(vertex) && this.#isForMigrate(vertex))
      return stays("unmigrated", vertex, `${unit.name} is still written in Zod`)
    const isStored = this.#graph.isStored(vertex)
    if (!isPlace(vertex) && !isStored) return undefined
    return this.#values.types ? this.#exposure(vertex) : stays("unchecked", vertex)
  }

  /** A schema that is stored and never read is there for a framework, or for the users of the package. */
  ofGroup(group: ReadonlyArray<Vertex>): Stays | undefined {
    const graph = this.#graph
    const isRead = (one: Vertex): boolean =>
      graph.ends.has(one as ts.Expression) || graph.roles.get(one as ts.Node) === "type"
    const stored = group.some(isRead) ? [] : (group.filter((one) => graph.isStored(one)) as Array<ts.Node>)
    const unread = this.#limits.removesPublic ? undefined : stored[0]
    return unread && stays("unread", unread, "nothing in the project reads it there, so something else may")
  }

  #atUse({ node, effect, alias, declaration, module }: ZodUse): Stays | undefined {
    const { inventory, exposure } = this.#census
    if (inventory.holdsOverride(declaration ?? effect ?? node))
      return stays(
        "overridden",
        node,
        "overrideZod sets a part of its Zod form by hand. Put that check on the Effect schema",
      )
    const imported = alias?.entity.kind === "declaration" ? alias.entity.node : declaration
    if (imported && imported.getSourceFile() !== module.source && exposure.replacementOf(imported))
      return stays("mocked", node, "a mock or another platform's file replaces the schema's module")
    if (declaration && this.#spiedOn.has(declaration))
      return stays("mocked", node, "a test spies on the Zod schema's methods")
    if (alias && ts.isExportAssignment(node.parent))
      return stays("hidden", node, `${excerpt(node)} is its module's default export, and the Effect schema is not`)
    const isCalled = this.#values.isBuilt(node.parent) || ts.isTypeQueryNode(node.parent)
    if (alias && inventory.unitOf(alias)?.kind === "factory" && !isCalled)
      return stays("unfollowed", node, `${excerpt(node)}, the Zod form of a factory, is named and not called`)
    if (!this.#graph.isStored(node)) return undefined
    return this.#values.types ? this.#exposure(node) : stays("unchecked", node)
  }

  /** A named schema that is built from no parameter or field. `migrate` gives it a name and a class, or a reason. */
  #isForMigrate(declaration: ts.Node): boolean {
    const seen = new Set<Vertex>([declaration])
    for (const vertex of seen) {
      if (typeof vertex === "string" || ts.isParameter(vertex)) return false
      for (const input of this.#graph.inputsOf(vertex)) seen.add(input)
    }
    return [...seen].some((vertex) => this.#graph.roles.get(vertex as ts.Node) === "built")
  }

  /** A local variable is seen by no one else. Any other place may show in the declaration that it is a part of. */
  #exposure(node: ts.Node): Stays | undefined {
    const { exposure } = this.#census
    const owner = ownerOf(node)
    const isInBody = ts.findAncestor(node, (outer) => (outer === owner ? "quit" : ts.isBlock(outer))) !== undefined
    const isPrivate = ts.isParameter(node) && ts.getCombinedModifierFlags(node.parent) & ts.ModifierFlags.Private
    if (!owner || isPrivate || (isInBody && !this.#graph.isStored(node))) return undefined
    const name = owner.name?.getText() ?? "it"
    const pin = exposure.pinOf(owner)
    if (pin && (pin.module.frozen || pin.readsAll))
      return stays("pinned", pin.node, `code that cannot be followed may read ${name}`)
    if (this.#limits.removesPublic || !(exposure.isPublic(owner) || exposure.isInPublicType(owner))) return undefined
    return stays("public", owner, `the package's entry exports ${name}, whose callers give or get Zod schemas`)
  }
}

/** The declaration at the top of a file or namespace that `node` is a part of. */
function ownerOf(node: ts.Node): ts.NamedDeclaration | undefined {
  const isOutermost = (outer: ts.Node): boolean =>
    (ts.isVariableDeclaration(outer) || ts.isDeclarationStatement(outer)) && isTopLevel(outer)
  return ts.findAncestor(node, isOutermost) as ts.NamedDeclaration | undefined
}

export function isPlace(vertex: Vertex): boolean {
  return (
    typeof vertex === "string" ||
    ts.isFunctionLike(vertex) ||
    !(ts.isExpression(vertex) || ts.isTypeNode(vertex) || ts.isQualifiedName(vertex))
  )
}

/** `vi.spyOn(schema, "parse")` and its like, or `schema.parse = …`. */
function isPatched(schema: ts.Node): boolean {
  const { parent } = schema
  if (ts.isAssertionExpression(parent) || ts.isParenthesizedExpression(parent)) return isPatched(parent)
  if (ts.isCallExpression(parent)) {
    const name = memberAccess(parent.expression)?.name ?? parent.expression.getText()
    return parent.arguments[0] === schema && SPIES.has(name)
  }
  const outer = parent.parent
  return (
    memberAccess(parent)?.object === schema &&
    ts.isBinaryExpression(outer) &&
    outer.left === parent &&
    outer.operatorToken.kind === ts.SyntaxKind.EqualsToken
  )
}

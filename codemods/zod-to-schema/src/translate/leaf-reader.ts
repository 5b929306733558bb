import { isChange, type Release, type Unit } from "@zod-to-effect/inventory"
import { memberAccess, ts, unwrap } from "@zod-to-effect/project"
import { bridge, call, type Code, sequence, source } from "../model/code.ts"
import { type Facts, factsOfValue, type Model } from "../model/model.ts"
import { keptWith, newReading } from "../model/reading.ts"
import type { Wanted } from "../read/foreign.ts"
import { Reader } from "../read/reader.ts"
import type { Readings } from "../read/readings.ts"
import { excerpt, Kept } from "../reasons.ts"
import type { Host, Leaf } from "./host.ts"
import { having, leafModel } from "./leaves.ts"

/** The facts of origins, by host. One that cannot be read, or is still being read, has none. */
const ORIGINS = new WeakMap<Host, Map<ts.Node, Facts | undefined>>()

/** Reads one expression of a project in which nothing else moves, but for the leaves that its host names. */
export class LeafReader extends Reader {
  readonly #readings: Readings
  readonly #host: Host

  constructor(readings: Readings, node: ts.Expression, host: Host) {
    const module = readings.inventory.project.moduleOf(node)
    super(readings, { kind: "inline", module, node, name: "(inline)" }, newReading())
    this.#readings = readings
    this.#host = host
  }

  read(): Model {
    const node = this.owner.node as ts.Expression
    const kind = this.inventory.classifier.ofExpression(node)
    return this.orWrapped(node, kind === "shape" || kind === "list" ? kind : undefined, () => {
      const model = this.schemaOrShape(node, undefined)
      for (const check of this.reading.checks) check()
      const holder = [...this.reading.plainInputs].find((unit) => this.#readings.holdsClass(unit))
      if (holder)
        throw new Kept("effect-schema", `it needs plain objects, and \`${holder.migratedAs}\` gives class instances`)
      return model
    })
  }

  /** Code that stays Zod gets the Zod form of each leaf in it. */
  override keepInZod(root: ts.Expression): void {
    const visit = (node: ts.Node): void => {
      if (ts.isTypeNode(node)) return
      const leaf = isOperand(node) ? this.#leafAt(node as ts.Expression) : undefined
      if (!leaf) return ts.forEachChild(node, visit)
      if (node === unwrap(root)) throw new Kept("dynamic", `${excerpt(node)} is not what its place asks for`, node)
      const { family, release } = this.#leaf(leaf, node as ts.Expression, undefined, undefined)
      // What is not known to be a schema may be a record or list of them.
      if (!leaf.origins) throw new Kept("dynamic", `it is not known what ${excerpt(node)} holds`, node)
      const derived = call(bridge(release, family === "shape" || family === "list" ? "zodEach" : "zod"), source(node))
      const key = ts.isShorthandPropertyAssignment(node.parent) ? `${node.getText()}: ` : ""
      this.reading.overrides.set(node, sequence(key, derived))
    }
    visit(root)
  }

  override schemaOrShape(node: ts.Expression, release: Release | undefined, wanted?: Wanted): Model {
    const leaf = this.#leafAt(node)
    return leaf ? this.#leaf(leaf, node, wanted, release) : super.schemaOrShape(node, release, wanted)
  }

  override isSchema(node: ts.Expression): boolean {
    return super.isSchema(node) || this.#host.leafAt(unwrap(node)) !== undefined
  }

  override refer(unit: Unit, node: ts.Node): Code {
    if (!unit.migratedAs) throw keptWith(unit, node)
    return super.refer(unit, node)
  }

  override withCastOf(list: ts.Expression | undefined, code: Code): Code {
    const isAny = list && ts.isAsExpression(list) && list.type.kind === ts.SyntaxKind.AnyKeyword
    return isAny ? { kind: "cast", name: "as", code, type: "any" } : code
  }

  /** The host rewrites the Zod types in one that is not itself Zod's. */
  protected override castType(node: ts.TypeNode): Code {
    return this.inventory.types.of(node) ? this.codecType(node) : source(node)
  }

  #leafAt(node: ts.Expression): Leaf | undefined {
    const isBuilt = unwrap(node) !== node || ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node)
    return isBuilt ? undefined : this.#host.leafAt(node)
  }

  #leaf({ origins }: Leaf, node: ts.Expression, wanted: Wanted, given: Release | undefined): Model {
    const all = origins?.map((origin) => this.#factsOf(origin))
    const access = memberAccess(node.parent)
    const member = access?.object === node && !ts.isOptionalChain(node.parent.parent) ? access.name : undefined
    const known = all?.every((facts) => facts !== undefined) ? having(all, member) : undefined
    for (const { release } of known ?? []) this.sameRelease(release, node)
    const model = leafModel(source(node), known, wanted, given ?? this.release)
    const isFilled = (model.family === "shape" || model.family === "list") && this.#isFilledLater(node)
    return isFilled ? leafModel(source(node), undefined, model.family as Wanted, model.release) : model
  }

  #isFilledLater(node: ts.Expression): boolean {
    const entity = this.inventory.names.resolve(node)
    return entity?.kind === "declaration" && this.inventory.usesOf(entity.node).some((use) => isChange(use.node, true))
  }

  #factsOf(origin: ts.Expression): Facts | undefined {
    const known = ORIGINS.get(this.#host) ?? new Map<ts.Node, Facts | undefined>()
    ORIGINS.set(this.#host, known)
    if (known.has(origin)) return known.get(origin)
    known.set(origin, undefined)
    try {
      const reader = new LeafReader(this.#readings, origin, this.#host)
      known.set(origin, factsOfValue(reader.read()))
    } catch (error) {
      if (!(error instanceof Kept)) throw error
    }
    return known.get(origin)
  }
}

/** An expression, and not the name of a member or of a declaration. */
function isOperand(node: ts.Node): boolean {
  const isName = (node.parent as ts.NamedDeclaration).name === node && !ts.isShorthandPropertyAssignment(node.parent)
  return ts.isExpression(node) && !isName
}

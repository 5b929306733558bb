import { isInDecoratedSignature, type Unit } from "@zod-to-effect/inventory"
import { isInType, lookUp, type Reference, ts } from "@zod-to-effect/project"
import type { Decision } from "../decide/plan.ts"
import { suspendedUnit } from "../decide/planner.ts"
import { call, type Code, type Entry, generic, member, schema, sequence, walk } from "../model/code.ts"
import type { PrintContext } from "./context.ts"
import type { Imports } from "./imports.ts"
import type { Resolver } from "./layout.ts"

const SCHEMA_TYPES: Code = { kind: "import", from: "effect", name: "Schema", isType: true }

export interface Replacement {
  readonly start: number
  readonly end: number
  readonly code: Code
  readonly owner?: Unit
}

/** Spells references as the plan has them: in one unit's new code, or with no `decision` in the file's other code. */
export class Spelling implements Resolver {
  readonly #context: PrintContext
  readonly #imports: Imports
  readonly #decision: Decision | undefined
  readonly #overrides: ReadonlyMap<ts.Node, Code>

  constructor(
    context: PrintContext,
    imports: Imports,
    decision?: Decision,
    overrides: ReadonlyMap<ts.Node, Code> = new Map(),
  ) {
    this.#context = context
    this.#imports = imports
    this.#decision = decision
    this.#overrides = overrides
  }

  resolve(code: Parameters<Resolver["resolve"]>[0]): Code {
    switch (code.kind) {
      case "import":
        return this.#imports.fromPackage(code.from, code.name, code.isType ?? false)
      case "reference":
        return this.effectName(code.unit, code.node, false)
      case "mutable": {
        const isMutable = this.#decision?.mutable.has(code) || (code.of === "array" && this.#decision?.mutableArrays)
        if (isMutable) return call(schema(code.of === "array" ? "mutable" : "mutableKey"), code.code)
        return this.#context.marks ? sequence(this.#context.marks.of(code), code.code) : code.code
      }
      case "suspend": {
        const returns = code.returns ?? this.#recursiveType(code)
        return call(schema("suspend"), sequence("()", returns ? sequence(": ", returns) : "", " => ", code.body))
      }
    }
  }

  isMutable(entry: Entry): boolean {
    return this.#decision?.mutable.has(entry) ?? false
  }

  mark(entry: Entry): string {
    return (entry.field !== undefined && this.#context.marks?.of(entry)) || ""
  }

  replacementsIn(root: ts.Node): Array<Replacement> {
    const overridden: Array<Replacement> = []
    const visit = (node: ts.Node): void => {
      const code = this.#overrides.get(node)
      // A dropped type takes its colon with it.
      if (code !== undefined)
        overridden.push({ start: code === "" ? node.pos - 1 : node.getStart(), end: node.end, code })
      else ts.forEachChild(node, visit)
    }
    // An override may be the text of its own node, with other overrides inside.
    const own = this.#overrides.get(root)
    const isOwnText =
      typeof own === "object" && [...walk(own)].some((code) => code.kind === "source" && code.node === root)
    if (isOwnText) ts.forEachChild(root, visit)
    else if (this.#overrides.size > 0) visit(root)
    return this.rewrite(this.#context.inventory.referencesWithin(root), overridden)
  }

  /** `replaced`, with what `references` outside it become. The imports that those still use are kept. */
  rewrite(references: ReadonlyArray<Reference>, replaced: ReadonlyArray<Replacement>): Array<Replacement> {
    const ordered = replaced.toSorted((a, b) => a.start - b.start)
    let next = 0
    const visible = references.filter(({ node }) => {
      while (next < ordered.length && (ordered[next] as Replacement).end < node.end) next++
      return !((ordered[next]?.start ?? Infinity) <= node.getStart())
    })
    const typeUses = visible.flatMap(({ node }) => this.#context.plan.typeUses.get(node) ?? [])
    const swallowed = new Set(typeUses.flatMap(({ node }) => this.#context.inventory.referencesWithin(node)))
    const callers = visible.filter((reference) => !swallowed.has(reference))
    for (const { binding, node } of callers) this.#imports.keep(binding, isInType(node))

    const types = typeUses.map(({ node, side, reference }): Replacement => {
      const owner = this.#context.inventory.unitOf(reference) as Unit
      const name = this.effectName(owner, reference.node, true)
      const isClass =
        side === "Type" &&
        this.#context.plan.decisions.get(owner)?.classId !== undefined &&
        !isInDecoratedSignature(node)
      const inHeritage = (): Code =>
        sequence(SCHEMA_TYPES, `.${side === "Type" ? "Schema" : "Codec"}.${side}<typeof `, name, ">")
      return {
        start: node.getStart(),
        end: node.end,
        owner,
        code: isClass ? name : ts.isTypeReferenceNode(node) ? sequence("typeof ", name, `.${side}`) : inHeritage(),
      }
    })
    return [...replaced, ...types, ...callers.flatMap((reference) => this.#asZodCaller(reference) ?? [])].sort(
      (a, b) => a.start - b.start,
    )
  }

  /** The name of a unit's Effect form, at a place where the user wrote `node` for its Zod form. */
  effectName(unit: Unit, node: ts.Node, isType: boolean): Code {
    const { inventory, plan } = this.#context
    const name = unit.migratedAs ?? plan.decisions.get(unit)?.name ?? unit.name
    const within = inventory.referencesWithin(node)
    const reference = unit.kind === "static" ? within[0] : within.find((candidate) => candidate.node === node)
    const binding = reference?.binding ?? (ts.isIdentifier(node) ? lookUp(node, node.text, "value") : undefined)
    const isSameName = name === unit.name && !(reference?.entity.kind === "declaration" && reference.entity.viaDefault)
    if (isSameName || !ts.isIdentifier(node)) this.#imports.keep(binding, isType)
    if (isSameName) return node.getText()
    if (ts.isIdentifier(node))
      return binding && binding !== unit.node ? this.#imports.beside(binding, unit, name, isType) : name
    const owner = ts.isQualifiedName(node) ? node.left : (node as ts.PropertyAccessExpression).expression
    return member(owner.getText(), name)
  }

  #asZodCaller({ node, entity }: Reference): Replacement | undefined {
    const owner = this.#context.inventory.unitOf({ entity })
    const isRenamed = owner && this.#context.plan.decisions.get(owner)?.zodForm === "static"
    if (!isRenamed || (entity.kind === "declaration" && entity.viaDefault) || ts.isExportSpecifier(node.parent))
      return undefined
    const isShorthand = ts.isShorthandPropertyAssignment(node.parent)
    return { start: node.end, end: node.end, owner, code: isShorthand ? `: ${node.getText()}.zod` : ".zod" }
  }

  #recursiveType(code: Extract<Code, { kind: "suspend" }>): Code | undefined {
    const target = suspendedUnit(code)
    const types = target && this.#decision && this.#context.plan.recursiveTypes(this.#decision.unit, target)
    if (!types) return undefined
    const names = types.units.map((unit) =>
      unit === target ? code.body : (this.#context.plan.decisions.get(unit)?.name ?? unit.name),
    )
    const union = sequence(...names.flatMap((name, index) => (index === 0 ? [name] : [" | ", name])))
    return generic(schema("Codec"), union, ...(types.converts ? ["unknown"] : []))
  }
}

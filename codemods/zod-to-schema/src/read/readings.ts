import {
  effectOf,
  type Inventory,
  isChange,
  isLocal,
  ownerOf,
  type Release,
  statementOf,
  type Unit,
  zodStaticOf,
} from "@zod-to-effect/inventory"
import { contains, isJavaScript, lookUp, memberAccess, ts } from "@zod-to-effect/project"
import type { Facts } from "../model/model.ts"
import { isOrdinary } from "../model/presence.ts"
import { newReading, type Reading } from "../model/reading.ts"
import { Kept, StillReading } from "../reasons.ts"
import { EffectFacts } from "./effect-facts.ts"
import { readFactory } from "./factories.ts"
import { type OtherReadings, Reader } from "./reader.ts"

/** Generated schemas can refer to each other lazily in chains of thousands, which no call stack holds. */
const MAX_UNDER_WAY = 100

export interface ReadOptions {
  readonly convertsInline: boolean
  readonly wrapsZod: boolean
  /** Why a unit stays that reading alone would move. Those that are built from it can then wrap it. */
  readonly stays?: ((unit: Unit) => Kept | undefined) | undefined
}

/** Reads each unit once, on demand, so that a schema is read after those that it is built from. */
export class Readings implements OtherReadings {
  readonly inventory: Inventory
  readonly wrapsZod: boolean
  readonly #options: ReadOptions
  readonly #done = new Map<Unit, Reading>()
  readonly #underWay = new Set<Unit>()
  readonly #effect = new Map<Unit, Facts>()
  /** How many lazy getters are being read. Each can do without a schema that cannot be read yet. */
  #deferrals = 0

  constructor(inventory: Inventory, options: ReadOptions) {
    this.inventory = inventory
    this.wrapsZod = options.wrapsZod
    this.#options = options
  }

  readAll(): void {
    for (const unit of this.inventory.units) if (!unit.migratedAs) this.of(unit)
    for (const reading of this.#done.values()) {
      try {
        for (const check of reading.kept ? [] : reading.checks) check()
      } catch (error) {
        if (!(error instanceof Kept)) throw error
        reading.kept ??= error
      }
    }
  }

  of(unit: Unit): Reading {
    const known = this.#done.get(unit)
    if (known) return known
    const reading = newReading()
    this.#underWay.add(unit)
    try {
      this.#read(unit, reading)
    } catch (error) {
      if (error instanceof StillReading && this.#deferrals > 0) throw error
      if (!(error instanceof Kept) && !(error instanceof RangeError)) throw error
      reading.kept = error instanceof Kept ? error : new Kept("dynamic", "it is nested too deeply to read")
    } finally {
      this.#underWay.delete(unit)
    }
    this.#done.set(unit, reading)
    return reading
  }

  /** The reading of `unit`, or nothing if it is under way, or needs one that is and `mayWait` allows that. */
  peek(unit: Unit, mayWait: boolean): Reading | undefined {
    if (this.#underWay.has(unit)) return undefined
    if (mayWait && this.#underWay.size >= MAX_UNDER_WAY && !this.#done.has(unit)) return undefined
    if (!mayWait) return this.of(unit)
    this.#deferrals++
    try {
      return this.of(unit)
    } catch (error) {
      if (error instanceof StillReading) return undefined
      throw error
    } finally {
      this.#deferrals--
    }
  }

  /** Stands for a schema that cannot be read yet, and keeps `reading` if it turns out not to be an ordinary one. */
  pending(unit: Unit, reading: Reading, release: Release, node: ts.Node): Facts {
    const settled = (): Facts | undefined => this.#done.get(unit)?.model
    reading.checks.push(() => {
      const facts = settled()
      if (facts && !isOrdinary(facts))
        throw new Kept("recursion", `\`${unit.name}\` is recursive, and takes undefined`, node)
    })
    return { family: "other", release, presence: { undefined: "rejects", null: "rejects" }, isOpaque: true, settled }
  }

  /** What the Effect form that `unit` already has tells about itself. */
  effectFacts(unit: Unit, release: Release): Facts {
    const { names, constants } = this.inventory
    const facts =
      this.#effect.get(unit) ?? new EffectFacts(names, constants, release).ofWhole(effectOf(unit) ?? unit.node)
    this.#effect.set(unit, facts)
    return facts
  }

  holdsClass(unit: Unit): boolean {
    return this.#effect.get(unit)?.holdsClass ?? false
  }

  #read(unit: Unit, reading: Reading): void {
    const obstacle = unit.migratedAs ? undefined : (this.#options.stays?.(unit) ?? this.#obstacle(unit))
    if (obstacle) throw obstacle
    const reader = new Reader(this, unit, reading)
    reading.model = unit.kind === "factory" ? readFactory(reader) : reader.unit()
  }

  #staticObstacle(unit: Unit): Kept | undefined {
    const owner = ownerOf(unit)
    if (!ts.isClassDeclaration(owner) && !zodStaticOf(this.inventory.names, owner)?.site.step)
      return new Kept("hand-written-zod", "it is set with `Object.assign`")
    const isReplaced = this.inventory
      .usesOf(owner)
      .some(({ node }) => memberAccess(node.parent)?.name === "zod" && isChange(node.parent, false))
    return isReplaced ? new Kept("dynamic", "it is changed after it is declared") : undefined
  }

  #obstacle(unit: Unit): Kept | undefined {
    const { module, node } = unit
    const isCommonJs = module.path.endsWith(".cjs") || (isJavaScript(module) && !ts.isExternalModule(module.source))
    if (module.frozen)
      return new Kept(
        "file-kind",
        module.frozen.kind === "component" ? module.frozen.message : "the file does not parse",
      )
    if (isCommonJs) return new Kept("file-kind", "it is in a CommonJS file")
    const statement = ts.findAncestor(node, (ancestor) => ts.isStatement(ancestor)) ?? node
    const marked = unit.kind === "static" ? [node, statementOf(ownerOf(unit))] : [statement]
    if (marked.some((one) => module.text.slice(one.pos, one.getStart()).includes("zod-to-effect-keep")))
      return new Kept("directive", "it is marked to stay")
    if (isLocal(unit) && !this.#options.convertsInline)
      return new Kept(
        "inline",
        unit.kind === "inline" ? "it has no name of its own" : "it is local to a function or block",
      )
    if (unit.kind === "inline") return undefined
    if (unit.kind === "static") return this.#staticObstacle(unit)
    if (ts.getCombinedModifierFlags(node as ts.Declaration) & ts.ModifierFlags.Default)
      return new Kept("unsupported", "it is a default-exported function")
    const change = this.inventory
      .usesOf(node)
      .find((use) => isChange(use.node, unit.kind === "shape" || unit.kind === "list"))
    const isOverloaded =
      ts.isFunctionDeclaration(node) && !contains(statementOf(node), lookUp(node, unit.name, "value") ?? node)
    if (isOverloaded) return new Kept("unsupported", "it is an overloaded function")
    return (
      change &&
      new Kept(
        "dynamic",
        "it is changed after it is declared",
        change.node.getSourceFile() === module.source ? change.node : undefined,
      )
    )
  }
}

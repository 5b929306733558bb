import {
  emitsEs5,
  Exposure,
  hasFixedExports,
  type Inventory,
  isLocal,
  type TypeUse,
  typeUseOf,
  type Unit,
} from "@zod-to-effect/inventory"
import { functionOf, hasExportModifier, isJavaScript, lookUp, type Reference, ts } from "@zod-to-effect/project"
import { type Code, walk } from "../model/code.ts"
import type { Model } from "../model/model.ts"
import type { Readings } from "../read/readings.ts"
import type { Adjustment } from "./fallbacks.ts"
import { Identifiers } from "./identifiers.ts"
import { Namer, type Naming } from "./naming.ts"
import type { Decision, Plan } from "./plan.ts"
import { readThroughCopies } from "./reshaped.ts"
import { closure, select } from "./selection.ts"

export interface PlanOptions {
  readonly style: "class" | "struct"
  readonly inScope: (unit: Unit) => boolean
}

const SILENCER = /\bas (any|unknown)\b|@ts-/

/** Decides the form of each unit. It can plan again and again, as the type check adds adjustments. */
export class Planner {
  readonly exposure: Exposure
  readonly namer: Namer
  readonly #readings: Readings
  readonly #inventory: Inventory
  readonly #options: PlanOptions
  readonly #identifiers: Identifiers

  constructor(readings: Readings, options: PlanOptions) {
    this.#readings = readings
    this.#inventory = readings.inventory
    this.#options = options
    this.#identifiers = new Identifiers(readings.inventory)
    this.exposure = new Exposure(readings.inventory)
    this.namer = new Namer(readings.inventory, this.exposure)
  }

  plan(adjustments: ReadonlyMap<Unit, Adjustment>): Plan {
    const readings = this.#readings
    const { migrating, kept } = select(readings, this, this.#options.inScope, adjustments)
    const units = [...migrating]
    const typeUses = new Map(
      units.flatMap((unit) => this.#typeUses(unit, adjustments.get(unit))).map((use) => [use.reference.node, use]),
    )
    const withZod = this.#withZodCallers(migrating, typeUses, adjustments)
    const plain = closure(
      readings,
      units.flatMap((unit) => [...readings.of(unit).plainInputs]),
    )
    const copied = new Set(units.flatMap((unit) => readThroughCopies(readings, unit)))
    const isTypeExposed = (unit: Unit): boolean =>
      this.exposure.isInPublicType(unit.node) &&
      this.#inventory.usesOf(unit.node).some(({ node }) => typeUses.has(node))
    const mutable = closure(
      readings,
      units.filter((unit) => readings.of(unit).annotation || isTypeExposed(unit)),
    )
    const recursiveTypes = this.#recursion(migrating)
    const namedInCycles = new Set(
      units.flatMap((owner) =>
        suspendedUnits(readings.of(owner).model).flatMap((target) => recursiveTypes(owner, target)?.units ?? []),
      ),
    )
    const derived = closure(readings, withZod.keys())
    const classIds = new Set<string>()

    const decisions = units.map((unit): Decision => {
      const reading = readings.of(unit)
      const adjustment = adjustments.get(unit)
      const naming = this.namer.of(unit) as Naming
      const zodForm = withZod.get(unit)
        ? this.#zodForm(unit, naming.name, adjustment)
        : withZod.has(unit)
          ? "static"
          : "none"
      const isAliasRewritten =
        naming.typeAlias && this.#inventory.referencesWithin(naming.typeAlias).some(({ node }) => typeUses.has(node))
      const isClass =
        !plain.has(unit) &&
        !copied.has(unit) &&
        !adjustment?.struct &&
        !adjustment?.zodTypes &&
        this.#canBeClass(unit, naming, Boolean(isAliasRewritten))
      return {
        unit,
        reading,
        model: reading.model as Model,
        name: unit.kind !== "schema" && zodForm === "none" ? unit.name : naming.name,
        classId: isClass ? this.#identifiers.forClass(unit, naming.name, classIds) : undefined,
        hasOwnRef: unit.kind === "schema" && this.#identifiers.hasOwnRef(reading.model as Model),
        isDerived: derived.has(unit),
        zodForm,
        typeAlias: naming.typeAlias,
        needsInterface: !isClass && namedInCycles.has(unit),
        mutableArrays: mutable.has(unit),
        mutable: adjustment?.mutable ?? new Set(),
      }
    })
    return {
      decisions: new Map(decisions.map((decision) => [decision.unit, decision])),
      kept,
      typeUses,
      recursiveTypes,
    }
  }

  #typeUses(unit: Unit, adjustment: Adjustment | undefined): Array<TypeUse> {
    const { name, typeAlias } = this.namer.of(unit) as Naming
    const isUnchecked = typeAlias && this.exposure.pinOf(typeAlias)?.module.frozen
    if (unit.kind !== "schema" || adjustment?.zodTypes || isUnchecked) return []
    const canName = ({ node, binding, entity }: Reference): boolean => {
      const module = this.#inventory.project.moduleOf(node)
      if (module.frozen || !binding || (entity.kind === "declaration" && entity.viaDefault)) return false
      if (!ts.isIdentifier(node) || binding === unit.node || name === unit.name) return true
      return ts.isImportSpecifier(binding) && !this.namer.isTaken(module, name, unit)
    }
    return this.#inventory
      .usesOf(unit.node)
      .filter(canName)
      .flatMap((reference) => typeUseOf(this.#inventory, reference) ?? [])
  }

  /**
   * Each with whether its old name is still read. A factory that keeps its Zod form calls Zod from its body, which may
   * give more units Zod callers. Another name for a schema needs only that schema's static.
   */
  #withZodCallers(
    migrating: ReadonlySet<Unit>,
    typeUses: ReadonlyMap<ts.Node, TypeUse>,
    adjustments: ReadonlyMap<Unit, Adjustment>,
  ): Map<Unit, boolean> {
    const consumed = new Set([...migrating].flatMap((unit) => [...this.#readings.of(unit).consumed]))
    const isCalled = (unit: Unit): boolean =>
      unit.kind === "inline" ||
      unit.kind === "static" ||
      (this.exposure.isExported(unit) && !this.#movesWhole(unit)) ||
      this.#readings.of(unit).satisfies !== undefined ||
      this.#inventory.usesOf(unit.node).some(({ node }) => !consumed.has(node) && !typeUses.has(node))
    const named = new Set([...migrating].filter(isCalled))
    const called = new Set(named)
    for (const unit of called) {
      const { dependencies, model } = this.#readings.of(unit)
      const isAlias = unit.kind === "schema" && typeof model?.code === "object" && model.code.kind === "reference"
      const keepsBody = this.#zodForm(unit, "", adjustments.get(unit)) === "original"
      if (isAlias || keepsBody)
        for (const dependency of dependencies.keys()) if (migrating.has(dependency)) called.add(dependency)
      if (keepsBody) for (const dependency of dependencies.keys()) named.add(dependency)
    }
    return new Map([...called].map((unit) => [unit, named.has(unit) || unit.kind !== "schema"]))
  }

  /** A second copy of a factory would repeat its casts, so one that only the project can see leaves no unused copy. */
  #movesWhole(unit: Unit): boolean {
    const isSeenElsewhere = this.exposure.isPublic(unit.node) || this.exposure.pinOf(unit.node) !== undefined
    return this.#zodForm(unit, "", undefined) === "original" && !isSeenElsewhere && SILENCER.test(unit.node.getText())
  }

  #zodForm(unit: Unit, name: string, adjustment: Adjustment | undefined): Decision["zodForm"] {
    if (unit.kind !== "factory") return name === unit.name ? "static" : "alias"
    const isDerivable =
      !this.#readings.of(unit).takesSchemas && !functionOf(unit.node)?.typeParameters && !adjustment?.zodTypes
    return isDerivable ? "alias" : "original"
  }

  #canBeClass(unit: Unit, { name, typeAlias }: Naming, isAliasRewritten: boolean): boolean {
    const { node } = unit
    if (this.#options.style !== "class" || unit.kind !== "schema" || isLocal(unit) || !ts.isVariableDeclaration(node))
      return false
    const type = lookUp(node, name, "type")
    const { project } = this.#inventory
    // Turbopack takes `export type { A }` in such a module for a value.
    const needsTypeExport = typeAlias?.name.text === name && hasExportModifier(typeAlias)
    if (
      emitsEs5(project, unit.module) ||
      (needsTypeExport && !this.exposure.isExported(unit) && hasFixedExports(project, unit.module))
    )
      return false
    const isTypeFree = type === undefined || (type === typeAlias && isAliasRewritten)
    const isAlone = (node.parent as ts.VariableDeclarationList).declarations.length === 1
    const hidesGlobalType =
      type === undefined && this.#inventory.referencesIn(unit.module).used.type.has(name) && name === unit.name
    return (
      this.#readings.of(unit).model?.asClass !== undefined &&
      !node.type &&
      isAlone &&
      isTypeFree &&
      !hidesGlobalType &&
      /^[A-Z]/.test(name)
    )
  }

  /** The compiler cannot infer a type through a cycle, so one suspension in it must say what it returns. */
  #recursion(migrating: ReadonlySet<Unit>): Plan["recursiveTypes"] {
    const readings = this.#readings
    const isNamedObject = (unit: Unit): boolean => {
      const naming = migrating.has(unit) ? (this.namer.of(unit) as Naming) : undefined
      const type = naming && lookUp(unit.node, naming.name, "type")
      return (
        naming !== undefined && readings.of(unit).model?.struct !== undefined && (!type || type === naming.typeAlias)
      )
    }
    return (owner, target) => {
      if (
        target.migratedAs ||
        isJavaScript(owner.module) ||
        readings.of(owner).annotation ||
        readings.of(target).annotation
      )
        return undefined
      const reached = closure(readings, [target])
      if (!reached.has(owner)) return undefined
      const { model, dependencies } = readings.of(target)
      const isUnionOfUnits =
        model?.members?.length === dependencies.size &&
        [...dependencies.keys()].every(({ module }) => module === owner.module)
      const units = model?.struct ? [target] : isUnionOfUnits ? [...dependencies.keys()] : []
      const converts = [...reached].some((unit) => unit.migratedAs || readings.of(unit).converts)
      return units.length > 0 && units.every(isNamedObject) ? { units, converts } : undefined
    }
  }
}

export function suspendedUnit(code: Code): Unit | undefined {
  const body = typeof code !== "string" && code.kind === "suspend" && !code.returns ? code.body : undefined
  return typeof body === "object" && body.kind === "reference" ? body.unit : undefined
}

function suspendedUnits(model: Model | undefined): Array<Unit> {
  return model ? [...walk(model.code)].flatMap((code) => suspendedUnit(code) ?? []) : []
}

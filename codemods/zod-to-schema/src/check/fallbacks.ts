// Answers a new type error with the smallest change that may remove it. Types flow along references, so only units that
// the erring statement reaches can be at fault; the error's own words narrow those down.
import { lineOf, type ts } from "@zod-to-effect/project"
import type { Adjustment, Decision, Plan } from "../decide/plan.ts"
import { type Code, walk } from "../model/code.ts"
import type { Unit } from "../model/unit.ts"
import type { Inventory } from "../read/inventory.ts"
import { Kept } from "../reasons.ts"
import type { NewError } from "./new-errors.ts"

interface Suspect {
  readonly decision: Decision
  /** How many references lie between the error and the unit. */
  readonly distance: number
}

type Change = (adjustment: Adjustment) => void

export class Fallbacks {
  readonly adjustments = new Map<Unit, Adjustment>()
  readonly #inventory: Inventory
  /** How many rounds each statement has had an error in. Later rounds reach further, to keep the rounds few. */
  readonly #rounds = new Map<ts.Node, number>()

  constructor(inventory: Inventory) {
    this.#inventory = inventory
  }

  answer(errors: ReadonlyArray<NewError>, plan: Plan): void {
    const statements = new Set(errors.map(({ statement }) => statement))
    for (const statement of statements) this.#rounds.set(statement, (this.#rounds.get(statement) ?? 0) + 1)
    const suspects = new Map([...statements].map((statement) => [statement, this.#suspects([statement], plan)]))
    // All are decided against the same plan, so that one error's answer does not make another's look used up.
    const answers = errors.map((error) => {
      const near = suspects.get(error.statement) ?? []
      const own = error.owner && plan.decisions.get(error.owner)
      const reached = near.length > 0 ? near : this.#suspects([error.module.source], plan)
      const all =
        reached.length > 0 || own
          ? reached
          : [...plan.decisions.values()].map((decision) => ({ decision, distance: 0 }))
      return this.#answer(error, own ? [{ decision: own, distance: -1 }, ...all] : all, plan)
    })
    for (const [unit, change] of answers.flat()) {
      const adjustment = this.adjustments.get(unit) ?? { mutableKeys: new Set<string>() }
      this.adjustments.set(unit, adjustment)
      change(adjustment)
    }
  }

  #answer(error: NewError, suspects: ReadonlyArray<Suspect>, plan: Plan): Array<[Unit, Change]> {
    const { code, message, text } = error
    const round = this.#rounds.get(error.statement) ?? 1
    const apply = (chosen: ReadonlyArray<Suspect>, change: Change): Array<[Unit, Change]> =>
      chosen.map(({ decision }) => [decision.unit, change])
    const where = (test: (decision: Decision) => unknown): Array<Suspect> =>
      suspects.filter(({ decision }) => test(decision))
    const preferring = (chosen: Array<Suspect>, test: (decision: Decision) => unknown): Array<Suspect> => {
      const likely = round > 2 ? [] : chosen.filter(({ decision }) => test(decision))
      return likely.length > 0 ? likely : chosen
    }
    const words = new Set(`${message} ${/^[\w$.?!]+/.exec(text)?.[0] ?? ""}`.match(/[\w$]+/g))
    const isNamed = ({ name }: Decision): boolean => words.has(name)

    const key =
      code === 2540
        ? /'([^']+)'/.exec(message)?.[1]
        : code === 2704
          ? /([\w$]+)["'\]]*\s*(?:[;,)\r\n]|$)/.exec(text)?.[1]
          : undefined
    const owners =
      key === undefined ? [] : where((decision) => !decision.mutableKeys.has(key) && fieldsOf(decision).has(key))
    if (owners.length > 0) return apply(owners, ({ mutableKeys }) => mutableKeys.add(key ?? ""))

    const records =
      code === 2542 && !/\[\]'/.test(message)
        ? where((decision) => !decision.mutableRecords && holds(decision, "record"))
        : []
    if (records.length > 0) return apply(records, (adjustment) => (adjustment.mutableRecords = true))

    const arrays = where((decision) => !decision.mutableArrays && holds(decision, "array"))
    if (arrays.length > 0 && /readonly (\[|.*\[\])|ReadonlyArray/.test(message)) {
      const properties = new Set(
        message.match(/(?<=property '|of ')[\w$.]+(?=' are incompatible)/g)?.flatMap((name) => name.split(".")),
      )
      properties.add(/^[\w$.?!]+/.exec(text)?.[0].split(".").at(-1) ?? "")
      const likely = preferring(arrays, (decision) => [...fieldsOf(decision)].some((name) => properties.has(name)))
      return apply(likely, (adjustment) => (adjustment.mutableArrays = true))
    }

    const classes = where(({ classId }) => classId !== undefined)
    if (classes.length > 0 && /[Ii]ndex signature/.test(message))
      return apply(preferring(classes, isNamed), (adjustment) => (adjustment.struct = true))

    const typed = where(
      (decision) => !this.adjustments.get(decision.unit)?.zodTypes && this.#givesTypes(decision, plan),
    )
    if (typed.length > 0) return apply(preferring(typed, isNamed), (adjustment) => (adjustment.zodTypes = true))
    if (arrays.length + classes.length > 0 && error.owner) {
      return [
        ...apply(arrays, (adjustment) => (adjustment.mutableArrays = true)),
        ...apply(classes, (adjustment) => (adjustment.struct = true)),
      ]
    }

    const nearest = Math.min(...suspects.map(({ distance }) => distance))
    const place = `${error.file.slice(this.#inventory.project.root.length + 1)}:${lineOf(error.module.source, error.statement.getStart())}`
    const kept = new Kept("type-error", `${place}: TS${code}: ${message.split("\n")[0]?.slice(0, 200)}`)
    return apply(
      suspects.filter(({ distance }) => distance <= nearest + Math.max(0, round - 8) ** 2),
      (adjustment) => (adjustment.kept = kept),
    )
  }

  /** Whether other code sees an Effect type where it saw one inferred from this unit's Zod form. */
  #givesTypes({ unit, zodForm }: Decision, plan: Plan): boolean {
    return unit.kind === "factory"
      ? zodForm === "alias"
      : this.#inventory.usesOf(unit.node).some(({ node }) => plan.typeUses.has(node))
  }

  #suspects(roots: ReadonlyArray<ts.Node>, plan: Plan): Array<Suspect> {
    const distances = new Map(roots.map((root) => [root, 0]))
    const suspects: Array<Suspect> = []
    const note = (node: ts.Node, distance: number): void => {
      const unit = this.#inventory.unitAt(node)
      const decision = unit && plan.decisions.get(unit)
      if (decision) suspects.push({ decision, distance })
    }
    for (const [node, distance] of distances) {
      note(node, distance)
      for (const { entity, node: use } of this.#inventory.referencesWithin(node)) {
        if (entity.kind === "declaration" && !distances.has(entity.node)) distances.set(entity.node, distance + 1)
        if (entity.kind !== "external") continue
        // Inline units, and the declaration that the statement itself is, have no reference that leads to them.
        for (let outer = use; outer !== node && outer.parent; outer = outer.parent) {
          if (this.#inventory.unitAt(outer) && !distances.has(outer)) distances.set(outer, distance)
        }
      }
    }
    return suspects
  }
}

function codeOf({ model, reading }: Decision): Array<Exclude<Code, string>> {
  return [model.code, ...reading.overrides.values()].flatMap((code) => [...walk(code)])
}

function holds(decision: Decision, of: "array" | "record"): boolean {
  return codeOf(decision).some((code) => code.kind === "mutable" && code.of === of)
}

function fieldsOf(decision: Decision): Set<string> {
  return new Set(
    codeOf(decision).flatMap((code) =>
      code.kind === "object" ? code.entries.flatMap(({ field }) => field ?? []) : [],
    ),
  )
}

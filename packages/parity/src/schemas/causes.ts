// Splits "one schema admits values that the other does not" into its separate causes, each with a value that shows it.
import { isSameJson, isObject, type Json, own, type Schema } from "../json.ts"
import { closest, variantName } from "./arms.ts"
import { admits, clauseAdmits } from "./admits.ts"
import {
  allowsType,
  asSchema,
  type Clause,
  clausesOf,
  direct,
  isCombined,
  itemOf,
  keysOf,
  literalsOf,
  prefixLength,
  propertyOf,
  requiredOf,
  TooComplex,
} from "./clauses.ts"
import { takesAnyLength } from "./find-array.ts"
import { spareKeys } from "./find-object.ts"
import { idOf, type Type, typeOf, TYPES } from "./keywords.ts"
import { unsentOf } from "./one-way.ts"
import { isRange } from "./ranges.ts"
import { isFound, type Result } from "./search.ts"
import type { Solver } from "./solver.ts"
import { listOf, rangeSummaryOf, summaryOf } from "./summary.ts"

/** What makes the wider schema admit a value that the narrower one rejects. */
export type Change =
  | { readonly kind: "values"; readonly values: string; readonly isSystematic: boolean }
  | { readonly kind: "limits"; readonly wide: string; readonly narrow: string; readonly isSystematic: boolean }
  | { readonly kind: "required" | "forbidden" | "declared"; readonly key: string }
  | { readonly kind: "closed" }

export interface Origin {
  readonly change: Change
  readonly wide: Schema
  readonly narrow: Schema
  /** It only arises since a view has left out a key that is not sent. */
  readonly isUnsent?: boolean
}

export interface Cause {
  /** One object, wherever references lead to the same two schemas. */
  readonly origin: Origin
  readonly path: ReadonlyArray<string>
  /** A whole value that only the wider schema admits. Absent if none was found, and none ruled out. */
  readonly witness: { readonly value: unknown } | undefined
}

/** Makes a cause at the current place. Without `found`, its witness is searched for. */
type Here = (change: Change, found?: Result) => Cause

/** Recursion can combine schemas in more ways than anyone would read about. Past this many clauses, a cause is not split further. */
const MAX_COMBINED = 100

export class Causes {
  readonly #solver: Solver
  readonly #known = new Map<string, ReadonlyArray<Cause> | "open">()
  #cycles = 0
  #combined = 0

  constructor(solver: Solver) {
    this.#solver = solver
  }

  /** Empty only if `narrow` surely admits all that `wide` does. */
  between(wide: Schema, narrow: Schema): ReadonlyArray<Cause> {
    this.#combined = 0
    const causes = this.#of(wide, narrow)
    const result = causes.length > 0 ? "none" : this.#solver.find(wide, [narrow])
    return result === "none" ? causes : [unexplained(wide, narrow, result)]
  }

  #of(givenWide: Schema, givenNarrow: Schema): ReadonlyArray<Cause> {
    const [wide, narrow] = [direct(givenWide), direct(givenNarrow)]
    if (this.#solver.isEvident(wide, narrow)) return []
    const key = `${idOf(wide)} ${idOf(narrow)}`
    const known = this.#known.get(key)
    if (known === "open") this.#cycles++
    if (known) return known === "open" ? [] : known
    const search = (): Result => this.#solver.find(wide, [narrow])
    if (!areParallel(wide, narrow) && search() === "none") return []
    this.#known.set(key, "open")
    let causes: Array<Cause> = []
    try {
      const isMadeUp = isCombined(wide) || isCombined(narrow)
      if (isMadeUp) this.#combined += clausesOf(wide).length + clausesOf(narrow).length
      causes =
        isMadeUp && this.#combined > MAX_COMBINED
          ? [unexplained(wide, narrow, search())]
          : TYPES.flatMap((type) => clausesOf(wide).flatMap((clause) => this.#ofClause(clause, type, wide, narrow)))
    } catch (error) {
      if (!(error instanceof TooComplex)) throw error
    }
    const distinct = [...new Map(causes.toReversed().map((cause) => [cause.origin, cause])).values()].reverse()
    this.#known.set(key, distinct)
    return distinct
  }

  #ofClause(clause: Clause, type: Type, wide: Schema, narrow: Schema): Array<Cause> {
    const { atoms } = clause
    let searched: Result | undefined
    const search = (): Result => (searched ??= this.#solver.findIn(clause, type, [narrow]))
    const here: Here = (change, found = search()) => ({
      origin: { change, wide, narrow },
      path: [],
      witness: isFound(found) ? found : undefined,
    })
    const isComposite = type === "object" || type === "array"
    // The parts of parallel schemas mostly give their own witnesses, which spares the search for a whole one.
    const mayWait = isComposite && allowsType(atoms, type) && areParallel(wide, narrow) && !literalsOf(atoms)
    if (!mayWait && search() === "none") return []
    const lost = literalsOf(atoms)?.filter(
      (value) => typeOf(value) === type && clauseAdmits(clause, value) && !admits(narrow, value),
    )
    if (lost)
      return [
        here({
          kind: "values",
          values: listOf(lost),
          isSystematic: lost.every((value) => value === null || /^(NaN|-?Infinity)$/.test(String(value))),
        }),
      ]

    const rivals = clausesOf(narrow).filter((rival) => allowsType(rival.atoms, type))
    const rival = closest(clause, clausesOf(wide), clausesOf(narrow), type)
    if (!rival) {
      const values = type === "object" ? variantName(atoms) : summaryOf(atoms, type)
      return search() === "none" ? [] : [here({ kind: "values", values, isSystematic: type === "null" })]
    }
    const cycles = this.#cycles
    const inner =
      type === "object"
        ? this.#inObject(clause, rival, here)
        : type === "array"
          ? this.#inArray(clause, rival, here)
          : []
    const shown = inner.filter(({ witness }) =>
      witness
        ? clauseAdmits(clause, witness.value) && !admits(narrow, witness.value)
        : rivals.length === 1 || search() === "unknown",
    )
    if (shown.some(({ witness }) => witness)) return shown
    const result = search()
    if (result === "none") return []
    if (shown.length > 0 || this.#cycles > cycles) return shown
    // Another arm took each small witness. The search has found one that no arm takes.
    const [first] = inner
    const isOneChange = inner.every(({ origin }) => isSameJson(origin.change, first?.origin.change))
    if (first && isOneChange && isFound(result)) return [{ ...first, witness: result }]

    if (type === "number" && rivals.some((one) => one.atoms.some(isRange))) {
      const written = rivals.map((one) => asSchema({ ...one, atoms: one.atoms.filter((atom) => !isRange(atom)) }))
      // A habit, so that giving each integer a format is one finding.
      if (this.#solver.findIn(clause, type, written) === "none")
        return [
          here({
            kind: "limits",
            wide: rangeSummaryOf(atoms),
            narrow: rangeSummaryOf(rival.atoms),
            isSystematic: true,
          }),
        ]
    }
    const narrowed = [...new Set((isComposite ? [rival] : rivals).map((one) => summaryOf(one.atoms, type)))].join(
      " or ",
    )
    const unlimited = narrowed
      .replace(/[≥≤] -?9007199254740991(, )?/g, "")
      .replace(", )", ")")
      .replace(" ()", "")
    if (type === "number" && unlimited === summaryOf(atoms, type))
      return [here({ kind: "values", values: "integers beyond ±2^53", isSystematic: true })]
    const hasPattern = type === "string" && [...atoms, ...rival.atoms].some(({ pattern }) => pattern !== undefined)
    return [here({ kind: "limits", wide: summaryOf(atoms, type), narrow: narrowed, isSystematic: hasPattern })]
  }

  #inObject(clause: Clause, { atoms: rival }: Clause, here: Here): Array<Cause> {
    const { atoms } = clause
    const sample = (more: Json, excluded: Array<Schema> = []): Cause["witness"] => {
      const found = this.#solver.findIn({ ...clause, atoms: [...atoms, more] }, "object", excluded)
      return isFound(found) ? found : undefined
    }
    const bases = new Map<string, Cause["witness"]>()
    const withValue = (key: string, witness: Cause["witness"]): Cause["witness"] => {
      // All required keys share the least object.
      const place = requiredOf(atoms).includes(key) ? "" : `.${key}`
      if (witness && !bases.has(place)) bases.set(place, sample({ required: [key] }))
      const base = witness && bases.get(place)
      return base && { value: { ...(base.value as Json), [key]: witness?.value } }
    }
    const isDeclared = (side: ReadonlyArray<Json>, key: string): boolean =>
      side.some(({ properties }) => own(properties, key) !== undefined)
    const missing = requiredOf(rival).filter((key) => !requiredOf(atoms).includes(key))
    const declared = keysOf([...atoms, ...rival])
    const spare = spareKeys({ atoms, rivals: [rival] }, declared, this.#solver).keys

    const byKey = [...declared, ...spare].flatMap((key): Array<Cause> => {
      const [wide, narrow] = [propertyOf(atoms, key), propertyOf(rival, key)]
      const isSpare = spare.includes(key)
      const isNew =
        !isSpare && !isDeclared(atoms, key) && (wide === true || (isObject(wide) && Object.keys(wide).length === 0))
      if (narrow !== false && !isNew)
        return this.#of(wide, narrow).map((cause) => ({
          ...cause,
          path: [isSpare ? "*" : key, ...cause.path],
          witness: withValue(key, cause.witness),
        }))
      const found = missing.includes(key) && isNew ? "none" : this.#solver.find(wide, [narrow])
      const change: Change = isSpare ? { kind: "closed" } : { kind: narrow === false ? "forbidden" : "declared", key }
      if (found === "none") return []
      const cause = here(change, withValue(key, isFound(found) ? found : undefined) ?? "unknown")
      return [{ ...cause, origin: { ...cause.origin, isUnsent: unsentOf([...atoms, ...rival]).includes(key) } }]
    })
    const byAbsence = missing.flatMap((key) => {
      const witness = sample({ properties: { [key]: false } })
      return witness ? here({ kind: "required", key }, witness) : []
    })
    return [
      ...byAbsence,
      ...byKey,
      ...this.#byLimits(clause, rival, "object", ["minProperties", "maxProperties", "propertyNames"], here),
    ]
  }

  #inArray(clause: Clause, { atoms: rival }: Clause, here: Here): Array<Cause> {
    const prefix = prefixLength([...clause.atoms, ...rival])
    const isOneEnough = prefix === 0 && clause.nots.length === 0 && takesAnyLength(clause.atoms)
    const byItem = Array.from({ length: prefix + 1 }, (_, index) => {
      // The item at `index` is replaced, so an array that needs no others needs no search.
      const base = isOneEnough
        ? { value: [null] }
        : this.#solver.findIn({ ...clause, atoms: [...clause.atoms, { minItems: index + 1 }] }, "array", [])
      if (base === "none") return []
      return this.#of(itemOf(clause.atoms, index), itemOf(rival, index)).map((cause) => ({
        ...cause,
        path: [index === prefix ? "[]" : `[${index}]`, ...cause.path],
        witness:
          cause.witness && isFound(base)
            ? { value: (base.value as Array<unknown>).with(index, cause.witness.value) }
            : undefined,
      }))
    })
    return [...byItem.flat(), ...this.#byLimits(clause, rival, "array", ["minItems", "maxItems", "uniqueItems"], here)]
  }

  #byLimits(
    clause: Clause,
    rival: ReadonlyArray<Json>,
    type: Type,
    keywords: ReadonlyArray<string>,
    here: Here,
  ): Array<Cause> {
    const limits = rival.flatMap((atom) => keywords.flatMap((key) => (key in atom ? { [key]: atom[key] } : [])))
    const found = limits.length > 0 ? this.#solver.findIn(clause, type, [{ allOf: limits }]) : "none"
    const change: Change = {
      kind: "limits",
      wide: summaryOf(clause.atoms, type),
      narrow: summaryOf(rival, type),
      isSystematic: false,
    }
    return found === "none" ? [] : [here(change, found)]
  }
}

/** Both stand in a document, and neither has two arms that take objects, or arrays. */
function areParallel(...schemas: Array<Schema>): boolean {
  try {
    const hasOne = (schema: Schema, type: Type): boolean =>
      clausesOf(schema).filter(({ atoms }) => allowsType(atoms, type)).length <= 1
    return schemas.every((schema) => !isCombined(schema) && hasOne(schema, "object") && hasOne(schema, "array"))
  } catch (error) {
    if (error instanceof TooComplex) return false
    throw error
  }
}

function unexplained(wide: Schema, narrow: Schema, result: Result): Cause {
  const change: Change = { kind: "values", values: "some values", isSystematic: false }
  return { origin: { change, wide, narrow }, path: [], witness: isFound(result) ? result : undefined }
}

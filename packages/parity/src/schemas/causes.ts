// Splits "one schema admits values that the other does not" into its separate causes, each with a value that shows it.
import { canonical, isObject, type Json, own, type Schema } from "../json.ts"
import { closest, variantName } from "./arms.ts"
import { admits, clauseAdmits } from "./admits.ts"
import {
  allowsType,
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
import { spareKeys } from "./find-object.ts"
import { idOf, type Type, typeOf, TYPES } from "./keywords.ts"
import { isFound, type Result } from "./search.ts"
import type { Solver } from "./solver.ts"
import { listOf, summaryOf } from "./summary.ts"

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
}

export interface Cause {
  /** One object, wherever references lead to the same two schemas. */
  readonly origin: Origin
  readonly path: ReadonlyArray<string>
  /** A whole value that only the wider schema admits. Absent if none was found, and none ruled out. */
  readonly witness: { readonly value: unknown } | undefined
}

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
    const result = this.#solver.find(wide, [narrow])
    if (result === "none") return []
    this.#combined = 0
    const causes = this.#of(wide, narrow)
    return causes.length > 0 ? causes : [unexplained(wide, narrow, result)]
  }

  #of(givenWide: Schema, givenNarrow: Schema): ReadonlyArray<Cause> {
    const [wide, narrow] = [direct(givenWide), direct(givenNarrow)]
    const key = `${idOf(wide)} ${idOf(narrow)}`
    const known = this.#known.get(key)
    if (known === "open") this.#cycles++
    if (known) return known === "open" ? [] : known
    const result = this.#solver.find(wide, [narrow])
    if (result === "none") return []
    this.#known.set(key, "open")
    let causes: Array<Cause> = []
    try {
      const isMadeUp = isCombined(wide) || isCombined(narrow)
      if (isMadeUp) this.#combined += clausesOf(wide).length + clausesOf(narrow).length
      causes =
        isMadeUp && this.#combined > MAX_COMBINED
          ? [unexplained(wide, narrow, result)]
          : TYPES.flatMap((type) => clausesOf(wide).flatMap((clause) => this.#ofClause(clause, type, wide, narrow)))
    } catch (error) {
      if (!(error instanceof TooComplex)) throw error
    }
    const distinct = [...new Map(causes.toReversed().map((cause) => [cause.origin, cause])).values()].reverse()
    this.#known.set(key, distinct)
    return distinct
  }

  #ofClause(clause: Clause, type: Type, wide: Schema, narrow: Schema): Array<Cause> {
    const result = this.#solver.findIn(clause, type, [narrow])
    if (result === "none") return []
    const here = (change: Change, witness = isFound(result) ? result : undefined): Cause => ({
      origin: { change, wide, narrow },
      path: [],
      witness,
    })
    const { atoms } = clause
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
    if (!rival)
      return [
        here({
          kind: "values",
          values: type === "object" ? variantName(atoms) : summaryOf(atoms, type),
          isSystematic: type === "null",
        }),
      ]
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
        : rivals.length === 1 || result === "unknown",
    )
    if (shown.length > 0 || this.#cycles > cycles) return shown
    // Another arm took each small witness. The search has found one that no arm takes.
    const [first] = inner
    const isOneChange = inner.every(({ origin }) => canonical(origin.change) === canonical(first?.origin.change))
    if (first && isOneChange && isFound(result)) return [{ ...first, witness: result }]

    const isComposite = type === "object" || type === "array"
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

  #inObject(
    clause: Clause,
    { atoms: rival }: Clause,
    here: (change: Change, witness?: Cause["witness"]) => Cause,
  ): Array<Cause> {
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
      return found === "none" ? [] : [{ ...here(change), witness: withValue(key, isFound(found) ? found : undefined) }]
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

  #inArray(
    clause: Clause,
    { atoms: rival }: Clause,
    here: (change: Change, witness?: Cause["witness"]) => Cause,
  ): Array<Cause> {
    const prefix = prefixLength([...clause.atoms, ...rival])
    const byItem = Array.from({ length: prefix + 1 }, (_, index) => {
      const base = this.#solver.findIn({ ...clause, atoms: [...clause.atoms, { minItems: index + 1 }] }, "array", [])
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
    here: (change: Change, witness?: Cause["witness"]) => Cause,
  ): Array<Cause> {
    const limits = rival.flatMap((atom) => keywords.flatMap((key) => (key in atom ? { [key]: atom[key] } : [])))
    const found = limits.length > 0 ? this.#solver.findIn(clause, type, [{ allOf: limits }]) : "none"
    const change: Change = {
      kind: "limits",
      wide: summaryOf(clause.atoms, type),
      narrow: summaryOf(rival, type),
      isSystematic: false,
    }
    return found === "none" ? [] : [{ ...here(change), witness: isFound(found) ? found : undefined }]
  }
}

function unexplained(wide: Schema, narrow: Schema, result: Result): Cause {
  const change: Change = { kind: "values", values: "some values", isSystematic: false }
  return { origin: { change, wide, narrow }, path: [], witness: isFound(result) ? result : undefined }
}

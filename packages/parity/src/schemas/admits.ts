import { isSameJson, canonical, isObject, type Json, listAt, type Schema } from "../json.ts"
import { type Clause, clausesOf, direct, itemOf, propertyOf } from "./clauses.ts"
import { isTypeOnly, numberAt, typeOf } from "./keywords.ts"
import { matches } from "./patterns.ts"

/** A witness is built around smaller ones, which have been judged already. */
const verdicts = new WeakMap<object, Map<Schema, boolean>>()

/** The search's own quick validator. A witness that is shown has also passed a real one. */
export function admits(schema: Schema, value: unknown): boolean {
  if (typeof schema === "boolean") return schema
  if (isTypeOnly(schema)) return hasKind(schema, value)
  if (typeof value !== "object" || value === null) return decide(schema, value)
  const known = verdicts.get(value) ?? new Map<Schema, boolean>()
  // Many references lead to one component.
  const target = direct(schema)
  if (!known.has(target)) verdicts.set(value, known.set(target, decide(target, value)))
  return known.get(target) as boolean
}

function decide(schema: Schema, value: unknown): boolean {
  return clausesOf(schema).some((clause) => clauseAdmits(clause, value))
}

export function clauseAdmits({ atoms, nots }: Clause, value: unknown): boolean {
  return atomsAdmit(atoms, value) && !nots.some((schema) => admits(schema, value))
}

export function atomsAdmit(atoms: ReadonlyArray<Json>, value: unknown): boolean {
  return atoms.every((atom) => hasKind(atom, value)) && atoms.every((atom) => isWithinBounds(atom, value))
}

function hasKind(atom: Json, value: unknown): boolean {
  const fits = (name: unknown): boolean => name === typeOf(value) || (name === "integer" && Number.isInteger(value))
  const equals = (other: unknown): boolean => isSameJson(other, value)
  return (
    (atom.type === undefined || (Array.isArray(atom.type) ? atom.type.some(fits) : fits(atom.type))) &&
    (!("const" in atom) || equals(atom.const)) &&
    (!Array.isArray(atom.enum) || atom.enum.some(equals))
  )
}

function isWithinBounds(atom: Json, value: unknown): boolean {
  const between = (amount: number, min: string, max: string): boolean =>
    amount >= (numberAt(atom, min) ?? -Infinity) && amount <= (numberAt(atom, max) ?? Infinity)
  if (typeof value === "number") {
    const isInside =
      value > (numberAt(atom, "exclusiveMinimum") ?? -Infinity) &&
      value < (numberAt(atom, "exclusiveMaximum") ?? Infinity)
    const divisor = numberAt(atom, "multipleOf")
    return isInside && between(value, "minimum", "maximum") && (!divisor || Number.isInteger(value / divisor))
  }
  if (typeof value === "string")
    return (
      between(Array.from(value).length, "minLength", "maxLength") &&
      (typeof atom.pattern !== "string" || matches(atom.pattern, value))
    )
  if (Array.isArray(value)) {
    const isUniqueEnough = atom.uniqueItems !== true || new Set(value.map(canonical)).size === value.length
    return (
      between(value.length, "minItems", "maxItems") &&
      isUniqueEnough &&
      value.every((item, index) => admits(itemOf([atom], index), item))
    )
  }
  if (!isObject(value)) return true
  const keys = Object.keys(value)
  const alone = [atom]
  const limitsValues = "properties" in atom || "additionalProperties" in atom || "patternProperties" in atom
  return (
    between(keys.length, "minProperties", "maxProperties") &&
    listAt<string>(atom, "required").every((key) => Object.hasOwn(value, key)) &&
    (atom.propertyNames === undefined || keys.every((key) => admits(atom.propertyNames as Schema, key))) &&
    (!limitsValues || keys.every((key) => admits(propertyOf(alone, key), value[key])))
  )
}

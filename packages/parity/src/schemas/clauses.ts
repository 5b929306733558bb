// A schema as a union of clauses, so that references, allOf, anyOf, oneOf and conditions need no cases elsewhere.
import { targetOf } from "../documents/references.ts"
import { canonical, isObject, type Json, listAt, objectAt, own, type Schema } from "../json.ts"
import { idOf, isConstraint, type Type, typeOf, TYPES } from "./keywords.ts"
import { matches } from "./patterns.ts"

/** The values that pass the own keywords of each atom, and that none of `nots` admits. */
export interface Clause {
  readonly atoms: ReadonlyArray<Json>
  readonly nots: ReadonlyArray<Schema>
}

/** Ends a comparison that would take too long. */
export class TooComplex extends Error {}

/** Schemas whose `oneOf` may match more than once. */
export const readAsAnyOf = new WeakSet<Json>()

const MAX_CLAUSES = 5000
const MAX_PAIRS = 400
const ANYTHING: ReadonlyArray<Clause> = [{ atoms: [], nots: [] }]
const OPAQUE = ["unevaluatedProperties", "unevaluatedItems", "minContains", "maxContains", "$dynamicRef"]
const expanded = new WeakMap<Json, ReadonlyArray<Clause>>()
const conjunctions = new WeakMap<Json, Map<string, Json>>()

export function clausesOf(schema: Schema): ReadonlyArray<Clause> {
  if (!isObject(schema)) return schema === false ? [] : ANYTHING
  let clauses = expanded.get(schema)
  if (!clauses) {
    // A schema that is its own member adds nothing to itself.
    expanded.set(schema, [])
    try {
      clauses = factorsOf(schema).reduce(product, [{ atoms: [schema], nots: [] }])
    } finally {
      expanded.delete(schema)
    }
    expanded.set(schema, clauses)
  }
  return clauses
}

function factorsOf(schema: Json): Array<ReadonlyArray<Clause>> {
  const excluding = (...nots: Array<Schema>): Array<Clause> => [{ atoms: [], nots }]
  const factors = [targetOf(schema) ?? true, ...listAt<Schema>(schema, "allOf")].map(clausesOf)
  if (schema.anyOf) factors.push(listAt<Schema>(schema, "anyOf").flatMap(clausesOf))
  if (schema.oneOf) {
    const arms = listAt<Schema>(schema, "oneOf")
    const rivals = (index: number): Array<Schema> =>
      arms.filter(
        (other, place) => place !== index && !readAsAnyOf.has(schema) && !areDisjoint(arms[index] as Schema, other),
      )
    factors.push(arms.flatMap((arm, index) => product(clausesOf(arm), excluding(...rivals(index)))))
  }
  if (schema.not !== undefined) factors.push(excluding(schema.not as Schema))
  if (schema.if !== undefined) {
    const [test = true, then = true, otherwise = true] = [schema.if, schema.then, schema.else] as Array<
      Schema | undefined
    >
    factors.push([...product(clausesOf(test), clausesOf(then)), ...product(excluding(test), clausesOf(otherwise))])
  }
  if (schema.contains !== undefined && schema.minContains !== 0)
    factors.push(excluding({ type: "array", items: { not: schema.contains } }))
  const dependents = Object.entries(objectAt(schema, "dependentRequired")).map(
    ([key, required]) => [key, { required }] as const,
  )
  for (const [key, then] of [...dependents, ...Object.entries(objectAt(schema, "dependentSchemas"))])
    factors.push([...excluding({ type: "object", required: [key] }), ...clausesOf(then as Schema)])
  return factors
}

function product(left: ReadonlyArray<Clause>, right: ReadonlyArray<Clause>): ReadonlyArray<Clause> {
  if (right === ANYTHING) return left
  if (left.length * right.length > MAX_CLAUSES) throw new TooComplex()
  return left.flatMap((one) =>
    right.map((other) => ({ atoms: [...one.atoms, ...other.atoms], nots: [...one.nots, ...other.nots] })),
  )
}

/** One schema for several that all apply. The same members give the same object. */
export function allOf(schemas: ReadonlyArray<Schema>): Schema {
  if (schemas.includes(false)) return false
  const members = [...new Set(schemas.filter(isObject))]
  const [first] = members
  if (!first || members.length === 1) return first ?? true
  const known = conjunctions.get(first) ?? new Map<string, Json>()
  const key = members.map(idOf).join()
  conjunctions.set(first, known.set(key, known.get(key) ?? { allOf: members }))
  return known.get(key) as Json
}

/** A reference that adds no constraint is its target. */
export function direct(schema: Schema): Schema {
  const target = isObject(schema) ? targetOf(schema) : undefined
  return target !== undefined && Object.keys(schema).every((key) => key === "$ref" || !isConstraint(key))
    ? direct(target)
    : schema
}

/** Whether it has a keyword that the comparison does not follow. */
export function isOpaque(atoms: ReadonlyArray<Json>): boolean {
  return atoms.some((atom) => OPAQUE.some((key) => key in atom))
}

export function allowsType(atoms: ReadonlyArray<Json>, type: Type): boolean {
  const fits = (name: unknown): boolean => name === type || (name === "integer" && type === "number")
  for (const { type: given } of atoms)
    if (given !== undefined && !(Array.isArray(given) ? given.some(fits) : fits(given))) return false
  return literalsOf(atoms)?.some((value) => typeOf(value) === type) ?? true
}

/** The values that it is limited to, if it lists any. */
export function literalsOf(atoms: ReadonlyArray<Json>): Array<unknown> | undefined {
  let values: Array<unknown> | undefined
  const limit = (list: Array<unknown>): void => {
    const texts = values && new Set(list.map(canonical))
    values = values?.filter((value) => texts?.has(canonical(value))) ?? list
  }
  for (const atom of atoms) {
    if (atom.const !== undefined) limit([atom.const])
    if (Array.isArray(atom.enum)) limit(atom.enum)
  }
  return values
}

export function requiredOf(atoms: ReadonlyArray<Json>): Array<string> {
  const keys = new Set<string>()
  for (const { required } of atoms) if (Array.isArray(required)) for (const key of required) keys.add(key)
  return [...keys]
}

export function keysOf(atoms: ReadonlyArray<Json>): Array<string> {
  return [...new Set([...atoms.flatMap((atom) => Object.keys(objectAt(atom, "properties"))), ...requiredOf(atoms)])]
}

/** What the value under `key` must be. */
export function propertyOf(atoms: ReadonlyArray<Json>, key: string): Schema {
  const all: Array<unknown> = []
  for (const { properties, patternProperties, additionalProperties } of atoms) {
    const count = all.length
    const declared = own(properties, key)
    if (declared !== undefined) all.push(declared)
    if (isObject(patternProperties))
      for (const pattern in patternProperties) if (matches(pattern, key)) all.push(patternProperties[pattern])
    if (all.length === count && additionalProperties !== undefined) all.push(additionalProperties)
  }
  return (all.length === 1 ? all[0] : allOf(all as Array<Schema>)) as Schema
}

export function itemOf(atoms: ReadonlyArray<Json>, index: number): Schema {
  return allOf(atoms.map((atom) => (listAt(atom, "prefixItems")[index] ?? atom.items ?? true) as Schema))
}

export function prefixLength(atoms: ReadonlyArray<Json>): number {
  return Math.max(0, ...atoms.map((atom) => listAt(atom, "prefixItems").length))
}

/** A quick test by types, literals and tags. `false` only means that it cannot tell. */
export function areDisjoint(a: Schema, b: Schema, depth = 2): boolean {
  const [left, right] = [clausesOf(direct(a)), clausesOf(direct(b))]
  if (left.length * right.length > MAX_PAIRS) return false
  return left.every((one) =>
    right.every((other) => TYPES.every((type) => areAtomsDisjoint(one.atoms, other.atoms, type, depth))),
  )
}

export function areAtomsDisjoint(a: ReadonlyArray<Json>, b: ReadonlyArray<Json>, type: Type, depth = 2): boolean {
  if (!allowsType([...a, ...b], type)) return true
  return (
    type === "object" &&
    depth > 0 &&
    requiredOf([...a, ...b]).some((key) => areDisjoint(propertyOf(a, key), propertyOf(b, key), depth - 1))
  )
}

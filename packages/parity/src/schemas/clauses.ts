// A schema as a union of clauses, so that references, allOf, anyOf, oneOf and conditions need no cases elsewhere.
import { targetOf } from "../documents/references.ts"
import { canonical, isObject, isSameJson, type Json, listAt, objectAt, own, type Schema } from "../json.ts"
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
const combined = new WeakSet<Json>()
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
  const conjunction = known.get(key) ?? { allOf: members }
  conjunctions.set(first, known.set(key, conjunction))
  combined.add(conjunction)
  return conjunction
}

const APPLICATORS = /^(\$ref|allOf|anyOf|oneOf|not|if|then|else|contains|dependent\w+)$/

const bareAtoms = new WeakMap<Json, Json>()

/** A schema that admits just what the clause does. */
export function asSchema({ atoms, nots }: Clause): Schema {
  const bare = atoms.map((atom) => {
    const own =
      bareAtoms.get(atom) ?? Object.fromEntries(Object.entries(atom).filter(([key]) => !APPLICATORS.test(key)))
    bareAtoms.set(atom, own).set(own, own)
    return own
  })
  return allOf([...bare.filter((atom) => Object.keys(atom).length > 0), ...nots.map((not) => ({ not }))])
}

/** Whether `allOf` made it, so that no document holds it. */
export function isCombined(schema: Schema): boolean {
  return isObject(schema) && combined.has(schema)
}

/** A reference that adds no constraint is its target. */
export function direct(schema: Schema): Schema {
  const target = isObject(schema) && schema.$ref !== undefined ? targetOf(schema) : undefined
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

type Keys = ReadonlyArray<string>

/** Gathers keys without repeats. Mostly one atom has them all, and its list is then made only once. */
function gathering(keysIn: (atom: Json) => Keys): (atoms: ReadonlyArray<Json>) => Keys {
  const known = new WeakMap<Json, Keys>()
  return (atoms) => {
    let all: Keys = []
    for (const atom of atoms) {
      let keys = known.get(atom)
      if (!keys) known.set(atom, (keys = [...new Set(keysIn(atom))]))
      if (all.length === 0) all = keys
      else if (keys.some((key, index) => key !== all[index])) all = [...new Set([...all, ...keys])]
    }
    return all
  }
}

export const requiredOf = gathering((atom) => listAt<string>(atom, "required"))
export const keysOf = gathering((atom) => [...Object.keys(objectAt(atom, "properties")), ...requiredOf([atom])])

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
  return (all.length < 2 ? (all[0] ?? true) : allOf(all as Array<Schema>)) as Schema
}

export function itemOf(atoms: ReadonlyArray<Json>, index: number): Schema {
  return allOf(atoms.map((atom) => (listAt(atom, "prefixItems")[index] ?? atom.items ?? true) as Schema))
}

export function prefixLength(atoms: ReadonlyArray<Json>): number {
  return Math.max(0, ...atoms.map((atom) => listAt(atom, "prefixItems").length))
}

/** A quick test by types, literals and tags. `false` only means that it cannot tell. */
function areDisjoint(a: Schema, b: Schema, depth = 2): boolean {
  if (a === true || b === true || mayBeAlike(a, b)) return false
  const [left, right] = [clausesOf(direct(a)), clausesOf(direct(b))]
  if (left.length * right.length > MAX_PAIRS) return false
  return left.every((one) =>
    right.every((other) => TYPES.every((type) => areAtomsDisjoint(one.atoms, other.atoms, type, depth))),
  )
}

export function areAtomsDisjoint(a: ReadonlyArray<Json>, b: ReadonlyArray<Json>, type: Type, depth = 2): boolean {
  const both = a.concat(b)
  if (!allowsType(both, type)) return true
  return (
    type === "object" &&
    depth > 0 &&
    requiredOf(both).some((key) => areDisjoint(propertyOf(a, key), propertyOf(b, key), depth - 1))
  )
}

/** Two references to one component, or two scalars of one type that list no values. */
function mayBeAlike(a: Schema, b: Schema): boolean {
  if (!isObject(a) || !isObject(b)) return false
  const isBareScalar = ({ type, enum: values, const: value }: Json): boolean =>
    type !== undefined && type !== "object" && !values && value === undefined
  return a.$ref === undefined ? isSameJson(a.type, b.type) && isBareScalar(a) && isBareScalar(b) : a.$ref === b.$ref
}

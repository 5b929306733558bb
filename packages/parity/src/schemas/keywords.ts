import { isObject, type Json, type Schema } from "../json.ts"

const words = (text: string): Set<string> => new Set(text.split(" "))

const ONE = words(
  "items not additionalProperties propertyNames contains if then else unevaluatedProperties unevaluatedItems contentSchema",
)
const MANY = words("allOf anyOf oneOf prefixItems")
const BY_NAME = words("properties patternProperties dependentSchemas $defs definitions")
const SCALAR = words(
  "$ref $dynamicRef type enum const minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength pattern minItems maxItems uniqueItems minContains maxContains required minProperties maxProperties dependentRequired",
)
const NO_CONSTRAINT = words("$defs definitions contentSchema")
const HOLDERS = new Set([...ONE, ...MANY, ...BY_NAME])
const CONSTRAINTS = new Set([...SCALAR, ...HOLDERS].filter((key) => !NO_CONSTRAINT.has(key)))

/** Whether a keyword has a say in which values are admitted. */
export function isConstraint(key: string): boolean {
  return CONSTRAINTS.has(key)
}

/** Whether only its `type` has a say, as for most schemas of a document. Those need no clauses and no search. */
export function isTypeOnly(schema: Schema): schema is Json {
  if (!isObject(schema)) return false
  for (const key in schema) if (key !== "type" && CONSTRAINTS.has(key)) return false
  return true
}

export function holdsSchemas(key: string): boolean {
  return HOLDERS.has(key)
}

export function isList(key: string): boolean {
  return MANY.has(key)
}

export function isKeyedByName(key: string): boolean {
  return BY_NAME.has(key)
}

/** A copy with `change` applied to each direct subschema. */
export function mapSubschemas(schema: Json, change: (inner: Schema) => unknown): Json {
  const copy = { ...schema }
  for (const key in schema) {
    if (!holdsSchemas(key)) continue
    const value = schema[key]
    copy[key] = MANY.has(key)
      ? Array.isArray(value) && value.map((inner) => change(inner))
      : BY_NAME.has(key)
        ? isObject(value) &&
          Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, change(inner as Schema)]))
        : change(value as Schema)
  }
  return copy
}

export function forEachSubschema(schema: Json, visit: (inner: unknown) => void): void {
  for (const key in schema) {
    const value = schema[key]
    if (typeof value !== "object" || value === null) continue
    if (ONE.has(key)) visit(value)
    else if (MANY.has(key) || BY_NAME.has(key)) for (const inner of Object.values(value)) visit(inner)
  }
}

const ids = new WeakMap<Json, number>()
let lastId = 1

export function idOf(schema: Schema): number {
  if (!isObject(schema)) return schema === false ? 0 : 1
  if (!ids.has(schema)) ids.set(schema, ++lastId)
  return ids.get(schema) as number
}

export const TYPES = ["string", "number", "boolean", "object", "array", "null"] as const
export type Type = (typeof TYPES)[number]

const BY_TYPE = {
  string: "minLength maxLength pattern",
  number: "minimum maximum exclusiveMinimum exclusiveMaximum multipleOf",
  object:
    "properties patternProperties additionalProperties unevaluatedProperties propertyNames required minProperties maxProperties dependentRequired dependentSchemas",
  array: "items prefixItems unevaluatedItems contains minContains maxContains minItems maxItems uniqueItems",
}
const LIMITED = new Map(Object.entries(BY_TYPE).flatMap(([type, keys]) => [...words(keys)].map((key) => [key, type])))

/** The one type whose values a keyword limits, if it passes all others. */
export function typeLimitedBy(key: string): Type | undefined {
  return LIMITED.get(key) as Type | undefined
}

export function typeOf(value: unknown): Type {
  return value === null ? "null" : Array.isArray(value) ? "array" : (typeof value as Type)
}

export function numberAt(schema: Json, key: string): number | undefined {
  return typeof schema[key] === "number" ? schema[key] : undefined
}

/** The tightest of a bound among schemas that all apply. */
export function tightest(atoms: ReadonlyArray<Json>, key: string): number {
  const isLower = key.startsWith("min") || key === "exclusiveMinimum"
  let limit = !isLower ? Infinity : key.endsWith("imum") ? -Infinity : 0
  for (const atom of atoms) limit = (isLower ? Math.max : Math.min)(limit, numberAt(atom, key) ?? limit)
  return limit
}

import type * as JsonSchema from "effect/JsonSchema"

export type Json = JsonSchema.JsonSchema
export type Document = JsonSchema.Document<"draft-2020-12">

const ONE = new Set([
  "items",
  "not",
  "additionalProperties",
  "unevaluatedProperties",
  "propertyNames",
  "contentSchema",
  "contains",
])
const MANY = new Set(["allOf", "anyOf", "oneOf", "prefixItems"])
const BY_NAME = new Set(["properties", "patternProperties"])

export function isObject(value: unknown): value is Json {
  return typeof value === "object" && value !== null && !Array.isArray(value)
}

export function mapValues<A, B>(
  record: Readonly<Record<string, A>>,
  change: (value: A, key: string) => B,
): Record<string, B> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]))
}

export function mapDocument(document: Document, change: (schema: Json) => Json): Document {
  return { ...document, schema: change(document.schema), definitions: mapValues(document.definitions, change) }
}

/** Applies `change` to each schema inside `schema`, innermost first, and then to `schema`. */
export function rewrite(schema: Json, change: (schema: Json) => Json): Json {
  const inner = (value: unknown): unknown => (isObject(value) ? rewrite(value, change) : value)
  return change(
    mapValues(schema, (value, key) => {
      if (MANY.has(key) && Array.isArray(value)) return value.map(inner)
      return BY_NAME.has(key) && isObject(value) ? mapValues(value, inner) : ONE.has(key) ? inner(value) : value
    }),
  )
}

import { isObject, type Json, listAt, objectAt } from "../json.ts"
import { isConstraint } from "../schemas/keywords.ts"
import { rangeOf } from "../schemas/ranges.ts"

/** The key under which a schema of OpenAPI 3.0 keeps the limits beside its `$ref`. */
export const IGNORED = "limits beside a $ref"

/** Rewrites one schema of OpenAPI 3.0, or with older spellings, as JSON Schema 2020-12, in place. */
export function upgrade(schema: Json, is30: boolean): void {
  if (is30 && typeof schema.$ref === "string")
    for (const key of Object.keys(schema)) {
      if (key === "$ref" || !isConstraint(key)) continue
      schema[IGNORED] = { ...objectAt(schema, IGNORED), [key]: schema[key] }
      delete schema[key]
    }
  if (typeof schema.exclusiveMinimum === "boolean") asNumber(schema, "exclusiveMinimum", "minimum")
  if (typeof schema.exclusiveMaximum === "boolean") asNumber(schema, "exclusiveMaximum", "maximum")
  if (Array.isArray(schema.items)) {
    schema.prefixItems = schema.items
    schema.items = schema.additionalItems ?? true
    delete schema.additionalItems
  }
  if (isObject(schema.dependencies)) splitDependencies(schema, schema.dependencies)
  if (
    "unevaluatedProperties" in schema &&
    !["$ref", "allOf", "anyOf", "oneOf", "if", "dependentSchemas", "additionalProperties"].some((key) => key in schema)
  ) {
    schema.additionalProperties = schema.unevaluatedProperties
    delete schema.unevaluatedProperties
  }
  if (is30 && schema.nullable !== undefined) {
    if (schema.nullable === true) addNull(schema)
    delete schema.nullable
  }
  const range = schema.format === undefined || (is30 && "$ref" in schema) ? undefined : rangeOf(schema)
  if (range && !listAt(schema, "allOf").includes(range)) schema.allOf = [...listAt(schema, "allOf"), range]
}

function splitDependencies(schema: Json, dependencies: Json): void {
  for (const [key, then] of Object.entries(dependencies)) {
    const keyword = Array.isArray(then) ? "dependentRequired" : "dependentSchemas"
    schema[keyword] = { [key]: then, ...(schema[keyword] as Json | undefined) }
  }
  delete schema.dependencies
}

function addNull(schema: Json): void {
  // By the letter `nullable` only widens a `type` beside it. Around a union or a reference, generators mean it too.
  if (["$ref", "allOf", "anyOf", "oneOf"].some((key) => key in schema)) {
    const inner = Object.fromEntries(
      Object.entries(schema).filter(([key]) => isConstraint(key) || key === "discriminator"),
    )
    for (const key of Object.keys(inner)) delete schema[key]
    schema.anyOf = [inner, { type: "null" }]
  } else if (schema.type !== undefined && !isObject(schema.type)) {
    schema.type = [schema.type, "null"].flat()
  }
}

function asNumber(schema: Json, exclusive: string, bound: string): void {
  if (schema[exclusive] === true && typeof schema[bound] === "number") {
    schema[exclusive] = schema[bound]
    delete schema[bound]
  } else {
    delete schema[exclusive]
  }
}

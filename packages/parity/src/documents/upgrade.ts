import { isObject, type Json } from "../json.ts"
import { isConstraint } from "../schemas/keywords.ts"

/** Rewrites one schema of OpenAPI 3.0, or with older spellings, as JSON Schema 2020-12, in place. */
export function upgrade(schema: Json, is30: boolean): void {
  if (is30 && typeof schema.$ref === "string")
    for (const key of Object.keys(schema)) if (key !== "$ref" && isConstraint(key)) delete schema[key]
  if (typeof schema.exclusiveMinimum === "boolean") asNumber(schema, "exclusiveMinimum", "minimum")
  if (typeof schema.exclusiveMaximum === "boolean") asNumber(schema, "exclusiveMaximum", "maximum")
  if (Array.isArray(schema.items)) {
    schema.prefixItems = schema.items
    schema.items = schema.additionalItems ?? true
  }
  if (
    "unevaluatedProperties" in schema &&
    !["$ref", "allOf", "anyOf", "oneOf", "if", "dependentSchemas", "additionalProperties"].some((key) => key in schema)
  ) {
    schema.additionalProperties = schema.unevaluatedProperties
    delete schema.unevaluatedProperties
  }
  if (schema.nullable === undefined) return
  const isNullable = is30 && schema.nullable === true
  delete schema.nullable
  if (!isNullable) return

  // By the letter `nullable` only widens a `type` beside it. Around a union or a reference, generators mean it too.
  if (["$ref", "allOf", "anyOf", "oneOf"].some((key) => key in schema)) {
    const inner = Object.fromEntries(Object.entries(schema).filter(([key]) => isConstraint(key)))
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

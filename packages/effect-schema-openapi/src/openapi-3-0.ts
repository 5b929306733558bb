// Effect converts from OpenAPI 3.0, and not to it.
import { type Json, rewrite } from "./traversal.ts"

/** Keywords that 3.0 does not have. They stay readable as extensions. */
const LATER = /^(propertyNames|patternProperties|contains|unevaluated\w+|content(Schema|MediaType|Encoding))$/

export function toOpenApi30(schema: Json): Json {
  return rewrite(schema, (node) => withLoneReference(withNullable(withOldKeywords(node))))
}

function withOldKeywords({ const: constant, examples, prefixItems, ...rest }: Json): Json {
  const schema: Json = Object.fromEntries(
    Object.entries(rest).map(([key, value]) => [LATER.test(key) ? `x-${key}` : key, value]),
  )
  if (constant !== undefined) schema.enum = [constant]
  if (Array.isArray(examples) && examples.length > 0) schema.example ??= examples[0]
  for (const [exclusive, bound, tighter] of [
    ["exclusiveMinimum", "minimum", Math.max],
    ["exclusiveMaximum", "maximum", Math.min],
  ] as const) {
    const limit = schema[exclusive]
    if (typeof limit !== "number") continue
    schema[bound] = tighter(limit, (schema[bound] as number | undefined) ?? limit)
    if (schema[bound] === limit) schema[exclusive] = true
    else delete schema[exclusive]
  }
  if (schema.items === false) Object.assign(schema, { items: undefined, maxItems: schema.maxItems ?? 0 })
  if (Array.isArray(prefixItems)) {
    const items = [...prefixItems, ...(schema.maxItems === prefixItems.length ? [] : [schema.items ?? {}])]
    const distinct = [...new Map(items.map((item) => [JSON.stringify(item), item])).values()]
    schema.items = distinct.length === 1 ? distinct[0] : { anyOf: distinct }
  }
  return schema.type === "array" ? { ...schema, items: schema.items ?? {} } : schema
}

/** `nullable` only has an effect beside a `type`. Elsewhere null is spelled as an enum. */
function withNullable(schema: Json): Json {
  const { type, anyOf, ...own } = schema
  if (type === "null") return { ...own, enum: [null] }
  const arms = (anyOf ?? []) as Array<Json>
  const others = arms.filter((arm) => JSON.stringify(arm) !== '{"enum":[null]}')
  const [only] = others
  if (!only || others.length !== 1 || arms.length === 1 || only.type === undefined || only.allOf) return schema
  return { ...only, ...(Array.isArray(only.enum) && { enum: [...only.enum, null] }), nullable: true, ...own }
}

function withLoneReference({ $ref, ...siblings }: Json): Json {
  if ($ref === undefined) return siblings
  return Object.keys(siblings).length === 0
    ? { $ref }
    : { ...siblings, allOf: [{ $ref }, ...((siblings.allOf ?? []) as Array<Json>)] }
}

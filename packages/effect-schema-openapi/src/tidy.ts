// Puts the generator's output into the form that a person would have written.
import { KEYWORDS, OVERRIDE, SPARE_NAME } from "./annotations.ts"
import { isObject, type Json } from "./traversal.ts"

/** These apply to the keywords beside them, so moving them would change their meaning. */
const POSITIONAL = ["additionalProperties", "items", "$ref"]

/** `schema`'s own subschemas must be tidy already. */
export function tidy(given: Json): Json {
  const { [KEYWORDS]: keywords, [OVERRIDE]: override, [SPARE_NAME]: _, ...schema } = given
  const result = isObject(override) ? override : withoutUnion(withoutAllOf(schema))
  const { additionalProperties, ...open } = result
  const saysNothing =
    additionalProperties === true || (isObject(additionalProperties) && Object.keys(additionalProperties).length === 0)
  return { ...(saysNothing ? open : result), ...(keywords as Json | undefined) }
}

function withoutAllOf({ allOf, ...own }: Json): Json {
  const merged = { ...own }
  const left = (Array.isArray(allOf) ? (allOf as Array<Json>) : []).filter((member) => {
    const keys = Object.keys(member).filter((key) => key !== "type" || member.type !== merged.type)
    if (keys.join() === "unevaluatedProperties") merged.additionalProperties = member.unevaluatedProperties
    else if (keys.some((key) => key in merged || key === "properties" || POSITIONAL.includes(key)))
      return keys.length > 0
    else Object.assign(merged, member)
    return false
  })
  return left.length > 0 ? { ...merged, allOf: left } : merged
}

function withoutUnion(schema: Json): Json {
  const { anyOf, ...own } = schema
  if (!Array.isArray(anyOf)) return schema
  const arms = (anyOf as Array<Json>).flatMap((arm) =>
    Object.keys(arm).join() === "anyOf" ? (arm.anyOf as Array<Json>) : [arm],
  )
  const isPlainLiteral = (arm: Json): boolean =>
    Array.isArray(arm.enum) && Object.keys(arm).every((key) => key === "enum" || key === "type")
  const literals = arms.filter(isPlainLiteral)
  const types = new Set(literals.map(({ type }) => type))
  const [type] = types
  const grouped = {
    ...(types.size === 1 && type !== undefined && { type }),
    enum: [...new Set(literals.flatMap((arm) => arm.enum))],
  }
  const remaining = arms.flatMap((arm) => (arm === literals[0] ? grouped : isPlainLiteral(arm) ? [] : arm))
  const [only] = remaining
  const fits = only && remaining.length === 1 && Object.keys(only).every((key) => !(key in own))
  return fits ? { ...only, ...own } : { ...own, anyOf: remaining }
}

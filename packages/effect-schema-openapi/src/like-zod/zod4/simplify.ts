// The shorter spellings that Zod gives a finished document from 4.5 on.
import { isObject, type Json } from "../../traversal.ts"

const OBJECT_KEYWORDS = ["type", "properties", "required", "additionalProperties"]

/** Turns a choice among bare types into a list of types. */
export function listTypes(json: Json): void {
  const arms = json.anyOf
  if (!Array.isArray(arms) || arms.length === 0 || json.type !== undefined) return
  const isBare = (arm: unknown): boolean => isObject(arm) && (listTypes(arm), Object.keys(arm).join() === "type")
  if (!arms.every(isBare)) return
  const types = [...new Set(arms.flatMap((arm: Json) => arm.type))]
  delete json.anyOf
  json.type = types.length === 1 ? types[0] : types
}

/** The keys of a record as the strings that they are in JSON. `resolve` follows a reference, once. */
export function asKeyNames(json: Json, resolve: (reference: Json) => Json | undefined): Json {
  const target = json.$ref ? resolve(json) : undefined
  if (json.$ref) {
    const inlined = target && asKeyNames(target, resolve)
    return inlined && inlined !== target ? inlined : json
  }
  let names = json
  for (const key of ["anyOf", "oneOf"]) {
    const arms = (json[key] ?? []) as Array<Json>
    const changed = arms.map((arm) => asKeyNames(arm, resolve))
    if (changed.some((arm) => !arms.includes(arm))) names = { ...names, [key]: changed }
  }
  const types = [names.type].flat()
  const isNumeric = !types.includes("string") && (types.includes("number") || types.includes("integer"))
  const values = (names.enum ?? ("const" in names ? [names.const] : undefined)) as Array<unknown> | undefined
  if (!isNumeric && !values?.some((value) => typeof value === "number")) return names
  const texts = values?.map((value) => (typeof value === "number" ? String(value) : value))
  return {
    ...Object.fromEntries(
      Object.entries(names).filter(([key]) => !/^((exclusiveM|m)(in|ax)imum|multipleOf|format|id)$/.test(key)),
    ),
    ...(texts && (names.enum ? { enum: texts } : { const: texts[0] })),
    ...(isNumeric && { type: "string" }),
    ...(isNumeric && !texts && { pattern: types.includes("number") ? "^-?\\d+(?:\\.\\d+)?$" : "^-?\\d+$" }),
  }
}

/** Writes an intersection of plain objects as one object, or with one union among them as a union of objects. */
export function mergeIntersection(json: Json): void {
  const sides = json.allOf as Array<Json>
  if (OBJECT_KEYWORDS.some((key) => key in json)) return
  const choice = sides.find((side) => Array.isArray(side.oneOf ?? side.anyOf))
  const [keyword = "", ...more] = Object.keys(choice ?? {})
  const others = sides.filter((side) => side !== choice)
  const arms = choice && (choice[keyword] as Array<Json>)
  const objects = more.length > 0 ? [undefined] : (arms?.map((arm) => merged([...others, arm])) ?? [merged(sides)])
  if (objects.includes(undefined)) return
  delete json.allOf
  Object.assign(json, choice ? { [keyword]: objects } : objects[0])
}

function merged(sides: ReadonlyArray<Json>): Json | undefined {
  const isPlain = (side: Json): boolean =>
    side.type === "object" && Object.keys(side).every((key) => OBJECT_KEYWORDS.includes(key))
  if (!sides.every(isPlain)) return undefined
  const fieldsOf = (side: Json): Record<string, Json> => (side.properties ?? {}) as Record<string, Json>
  const restOf = ({ additionalProperties: rest }: Json): Array<Json> =>
    isObject(rest) && Object.keys(rest).length > 0 ? [rest] : []
  const field = (key: string): Json => {
    const all = distinct(
      sides.flatMap((side) => (Object.hasOwn(fieldsOf(side), key) ? [fieldsOf(side)[key] as Json] : restOf(side))),
    )
    return all.length === 1 ? (all[0] as Json) : (merged(all) ?? { allOf: all })
  }
  const keys = new Set(sides.flatMap((side) => Object.keys(fieldsOf(side))))
  const required = [...new Set(sides.flatMap((side) => side.required ?? []))]
  const rests = distinct(sides.flatMap(restOf))
  return {
    type: "object",
    properties: Object.fromEntries([...keys].map((key) => [key, field(key)])),
    ...(required.length > 0 && { required }),
    ...(sides.every((side) => side.additionalProperties === false) && { additionalProperties: false }),
    ...(rests.length > 0 && { additionalProperties: rests.length === 1 ? rests[0] : { allOf: rests } }),
  }
}

function distinct(list: ReadonlyArray<Json>): Array<Json> {
  return [...new Map(list.map((json) => [JSON.stringify(json), json])).values()]
}

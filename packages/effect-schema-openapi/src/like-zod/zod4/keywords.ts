// The keywords that a schema has of its own, before metadata and references.
import type { Json } from "../../traversal.ts"
import type { Part } from "../part.ts"
import { patternOf } from "./patterns.ts"
import { mayBeMissing, valuesOf } from "./presence.ts"
import { lengthKeywords, scalarKeywords } from "./scalars.ts"
import type { Settings } from "./settings.ts"

/** Gives the object that stands for a schema inside this one. It is filled in later. */
export type Embed = (part: Part, ...path: Array<string | number>) => Json

export interface Keywords {
  readonly own: Json
  /** The schema whose keywords a wrapper takes over. */
  readonly base?: Part
}

export function keywordsOf(part: Part, embed: Embed, settings: Settings): Keywords {
  const { io, target, since } = settings
  const over = (base: Part, own: () => Json = () => ({})): Keywords => (embed(base), { own: own(), base })
  switch (part.type) {
    case "array":
      return { own: { ...lengthKeywords(part, "Items", settings), type: "array", items: embed(part.item, "items") } }
    case "tuple":
      return { own: { ...tupleKeywords(part, embed, settings), ...lengthKeywords(part, "Items", settings) } }
    case "object":
      return { own: objectKeywords(part, embed, settings) }
    case "record":
      return { own: recordKeywords(part as Extract<Part, { key: Part }>, embed, settings) }
    case "union":
    case "taggedUnion":
    case "exclusiveUnion": {
      const key = part.type === "union" || !since("4.1.13") ? "anyOf" : "oneOf"
      return { own: { [key]: part.members.map((member, index) => embed(member, key, index)) } }
    }
    case "intersection": {
      const sides = part.members.map((member, index) => embed(member, "allOf", index))
      return { own: { allOf: sides.flatMap((side) => (Object.keys(side).join() === "allOf" ? side.allOf : side)) } }
    }
    case "nullable":
      if (target === "openapi-3.0") return over(part.inner, () => ({ nullable: true }))
      return { own: { anyOf: [embed(part.inner), { type: "null" }] } }
    case "readonly":
      return over(part.inner, () => ({ readOnly: true }))
    case "default":
      return over(part.inner, () => defaultKeyword(part.value(), settings))
    case "catch":
      return over(part.inner, () => fallbackKeyword(part.value, settings))
    case "prefault":
    case "optional":
    case "nonoptional":
    case "effect":
    case "brand":
      return over(part.inner)
    case "pipe":
    case "codec":
      return over(io === "input" && part.from.type !== "transform" ? part.from : part.to)
    case "lazy":
      return over(part.target())
    default:
      return { own: scalarKeywords(part, settings) }
  }
}

export function defaultKeyword(value: unknown, { since, refuse }: Settings): Json {
  let holdsBigInt = false
  const noting = (_: string, one: unknown): unknown => (typeof one === "bigint" ? ((holdsBigInt = true), null) : one)
  const text = JSON.stringify(value, since("4.5") ? noting : undefined)
  if (!holdsBigInt) return { default: JSON.parse(text) }
  refuse("BigInt defaults")
  return {}
}

function fallbackKeyword(value: () => unknown, { since, refuse }: Settings): Json {
  try {
    return { default: value() }
  } catch (cause) {
    if (!since("4.5")) throw new Error("Dynamic catch values are not supported in JSON Schema", { cause })
    refuse("Dynamic catch values")
    return {}
  }
}

function objectKeywords(part: Extract<Part, { type: "object" }>, embed: Embed, { io, since }: Settings): Json {
  const fields = part.fields()
  const properties = Object.fromEntries(fields.map(([key, field]) => [key, embed(field, "properties", key)]))
  const required = fields.filter((field) => !mayBeMissing(field[1], io, since)).map(([key]) => key)
  const object = { type: "object", properties, ...(required.length > 0 && { required }) }
  const rest: Part | string = part.otherKeys === "loose" ? { type: "unknown" } : part.otherKeys
  if (rest === "strip" && io === "input") return object
  const isClosed = typeof rest === "string" || rest.type === "never"
  return { ...object, additionalProperties: isClosed ? false : embed(rest, "additionalProperties") }
}

function recordKeywords(part: Extract<Part, { key: Part }>, embed: Embed, { io, target, since }: Settings): Json {
  const hasNames = since("4.1.5") ? target === "draft-07" || target === "draft-2020-12" : target !== "draft-04"
  const isOmissible = part.isPartial || (io === "input" && since("4.5") && mayBeMissing(part.value, io, since))
  const keys = since("4.3") && !isOmissible ? (valuesOf(part.key) ?? []) : []
  const required = keys.filter((key) => typeof key === "string" || typeof key === "number")
  const formats = part.isLoose && since("4.3.6") ? (part.key.constraints ?? []) : []
  const patterns = formats.flatMap((one) => (one.kind === "format" && patternOf(one, since)) || [])
  const byPattern = (): Json =>
    Object.fromEntries(patterns.map((one) => [one, embed(part.value, "patternProperties", "*")]))
  return {
    type: "object",
    ...(patterns.length > 0
      ? { patternProperties: byPattern() }
      : {
          ...(hasNames && { propertyNames: embed(part.key, "propertyNames") }),
          additionalProperties: embed(part.value, "additionalProperties"),
        }),
    ...(required.length > 0 && { required: since("4.5.4") ? required.map(String) : required }),
  }
}

function tupleKeywords(part: Extract<Part, { type: "tuple" }>, embed: Embed, { io, target, since }: Settings): Json {
  const [listKey, restKey] = target === "draft-2020-12" ? ["prefixItems", "items"] : ["items", "additionalItems"]
  const items = part.items.map((item, index) => embed(item, listKey, index))
  const rest = part.rest && embed(part.rest, restKey)
  const all = rest ? [...items, rest] : items
  // Before 4.5 only OpenAPI 3.0 has a length, in which the rest counts as one item.
  const needed = since("4.5") ? part.items.findLastIndex((item) => !mayBeMissing(item, io, since)) + 1 : all.length
  const length = {
    ...((needed > 0 || !since("4.5")) && { minItems: needed }),
    ...(!rest && { maxItems: items.length }),
  }
  if (target === "openapi-3.0") return { type: "array", items: { anyOf: all }, ...length }
  const list = { type: "array", [listKey]: items }
  if (since("4.5")) return { ...list, [restKey]: rest ?? false, ...length }
  // Before 4.1.5 the rest replaces the items of the earlier drafts.
  return rest ? { ...list, [restKey]: rest, ...(!since("4.1.5") && { items: rest }) } : list
}

// The document that zod-to-json-schema writes for a Zod 3 schema.
import type { Json } from "../../traversal.ts"
import type { Part } from "../part.ts"
import { bareTypeOf, scalarKeywords, shortUnion, type Target } from "./scalars.ts"
import { stringKeywords } from "./strings.ts"

export interface Settings {
  readonly target: Target
  readonly $refStrategy: "root" | "relative" | "none" | "seen"
  readonly effectStrategy: "input" | "any"
  readonly pipeStrategy: "all" | "input" | "output"
  readonly removeAdditionalStrategy: "passthrough" | "strict"
  readonly strictUnions: boolean
  readonly markdownDescription: boolean
}

export const DEFAULTS: Settings = {
  target: "jsonSchema7",
  $refStrategy: "root",
  effectStrategy: "input",
  pipeStrategy: "all",
  removeAdditionalStrategy: "passthrough",
  strictUnions: false,
  markdownDescription: false,
}

type Path = ReadonlyArray<string>
type Of<Type> = Part & { readonly type: Type }

export class Zod3Document {
  readonly #settings: Settings
  readonly #places = new Map<Part, Path>()

  constructor(settings: Settings) {
    this.#settings = settings
  }

  /** `isField` says that the holder's `required` tells whether it is optional. */
  write(part: Part, path: Path, isField = false): Json | undefined {
    const reference = this.#reference(part, path)
    if (reference) return reference
    this.#places.set(part, path)
    const json = this.#keywords(part, path, isField)
    const description = part.metadata?.description
    if (!json || !description) return json
    return { ...json, description, ...(this.#settings.markdownDescription && { markdownDescription: description }) }
  }

  #reference(part: Part, path: Path): Json | undefined {
    const place = this.#places.get(part)
    if (!place) return undefined
    const differsAt = place.findIndex((step, index) => step !== path[index])
    const shared = differsAt === -1 ? place.length : differsAt
    switch (this.#settings.$refStrategy) {
      case "root":
        return { $ref: place.join("/") }
      case "relative":
        return { $ref: [path.length - shared, ...place.slice(shared)].join("/") }
      case "seen":
        return {}
      case "none":
        return differsAt === -1 && place.length < path.length ? {} : undefined
    }
  }

  #keywords(part: Part, path: Path, isField: boolean): Json | undefined {
    const { target, effectStrategy, pipeStrategy, strictUnions } = this.#settings
    const same = (inner: Part): Json | undefined => this.write(inner, path, isField)
    const at = (inner: Part, ...steps: Array<string | number>): Json | undefined =>
      this.write(inner, [...path, ...steps.map(String)])
    const each = (parts: ReadonlyArray<Part>, key: string): Array<Json> =>
      parts.map((one, index) => at(one, key, index)).filter((json) => json !== undefined)
    switch (part.type) {
      case "array":
        return { type: "array", ...(part.item.type !== "any" && { items: at(part.item, "items") }), ...countOf(part) }
      case "set":
        return { type: "array", uniqueItems: true, items: at(part.item, "items"), ...countOf(part) }
      case "tuple": {
        const { length } = part.items
        const list = {
          type: "array",
          minItems: length,
          ...(!part.rest && { maxItems: length }),
          items: each(part.items, "items"),
        }
        return part.rest ? { ...list, additionalItems: at(part.rest, "additionalItems") } : list
      }
      case "map": {
        const items = [part.key, part.value].map((one, index) => at(one, "items", "items", index) ?? {})
        return { type: "array", maxItems: 125, items: { type: "array", items, minItems: 2, maxItems: 2 } }
      }
      case "record":
        return this.#record(part, path)
      case "object":
        return this.#object(part, path)
      case "union":
      case "taggedUnion":
      case "exclusiveUnion": {
        const short = target === "openApi3" ? undefined : shortUnion(part.members)
        const anyOf = short
          ? []
          : each(part.members, "anyOf").filter((arm) => !strictUnions || Object.keys(arm).length > 0)
        return anyOf.length > 0 ? { anyOf } : short
      }
      case "intersection":
        return intersected(each(part.members, "allOf"), target)
      case "optional": {
        if (isField) return same(part.inner)
        const inner = at(part.inner, "anyOf", 1)
        return inner ? { anyOf: [{ not: {} }, inner] } : {}
      }
      case "nullable": {
        const type = bareTypeOf(part.inner)
        if (type) return target === "openApi3" ? { type, nullable: true } : { type: [type, "null"] }
        const inner = target === "openApi3" ? same(part.inner) : at(part.inner, "anyOf", 0)
        if (inner && target === "openApi3") return { ...("$ref" in inner ? { allOf: [inner] } : inner), nullable: true }
        return inner && { anyOf: [inner, { type: "null" }] }
      }
      case "default":
      case "prefault":
        return { ...same(part.inner), default: part.value() }
      case "effect":
        return effectStrategy === "input" ? same(part.inner) : {}
      case "brand":
      case "catch":
      case "readonly":
      case "nonoptional":
        return same(part.inner)
      case "pipe":
      case "codec": {
        if (pipeStrategy !== "all") return same(pipeStrategy === "input" ? part.from : part.to)
        const from = each([part.from], "allOf")
        return { allOf: [...from, ...[at(part.to, "allOf", from.length) ?? []].flat()] }
      }
      case "lazy":
        return same(part.target())
      default:
        return scalarKeywords(part, target)
    }
  }

  #object({ fields, otherKeys }: Of<"object">, path: Path): Json {
    const written = fields().flatMap(([key, field]) => {
      const json = this.write(field, [...path, "properties", key], true)
      return json ? [{ key, json, isRequired: !mayBeMissing(field) }] : []
    })
    const required = written.filter(({ isRequired }) => isRequired).map(({ key }) => key)
    const rest = typeof otherKeys !== "string" && otherKeys.type === "never" ? "strip" : otherKeys
    const additionalProperties =
      typeof rest === "string"
        ? rest === "loose" || (rest === "strip" && this.#settings.removeAdditionalStrategy === "strict")
        : this.write(rest, [...path, "additionalProperties"])
    return {
      type: "object",
      properties: Object.fromEntries(written.map(({ key, json }) => [key, json])),
      ...(required.length > 0 && { required }),
      ...(additionalProperties !== undefined && { additionalProperties }),
    }
  }

  #record({ key, value }: Extract<Part, { key: Part }>, path: Path): Json {
    const isOpenApi = this.#settings.target === "openApi3"
    if (isOpenApi && key.type === "enum") {
      const fields = key.values.map((name) => [name, this.write(value, [...path, "properties", String(name)]) ?? {}])
      return {
        type: "object",
        required: key.values,
        properties: Object.fromEntries(fields),
        additionalProperties: false,
      }
    }
    const record = {
      type: "object",
      additionalProperties: this.write(value, [...path, "additionalProperties"]) ?? true,
    }
    const text = key.type === "brand" ? key.inner : key
    if (key.type === "enum") return { ...record, propertyNames: { enum: key.values } }
    const hasNames = !isOpenApi && text.type === "string" && text.constraints?.length
    return hasNames ? { ...record, propertyNames: stringKeywords(text) } : record
  }
}

function mayBeMissing(field: Part): boolean {
  try {
    return field.takesUndefined?.() === true
  } catch {
    return true
  }
}

/** The last bound of each kind counts, and an exact one over the others. */
function countOf({ constraints = [] }: Part): Json {
  const limits = new Map(constraints.flatMap((one) => ("limit" in one ? [[one.kind, one.limit] as const] : [])))
  return {
    ...(limits.has("min") && { minItems: limits.get("min") }),
    ...(limits.has("max") && { maxItems: limits.get("max") }),
    ...(limits.has("exact") && { minItems: limits.get("exact"), maxItems: limits.get("exact") }),
  }
}

function intersected(sides: ReadonlyArray<Json>, target: Target): Json | undefined {
  const isNested = (side: Json): boolean => side.type !== "string" && "allOf" in side
  const allOf = sides.flatMap((side) => {
    const { additionalProperties, ...open } = side
    return isNested(side) ? side.allOf : additionalProperties === false ? open : side
  })
  const isClosed = (side: Json): boolean =>
    isNested(side) ? "unevaluatedProperties" in side : side.additionalProperties === false
  const closing = target === "jsonSchema2019-09" && sides.every(isClosed) ? { unevaluatedProperties: false } : {}
  return allOf.length > 0 ? { allOf, ...closing } : undefined
}

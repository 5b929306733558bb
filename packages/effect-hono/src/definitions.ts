// The JSON Schemas of a document, and the components that they share.
import type * as JsonSchema from "effect/JsonSchema"
import type * as Schema from "effect/Schema"
import { makeWithDefs } from "effect-schema-openapi"
import { foreign, type Side } from "./contract.ts"
import type { Documentation } from "./documented.ts"

export type Json = JsonSchema.JsonSchema
/** What depends on the document, and not on the endpoint. */
export interface Manner {
  /** Which classes are components: all that are not bridged without a name, or only those that say so. */
  readonly names: "zod" | "given"
  /** It is OpenAPI 3.0, where @hono/zod-openapi does say how long a tuple is. */
  readonly isOld?: boolean
}

const COMPONENTS = "#/components/schemas/"

export interface Members {
  readonly properties: ReadonlyMap<string, Json>
  readonly required: ReadonlyArray<string>
}

export function describe(
  schema: Schema.Top,
  side: Side,
  defs: JsonSchema.Definitions,
  { like, zodBy, tupleLengths = true }: Documentation = {},
  { names, isOld = false }: Manner = { names: "zod" },
): Json {
  const json = foreign.get(schema)?.(like ? "encoded" : side, zodBy)
  if (json) return hoisted(json, defs)
  const options = side === "closed" ? ({ side: "type", onExcessProperty: "error" } as const) : { side }
  return makeWithDefs(schema, {
    ...(like ? { like, tupleLengths: isOld } : { ...options, tupleLengths }),
    defs,
    unrepresentable: "any",
    names,
  })
}

/** Moves the definitions of a standalone JSON Schema into the document's. */
function hoisted(given: Json, defs: JsonSchema.Definitions): Json {
  const { $schema: _, $defs, ...root } = given
  const own = Object.entries(($defs ?? {}) as JsonSchema.Definitions).map(
    ([name, json]) => [`#/$defs/${name}`, name, json] as const,
  )
  const all = JSON.stringify([root, $defs]).includes('"$ref":"#"') ? [...own, ["#", "Recursive", root] as const] : own
  const attempts = new Map<string, number>()
  const nameOf = (name: string): string => name.replace(/[^\w.-]/g, "_") + (attempts.get(name) ?? "")
  const targetFor = (reference: string): string => {
    const name = all.find(([one]) => one === reference)?.[1]
    return name === undefined ? reference.replace("#/$defs/", COMPONENTS) : COMPONENTS + nameOf(name)
  }
  const text = (json: Json): string =>
    JSON.stringify(json, (key, value: unknown) =>
      key === "$ref" && typeof value === "string" ? targetFor(value) : value,
    )
  const clashes = ([, name, json]: (typeof all)[number]): boolean =>
    Object.hasOwn(defs, nameOf(name)) && JSON.stringify(defs[nameOf(name)]) !== text(json)
  // A new name changes the definitions that refer to it, which may then clash in turn.
  for (let one = all.find(clashes); one; one = all.find(clashes)) attempts.set(one[1], (attempts.get(one[1]) ?? 1) + 1)
  for (const [, name, json] of all) defs[nameOf(name)] = JSON.parse(text(json))
  return JSON.parse(text(root))
}

export function targetOf({ $ref }: Json, defs: JsonSchema.Definitions): Json | undefined {
  return typeof $ref === "string" ? defs[$ref.slice(COMPONENTS.length)] : undefined
}

/** The keys of an object, also of one that is put together from others. */
export function membersOf(json: Json, defs: JsonSchema.Definitions, open: ReadonlyArray<Json> = []): Members {
  const each = (parts: unknown): Array<Members> =>
    ((parts ?? []) as Array<Json>).flatMap((part) =>
      open.includes(part) ? [] : membersOf(part, defs, [...open, part]),
    )
  const target = targetOf(json, defs)
  const own: Members = {
    properties: new Map(Object.entries((json.properties ?? {}) as Record<string, Json>)),
    required: (json.required ?? []) as Array<string>,
  }
  const arms = each(json.anyOf ?? json.oneOf)
  const either: Members = {
    properties: joined(arms, "anyOf"),
    required: arms[0]?.required.filter((name) => arms.every(({ required }) => required.includes(name))) ?? [],
  }
  const all = [own, ...each(target && [target]), ...each(json.allOf), either]
  return { properties: joined(all, "allOf"), required: all.flatMap(({ required }) => required) }
}

function joined(parts: ReadonlyArray<Members>, keyword: string): Map<string, Json> {
  const names = new Set(parts.flatMap(({ properties }) => [...properties.keys()]))
  return new Map(
    Array.from(names, (name) => {
      const given = parts.flatMap(({ properties }) => properties.get(name) ?? [])
      const distinct = [...new Map(given.map((json) => [JSON.stringify(json), json])).values()]
      return [name, distinct.length === 1 ? (distinct[0] as Json) : { [keyword]: distinct }]
    }),
  )
}

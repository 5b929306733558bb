// Walks a document by the table of fields, and leaves each field with the type that the table gives it.
import { InputError } from "@zod-to-effect/project/text"
import { brief, isObject, type Json } from "../json.ts"
import { fieldOf, type Shape } from "./fields.ts"

export interface Visitor {
  /** The file's name in errors. */
  readonly name: string
  readonly onSchema: (schema: Json) => void
  /** `holder` has a `$ref`, and stands for something of that shape. */
  readonly onReference: (holder: Json, shape: Shape) => void
}

const LOCATIONS = ["path", "query", "header", "cookie", "querystring"]

/** Examples and links say nothing of what is admitted, so a fault in them does not stop a comparison. */
export function isAside(shape: Shape): boolean {
  return typeof shape === "string"
    ? shape === "example" || shape === "link"
    : isAside("map" in shape ? shape.map : shape.list)
}

/** Mends `part` in place where its meaning is plain, as with `"required": "true"`, and otherwise refuses it. */
export function readStructure(part: Json, partShape: Shape, start: string, visitor: Visitor): void {
  const trail: Array<string | number> = start === "" ? [] : [start]

  function refuse(value: unknown, wanted: string): never {
    throw new InputError(`${visitor.name}: ${trail.join(".")} is ${brief(value)}, not ${wanted}`)
  }

  function readAt(owner: object, key: string | number, shape: Shape): void {
    const value = (owner as Json)[key]
    trail.push(key)
    const meant = read(value, shape)
    trail.pop()
    if (meant !== value) (owner as Json)[key] = meant
  }

  function read(value: unknown, shape: Shape): unknown {
    if (shape === "data") return value
    if (shape === "text") return typeof value === "object" ? refuse(value, "text") : String(value)
    if (shape === "flag") return flagOf(value) ?? refuse(value, "true or false")
    if (shape === "schema") {
      if (isObject(value)) visitor.onSchema(value)
      return isObject(value) || typeof value === "boolean" ? value : isEmpty(value) ? {} : refuse(value, "a schema")
    }
    if (typeof shape === "object" && "list" in shape) {
      const items = Array.isArray(value) ? value : isEmpty(value) ? [] : shape.list === "text" ? [value] : undefined
      const list = (items ?? refuse(value, "a list")).filter((item) => item !== null)
      for (let index = 0; index < list.length; index++) readAt(list, index, shape.list)
      return list
    }
    if (!isObject(value)) return isEmpty(value) ? {} : isAside(shape) ? value : refuse(value, "an object")

    const isReference = typeof value.$ref === "string"
    if (isReference) visitor.onReference(value, shape)
    for (const key in value) {
      if (isReference && key === "$ref") continue
      if (typeof shape === "object") readAt(value, key, shape.map)
      else {
        const inner = fieldOf(shape, key).shape
        if (inner === "data") continue
        // YAML gives null for a key with nothing after it. A status is documented even so.
        if (value[key] === null && shape !== "responses") delete value[key]
        else readAt(value, key, inner)
      }
    }
    if (shape === "parameter" && value.in !== undefined && !LOCATIONS.includes(value.in as string))
      throw new InputError(
        `${visitor.name}: the parameter ${brief(value.name)} is in ${brief(value.in)}, not in path, query, header, cookie or querystring`,
      )
    return value
  }

  read(part, partShape)
}

function flagOf(value: unknown): boolean | undefined {
  if (typeof value === "boolean") return value
  const word = typeof value === "object" ? "" : String(value).toLowerCase()
  return ["true", "yes", "1"].includes(word) ? true : ["false", "no", "0"].includes(word) ? false : undefined
}

/** Some generators write `[]` for an empty map, or `{}` for an empty list. */
function isEmpty(value: unknown): boolean {
  return value === null || (typeof value === "object" && Object.keys(value).length === 0)
}

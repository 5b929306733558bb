// How the parts of a form or a multipart body are written.
import { schemaOf } from "../documents/operations.ts"
import type { Json, Schema } from "../json.ts"
import { allowsType, clausesOf, itemOf, keysOf, propertyOf, TooComplex } from "../schemas/clauses.ts"
import { compareDecided, mapAt, paired } from "./decided.ts"
import { covers, type MediaType, mediaTypeOf, textOf } from "./media-types.ts"
import { compareHeaders } from "./parameters.ts"
import { compareSerialization, sortsOf } from "./serialization.ts"
import { type Direction, type Finding, severityOf, type Values } from "./values.ts"

/** `old` and `now` are Media Type Objects, of a body that is sent as `essence`. */
export function compareEncodings(
  old: Json,
  now: Json,
  essence: string,
  direction: Direction,
  where: string,
  values: Values,
): Array<Finding> {
  const isMultipart = essence.startsWith("multipart/")
  if (!isMultipart && essence !== "application/x-www-form-urlencoded") return []
  const unsettled: Finding = { where, severity: "unproven", message: "the encoding of its parts differs" }
  const comparePart = (name: string, was: Json, is: Json): Array<Finding> => {
    const [before, after] = [partOf(old, name), partOf(now, name)]
    // A part that comes or goes is a change of the schema.
    if ((before === undefined) !== (after === undefined)) return []
    const place = `${where}: ${name}`
    const asField = (encoding: Json, schema?: Schema): Json => ({ ...encoding, name, in: "query", schema })
    const styles = compareSerialization(asField(was, before), asField(is, after), direction, place)
    const common = [
      ...styles,
      ...(isMultipart ? compareHeaders(was, is, direction, place, values) : []),
      ...compareDecided("encoding", was, is, place),
    ]
    const [wasTypes, isTypes] = [typesOf(was, before), typesOf(is, after)]
    const isTyped = was.contentType !== is.contentType
    if (hasStyle(was) !== hasStyle(is)) {
      // Without a style an object is JSON to some readers, and an exploded form to others.
      const mayDiffer = isTyped || sortsOf(before).includes("object")
      return mayDiffer && styles.length === 0 ? [...common, unsettled] : common
    }
    if (!isTyped) return common
    if (!wasTypes || !isTypes) return [...common, unsettled]
    const lacking = (from: Array<MediaType>, to: Array<MediaType>, change: "narrows" | "widens"): Array<Finding> =>
      from
        .filter((type) => !to.some((other) => covers(other, type)))
        .map((type) => ({
          severity: severityOf(direction, change),
          where: place,
          message: `the part "${name}" may ${change === "narrows" ? "no longer" : "now"} be ${textOf(type)}`,
        }))
    return [...common, ...lacking(wasTypes, isTypes, "narrows"), ...lacking(isTypes, wasTypes, "widens")]
  }
  return paired(mapAt(old, "encoding"), mapAt(now, "encoding")).flatMap(([name, was = {}, is = {}]) => {
    try {
      return comparePart(name, was, is)
    } catch (error) {
      if (error instanceof TooComplex) return [unsettled]
      throw error
    }
  })
}

function hasStyle(encoding: Json): boolean {
  return ["style", "explode", "allowReserved"].some((field) => field in encoding)
}

function partOf(media: Json, name: string): Schema | undefined {
  const arms = clausesOf(schemaOf(media))
    .filter(({ atoms }) => keysOf(atoms).includes(name))
    .map(({ atoms }) => propertyOf(atoms, name))
  return arms.length > 1 ? { anyOf: arms } : arms[0]
}

function typesOf({ contentType }: Json, schema: Schema | undefined): Array<MediaType> | undefined {
  const written = (contentType as string | undefined) ?? (schema === undefined ? undefined : defaultTypeOf(schema))
  return written?.split(",").map(mediaTypeOf)
}

/** Nothing, if the schema's arms have different ones. A file for which no type is stated may have any. */
function defaultTypeOf(schema: Schema, isItem = false): string | undefined {
  const types = clausesOf(schema).flatMap(({ atoms }) => {
    const isFile = atoms.some(({ format, contentEncoding, contentMediaType }) =>
      Boolean(format === "binary" || contentEncoding || contentMediaType),
    )
    if (isFile || atoms.every(({ type }) => type === undefined)) return "*/*"
    return [
      ...(allowsType(atoms, "array") ? [isItem ? "application/json" : defaultTypeOf(itemOf(atoms, 0), true)] : []),
      ...(allowsType(atoms, "object") ? ["application/json"] : []),
      ...((["string", "number", "boolean"] as const).some((type) => allowsType(atoms, type)) ? ["text/plain"] : []),
    ]
  })
  return new Set(types).size === 1 ? types[0] : undefined
}

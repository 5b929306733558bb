// Swagger 2 writes a value's schema into its parameter or header, and has parameters for a body and for a form's fields.
import { isObject, type Json } from "../../json.ts"
import { isConstraint } from "../../schemas/keywords.ts"

const IN_SCHEMA = /^(format|default|x-nullable)$/
const FORMS = /^\s*(multipart\/|application\/x-www-form-urlencoded)/i
/** OpenAPI 3 has no style for tabs, and none but commas outside a query. The comparison tells any two names apart. */
const STYLES = new Map([
  ["ssv", "spaceDelimited"],
  ["pipes", "pipeDelimited"],
  ["tsv", "tabDelimited"],
])

/** A parameter in the path, the query or a header, or a header of a response. */
export function convertField(field: Json): Json {
  const { collectionFormat: _, ...rest } = field
  const entries = Object.entries(rest)
  const isSchemas = ([key]: [string, unknown]): boolean =>
    IN_SCHEMA.test(key) || (key !== "required" && isConstraint(key))
  return {
    ...Object.fromEntries(entries.filter((entry) => !isSchemas(entry))),
    ...serializationOf(field),
    // Some generators write a `schema` here too.
    schema: { ...Object.fromEntries(entries.filter(isSchemas)), ...(isObject(field.schema) && field.schema) },
  }
}

function serializationOf(field: Json): Json {
  const formats: Array<string> = []
  for (let list: unknown = field; isObject(list) && String(list.type).toLowerCase() === "array"; list = list.items)
    formats.push(String(list.collectionFormat ?? "csv").toLowerCase())
  const [outer, ...inner] = formats
  if (outer === undefined) return {}
  const plain = field.in === "query" || field.in === "formData" ? "form" : "simple"
  const style = outer === "csv" || outer === "multi" ? plain : (STYLES.get(outer) ?? outer)
  return {
    style: [style, ...(inner.every((one) => one === "csv") ? [] : inner)].join(" of "),
    explode: outer === "multi",
  }
}

export function contentOf(types: ReadonlyArray<string>, media: Json): Json {
  return Object.fromEntries((types.length > 0 ? types : ["application/json"]).map((type) => [type, { ...media }]))
}

export function convertBody(body: Json, consumes: ReadonlyArray<string>): Json {
  const { name: _, in: __, schema, ...rest } = body
  return { ...rest, content: contentOf(consumes, { schema }) }
}

export function convertForm(fields: ReadonlyArray<Json>, consumes: ReadonlyArray<string>): Json {
  const isFile = (field: unknown): boolean =>
    isObject(field) && (field.type === "file" || field.format === "binary" || isFile(field.items))
  const parts = fields.map((field) => {
    const { name, in: _, required, schema, style, explode, allowEmptyValue, ...prose } = convertField(field)
    // A form repeats a key for each item by itself, and files cannot be joined.
    const isPlain = style === undefined || (style === "form" && explode) || isFile(field)
    return {
      name: String(name),
      isRequired: /^(true|yes|1)$/i.test(String(required)),
      schema: { ...(schema as Json), ...prose },
      encoding: { ...(!isPlain && { style, explode }), ...(allowEmptyValue === true && { allowEmptyValue }) },
    }
  })
  const required = parts.filter(({ isRequired }) => isRequired).map(({ name }) => name)
  const properties = Object.fromEntries(parts.map(({ name, schema }) => [name, schema]))
  const encoded = parts.filter(({ encoding }) => Object.keys(encoding).length > 0)
  const stated = consumes.filter((type) => FORMS.test(type))
  const implied = fields.some(isFile) ? "multipart/form-data" : "application/x-www-form-urlencoded"
  return {
    required: required.length > 0,
    content: contentOf(stated.length > 0 ? stated : [implied], {
      schema: { type: "object", properties, required },
      encoding: Object.fromEntries(encoded.map(({ name, encoding }) => [name, encoding])),
    }),
  }
}

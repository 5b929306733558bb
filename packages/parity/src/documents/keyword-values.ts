// A keyword whose value has the wrong type would limit nothing, and a change in it would pass. Such a value is read as it
// is meant, where that is plain. Any other is set aside, and refused once it is found to have changed.
import { InputError } from "@zod-to-effect/project/text"
import { brief, isObject, type Json, listAt, objectAt } from "../json.ts"
import { holdsSchemas, isKeyedByName, isList, typeOf, TYPES } from "../schemas/keywords.ts"
import { isNumericFormat } from "../schemas/ranges.ts"

/** The key under which a schema keeps the keywords that have no plain meaning. */
export const UNREAD = "not read"
/** The key under which a schema keeps the listed values that its `type` rules out. */
export const MISFITS = "a listed value of another type"

const places = new WeakMap<Json, () => string>()

/** `unread` is what some schema has under `UNREAD`. */
export function refuseUnread(unread: Json = {}): never {
  const faults = Object.entries(unread).map(
    ([key, value]) => `"${key}" is ${brief(value)}, and must be ${kindOf(key)?.name}`,
  )
  throw new InputError(`${places.get(unread)?.()}, ${faults.join("; ")}`)
}

/** `read` gives `undefined` for a value that has no plain meaning. */
interface Kind {
  readonly name: string
  read(value: unknown): unknown
}

const TYPE_NAMES = new Set<unknown>([...TYPES, "integer"])

function asNumber(value: unknown): unknown {
  const number = typeof value === "string" && value.trim() !== "" ? Number(value) : value
  return Number.isFinite(number) ? number : undefined
}

function asBoolean(value: unknown): unknown {
  return typeof value === "boolean" ? value : value === "true" ? true : value === "false" ? false : undefined
}

function asText(value: unknown): unknown {
  return typeof value === "object" ? undefined : String(value)
}

/** PHP writes an empty object as `[]`, and YAML reads a key without a value as `null`. */
function isEmpty(value: unknown): boolean {
  return value === null || (Array.isArray(value) && value.length === 0)
}

function asSchema(value: unknown): unknown {
  return isObject(value) ? value : isEmpty(value) ? {} : asBoolean(value)
}

function asTypeName(value: unknown): unknown {
  if (TYPE_NAMES.has(value)) return value
  const name = isObject(value) ? undefined : String(value).toLowerCase()
  return TYPE_NAMES.has(name) ? name : undefined
}

/** Reads each member in place. */
function each<T extends object>(members: T, read: Kind["read"]): T | undefined {
  const values = Array.isArray(members) ? members : Object.values(members)
  for (let index = 0; index < values.length; index++) {
    const meant = read(values[index])
    if (meant === undefined) return undefined
    if (meant !== values[index]) (members as Json)[Object.keys(members)[index] as string] = meant
  }
  return members
}

const listOf =
  (read: Kind["read"]): Kind["read"] =>
  (value) =>
    each(Array.isArray(value) ? value : [value], read)
const mapOf =
  (read: Kind["read"]): Kind["read"] =>
  (value) =>
    isObject(value) ? each(value, read) : isEmpty(value) ? {} : undefined
const oneOrList =
  (read: Kind["read"]): Kind["read"] =>
  (value) =>
    Array.isArray(value) ? each(value, read) : read(value)

function asDiscriminator(value: unknown): unknown {
  // Swagger 2 has only the name.
  if (typeof value === "string") return { propertyName: value }
  if (!isObject(value) || typeof value.propertyName !== "string") return undefined
  const isWhole = mapOf(asText)(value.mapping ?? {}) && typeof (value.defaultMapping ?? "") === "string"
  return isWhole ? value : undefined
}

function asXml(value: unknown): unknown {
  if (!isObject(value)) return isEmpty(value) ? {} : undefined
  for (const key of ["attribute", "wrapped"]) if (key in value) value[key] = asBoolean(value[key]) ?? value[key]
  return value
}

const TABLE: ReadonlyArray<readonly [keywords: string, name: string, read: Kind["read"]]> = [
  [
    "minimum maximum minLength maxLength minItems maxItems minContains maxContains minProperties maxProperties multipleOf",
    "a number",
    asNumber,
  ],
  ["exclusiveMinimum exclusiveMaximum", "a number", (value) => asBoolean(value) ?? asNumber(value)],
  ["uniqueItems nullable readOnly writeOnly", "true or false", asBoolean],
  ["pattern format contentEncoding contentMediaType $ref $dynamicRef", "a string", asText],
  ["type", "a type of JSON Schema", oneOrList(asTypeName)],
  ["enum", "a list", (value) => (Array.isArray(value) ? value : undefined)],
  ["required", "a list of names", (value) => asBoolean(value) ?? listOf(asText)(value)],
  ["dependentRequired", "lists of names by name", mapOf(listOf(asText))],
  ["dependencies", "schemas or lists of names by name", mapOf((value) => asSchema(value) ?? listOf(asText)(value))],
  ["items", "a schema", oneOrList(asSchema)],
  ["additionalItems", "a schema", asSchema],
  ["discriminator", "a propertyName with a mapping of strings", asDiscriminator],
  ["xml", "an object", asXml],
]
const KINDS = new Map(
  TABLE.flatMap(([keywords, name, read]) => keywords.split(" ").map((key) => [key, { name, read }])),
)
const SCHEMA: Kind = { name: "a schema", read: asSchema }
const SCHEMA_LIST: Kind = { name: "a list of schemas", read: listOf(asSchema) }
const SCHEMA_MAP: Kind = { name: "schemas by name", read: mapOf(asSchema) }

function kindOf(key: string): Kind | undefined {
  return (
    KINDS.get(key) ??
    (!holdsSchemas(key) ? undefined : isKeyedByName(key) ? SCHEMA_MAP : isList(key) ? SCHEMA_LIST : SCHEMA)
  )
}

/** Whether it has only a type, prose and the format of a string, as most schemas do. Those need no reading. */
export function isPlain(schema: Json): boolean {
  for (const key in schema) {
    if (key === "description" || key === "example" || key === "title") continue
    const value = schema[key]
    if (
      key === "type" ? !TYPE_NAMES.has(value) : key !== "format" || typeof value !== "string" || isNumericFormat(value)
    )
      return false
  }
  return true
}

/** Gives each keyword of one schema a value of its type, in place. `place` names the schema in a refusal. */
export function mendValues(schema: Json, place: () => string): void {
  // Swagger 2's spellings, which also outlive a conversion.
  if (schema.type === "file") Object.assign(schema, { type: "string", format: "binary" })
  if (schema["x-nullable"] !== undefined) {
    schema.nullable ??= schema["x-nullable"]
    delete schema["x-nullable"]
  }
  for (const key in schema) {
    const kind = kindOf(key)
    if (!kind) continue
    const value = schema[key]
    // Generators write `null` for what is not set.
    const meant = value === null && key !== "type" ? null : kind.read(value)
    if (meant === undefined) {
      schema[UNREAD] = { ...objectAt(schema, UNREAD), [key]: value }
      places.set(schema[UNREAD] as Json, place)
    }
    if (meant === undefined || meant === null) delete schema[key]
    else if (meant !== value) schema[key] = meant
  }
  if (schema.type !== undefined && (schema.enum || schema.const !== undefined)) fitLiterals(schema)
  if (isObject(schema.properties)) liftRequired(schema, schema.properties)
  if (typeof schema.required === "boolean") setAside(schema)
}

const AS_TYPE: Readonly<Record<string, Kind["read"]>> = { string: asText, number: asNumber, boolean: asBoolean }

/** `type: string` with `enum: [1, 2]` admits nothing by the letter, whatever is done to the list. */
function fitLiterals(schema: Json): void {
  const isString = (value: unknown): boolean => typeof value === "string"
  if (schema.type === "string" && !("const" in schema) && listAt(schema, "enum").every(isString)) return
  const types = [schema.type].flat().map((type) => (type === "integer" ? "number" : String(type)))
  const fits = (value: unknown): boolean => value === null || types.includes(typeOf(value))
  const converted = (value: unknown): unknown =>
    types.map((type) => AS_TYPE[type]?.(value)).find((one) => one !== undefined)
  for (const key of ["enum", "const"]) {
    const written = key === "enum" ? listAt(schema, key) : key in schema ? [schema[key]] : []
    if (written.every(fits)) continue
    // Beside values that fit, the others may be meant as ruled out.
    const isAllWrong = written.every((value) => value === null || !fits(value))
    const meant = written.map((value) => (isAllWrong && value !== null ? (converted(value) ?? value) : value))
    if (!meant.every(fits)) schema[MISFITS] = meant.filter((value) => !fits(value))
    if (meant.some((value) => value !== null && fits(value)))
      schema[key] = key === "enum" ? meant.filter(fits) : meant[0]
    else delete schema[key]
  }
}

/** Draft 3 has `required: true` on the property itself. */
function liftRequired(schema: Json, properties: Json): void {
  for (const key in properties) {
    const property = properties[key]
    if (!isObject(property) || asBoolean(property.required) !== true) continue
    delete property.required
    if (typeof schema.required === "boolean") setAside(schema)
    schema.required = [...new Set([...listAt(schema, "required"), key])]
  }
}

/** Away from a property, `required: true` has no name to stand for. It is kept, so that a change in it shows. */
function setAside(schema: Json): void {
  if (schema.required) schema["required: true"] = true
  delete schema.required
}

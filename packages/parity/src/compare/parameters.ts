// Parameters, and the headers of a response or a part.
import { isObject, isSameJson, type Json } from "../json.ts"
import { clausesOf, keysOf, propertyOf, requiredOf, TooComplex } from "../schemas/clauses.ts"
import { isConstraint } from "../schemas/keywords.ts"
import { schemaOf } from "../documents/operations.ts"
import { compareDecided, compareProse, isAlike, mapAt, paired } from "./decided.ts"
import { mediaTypeOf, textOf } from "./media-types.ts"
import { compareSerialization, styleOf } from "./serialization.ts"
import { type Direction, type Finding, severityOf, type Values } from "./values.ts"

type Fields = ReadonlyMap<string, Json>

/** The keywords of an object that says no more than its keys would as parameters. */
const SPREADABLE = new Set(["type", "properties", "required", "additionalProperties", "$ref", "allOf"])

export function compareParameters(old: Fields, now: Fields, direction: Direction, values: Values): Array<Finding> {
  const place = (parameter: Json): string => `${parameter.in} parameter ${parameter.name}`
  const isInQuery = (key: string): boolean => key.startsWith("query")
  const changesQuery =
    old.has("querystring") !== now.has("querystring") && [old, now].every((side) => [...side.keys()].some(isInQuery))
  if (!changesQuery) return compareFields(spread(old, now), spread(now, old), direction, place, values)
  const others = (side: Fields): Fields => new Map([...side].filter(([key]) => !isInQuery(key)))
  return [
    {
      severity: "unproven",
      where: "query",
      message: `the query is ${now.has("querystring") ? "now" : "no longer"} described as one querystring`,
    },
    ...compareFields(others(old), others(now), direction, place, values),
  ]
}

export function compareHeaders(
  old: Json,
  now: Json,
  direction: Direction,
  where: string,
  values: Values,
): Array<Finding> {
  const headersOf = (owner: Json): Fields =>
    new Map(
      [...mapAt(owner, "headers")]
        .map(([name, header]): [string, Json] => [name.toLowerCase(), { ...header, name: name.toLowerCase() }])
        .filter(([name]) => name !== "content-type"),
    )
  return compareFields(headersOf(old), headersOf(now), direction, ({ name }) => `${where} header ${name}`, values)
}

/** An exploded object travels as one parameter for each key. It is read so where the other side lists them singly. */
function spread(side: Fields, other: Fields): Fields {
  return new Map(
    [...side].flatMap(([key, parameter]) => {
      const members = other.has(key) ? [] : membersOf(parameter)
      return members.some(([name]) => other.has(name))
        ? members.filter(([name]) => name === key || !side.has(name))
        : [[key, parameter] as const]
    }),
  )
}

function membersOf(parameter: Json): Array<[string, Json]> {
  if (styleOf(parameter) !== "form, exploded" || !isObject(parameter.schema)) return []
  try {
    const [clause, ...more] = clausesOf(parameter.schema)
    if (!clause || more.length > 0) return []
    const { atoms } = clause
    const required = requiredOf(atoms)
    const saysMore = atoms.some((atom) => Object.keys(atom).some((key) => isConstraint(key) && !SPREADABLE.has(key)))
    if (saysMore || (required.length > 0 && !parameter.required)) return []
    return keysOf(atoms).map((name) => [
      `${parameter.in} ${name}`,
      { ...parameter, name, required: required.includes(name), schema: propertyOf(atoms, name) },
    ])
  } catch (error) {
    if (error instanceof TooComplex) return []
    throw error
  }
}

function compareFields(
  old: Fields,
  now: Fields,
  direction: Direction,
  place: (field: Json) => string,
  values: Values,
): Array<Finding> {
  return paired(old, now).flatMap(([, was, is]): Array<Finding> => {
    if (values.isUnchanged(was, is)) return []
    const field = (was ?? is) as Json
    const where = place(field)
    const isRequired = (one: Json | undefined): boolean => one?.required === true || one?.in === "path"
    const finding = (severity: Finding["severity"], what: string): Finding => ({
      severity,
      where,
      message: `"${field.name}" ${what}`,
    })
    if (!is) return [finding(direction === "request" || isRequired(was) ? "breaking" : "compatible", "is gone")]
    if (!was)
      return [
        isRequired(is)
          ? finding(severityOf(direction, "narrows"), "is new, and required")
          : finding("compatible", "is new"),
      ]

    const findings: Array<Finding> = []
    if (isRequired(was) !== isRequired(is))
      findings.push(
        finding(
          severityOf(direction, isRequired(is) ? "narrows" : "widens"),
          `is ${isRequired(is) ? "now" : "no longer"} required`,
        ),
      )
    const [before, after] = [mediaOf(was), mediaOf(is)]
    const isText = !was.content && !is.content
    const isRetyped = !isSameJson([...before.keys()].sort(), [...after.keys()].sort())
    if (isRetyped)
      findings.push(finding("breaking", `was written as ${styleOf(was)}, and is written as ${styleOf(is)}`))
    else findings.push(...compareSerialization(isText ? was : plain(was), isText ? is : plain(is), direction, where))
    for (const [type, one] of before) {
      const other = after.get(type) ?? [...after.values()][0] ?? {}
      if (!isAlike([one.encoding, one.itemSchema], [other.encoding, other.itemSchema]))
        findings.push(finding("unproven", "has another encoding or itemSchema"))
      findings.push(
        ...values.compare(schemaOf(one), schemaOf(other), direction, where, isText),
        ...compareDecided("mediaType", one, other, where),
      )
    }
    return [
      ...findings,
      ...compareDecided("parameter", was, is, where),
      ...(was.in === "path" || was.in === "querystring" ? compareProse("name", was.name, is.name, where) : []),
    ]
  })
}

/** A field without `content` has one nameless type. */
function mediaOf(field: Json): Map<string, Json> {
  const entries = [...mapAt(field, "content")]
  if (entries.length === 0) return new Map([["", { schema: field.schema }]])
  return new Map(entries.map(([type, media]) => [textOf(mediaTypeOf(type)), { schema: field.schema, ...media }]))
}

/** With `content` a parameter has no style, but may still be sent empty. */
function plain({ name, in: place, allowEmptyValue }: Json): Json {
  return { name, in: place, allowEmptyValue }
}

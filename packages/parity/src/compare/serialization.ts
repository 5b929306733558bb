// How a value is written into a URL, a header or a form: `style`, `explode`, `allowReserved` and `allowEmptyValue`.
import type { Json, Schema } from "../json.ts"
import { allowsType, clausesOf, TooComplex } from "../schemas/clauses.ts"
import type { Type } from "../schemas/keywords.ts"
import { type Direction, type Finding, severityOf } from "./values.ts"

type Sort = "scalar" | "array" | "object"

/** A parameter, a header, or a part of a form with `in: "query"`. */
export function compareSerialization(old: Json, now: Json, direction: Direction, where: string): Array<Finding> {
  const findings: Array<Finding> = []
  const add = (severity: Finding["severity"], what: string): number =>
    findings.push({ severity, where, message: `"${old.name}" ${what}` })
  const [was, is] = [styleOf(old), styleOf(now)]
  if (was !== is) {
    const change = `was written as ${was}, and is written as ${is}`
    const sorts = sortsOf(old.schema as Schema).filter((sort) => sortsOf(now.schema as Schema).includes(sort))
    if (sorts.some((sort) => formOf(old, sort) !== formOf(now, sort))) add("breaking", change)
    // The cookie style does not percent-encode, which shows only in some values.
    else if ((old.style === "cookie") !== (now.style === "cookie")) add("unproven", change)
  }
  const permissions = [
    ["allowReserved", "hold reserved characters unencoded", old.in !== "header" && old.in !== undefined],
    ["allowEmptyValue", "be sent empty", old.in === "query"],
  ] as const
  for (const [field, what, applies] of permissions)
    if (applies && (old[field] === true) !== (now[field] === true))
      add(severityOf(direction, now[field] ? "widens" : "narrows"), `may ${now[field] ? "now" : "no longer"} ${what}`)
  return findings
}

export function styleOf(field: Json): string {
  if (field.content) return Object.keys(field.content).join()
  const { style, isExploded } = settingsOf(field)
  return isExploded ? `${style}, exploded` : style
}

function settingsOf({ style: given, explode, in: place }: Json): { style: string; isExploded: boolean } {
  const style = String(given ?? (place === "query" || place === "cookie" ? "form" : "simple"))
  return { style, isExploded: Boolean(explode ?? (style === "form" || style === "cookie")) && style !== "deepObject" }
}

/** Equal for two settings that write every value of that sort alike. */
function formOf(field: Json, sort: Sort): string {
  const { style, isExploded } = settingsOf(field)
  if (sort === "scalar") return style === "label" || style === "matrix" ? style : "plain"
  if (sort === "array" && style === "simple") return style
  if (style === "cookie" && !isExploded) return "form false"
  return `${isExploded && style.endsWith("Delimited") ? "form" : style} ${isExploded}`
}

export function sortsOf(schema: Schema = true): Array<Sort> {
  try {
    const may = (...types: Array<Type>): boolean =>
      clausesOf(schema).some(({ atoms }) => types.some((type) => allowsType(atoms, type)))
    return (["scalar", "array", "object"] as const).filter((sort) =>
      sort === "scalar" ? may("string", "number", "boolean") : may(sort),
    )
  } catch (error) {
    if (error instanceof TooComplex) return ["scalar", "array", "object"]
    throw error
  }
}

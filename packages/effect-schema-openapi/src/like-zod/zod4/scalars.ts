// The keywords of the schemas that hold no other.
import type { Json } from "../../traversal.ts"
import type { Format, Part } from "../part.ts"
import { boundsOf } from "./bounds.ts"
import { keywordOf, patternOf } from "./patterns.ts"
import { isEarliest, isEarly, type Settings } from "./settings.ts"

const REFUSED: Readonly<Record<string, string>> = {
  bigint: "BigInt",
  symbol: "Symbols",
  undefined: "Undefined",
  void: "Void",
  date: "Date",
  nan: "NaN",
  custom: "Custom types",
  function: "Function types",
  transform: "Transforms",
  map: "Map",
  set: "Set",
}

export function scalarKeywords(part: Part, settings: Settings): Json {
  switch (part.type) {
    case "string":
      return stringKeywords(part, settings)
    case "number":
      return numberKeywords(part, settings)
    case "boolean":
      return { type: "boolean" }
    case "null":
      return settings.target === "openapi-3.0" ? { type: "string", nullable: true, enum: [null] } : { type: "null" }
    case "never":
      return { not: {} }
    case "template":
      return { type: "string", pattern: part.pattern }
    case "file":
      return fileKeywords(part, settings)
    case "literal":
    case "enum":
    case "nativeEnum":
      return listKeywords(part.values, part.type === "literal", settings)
  }
  const what = REFUSED[part.type]
  if (what) settings.refuse(what)
  return {}
}

export function lengthKeywords(part: Part, unit: "Length" | "Items", { since }: Settings): Json {
  const { minimum, maximum } = boundsOf(part, since)
  return {
    ...(minimum !== undefined && { [`min${unit}`]: minimum }),
    ...(maximum !== undefined && { [`max${unit}`]: maximum }),
  }
}

function stringKeywords(part: Part, settings: Settings): Json {
  const { since } = settings
  const formats = (part.constraints ?? []).filter((constraint) => constraint.kind === "format")
  // Such a time is not one that `date-time` admits.
  const isLax = since("4.5") && formats.some(({ options }) => options?.local || options?.precision === -1)
  const format = formats.map((one) => keywordOf(one, since)).findLast((keyword) => keyword !== undefined)
  const encodings = formats.filter(({ name }) => name === "base64" || name === "base64url")
  const contentEncoding = encodings.findLast(({ isSchema }) => isSchema || !since("4.1.13") || since("4.6"))?.name
  // Zod tells patterns apart as objects, and builds some anew for each check.
  const isShared = ({ name, options }: Format): boolean =>
    /^(email|guid|uuid|date|lowercase|uppercase)$/.test(name) && !options?.version
  const sources = formats.map(
    (one) => [one.pattern ?? (isShared(one) ? one.name : one), patternOf(one, since)] as const,
  )
  const patterns = [...new Map(sources).values()].filter((pattern) => pattern !== undefined)
  const typed = isEarly(settings) ? { type: "string" } : {}
  return {
    type: "string",
    ...lengthKeywords(part, "Length", settings),
    ...(format && !isLax && { format }),
    ...(contentEncoding && { contentEncoding }),
    ...(patterns.length === 1 && { pattern: patterns[0] }),
    ...(patterns.length > 1 && { allOf: patterns.map((pattern) => ({ ...typed, pattern })) }),
  }
}

function numberKeywords(part: Part, settings: Settings): Json {
  const { since } = settings
  const bounds = boundsOf(part, since)
  const all = (part.constraints ?? []).flatMap((one) => (one.kind === "multipleOf" ? (one.divisor as number) : []))
  const written = since("4.6") ? all : all.slice(0, 1)
  const isUsable = (divisor: number): boolean => {
    if (Number.isFinite(divisor) && divisor !== 0) return true
    settings.refuse(`A multipleOf divisor of ${divisor}`)
    return false
  }
  const [multipleOf, ...others] = since("4.5") ? new Set(written.filter(isUsable).map(Math.abs)) : written
  return {
    type: bounds.isInteger ? "integer" : "number",
    ...sideKeywords("minimum", bounds.minimum, bounds.exclusiveMinimum, settings),
    ...sideKeywords("maximum", bounds.maximum, bounds.exclusiveMaximum, settings),
    ...(multipleOf !== undefined && { multipleOf }),
    ...(others.length > 0 && { allOf: others.map((divisor) => ({ multipleOf: divisor })) }),
  }
}

function sideKeywords(
  key: "minimum" | "maximum",
  closed: number | undefined,
  open: number | undefined,
  settings: Settings,
): Json {
  if (open === undefined) return closed === undefined ? {} : { [key]: closed }
  const flag = key === "minimum" ? "exclusiveMinimum" : "exclusiveMaximum"
  const isOpen = closed === undefined || (key === "minimum" ? open >= closed : open <= closed)
  if (!isEarliest(settings)) return isOpen ? { [flag]: open } : { [key]: closed }
  if (closed === undefined || settings.since("4.4")) return isOpen ? { [key]: open, [flag]: true } : { [key]: closed }
  // Earlier releases lose one of the two bounds here.
  if (settings.target === "draft-04") return { [key]: closed, [flag]: true }
  return isOpen ? { [flag]: true } : { [key]: closed }
}

function listKeywords(given: ReadonlyArray<unknown>, isLiteral: boolean, settings: Settings): Json {
  if (given.length === 0 && settings.since("4.5")) return { not: {} }
  const values = given.flatMap((value) => {
    if (value === undefined) settings.refuse("Literal `undefined`")
    if (typeof value === "bigint") settings.refuse("BigInt literals")
    return value === undefined ? [] : [typeof value === "bigint" ? Number(value) : value]
  })
  const [type = "string", ...others] = new Set(values.map((value) => (value === null ? "null" : typeof value)))
  if (isLiteral && values.length === 0) return {}
  if (isLiteral && values.length === 1)
    return isEarliest(settings) ? { type, enum: values } : { type, const: values[0] }
  if (others.length > 0) return { enum: values }
  return { type: type === "boolean" && !settings.since("4.2") ? "string" : type, enum: values }
}

function fileKeywords(part: Part, settings: Settings): Json {
  const file = {
    type: "string",
    format: "binary",
    contentEncoding: "binary",
    ...lengthKeywords(part, "Length", settings),
  }
  const lists = (part.constraints ?? []).flatMap((one) => (one.kind === "mime" ? [one.types] : []))
  const isInAll = (type: string): boolean => lists.every((list) => list.includes(type))
  const types = settings.since("4.6") ? lists[0]?.filter(isInAll) : lists.at(-1)
  if (!types) return file
  if (types.length === 1) return { ...file, contentMediaType: types[0] }
  if (types.length === 0 && settings.since("4.6")) return { ...file, not: {} }
  const each = (shared: Json): Json => ({ anyOf: types.map((contentMediaType) => ({ ...shared, contentMediaType })) })
  return settings.since("4.3") ? { ...file, ...each({}) } : each(file)
}

// How zod-to-json-schema documents the schemas that hold no other, and unions of them.
import type { Json } from "../../traversal.ts"
import type { Part } from "../part.ts"
import { stringKeywords } from "./strings.ts"

export type Target = "jsonSchema7" | "jsonSchema2019-09" | "openApi3"

const PRIMITIVES: Readonly<Record<string, string>> = {
  string: "string",
  number: "number",
  bigint: "integer",
  boolean: "boolean",
  null: "null",
}

/** Nothing for a schema that is left out of its holder. */
export function scalarKeywords(part: Part, target: Target): Json | undefined {
  switch (part.type) {
    case "string":
      return { type: "string", ...stringKeywords(part) }
    case "template":
      return { type: "string", pattern: part.pattern }
    case "number":
      return numberKeywords({ type: "number" }, part, target)
    case "bigint":
      return numberKeywords({ type: "integer", format: "int64" }, part, target)
    case "boolean":
      return { type: "boolean" }
    case "date":
      return { type: "string", format: "date-time" }
    case "null":
      return target === "openApi3" ? { enum: ["null"], nullable: true } : { type: "null" }
    case "undefined":
    case "never":
    case "nan":
      return { not: {} }
    case "literal": {
      const [value] = part.values
      const type = PRIMITIVES[typeof value]
      if (!type) return { type: Array.isArray(value) ? "array" : "object" }
      return target === "openApi3" ? { type, enum: [value] } : { type, const: value }
    }
    case "enum":
    case "nativeEnum": {
      const [type, other] = new Set(part.values.map((value) => typeof value))
      return { type: other || !type ? ["string", "number"] : type, enum: [...part.values] }
    }
    case "void":
    case "symbol":
    case "function":
      return undefined
    default:
      return {}
  }
}

function numberKeywords(json: Json, { constraints = [] }: Part, target: Target): Json {
  const bound = (key: "minimum" | "maximum", limit: unknown, isExclusive: boolean | undefined): void => {
    const flag = key === "minimum" ? "exclusiveMinimum" : "exclusiveMaximum"
    if (isExclusive) json[flag] = target === "jsonSchema7" ? limit : true
    if (!isExclusive || target !== "jsonSchema7") json[key] = limit
  }
  for (const constraint of constraints) {
    if (constraint.kind === "range") json.type = "integer"
    if (constraint.kind === "multipleOf") json.multipleOf = constraint.divisor
    if ("limit" in constraint)
      bound(constraint.kind === "min" ? "minimum" : "maximum", constraint.limit, constraint.isExclusive)
  }
  return json
}

/** The JSON type of a primitive without checks. */
export function bareTypeOf({ type, constraints }: Part): string | undefined {
  return constraints?.length ? undefined : PRIMITIVES[type]
}

/** A union of bare primitives, of literals or of enums has no `anyOf`. */
export function shortUnion(members: ReadonlyArray<Part>): Json | undefined {
  const typed = (types: ReadonlyArray<string | undefined>, rest: Json): Json | undefined => {
    const type = [...new Set(types)]
    return type.includes(undefined) ? undefined : { type: type.length > 1 ? type : type[0], ...rest }
  }
  const values = members.flatMap((member) => ("values" in member ? member.values : []))
  const listed = { enum: [...new Set(values)] }
  if (members.every(({ type }) => type === "enum")) return { type: "string", ...listed }
  if (members.every(({ type, metadata }) => type === "literal" && !metadata?.description))
    return typed(
      values.map((value) => (value === null ? "null" : PRIMITIVES[typeof value])),
      listed,
    )
  return typed(members.map(bareTypeOf), {})
}

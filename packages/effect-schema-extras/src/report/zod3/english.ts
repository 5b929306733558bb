// The English messages of Zod 3's format.
import type { Untyped } from "../form-types.ts"
import { toJsonText } from "../forms.ts"
import type { Since } from "../releases.ts"

/** For each side: what an exact, an inclusive and an exclusive bound is called. */
type Relations = Readonly<Record<"too_small" | "too_big", readonly [string, string, string]>>

const ABOVE = ["exactly equal to", "greater than or equal to", "greater than"] as const
const NUMBERS: Relations = { too_small: ABOVE, too_big: ["exactly", "less than or equal to", "less than"] }
const RELATIONS: Readonly<Record<string, Relations>> = {
  array: { too_small: ["exactly", "at least", "more than"], too_big: ["exactly", "at most", "less than"] },
  string: { too_small: ["exactly", "at least", "over"], too_big: ["exactly", "at most", "under"] },
  date: { too_small: ABOVE, too_big: ["exactly", "smaller than or equal to", "smaller than"] },
  number: NUMBERS,
  bigint: NUMBERS,
}

const FIXED: Readonly<Record<string, string>> = {
  custom: "Invalid input",
  invalid_union: "Invalid input",
  invalid_date: "Invalid date",
  invalid_arguments: "Invalid function arguments",
  invalid_return_type: "Invalid function return type",
  invalid_intersection_types: "Intersection results could not be merged",
  not_finite: "Number must be finite",
}

export function listed(values: ReadonlyArray<unknown>, separator = " | "): string {
  return values.map((value) => (typeof value === "string" ? `'${value}'` : value)).join(separator)
}

/** The issue may be one that a callback added, with any fields or none. */
export function englishFor(issue: Untyped, since: Since): string {
  switch (issue.code) {
    case "invalid_type":
      return issue.received === "undefined" ? "Required" : `Expected ${issue.expected}, received ${issue.received}`
    case "invalid_literal":
      return `Invalid literal value, expected ${toJsonText(issue.expected)}`
    case "invalid_enum_value":
      return `Invalid enum value. Expected ${listed(issue.options)}, received '${issue.received}'`
    case "invalid_union_discriminator":
      return `Invalid discriminator value. Expected ${listed(issue.options)}`
    case "unrecognized_keys":
      return `Unrecognized key(s) in object: ${listed(issue.keys, ", ")}`
    case "not_multiple_of":
      return `Number must be a multiple of ${issue.multipleOf}`
    case "invalid_string":
      return format(issue.validation)
    case "too_small":
    case "too_big":
      return bound(issue, since)
    default:
      return FIXED[issue.code] ?? "Invalid input"
  }
}

function format(validation: Untyped): string {
  if (typeof validation !== "object") return validation === "regex" ? "Invalid" : `Invalid ${validation}`
  const { includes, position, startsWith, endsWith } = validation
  if (includes === undefined)
    return `Invalid input: must ${startsWith === undefined ? "end" : "start"} with "${startsWith ?? endsWith}"`
  const where = typeof position === "number" ? ` at one or more positions greater than or equal to ${position}` : ""
  return `Invalid input: must include "${includes}"${where}`
}

function bound({ code, type, exact, inclusive, minimum, maximum }: Untyped, since: Since): string {
  const relation = RELATIONS[type]?.[code as keyof Relations][exact ? 0 : inclusive ? 1 : 2]
  const limit = code === "too_small" ? minimum : maximum
  if (!relation || (type === "bigint" && code === "too_small" && !since("3.25.40"))) return "Invalid input"
  if (type === "array") return `Array must contain ${relation} ${limit} element(s)`
  if (type === "string") return `String must contain ${relation} ${limit} character(s)`
  if (type === "date") return `Date must be ${relation} ${new Date(Number(limit))}`
  return `${type === "bigint" && code === "too_big" ? "BigInt" : "Number"} must be ${relation} ${limit}`
}

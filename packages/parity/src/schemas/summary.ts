import { brief, type Json } from "../json.ts"
import { literalsOf } from "./clauses.ts"
import { numberAt, tightest, type Type, typeOf } from "./keywords.ts"
import { isRange } from "./ranges.ts"

const LIMITS: Readonly<Partial<Record<Type, Readonly<Record<string, string>>>>> = {
  number: { minimum: "≥ #", exclusiveMinimum: "> #", maximum: "≤ #", exclusiveMaximum: "< #" },
  string: { minLength: "length ≥ #", maxLength: "length ≤ #" },
  array: { minItems: "≥ # items", maxItems: "≤ # items" },
  object: { minProperties: "≥ # keys", maxProperties: "≤ # keys" },
}

/** The values of one type that a clause admits, in a few words. What lies inside them is left out, and so are formats. */
export function summaryOf(all: ReadonlyArray<Json>, type: Type): string {
  const atoms = all.filter((atom) => !isRange(atom))
  const literals = literalsOf(atoms)?.filter((value) => typeOf(value) === type)
  if (literals) return listOf(literals)
  const isInteger =
    type === "number" && atoms.some((atom) => atom.type !== undefined && ![atom.type].flat().includes("number"))
  const limits = Object.entries(LIMITS[type] ?? {}).flatMap(([key, text]) => {
    const limit = tightest(atoms, key)
    return Number.isFinite(limit) && (limit !== 0 || !/^min[A-Z]/.test(key)) ? text.replace("#", `${limit}`) : []
  })
  const details = atoms.flatMap((atom) => [
    ...(type === "string" && typeof atom.pattern === "string" ? [`pattern ${brief(atom.pattern, 48)}`] : []),
    ...(type === "number" && numberAt(atom, "multipleOf") ? [`multiple of ${atom.multipleOf}`] : []),
    ...(type === "array" && atom.uniqueItems === true ? ["unique items"] : []),
    ...(type === "object" && atom.propertyNames ? ["checked key names"] : []),
  ])
  const words = [...new Set([...limits, ...details])]
  return (isInteger ? "integer" : type) + (words.length > 0 ? ` (${words.join(", ")})` : "")
}

/** The numbers of a clause by their format, such as `int32`. */
export function rangeSummaryOf(atoms: ReadonlyArray<Json>): string {
  const names = atoms.flatMap((atom) => (isRange(atom) ? [atom.title] : atom.format === "double" ? ["double"] : []))
  return [...new Set(names)].join(" and ") || summaryOf(atoms, "number")
}

export function listOf(values: ReadonlyArray<unknown>): string {
  return (
    values
      .slice(0, 6)
      .map((value) => brief(value))
      .join(", ") + (values.length > 6 ? ` and ${values.length - 6} more` : "")
  )
}

import type * as Schema from "effect/Schema"
import { nameAsOf } from "../../names.ts"
import type { Metadata } from "../part.ts"
import { namesEncoding } from "./constraints.ts"

const KEYWORDS =
  /^(title|description|default|examples|deprecated|readOnly|writeOnly|format|contentEncoding|contentMediaType)$/

/** The Zod metadata that annotations stand for, in the order in which it was written. */
export function metadataOf(annotations: Schema.Annotations.Annotations | undefined): Metadata | undefined {
  const entries = Object.keys(annotations ?? {}).flatMap((key): Array<[string, unknown]> => {
    // Other annotations may be getters that run the user's code.
    if (!annotations || !(KEYWORDS.test(key) || key === "meta" || key === "identifier")) return []
    if (key === "contentEncoding" && namesEncoding(annotations)) return []
    const value = annotations[key]
    if (key === "meta") return Object.entries(value ?? {})
    if (key !== "identifier") return [[key, value]]
    const nameAs = typeof value === "string" ? nameAsOf(annotations) : "none"
    return nameAs === "none" ? [] : [[nameAs, value]]
  })
  return entries.length > 0 ? Object.fromEntries(entries) : undefined
}

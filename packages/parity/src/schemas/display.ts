import { targetOf } from "../documents/references.ts"
import { isObject, type Json, listAt, type Schema } from "../json.ts"
import { mapSubschemas } from "./keywords.ts"
import { isRange } from "./ranges.ts"

const MAX_DEPTH = 3

/** A schema for a reader: its own reference is followed, and what lies deep is cut. */
export function excerptOf(schema: Schema, depth = 0): unknown {
  if (!isObject(schema)) return schema
  if (depth > MAX_DEPTH) return "…"
  const { example: _, examples: __, ...own } = mapSubschemas(schema, (inner) => excerptOf(inner, depth + 1))
  // The format stands for its range, which is the last member.
  if (listAt<Json>(schema, "allOf").some(isRange)) listAt(own, "allOf").pop()
  if (listAt(own, "allOf").length === 0) delete own.allOf
  const target = depth === 0 ? targetOf(schema) : undefined
  if (!isObject(target)) return own
  const { $ref: ___, ...siblings } = own
  return Object.keys(siblings).length === 0 ? excerptOf(target) : { ...siblings, $ref: excerptOf(target) }
}

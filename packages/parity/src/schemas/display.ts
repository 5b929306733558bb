import { targetOf } from "../documents/references.ts"
import { isObject, type Schema } from "../json.ts"
import { mapSubschemas } from "./keywords.ts"

const MAX_DEPTH = 3

/** A schema for a reader: its own reference is followed, and what lies deep is cut. */
export function excerptOf(schema: Schema, depth = 0): unknown {
  if (!isObject(schema)) return schema
  if (depth > MAX_DEPTH) return "…"
  const { example: _, examples: __, ...own } = mapSubschemas(schema, (inner) => excerptOf(inner, depth + 1))
  const target = depth === 0 ? targetOf(schema) : undefined
  if (!isObject(target)) return own
  const { $ref: ___, ...siblings } = own
  return Object.keys(siblings).length === 0 ? excerptOf(target) : { ...siblings, $ref: excerptOf(target) }
}

import type * as Schema from "effect/Schema"
import type { Metadata } from "./dialect.ts"
import { nameOf } from "./naming.ts"

/** Annotations that mean the same in Zod's metadata. Any other goes under the `meta` annotation. */
const SHARED = [
  "title",
  "description",
  "default",
  "examples",
  "deprecated",
  "readOnly",
  "writeOnly",
  "format",
  "contentEncoding",
  "contentMediaType",
]

export function metadataOf(annotations: Schema.Annotations.Annotations | undefined): Metadata | undefined {
  if (!annotations) return undefined
  const { meta, openapi } = annotations
  const { id, ...named } = nameOf(annotations)
  const entries: Record<string, unknown> = named
  for (const key of SHARED) if (key in annotations) entries[key] = annotations[key]
  Object.assign(entries, meta)
  if (id === undefined && openapi === undefined && Object.keys(entries).length === 0) return undefined
  return { id, entries, openapi: openapi as object | undefined }
}

// How @hono/zod-openapi says that a value may be null. A document that it made before keeps these forms.
import type * as JsonSchema from "effect/JsonSchema"
import { type Json, targetOf } from "./definitions.ts"

const NULL = { nullable: true }

/** Respells one part of a document in OpenAPI 3.1. With `isOld`, that document is about to become one in 3.0. */
export function inNullableForm(value: unknown, schemas: JsonSchema.Definitions, isOld: boolean): unknown {
  if (typeof value !== "object" || value === null) return value
  const { anyOf, ...own } = value as Json
  if (isOld && own.type === "null") return { ...own, type: undefined, ...NULL }
  const arms = Array.isArray(anyOf) ? (anyOf as Array<Json>) : []
  const others = arms.filter(({ type }) => type !== "null")
  const [only] = others
  if (!only || others.length > 1 || arms.length === 1) return value
  const type = targetOf(only, schemas)?.type
  if (only.$ref && isOld) return { ...own, allOf: [only, NULL] }
  if (typeof type === "string") return { ...own, allOf: [only, { type: [type, "null"] }] }
  // It adds null to the values of an enum, and not to a literal.
  const isLiteral = "const" in only || (Array.isArray(only.enum) && only.enum.length === 1)
  if (!isLiteral || only.type === undefined) return isOld ? (joined(only, own) ?? value) : value
  return { ...only, ...(isOld ? NULL : { type: [only.type, "null"] }), ...own }
}

function joined(only: Json, own: Json): Json | undefined {
  if (only.type === undefined || only.allOf) return undefined
  return { ...only, ...(Array.isArray(only.enum) && { enum: [...only.enum, null] }), ...NULL, ...own }
}

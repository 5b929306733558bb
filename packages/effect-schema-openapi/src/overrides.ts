// The `jsonSchema` annotation. Effect puts the annotations of a checked schema on its last check, where one that
// replaces the schema looks just like a filter's own fragment. What it says tells the two apart.
import type * as SchemaAST from "effect/SchemaAST"
import { isObject, type Json } from "./traversal.ts"

type Check = SchemaAST.Check<unknown>

const WHOLE = ["type", "$ref", "anyOf", "oneOf", "allOf", "enum", "const"]
const SCALARS: Readonly<Record<string, ReadonlyArray<unknown>>> = { String: ["string"], Number: ["number", "integer"] }

/** What replaces `ast`, with the fragments of the filters that were added afterwards. */
export function overrideOf(ast: SchemaAST.AST): Json | undefined {
  const own = ast.annotations?.jsonSchema
  let override = isObject(own) ? own : undefined
  for (const check of ast.checks ?? []) {
    const given = check.annotations?.jsonSchema
    if (isObject(given)) override = replaces(given, check, ast) ? given : override && { ...override, ...given }
  }
  return override
}

function replaces(given: Json, { annotations }: Check, ast: SchemaAST.AST): boolean {
  if (Object.keys(given).length === 0) return true
  if (annotations?.representation ?? annotations?.toJsonSchema) return WHOLE.some((key) => key in given)
  // A filter of the user's own may repeat its scalar's type, or list alternatives such as `{ required: ["a"] }`.
  const arms = [given, given.anyOf, given.oneOf].flat().filter(isObject)
  return arms.some((arm) => "$ref" in arm || ("type" in arm && !SCALARS[ast._tag]?.includes(arm.type)))
}

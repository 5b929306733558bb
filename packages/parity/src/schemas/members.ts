// The schemas that apply to one and the same value. Unlike clauses, nothing here is cached, so schemas may still change.
import { targetOf } from "../documents/references.ts"
import { isObject, type Json, listAt, own } from "../json.ts"

/** A schema, and all that it includes through `$ref` and `allOf`. */
export function membersOf(schema: unknown): Array<Json> {
  return closure(schema, includedBy)
}

/** The same with the arms of unions, at any depth. `end` is given, but not looked into. */
export function partsOf(schema: unknown, end?: unknown): Array<Json> {
  return closure(schema, (part) => (part === end ? [] : [...includedBy(part), ...armsOf(part)]))
}

/** The arms of a schema's own `oneOf`, or else of its `anyOf`, without one for `null`. */
export function armsOf(schema: Json): Array<Json> {
  return listAt(schema, schema.oneOf ? "oneOf" : "anyOf")
    .filter(isObject)
    .filter(({ type }) => type !== "null")
}

/** Whether some member passes the test, or all arms of a member's union do. */
export function holdsThroughout(
  schema: unknown,
  test: (member: Json) => boolean,
  around: ReadonlyArray<Json> = [],
): boolean {
  return membersOf(schema).some((member) => {
    if (test(member)) return true
    const arms = around.includes(member) ? [] : armsOf(member)
    return arms.length > 0 && arms.every((arm) => holdsThroughout(arm, test, [...around, member]))
  })
}

export function declaredAs(schema: Json, key: string): unknown {
  return own(schema.properties, key)
}

function includedBy(schema: Json): Array<unknown> {
  return [targetOf(schema), ...listAt(schema, "allOf")]
}

function closure(schema: unknown, next: (part: Json) => Array<unknown>): Array<Json> {
  const all = new Set([schema].filter(isObject))
  for (const part of all) for (const inner of next(part)) if (isObject(inner)) all.add(inner)
  return [...all]
}

// What the members of a schema are called in a type, such as `typeof schema.shape.name`.
import { type Edit, ts } from "@zod-to-effect/project"
import { stays } from "../causes.ts"
import type { Values } from "../flow/values.ts"

const MEMBERS: ReadonlyMap<string, string> = new Map([
  ["shape", "fields"],
  ["element", "value"],
  ["options", "literals"],
  ["_output", "Type"],
  ["_type", "Type"],
  ["_input", "Encoded"],
])

/** Only the compiler tells whether the Effect schema has them, as `options` is also a union's. Throws `Stays`. */
export function memberEdits(schema: ts.Node, values: Values): Array<Edit> {
  const edits: Array<Edit> = []
  let isKey = values.holdingOf(schema) === "record"
  for (let name = schema.parent; ts.isQualifiedName(name); name = name.parent) {
    const { right } = name
    const text = MEMBERS.get(right.text)
    if (!isKey && text === undefined) throw stays("member", schema, `it uses Zod's .${right.text}`)
    if (!isKey && !values.types) throw stays("unchecked", schema)
    if (!isKey && text) edits.push({ start: right.getStart(), end: right.end, text })
    isKey = !isKey && right.text === "shape"
  }
  return edits
}

import { Ajv2020 } from "ajv/dist/2020.js"
import { targetOf } from "../documents/references.ts"
import { isObject, type Json, type Schema } from "../json.ts"
import { isConstraint, mapSubschemas } from "./keywords.ts"
import { compilePattern } from "./patterns.ts"

const regExp = Object.assign((pattern: string): RegExp => compilePattern(pattern) ?? new RegExp(pattern), {
  code: "compilePattern",
})
let ajv: Ajv2020 | undefined

/** Ajv's verdict, or `undefined` if it cannot compile the schema. */
export function validates(schema: Schema, value: unknown): boolean | undefined {
  ajv ??= new Ajv2020({
    strict: false,
    meta: false,
    validateSchema: false,
    validateFormats: false,
    inlineRefs: false,
    messages: false,
    ownProperties: true,
    logger: false,
    code: { regExp, optimize: false },
  })
  try {
    return ajv.compile(bundled(schema, value))(value)
  } catch {
    return undefined
  }
}

/** The schema with its references inside it. Properties that `value` has nowhere need no code, which saves most of the time. */
function bundled(root: Schema, value: unknown): Json {
  const keys = new Set<string>()
  JSON.stringify(value, (key, part) => (keys.add(key), part))
  const numbers = new Map<Schema, number>()
  const copy = (schema: Schema): Schema => {
    if (!isObject(schema)) return schema
    if ("$dynamicRef" in schema) throw new Error("Its target depends on the way to it, which a bundle does not keep")
    const constraints = Object.fromEntries(Object.entries(schema).filter(([key]) => isConstraint(key)))
    if (isObject(schema.properties))
      constraints.properties = Object.fromEntries(Object.entries(schema.properties).filter(([key]) => keys.has(key)))
    const target = targetOf(schema)
    if (target !== undefined)
      constraints.$ref = `#/$defs/${numbers.set(target, numbers.get(target) ?? numbers.size).get(target)}`
    return mapSubschemas(constraints, copy)
  }
  const top = copy(root)
  const $defs: Json = {}
  for (const [target, number] of numbers) $defs[number] = copy(target)
  return { allOf: [top], $defs }
}

// A schema that narrows is judged by who sends it, wherever it stands.
import { describe, expect, test } from "vitest"
import { parity } from "../src/index.ts"
import { documentOf, json, object, onWire, text } from "./documents.ts"

const integer = { type: "integer" }
const list = { type: "array", items: text }
const pair = object({ a: text, b: text }, [])
const adding = (base, more) => [base, { ...base, ...more }]
const moving = (base, keyword, wide, narrow) => [wide, narrow].map((value) => ({ ...base, [keyword]: value }))

/** Each has a wide and a narrow schema. */
const NARROWINGS = {
  type: [{ type: "number" }, integer],
  "a format's range": moving(integer, "format", "int64", "int32"),
  "a new enum": adding(text, { enum: ["a"] }),
  enum: moving(text, "enum", ["a", "b"], ["a"]),
  const: adding(text, { const: "a" }),
  pattern: moving(text, "pattern", "^[a-z]+$", "^[a-c]+$"),
  minLength: moving(text, "minLength", 1, 2),
  maxLength: adding(text, { maxLength: 5 }),
  minimum: moving(integer, "minimum", 1, 2),
  exclusiveMaximum: adding(integer, { exclusiveMaximum: 5 }),
  multipleOf: moving(integer, "multipleOf", 2, 4),
  anyOf: [{ anyOf: [integer, { type: "boolean" }] }, integer],
  oneOf: [{ oneOf: [integer, { type: "boolean" }] }, integer],
  allOf: adding(text, { allOf: [{ minLength: 2 }] }),
  not: adding(text, { not: { const: "a" } }),
  items: moving(list, "items", text, { enum: ["a"] }),
  minItems: moving(list, "minItems", 1, 2),
  maxItems: moving(list, "maxItems", 3, 2),
  uniqueItems: adding(list, { uniqueItems: true }),
  contains: adding(list, { contains: { const: "a" } }),
  prefixItems: adding(list, { prefixItems: [{ const: "a" }] }),
  "listed arrays": [{ enum: [["a"], ["b"]] }, { enum: [["a"]] }],
  "not, on a list": adding(list, { not: { minItems: 2 } }),
  "items without a type": moving({}, "items", { enum: ["a", "b"] }, { enum: ["a"] }),
  "keys without a type": moving({}, "required", ["a"], ["a", "b"]),
  required: adding(pair, { required: ["a"] }),
  dependentRequired: adding(pair, { dependentRequired: { a: ["b"] } }),
  dependentSchemas: adding(pair, { dependentSchemas: { a: { required: ["b"] } } }),
  patternProperties: adding(pair, { patternProperties: { "^x": integer } }),
  propertyNames: adding(pair, { propertyNames: { maxLength: 1 } }),
  unevaluatedProperties: adding(pair, { unevaluatedProperties: false }),
  else: adding({ ...pair, if: { required: ["a"] } }, { else: { required: ["b"] } }),
}

const post = (operation) => documentOf({ "/a": { post: operation } })
const answering = (response) => post({ responses: { 200: response } })
const SENT_BY_CLIENT = {
  "a body": (schema) => post({ requestBody: json(schema) }),
  "a form": (a) => post({ requestBody: { content: { "multipart/form-data": { schema: object({ a }) } } } }),
  "a parameter": (schema) => post({ parameters: [{ name: "q", in: "query", schema }] }),
  "a parameter's key": (a) => post({ parameters: [{ name: "q", in: "header", schema: object({ a }) }] }),
}
const SENT_BY_API = {
  "a response's key": (a) => answering(json(object({ a }))),
  "a response's header": (schema) => answering({ headers: { a: { schema } } }),
  "a callback": (schema) => post({ callbacks: { a: { "{$url}": { post: { requestBody: json(schema) } } } } }),
}

describe.each([
  ...Object.entries(SENT_BY_CLIENT).map(([place, at]) => [place, at, "breaking", "compatible"]),
  ...Object.entries(SENT_BY_API).map(([place, at]) => [place, at, "compatible", "breaking"]),
])("in %s", (_, at, narrowing, widening) => {
  const severities = async (old, now) => [
    ...new Set(onWire(await parity(at(old), at(now))).map(({ severity }) => severity)),
  ]

  test.each(Object.entries(NARROWINGS))("%s", async (_, [wide, narrow]) =>
    expect([await severities(wide, narrow), await severities(narrow, wide)]).toEqual([[narrowing], [widening]]),
  )
})

test.each([
  ["a minimum without a type", moving({}, "minimum", 1, 2)],
  ["nested lists", moving(list, "items", list, { ...list, maxItems: 1 })],
])("in a parameter, whose text cannot show it, a change of %s is unproven", async (_, schemas) => {
  const found = onWire(await parity(...schemas.map(SENT_BY_CLIENT["a parameter"])))
  expect(found.map(({ severity }) => severity)).toEqual(["unproven"])
})

import { Schema } from "effect"
import * as extras from "effect-schema-extras"
import { expect, test } from "vitest"
import { holding, number, object, of, ref, text } from "./shorthand.ts"

const { Struct, String: Text, Finite } = Schema
const own = (jsonSchema?) => Schema.makeFilter(() => true, jsonSchema && { jsonSchema })
const flag = { type: "boolean" }

test.each([
  ["a struct", Struct({ a: Text })],
  ["a built-in check", Finite],
  ["several checks", Schema.Int.check(Schema.isGreaterThan(0))],
  ["a group of checks", Schema.Number.check(Schema.isInt32())],
  ["a filter of one's own", Text.check(own())],
  ["a checked struct", Struct({ a: Text }).check(own())],
  ["a format", Text.check(extras.isEmail())],
  ["a refinement", Text.pipe(extras.refine(() => true))],
  ["a codec", Schema.FiniteFromString],
  ["a checked bigint", Schema.BigInt.check(Schema.isGreaterThanBigInt(0n))],
  ["a checked date", Schema.Date.check(own())],
  ["a suspension", Schema.suspend(() => Finite)],
])("the annotation replaces %s, on both sides", (_, schema) => {
  for (const side of ["encoded", "type"]) expect(of(schema.annotate({ jsonSchema: flag }), { side })).toEqual(flag)
})

test("it replaces the bounds of a schema of the same type, and outlasts a later check", () => {
  expect(of(Schema.Int.annotate({ jsonSchema: { type: "integer" } }))).toEqual({ type: "integer" })
  expect(of(Finite.annotate({ jsonSchema: text }).check(Schema.isGreaterThan(1)))).toEqual(text)
  expect(of(Finite.annotate({ jsonSchema: text }).check(own({ maxLength: 9 })))).toEqual({ ...text, maxLength: 9 })
})

test("the name, the description and the key's presence stay", () => {
  const Price = Finite.annotate({ jsonSchema: text, identifier: "Price", description: "In cents" })
  expect(of(Struct({ a: Schema.optional(Price), b: Finite.annotateKey({ jsonSchema: flag }) }))).toEqual(
    holding(object({ a: ref("Price"), b: flag }, ["b"]), { Price: { ...text, description: "In cents" } }),
  )
})

test.each([
  [Finite.check(own({ minimum: 2 }), own({ maximum: 7 })), { ...number, minimum: 2, maximum: 7 }],
  [Finite.check(own({ "x-unit": "kg" })), { ...number, "x-unit": "kg" }],
  [Schema.NonEmptyString.check(own({ ...text, format: "slug" })), { ...text, minLength: 1, format: "slug" }],
  [Text.check(Schema.isMaxLength(4, { jsonSchema: { format: "pin" } })), { ...text, maxLength: 4, format: "pin" }],
  [
    Struct({ a: Schema.optional(Text) }).check(own({ anyOf: [{ required: ["a"] }, { maxProperties: 0 }] })),
    { ...object({ a: text }, []), anyOf: [{ required: ["a"] }, { maxProperties: 0 }] },
  ],
])("a filter's fragment is merged in, case %#", (schema, expected) => expect(of(schema)).toEqual(expected))

import Ajv from "ajv"
import Ajv2020 from "ajv/dist/2020"
import { Effect, Schema } from "effect"
import * as extras from "effect-schema-extras"
import { describe, expect, test } from "vitest"
import { makeWithDefs, NoJsonFormError, toJsonSchema } from "../src/index.ts"

const { Struct, String: Text, Finite } = Schema
const of = (schema, options = {}) => toJsonSchema(schema, { dialect: "openapi-3.1", ...options })
const text = { type: "string" }
const object = (properties, required = Object.keys(properties)) => ({
  type: "object",
  properties,
  ...(required.length > 0 && { required }),
})
const ref = (name) => ({ $ref: `#/components/schemas/${name}` })

class Category extends Schema.Class<Category>("Category")({
  size: Schema.FiniteFromString,
  children: Schema.Array(Schema.suspend((): Schema.Codec<Category, unknown> => Category)),
}) {}

describe("what Effect's generator leaves out or misdescribes", () => {
  test.each([
    ["extra keys pass", Struct({ a: Text }), object({ a: text })],
    ["optional takes no null", Struct({ a: Schema.optional(Text) }), object({ a: text }, [])],
    ["a number is no string", Schema.Number, { type: "number" }],
    [
      "an integer is a safe one",
      Schema.Int.check(Schema.isGreaterThanOrEqualTo(0)),
      { type: "integer", minimum: 0, maximum: Number.MAX_SAFE_INTEGER },
    ],
    ["a minimum length is as written", Text.check(Schema.isMinLength(3)), { ...text, minLength: 3 }],
    ["a pattern needs no u flag", Text.check(Schema.isPattern(/^a/)), { ...text, pattern: "^a" }],
    ["a pattern that ignores case is left out", Text.check(Schema.isPattern(/^a/i)), text],
    [
      "a decoding default",
      Struct({ a: Text.pipe(Schema.withDecodingDefault(Effect.succeed("x"))) }),
      object({ a: { ...text, default: "x" } }, []),
    ],
    [
      "a default that varies is left out",
      Struct({ a: Finite.pipe(extras.withDefault(Math.random)) }),
      object({ a: { type: "number" } }, []),
    ],
    [
      "coercion keeps type, bounds and default",
      Struct({ a: extras.CoercedNumber.check(Schema.isLessThan(9)).pipe(extras.withDefault(1)) }),
      object({ a: { type: "number", exclusiveMaximum: 9, default: 1 } }, []),
    ],
    ["checks after trim", Text.pipe(extras.trim).check(extras.hasMaxLength(2)), { ...text, maxLength: 2 }],
    ["url", Text.pipe(extras.url()), { ...text, format: "uri" }],
    ["strict", extras.strict(Struct({ a: Text })), { ...object({ a: text }), additionalProperties: false }],
    ["loose", extras.loose(Struct({ a: Text })), object({ a: text })],
    [
      "catchall",
      Struct({ a: Text }).pipe(extras.catchall(Schema.Boolean)),
      { ...object({ a: text }), additionalProperties: { type: "boolean" } },
    ],
    [
      "checked keys",
      extras.StrictRecord(Schema.NonEmptyString, Text),
      { type: "object", additionalProperties: text, propertyNames: { ...text, minLength: 1 } },
    ],
    [
      "intersection",
      extras.intersection(Struct({ a: Text }), Struct({ b: Text })),
      { allOf: [object({ a: text }), object({ b: text })] },
    ],
    ["a date", Schema.Date, { ...text, format: "date-time" }],
  ])("%s", (_, schema, expected) => expect(of(schema)).toEqual(expected))

  test("structs can be closed on request", () => {
    expect(of(Struct({ a: Text }), { onExcessProperty: "error" }).additionalProperties).toBe(false)
  })
})

test("a refined key that may be missing is optional, and tuples can go without their length", () => {
  const key = extras.missingAsUndefined(
    Schema.UndefinedOr(Schema.Tuple([Schema.String])).pipe(extras.refine(() => true)),
  )
  for (const side of ["encoded", "type"] as const) {
    const { required, properties } = toJsonSchema(Schema.Struct({ key }), { side, tupleLengths: false })
    expect([required, properties]).toEqual([undefined, { key: { type: "array", prefixItems: [{ type: "string" }] } }])
  }
})

test("plain literals group into one enum, and annotated ones keep their entry", () => {
  expect(of(Schema.Literals(["a", "b"]))).toEqual({ ...text, enum: ["a", "b"] })
  expect(
    of(
      Schema.Union([
        Schema.Literals([1, 2]),
        Schema.Literal(true).annotate({ description: "Yes" }),
        Text,
        Schema.Literal("a"),
      ]),
    ),
  ).toEqual({
    anyOf: [{ enum: [1, 2, "a"] }, { type: "boolean", enum: [true], description: "Yes" }, text],
  })
})

test("the encoded side stops at the first transformation, and the type side starts after the last", () => {
  const schema = Struct({
    a: Schema.Int.pipe(extras.transform(String), extras.pipeTo(Text)),
    b: Text.pipe(extras.withDefault("")),
  })
  expect(of(schema)).toMatchObject({ properties: { a: { type: "integer" } }, required: ["a"] })
  expect(of(schema, { side: "type" })).toMatchObject({ properties: { a: text }, required: ["a", "b"] })
})

test("identifiers become definitions, also for recursion on the encoded side", () => {
  const Name = Text.annotate({ identifier: "Name", description: "A name" })
  expect(of(Struct({ a: Name, b: Schema.optional(Name), c: Name.annotateKey({ title: "Other" }) }))).toEqual({
    ...object({ a: ref("Name"), b: ref("Name"), c: { ...ref("Name"), title: "Other" } }, ["a", "c"]),
    components: { schemas: { Name: { ...text, description: "A name" } } },
  })
  for (const [side, type] of [
    ["encoded", "string"],
    ["type", "number"],
  ]) {
    expect(of(Category, { side })).toMatchObject({
      ...ref("Category"),
      components: {
        schemas: { Category: object({ size: { type }, children: { type: "array", items: ref("Category") } }) },
      },
    })
  }
  const Anonymous = Struct({ next: Schema.optional(Schema.suspend(() => Anonymous)) })
  expect(new Ajv2020().validate(toJsonSchema(Anonymous), { next: { next: 1 } })).toBe(false)
})

test("titles, descriptions, defaults, examples and property annotations carry over", () => {
  const notes = { title: "T", description: "D", default: "", examples: ["a", "b"] }
  expect(of(Text.check(Schema.makeFilter(() => true)).annotate(notes))).toEqual({ ...text, ...notes })
  expect(of(Schema.FiniteFromString.annotate({ examples: [1] })).examples).toEqual(["1"])
  expect(of(Struct({ a: Text.annotateKey({ title: "First name" }) }))).toEqual(
    object({ a: { ...text, title: "First name" } }),
  )
})

test("the fragments of refinements merge, and an override replaces", () => {
  const fragment = (jsonSchema) => Schema.makeFilter(() => true, { jsonSchema })
  expect(of(Finite.check(fragment({ minimum: 0 }), fragment({ maximum: 10 })))).toEqual({
    type: "number",
    minimum: 0,
    maximum: 10,
  })
  expect(of(Struct({ foo: Text }).annotate({ jsonSchema: { type: "object" } }))).toEqual({ type: "object" })
})

test("a type with no JSON form fails with its path, unless it is annotated", () => {
  expect(() => of(Struct({ a: Schema.Array(Struct({ big: Schema.BigInt })) }))).toThrow(NoJsonFormError)
  expect(() => of(Struct({ a: Schema.Array(Struct({ big: Schema.BigInt })) }))).toThrow("a bigint at a.[].big")
  expect(() => of(Struct({ a: Schema.instanceOf(WeakMap) }))).toThrow("at a")
  expect(of(Schema.BigInt.annotate({ jsonSchema: { type: "integer" } }))).toEqual({ type: "integer" })
  expect(of(Schema.BigInt, { unrepresentable: "any" })).toEqual({})
})

test("a string of JSON has a contentSchema, or is shown parsed", () => {
  const schema = Schema.fromJsonString(Struct({ a: Text }))
  expect(of(schema)).toEqual({ ...text, contentMediaType: "application/json", contentSchema: object({ a: text }) })
  expect(of(schema, { jsonStrings: "parsed" })).toEqual(object({ a: text }))
})

describe("dialects", () => {
  test("only JSON Schema proper names its meta-schema, and a real validator takes it", () => {
    expect(of(Text)).toEqual(text)
    const schema = Schema.Tuple([Category, Schema.NullOr(Text)])
    for (const [dialect, validator] of [
      ["draft-07", new Ajv({ strict: false })],
      ["draft-2020-12", new Ajv2020({ strict: false })],
    ] as const) {
      const validate = validator.compile(toJsonSchema(schema, { dialect }))
      expect([validate([{ size: "1", children: [] }, null]), validate([{ size: "1", children: [1] }, null])]).toEqual([
        true,
        false,
      ])
    }
  })

  test.each([
    [Schema.Null, { enum: [null] }],
    [Schema.NullOr(Text), { ...text, nullable: true }],
    [Schema.NullOr(Schema.Literals(["a"])), { ...text, enum: ["a", null], nullable: true }],
    [Schema.NullOr(Schema.Union([Text, Finite])), { anyOf: [text, { type: "number" }, { enum: [null] }] }],
    [
      Finite.check(Schema.isGreaterThan(0)).annotate({ examples: [1] }),
      { type: "number", minimum: 0, exclusiveMinimum: true, example: 1 },
    ],
    [Schema.Tuple([Text, Text]), { type: "array", items: text, minItems: 2, maxItems: 2 }],
  ])("OpenAPI 3.0, case %#", (schema, expected) => expect(of(schema, { dialect: "openapi-3.0" })).toEqual(expected))
})

test("makeWithDefs shares definitions, and never lets two schemas have one name", () => {
  const defs = {}
  const named = (fields) => Struct(fields).annotate({ identifier: "Item" })
  expect(
    [named({ a: Text }), named({ a: Text }), named({ b: Text })].map((schema) => makeWithDefs(schema, { defs })),
  ).toEqual(["Item", "Item", "Item_1"].map(ref))
  expect(defs).toEqual({ Item: object({ a: text }), Item_1: object({ b: text }) })
})

test("a key that only decodes when missing is required, as Zod documents it", () => {
  const schema = Schema.Struct({ a: extras.missingAsUndefined(extras.CoercedString) })
  for (const side of ["encoded", "type"]) expect(toJsonSchema(schema, { side }).required).toEqual(["a"])
})

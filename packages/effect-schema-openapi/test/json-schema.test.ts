import Ajv from "ajv"
import Ajv2020 from "ajv/dist/2020"
import { Effect, Schema, SchemaTransformation } from "effect"
import * as extras from "effect-schema-extras"
import { describe, expect, test } from "vitest"
import { NoJsonFormError, toJsonSchema, zod3JsonSchema, zodJsonSchema } from "../src/index.ts"
import { object, of, ref, text } from "./shorthand.ts"

const { Struct, String: Text, Finite } = Schema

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
  expect(of(Schema.Union([Schema.Literal(3), Schema.Literal(4)]))).toEqual({ type: "number", enum: [3, 4] })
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

  test("draft 7 can be closed, spells null as a type, and has its own place for definitions", () => {
    const Isbn = Text.annotate({ identifier: "Isbn" })
    const Book = Struct({ isbn: Isbn, sequel: Schema.NullOr(Isbn), lent: Schema.Null })
    const isbn = { $ref: "#/definitions/Isbn" }
    expect(toJsonSchema(Book, { dialect: "draft-07", onExcessProperty: "error" })).toEqual({
      $schema: "http://json-schema.org/draft-07/schema#",
      ...object({ isbn, sequel: { anyOf: [isbn, { type: "null" }] }, lent: { type: "null" } }),
      additionalProperties: false,
      definitions: { Isbn: text },
    })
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
    [
      Schema.fromJsonString(Schema.NullOr(Text)),
      { ...text, "x-contentMediaType": "application/json", "x-contentSchema": { ...text, nullable: true } },
    ],
    [Schema.Tuple([Text, Text]), { type: "array", items: text, minItems: 2, maxItems: 2 }],
  ])("OpenAPI 3.0, case %#", (schema, expected) => expect(of(schema, { dialect: "openapi-3.0" })).toEqual(expected))
})

test("a key that only decodes when missing is required, as Zod documents it", () => {
  const schema = Schema.Struct({ a: extras.missingAsUndefined(extras.CoercedString) })
  for (const side of ["encoded", "type"]) expect(toJsonSchema(schema, { side }).required).toEqual(["a"])
})

test("each side of a transformation has its own checks and description", () => {
  const Volume = Finite.check(Schema.isMultipleOf(5))
    .annotate({ description: "As sent" })
    .pipe(
      Schema.decodeTo(
        Finite.check(Schema.isLessThanOrEqualTo(100)).annotate({ description: "As played" }),
        SchemaTransformation.transform({ decode: (given) => Math.min(given, 100), encode: (kept) => kept }),
      ),
    )
  for (const schema of [Volume, Schema.toEncoded(Volume)])
    expect(of(schema)).toEqual({ type: "number", multipleOf: 5, description: "As sent" })
  expect(of(Schema.FiniteFromString.annotate({ description: "Both" }))).toEqual({ ...text, description: "Both" })
  expect(of(Volume, { side: "type" })).toEqual({ type: "number", maximum: 100, description: "As played" })
})

test("a trimmed key with a default is optional going in, and required and trimmed coming out", () => {
  const nick = Text.annotate({ examples: ["Bo"] }).pipe(
    Schema.decodeTo(Schema.Trim),
    Schema.withDecodingDefault(Effect.succeed("")),
  )
  const Player = Struct({ nick: nick.annotateKey({ title: "Nickname" }) })
  expect(of(Player)).toEqual(object({ nick: { ...text, title: "Nickname", examples: ["Bo"], default: "" } }, []))
  expect(of(Player, { side: "type" })).toEqual(
    object({ nick: { ...text, title: "Nickname", pattern: expect.any(String) } }),
  )
})

test.each([
  ["toJsonSchema", (schema) => of(schema, { onExcessProperty: "error" }), undefined],
  ["zodJsonSchema", zodJsonSchema, {}],
  ["zod3JsonSchema", zod3JsonSchema, {}],
])("%s leaves an object open whether its other keys are Any or Unknown", (_, describeIt, others) => {
  const Known = Struct({ a: Text })
  const written = [Schema.Any, Schema.Unknown].map((rest) => Schema.StructWithRest(Known, [Schema.Record(Text, rest)]))
  const loose = describeIt(extras.loose(Known))
  expect([loose.properties, loose.additionalProperties]).toEqual([{ a: text }, others])
  for (const schema of written) expect(describeIt(schema)).toEqual(loose)
})

import { Schema } from "effect"
import { expect, test } from "vitest"
import * as extras from "../src/index.ts"

const { Struct, String: Text, Finite } = Schema

test.each([
  ["strict", extras.strict(Struct({ a: Text })), { a: "a" }],
  ["loose", extras.loose(Struct({ a: Schema.FiniteFromString })), { a: "1", b: true }],
  ["catchall", Struct({ a: Text }).pipe(extras.catchall(Schema.FiniteFromString)), { a: "a", b: "1" }],
  ["EmptyStruct", extras.EmptyStruct, {}],
  ["StrictRecord", extras.StrictRecord(Schema.Literals(["a"]), Schema.FiniteFromString), { a: "1" }],
  ["PartialRecord", extras.PartialRecord(Schema.Literals(["a", "b"]), Finite), { b: 1 }],
  ["withDefault", Struct({ a: Schema.FiniteFromString.pipe(extras.withDefault(1)) }), {}],
  ["an unchecked default", Struct({ a: Schema.NonEmptyString.pipe(extras.withDefault("")) }), {}],
  ["withInputDefault", Struct({ a: Schema.FiniteFromString.pipe(extras.withInputDefault("1")) }), {}],
  ["withFallback", Finite.pipe(extras.withFallback(0)), "a"],
  ["optionalOrDefault", Struct({ a: extras.optionalOrDefault(Text.pipe(extras.withDefault("a"))) }), {}],
  ["missingAsUndefined", Struct({ a: extras.missingAsUndefined(Schema.Unknown) }), {}],
  ["coercion", Struct({ n: extras.CoercedNumber, d: extras.CoercedDate }), { n: "1", d: 0 }],
  ["BooleanFromWord", extras.BooleanFromWord(), "off"],
  ["trim and url", Text.pipe(extras.trim, extras.url()), " https://example.com "],
  ["preprocess", extras.preprocess(Number, Finite), "1"],
  ["codec", extras.codec(Text, Finite, { decode: Number, encode: String }), "1"],
  [
    "intersection",
    extras.intersection(Struct({ a: Text }), Struct({ b: Schema.FiniteFromString })),
    { a: "a", b: "1" },
  ],
  [
    "alwaysCheckLength",
    Schema.Array(Schema.FiniteFromString).check(Schema.isNonEmpty()).pipe(extras.alwaysCheckLength),
    ["1"],
  ],
  [
    "withMessage",
    Struct({ a: Text.pipe(extras.withMessage({ required: "None" })), b: Text.pipe(extras.withMessage(() => "No")) }),
    { a: "a", b: "b" },
  ],
])("%s encodes what it decoded", (_, schema, input) => {
  const decoded = Schema.decodeUnknownSync(schema)(input)
  expect(Schema.decodeUnknownSync(schema)(Schema.encodeUnknownSync(schema)(decoded))).toStrictEqual(decoded)
})

test("a transform goes one way", () => {
  expect(() => Schema.encodeUnknownSync(Text.pipe(extras.transform((text) => text.length)))(1)).toThrow()
})

test("acceptPlain lets classes at any depth encode plain objects, and still checks them", () => {
  class Point extends Schema.Class<Point>("Point")({ x: Schema.FiniteFromString }) {}
  class Path extends Schema.Class<Path>("Path")({
    points: Schema.Array(Point),
    next: Schema.optional(Schema.suspend(() => Path)),
  }) {}
  const value = { points: [{ x: 1 }], next: { points: [new Point({ x: 2 })] } }
  expect(() => Schema.encodeUnknownSync(Path)(value)).toThrow()

  const Lenient = extras.acceptPlain(Path)
  expect(Schema.encodeUnknownSync(Lenient)(value)).toEqual({ points: [{ x: "1" }], next: { points: [{ x: "2" }] } })
  expect(Schema.encodeUnknownSync(Schema.toCodecJson(Lenient))(value)).toEqual({
    points: [{ x: "1" }],
    next: { points: [{ x: "2" }] },
  })
  expect(() => Schema.encodeUnknownSync(Lenient)({ points: [{ x: "1" }] })).toThrow()
  expect(Schema.decodeUnknownSync(Lenient)({ points: [] })).toBeInstanceOf(Path)
})

test("a helper that looks at the raw input hides nothing from JSON Schema", () => {
  const checked = Text.check(Schema.isMaxLength(3, { message: "Too long" })).annotate({ description: "Short" })
  const documented = (schema) => Schema.toJsonSchemaDocument(schema).schema
  expect(documented(checked.pipe(extras.alwaysCheckLength))).toEqual(documented(checked))
  expect(() =>
    Schema.decodeUnknownSync(Schema.UndefinedOr(checked.pipe(extras.alwaysCheckLength)))([1, 2, 3, 4]),
  ).toThrow(/Expected string[^]*Too long/)
})

test("alwaysCheckLength refuses nothing that a coercion takes", () => {
  const checked = extras.CoercedString.check(Schema.isMinLength(2, { message: "Short" }))
  expect(Schema.decodeUnknownSync(checked.pipe(extras.alwaysCheckLength))([123])).toBe("123")
})

const throughJson = (schema, value) => {
  const codec = Schema.toCodecJson(schema)
  const json = JSON.parse(JSON.stringify(Schema.encodeUnknownSync(codec)(value)))
  return [json, Schema.decodeUnknownSync(codec)(json)]
}
const [date, iso] = [new Date(0), "1970-01-01T00:00:00.000Z"]

test.each([
  ["loose", extras.loose(Struct({ at: Schema.Date })), { at: date, n: 1 }, { at: iso, n: 1 }],
  [
    "a default that takes null",
    Struct({ a: Schema.NullOr(Text).pipe(extras.withDefault("a")) }),
    { a: null },
    { a: null },
  ],
  [
    "an unchecked fallback",
    Struct({ a: extras.missingAsUndefined(Schema.NonEmptyString.pipe(extras.withFallback(""))) }),
    { a: "" },
    {},
  ],
  ["preprocess", extras.preprocess((input) => new Date(input), Schema.Date), date, iso],
  [
    "an intersection with a loose side",
    extras.intersection(extras.loose(Struct({ n: Schema.BigInt })), extras.loose(Struct({ at: Schema.Date }))),
    { n: 1n, at: date },
    { n: "1", at: iso },
  ],
])("%s travels as JSON", (_, schema, value, json) => {
  expect(throughJson(schema, value)).toEqual([json, value])
})

test.each([
  ["alwaysCheckLength", (item) => Schema.Array(item).check(Schema.isNonEmpty()).pipe(extras.alwaysCheckLength)],
  ["withInputDefault", (item) => Schema.Array(item).pipe(extras.withInputDefault([]))],
  ["withMessage", (item) => Schema.Array(item).pipe(extras.withMessage(() => "No"))],
  ["intersection", (item) => extras.intersection(Schema.Array(item), Schema.Array(item))],
])("a strict struct under %s rejects other keys in JSON too", (_, around) => {
  const decode = Schema.decodeUnknownResult(Schema.toCodecJson(around(extras.strict(Struct({ a: Text })))))
  expect([[{ a: "a" }], [{ a: "a", b: 1 }]].map((input) => decode(input)._tag)).toEqual(["Success", "Failure"])
})

test("an intersection is documented as both of its sides", () => {
  const both = extras.intersection(Struct({ a: Text }), Struct({ at: Schema.Date }))
  expect(Schema.toJsonSchemaDocument(both).schema.allOf).toMatchObject([{ required: ["a"] }, { required: ["at"] }])
})

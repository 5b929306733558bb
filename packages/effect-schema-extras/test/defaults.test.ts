import { Schema } from "effect"
import { expect, test } from "vitest"
import * as Jit from "effect/schema/SchemaJITCompiler"
import {
  CoercedNumber,
  missingAsUndefined,
  optionalOrDefault,
  refine,
  transform,
  withDefault,
  withFallback,
  withInputDefault,
} from "../src/index.ts"

test.each([
  ["withDefault", withDefault(1)],
  ["withFallback", withFallback(1)],
  ["missingAsUndefined", missingAsUndefined],
  ["optionalOrDefault", optionalOrDefault],
])("%s checks a value once when decoding, and still tests the type side", (_, wrap) => {
  const seen = []
  const schema = Schema.Struct({ a: wrap(Schema.Finite.pipe(refine((value) => seen.push(value) && value > 0))) })
  expect([Schema.decodeUnknownSync(schema)({ a: 2 }), seen]).toEqual([{ a: 2 }, [2]])

  expect([{ a: 2 }, { a: -2 }].map(Schema.is(schema))).toEqual([true, false])
  expect(() => Schema.encodeUnknownSync(schema)({ a: -2 })).toThrow()
  const fromText = Schema.fromJsonString(Schema.toType(schema.fields.a))
  expect(() => Schema.decodeUnknownSync(fromText)("-2")).toThrow()
})

test.each([
  ["withDefault", withDefault({ a: 0 })],
  ["withFallback", withFallback({ a: 0 })],
  ["missingAsUndefined", missingAsUndefined],
  ["optionalOrDefault", optionalOrDefault],
])("%s keeps the member that a union picked, also when compiled, relinked or flipped twice", (_, wrap) => {
  const make = () => {
    const either = Schema.Union([
      Schema.Struct({ a: Schema.Finite }),
      Schema.Struct({ a: CoercedNumber, b: Schema.String }),
    ])
    return Schema.Struct({ m: wrap(either) })
  }
  const compiled = make()
  Jit.enable(compiled.ast)
  const twice = Schema.make(Schema.flip(Schema.make(Schema.flip(make()).ast)).ast)
  for (const schema of [make(), compiled, twice, Schema.toCodecJson(make())])
    expect(Schema.decodeUnknownSync(schema)({ m: { a: "1", b: "keep" } })).toEqual({ m: { a: 1, b: "keep" } })
})

test("a constructor fills in what decoding would, from under other helpers too", () => {
  class Inner extends Schema.Class<Inner>("Inner")({ n: Schema.Finite.pipe(withDefault(1)) }) {}
  let count = 0
  class All extends Schema.Class<All>("All")({
    unfit: Schema.NonEmptyString.pipe(withDefault("")),
    made: Schema.Finite.pipe(withDefault(() => ++count)),
    decoded: Schema.FiniteFromString.pipe(withInputDefault("2")),
    mapped: Schema.String.pipe(
      withDefault("abc"),
      transform((text) => text.length),
    ),
    kept: optionalOrDefault(Schema.String.pipe(withDefault("k"))),
    skipped: Schema.optional(Schema.String.pipe(withDefault("s"))),
    inner: missingAsUndefined(Schema.UndefinedOr(Inner)),
  }) {}
  expect({ ...new All({}) }).toStrictEqual({ unfit: "", made: 1, decoded: 2, mapped: 3, kept: "k" })
  expect(All.make({ made: 7, inner: {} })).toMatchObject({ made: 7, inner: expect.any(Inner) })
  expect(new All({}).made).toBe(2)
  expect(() => new All({ made: "1" })).toThrow()
})

test("what a schema takes does not depend on what it decoded before", () => {
  const values = ["", "a"]
  const schema = Schema.NonEmptyString.pipe(withDefault(() => values.shift()))
  const verdicts = () => ["", "a"].map(Schema.is(schema))
  expect([verdicts(), Schema.decodeUnknownSync(schema)(undefined), verdicts()]).toEqual([
    [false, true],
    "",
    [false, true],
  ])
})

test("a constant that its schema refuses is left out in encoding, until it is changed", () => {
  const schema = Schema.Struct({ a: Schema.Array(Schema.Finite).check(Schema.isMinLength(2)).pipe(withDefault([])) })
  const value = Schema.decodeUnknownSync(schema)({})
  expect(Schema.encodeSync(schema)(value)).toEqual({})
  value.a.push(1)
  expect(() => Schema.encodeSync(schema)(value)).toThrow()
  value.a.push(2)
  expect(Schema.encodeSync(schema)(value)).toEqual({ a: [1, 2] })
})

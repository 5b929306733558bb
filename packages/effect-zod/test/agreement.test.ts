// Random Effect schemas: the derived Zod schema must agree with Effect's own decoder.
import { Chunk, Effect, Exit, HashMap, Option, Redacted, Result, Schema, SchemaGetter } from "effect"
import fc from "fast-check"
import { expect, test } from "vitest"
import * as z from "zod"
import { someNode } from "../src/ast.ts"
import * as v4 from "../src/index.ts"
import * as mini from "../src/mini.ts"
import * as v3 from "../src/v3.ts"
import { comparable } from "./comparable.ts"

const scalars = fc.constantFrom("", "a", "ab", " a", "12", "😀", "id-1", 0, 1, 2, -1.5, 2 ** 53, NaN, true, null, 1n)
const leaves = [
  Schema.String,
  Schema.NonEmptyString,
  Schema.String.check(Schema.isMaxLength(1)),
  Schema.String.check(Schema.isMinCodePoints(2), Schema.isPattern(/^[a-z]/)),
  Schema.String.check(Schema.makeFilter((text) => text !== "ab")),
  Schema.Trim,
  Schema.FiniteFromString,
  Schema.TemplateLiteral(["id-", Schema.Finite]),
  Schema.Number,
  Schema.Finite.check(Schema.isGreaterThan(0)),
  Schema.Int.check(Schema.isMultipleOf(2)).pipe(Schema.brand("Even")),
  Schema.BigInt,
  Schema.Boolean,
  Schema.Null,
  Schema.Literal(1),
  Schema.Literals(["a", "ab"]),
  Schema.Enum({ One: 1, A: "a" }),
  Schema.DateTimeUtcFromMillis,
  Schema.BigDecimalFromString,
]

let classes = 0
const classOf = (fields) => Schema.Class(`Sample${classes++}`)(fields)
const holders = [
  [Schema.Option, Option.some],
  [Schema.Redacted, Redacted.make],
  [Schema.Chunk, Chunk.of],
  [Schema.ReadonlySet, (value) => new Set([value])],
  [(schema) => Schema.Result(schema, Schema.String), Result.succeed],
  [(schema) => Schema.HashMap(Schema.String, schema), (value) => HashMap.make(["k", value])],
  [Schema.OptionFromNullOr, (value) => value],
  [(schema) => Schema.Struct({ a: Schema.OptionFromOptionalKey(schema) }), (a) => ({ a })],
  [(a) => classOf({ b: Schema.optionalKey(Schema.Null) }).extend(`Sample${classes++}`)({ a }), (a) => ({ a })],
  [(a) => classOf({ a }).pipe(Schema.encodeKeys({ a: "A" })), (A) => ({ A })],
  [
    (a) => {
      const Sample = classOf({ a })
      const codec = {
        decode: SchemaGetter.transform((a) => new Sample({ a })),
        encode: SchemaGetter.transform(({ a }) => a),
      }
      return Schema.Tuple([a.pipe(Schema.decodeTo(Schema.toType(Sample), codec)), Sample])
    },
    (a) => [a, { a }],
  ],
]

/** Each schema comes with values that have its outline. */
const { node } = fc.letrec((tie) => {
  const wrap = (make) => tie("node").map(make)
  const two = (make) => fc.tuple(tie("node"), tie("node")).map(([a, b]) => make(a, b))
  const objects = (a, b) =>
    fc.record({ a: a.values, b: b.values, other: scalars }, { requiredKeys: [], noNullPrototype: true })
  return {
    node: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...leaves).map((schema) => ({ schema, values: scalars })),
      wrap(({ schema, values }) => ({ schema: Schema.NullOr(schema), values })),
      wrap(({ schema, values }) => ({ schema: Schema.suspend(() => schema), values })),
      wrap(({ schema, values }) => ({
        schema: Schema.Array(schema).check(Schema.isMaxLength(1)),
        values: fc.array(values, { maxLength: 2 }),
      })),
      wrap(({ schema, values }) => ({
        schema: Schema.NonEmptyArray(schema),
        values: fc.array(values, { maxLength: 2 }),
      })),
      wrap(({ schema, values }) => ({
        schema: Schema.Record(Schema.String, schema),
        values: fc.dictionary(fc.constantFrom("a", "b"), values, { noNullPrototype: true }),
      })),
      two((a, b) => ({
        schema: Schema.Tuple([a.schema, Schema.optional(b.schema)]),
        values: fc.oneof(fc.tuple(a.values), fc.tuple(a.values, b.values)),
      })),
      two((a, b) => ({ schema: Schema.Union([a.schema, b.schema]), values: fc.oneof(a.values, b.values) })),
      two((a, b) => ({
        schema: Schema.Union([a.schema, b.schema], { mode: "oneOf" }),
        values: fc.oneof(a.values, b.values),
      })),
      two((a, b) => ({ schema: Schema.Struct({ a: a.schema, b: Schema.optional(b.schema) }), values: objects(a, b) })),
      two((a, b) => ({
        schema: classOf({ a: a.schema, b: Schema.optionalKey(b.schema) }),
        values: objects(a, b),
      })),
      two((a, b) => ({
        schema: Schema.Struct({ a: a.schema, b: Schema.Trim.pipe(Schema.withDecodingDefault(Effect.succeed(" x "))) }),
        values: objects(a, b),
      })),
    ),
  }
})

/** No union holds these, because Effect's records take an instance such as an `Option`, and Zod's do not. */
const held = fc
  .tuple(node, fc.array(fc.constantFrom(...holders), { maxLength: 2 }))
  .map(([inner, layers]) =>
    layers.reduce(
      ({ schema, values }, [around, hold]) => ({ schema: around(schema), values: values.map((value) => hold(value)) }),
      inner,
    ),
  )

test.each(Object.entries({ v4, mini, v3 }))(
  "%s accepts, rejects, returns and encodes what Effect does",
  (_, { zod }) => {
    let accepted = 0
    const cases = held.chain(({ schema, values }) =>
      fc.tuple(fc.constant(schema), fc.array(fc.oneof(values, scalars), { minLength: 20, maxLength: 20 })),
    )
    fc.assert(
      fc.property(cases, ([schema, inputs]) => {
        if (zod === v4.zod)
          for (const io of ["input", "output"]) z.toJSONSchema(zod(schema), { io, unrepresentable: "any" })
        // Zod first encodes without checks, and then several members of an exclusive union may match.
        const encodes = zod !== v3.zod && !someNode(schema.ast, (ast) => ast.options?.mode === "oneOf", true)
        for (const input of inputs) {
          const [expected, actual] = [Schema.decodeUnknownExit(schema)(input), zod(schema).safeParse(input)]
          expect(actual.success).toBe(Exit.isSuccess(expected))
          if (!Exit.isSuccess(expected)) continue
          expect(comparable(actual.data, "as it is")).toStrictEqual(comparable(expected.value))
          const encoded = Schema.encodeExit(schema)(expected.value)
          if (encodes && Exit.isSuccess(encoded))
            expect(comparable(z.encode(zod(schema), actual.data))).toEqual(comparable(encoded.value))
          accepted++
        }
      }),
      { seed: 7, numRuns: 300 },
    )
    expect(accepted).toBeGreaterThan(500)
  },
)

import { Effect, Option, Schema, SchemaGetter } from "effect"
import * as extras from "effect-schema-extras"
import { expect, test } from "vitest"
import { number, object, of, text } from "./shorthand.ts"

const { Struct, Finite, FiniteFromString } = Schema

test.each([
  ["withDefault", extras.withDefault],
  ["withInputDefault", extras.withInputDefault],
  ["withDecodingDefault", (make) => Schema.withDecodingDefault(Effect.sync(make))],
  ["withDecodingDefaultKey", (make) => Schema.withDecodingDefaultKey(Effect.sync(make))],
  ["withDecodingDefaultType", (make) => Schema.withDecodingDefaultType(Effect.sync(make))],
  [
    "a getter",
    (make) =>
      Schema.encodeTo(Schema.optionalKey(Finite), {
        decode: SchemaGetter.transformOptional(Option.orElseSome(make)),
        encode: SchemaGetter.passthrough(),
      }),
  ],
])("the function of %s is neither called nor published", (_, withDefault) => {
  let calls = 0
  const schema = Struct({ a: Finite.pipe(withDefault(() => Math.min(++calls, 1))) })
  expect([of(schema), of(schema, { side: "type" }), calls]).toEqual([
    object({ a: number }, []),
    object({ a: number }),
    0,
  ])
})

test.each([
  ["withDefault", extras.withDefault(4)],
  ["withInputDefault", extras.withInputDefault("4")],
  ["withDecodingDefault", Schema.withDecodingDefault(Effect.succeed("4"))],
  ["withDecodingDefaultKey", Schema.withDecodingDefaultKey(Effect.succeed("4"), { encodingStrategy: "omit" })],
  ["withDecodingDefaultType", Schema.withDecodingDefaultType(Effect.succeed(4))],
  ["withDecodingDefaultTypeKey", Schema.withDecodingDefaultTypeKey(Effect.succeed(4))],
])("the constant of %s is published as it would be sent", (_, withDefault) => {
  expect(of(Struct({ a: FiniteFromString.pipe(withDefault) }))).toEqual(object({ a: { ...text, default: "4" } }, []))
})

test.each([{ functionDefaults: "sample" }, { like: "zod-to-openapi" }])("%o states only a steady value", (options) => {
  const published = (make) => of(Finite.pipe(extras.withDefault(make)), options).default
  const failing = () => JSON.parse("")
  expect([() => 7, Math.random, Date.now, failing].map(published)).toEqual([7, undefined, undefined, undefined])
})

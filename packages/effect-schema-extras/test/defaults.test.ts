import { Schema } from "effect"
import { expect, test } from "vitest"
import { missingAsUndefined, optionalOrDefault, refine, withDefault, withFallback } from "../src/index.ts"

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

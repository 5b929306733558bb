// The scalar helpers under Effect's derivations, where test/support/laws.mjs cannot tell what is right.
import { Arbitrary, Effect, Layer, Schema } from "effect"
import { HttpRouter, HttpServer } from "effect/http"
import { HttpApi, HttpApiBuilder, HttpApiEndpoint, HttpApiGroup } from "effect/http-api"
import fc from "fast-check"
import { expect, test } from "vitest"
import * as extras from "../src/index.ts"
import * as v3 from "../src/v3.ts"

const { String: Text } = Schema
const { trim, toLowerCase, toUpperCase, pipeTo } = extras

test.each([
  ["a URL", Text.pipe(extras.url()), "https://a.co", ["nope", " https://a.co"]],
  ["a web URL in lower case", Text.pipe(extras.httpUrl(), toLowerCase), "https://a.co", ["a:b", "https://A.co"]],
  ["a Zod 3 URL", Text.check(v3.isUrl()).pipe(trim), "https://a.co", ["nope"]],
  ["an address", Text.check(extras.isEmail()).pipe(trim, toLowerCase), "a@b.co", ["nope", "A@b.co", "a@b.co "]],
  ["a date and time", Text.check(extras.isIsoDateTime()).pipe(toLowerCase), "2024-02-29t12:00:00z", ["2024"]],
  ["a pattern", Text.check(Schema.isPattern(/^[a-z]+$/)).pipe(toUpperCase), "AB", ["A1", "ab"]],
  ["a length before trim", Text.check(Schema.isBetweenLength(3, 4)).pipe(trim), "a", ["abcde"]],
  ["a length before a case", Text.check(Schema.isBetweenLength(2, 2)).pipe(toUpperCase), "SSA", ["A", "USA"]],
  ["a length before two cases", Text.check(Schema.isMaxLength(1)).pipe(toUpperCase, toLowerCase), "ss", ["ab"]],
  ["a slug", Text.pipe(extras.slugify), "a-b", ["a b", "-a"]],
  ["an overwritten number", Schema.Int.pipe(extras.overwrite((value) => value / 2)), 0.5, ["1"]],
])("the type of %s", (_, schema, given, refused) => {
  expect([given, ...refused].filter(Schema.is(schema))).toEqual([given])
})

test("the type of any chain of checks and steps takes all that it decodes", () => {
  const patterns = [
    /^[A-Z]+$/,
    /^[^a-z]+$/,
    /^.{2}$/,
    /\s/,
    /^\W/,
    /a\b/,
    /^(?!a)\w/,
    /^\w+$/iu,
    /^[!-~]*$/,
    /^a$/m,
    /A$/,
  ]
  const lengths = [Schema.isMinLength(2), Schema.isMaxLength(2), extras.hasCodePoints(2), Schema.isMaxCodePoints(1)]
  const affixes = [Schema.isStartingWith("A"), Schema.isEndingWith(" "), Schema.isIncluding("a"), Schema.isUppercased()]
  const formats = [extras.isHex(), extras.isBase64({ lenient: true }), extras.isHostname(), extras.isAsciiUppercase()]
  const checks = [
    ...patterns.map((pattern) => Schema.isPattern(pattern)),
    ...lengths,
    ...affixes,
    ...formats,
    v3.isUrl(),
  ]
  const steps = [trim, toLowerCase, toUpperCase, extras.slugify, extras.normalize(), extras.normalize("NFKD")]
  const link = fc.oneof(
    fc.constantFrom(...checks).map((check) => (self) => self.check(check)),
    fc.constantFrom(...steps, extras.url(), extras.url({ normalize: true })),
  )
  const text = fc.string({ unit: fc.constantFrom(..."aaAAs1 \t\n\u00a0ßﬃİΣſ\u212a\u0301😀-", "a:"), maxLength: 4 })
  const texts = fc.sample(text, { seed: 1, numRuns: 300 })
  let decoded = 0
  const takesAll = (links) => {
    const schema = links.reduce((self, next) => next(self), Text)
    const values = texts.flatMap((input) => Schema.decodeUnknownOption(schema)(input).value ?? [])
    decoded += values.length
    expect(values.filter((value) => !Schema.is(schema)(value))).toEqual([])
  }
  fc.assert(fc.property(fc.array(link, { minLength: 2, maxLength: 4 }), takesAll), { seed: 1, numRuns: 400 })
  expect(decoded).toBeGreaterThan(10_000)
})

test("a step asks no callback again, and decodes whatever the callback gives", () => {
  const seen = []
  const schema = Text.pipe(
    extras.refine((text) => seen.push(text)),
    trim,
    extras.overwrite((text) => seen.push(text)),
  )
  expect(Schema.decodeUnknownSync(schema)(" a ")).toBe(2)
  expect(Schema.is(schema)("b")).toBe(true)
  expect(seen).toEqual([" a ", "a"])
})

test.each([
  [Text.check(Schema.isMinLength(3)).pipe(trim), "a", "a  "],
  [Text.check(Schema.isPattern(/^[A-Z]+$/)).pipe(toLowerCase), "ab", "AB"],
  [Text.pipe(pipeTo(extras.CoercedNumber)), 1.5, "1.5"],
  [Text.pipe(pipeTo(extras.CoercedBoolean)), false, ""],
  [Text.check(extras.isIsoDate()).pipe(pipeTo(extras.CoercedDate)), new Date(0), "1970-01-01"],
  [Schema.Int.pipe(pipeTo(v3.CoercedDate)), new Date(5), 5],
  [Schema.Int.pipe(pipeTo(extras.CoercedString)), "12", 12],
  [extras.CoercedDate, new Date(0), new Date(0)],
])("encoding finds an input that gives the value, %#", (schema, value, input) => {
  expect(Schema.encodeSync(schema)(value)).toEqual(input)
})

test.each([
  [Text.pipe(extras.url()), { type: "string", format: "uri" }],
  [Schema.Finite.check(extras.fits("uint32")), { type: "integer", minimum: 0, maximum: 2 ** 32 - 1 }],
  [Schema.Finite.check(extras.isAbove(1), extras.isAtMost(Infinity)), { type: "number", exclusiveMinimum: 1 }],
  [Text.check(extras.hasMaxCodePoints(2.5)), { type: "string", maxLength: 2 }],
  [Schema.Array(Schema.Unknown).check(extras.hasLength(2)), { type: "array", minItems: 2, maxItems: 2 }],
])("Effect's JSON Schema has the check, %#", (schema, expected) => {
  const { allOf = [], ...own } = Schema.toJsonSchemaDocument(schema).schema
  expect(Object.assign(own, ...allOf)).toEqual(expected)
})

test("formats waste no sample, since one bad field discards a whole object", () => {
  const formats = [extras, v3].flatMap((entry) =>
    Object.entries(entry).filter(
      ([name, make]) => name.startsWith("is") && make.length <= 1 && !/Mime|Hash|Integer/.test(name),
    ),
  )
  expect(formats.length).toBeGreaterThan(50)
  const wasteful = formats.filter(([, make]) => {
    const samples = Arbitrary.sampleEffect(Arbitrary.schema(Text.check(make())), { count: 20, maxDiscards: 0, seed: 1 })
    return Effect.runSyncExit(samples)._tag === "Failure"
  })
  expect(wasteful.map(([name]) => name)).toEqual([])
})

test("a plain HttpApi sends coerced values", async () => {
  const success = Schema.Struct({ at: extras.CoercedDate, count: extras.CoercedBigInt })
  const api = HttpApi.make("api").add(HttpApiGroup.make("all").add(HttpApiEndpoint.get("one", "/", { success })))
  const group = HttpApiBuilder.group(api, "all", (handlers) =>
    handlers.handle("one", () => Effect.succeed({ at: new Date(0), count: 12n })),
  )
  const routes = HttpApiBuilder.layer(api).pipe(Layer.provide([group, HttpServer.layerServices]))
  const { handler, dispose } = HttpRouter.toWebHandler(routes, { disableLogger: true })
  const response = await handler(new Request("http://localhost/"))
  expect([response.status, await response.json()]).toEqual([200, { at: "1970-01-01T00:00:00.000Z", count: "12" }])
  await dispose()
})

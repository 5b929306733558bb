// Schemas as people write them in Effect: the derived one parses, encodes and documents as Effect's own does.
import Ajv2020 from "ajv/dist/2020"
import {
  BigDecimal,
  Chunk,
  DateTime,
  Duration,
  Effect,
  Exit,
  HashMap,
  HashSet,
  Option,
  Redacted,
  Result,
  Schema as S,
  SchemaGetter,
} from "effect"
import { describe, expect, test } from "vitest"
import * as z from "zod"
import * as v4 from "../src/index.ts"
import * as mini from "../src/mini.ts"
import * as v3 from "../src/v3.ts"
import { comparable } from "./comparable.ts"

const Count = S.FiniteFromString
const classes = () => {
  class User extends S.Class("User")({ n: Count }) {
    text() {
      return `#${this.n}`
    }
  }
  class Admin extends User.extend("Admin")({ level: S.Finite }) {}
  class Root extends Admin.extend("Root")({ on: S.optionalKey(S.Boolean) }) {}
  class Cat extends S.TaggedClass()("Cat", { n: Count }) {}
  class Lost extends S.TaggedError()("Lost", { message: S.String, n: Count }) {}
  class Broken extends S.Error("Broken")({ message: S.String }) {}
  class Tree extends S.Class("Tree")({ n: Count, kids: S.Array(S.suspend(() => Tree)) }) {}
  class Event extends S.Class("Event")({ at: S.Date, by: S.Option(User) }) {}
  class Point extends S.Opaque()(S.Struct({ n: Count }).annotate({ identifier: "Point" })) {}
  const Named = S.Struct({ n: Count }).annotate({ identifier: "Named" })
  const Node = S.Struct({ kids: S.Array(S.suspend(() => Node).annotate({ identifier: "Node" })) }).annotate({
    identifier: "Node",
  })
  const FromText = S.String.pipe(
    S.decodeTo(S.toType(User), {
      decode: SchemaGetter.transform((text) => new User({ n: text.length })),
      encode: SchemaGetter.transform((user) => user.text()),
    }),
  )
  return { User, Admin, Root, Cat, Lost, Broken, Tree, Event, Point, Named, Node, FromText }
}

const n = { n: "1" }
const admin = { ...n, level: 2 }
const tree = { ...n, kids: [{ n: "2", kids: [] }] }
const at = "2024-02-29T00:00:00.000Z"
const key = (a) => S.Struct({ a })
const pair = (a, b) => S.Struct({ a, b })
const through = (from, to, decode, encode) =>
  from.pipe(S.decodeTo(to, { decode: SchemaGetter.transform(decode), encode: SchemaGetter.transform(encode) }))

/** Each row makes a schema and inputs, of which the first is valid. */
const ROWS = {
  extend: ({ Admin }) => [Admin, admin, n],
  "extend twice, beside its parents": ({ User, Admin, Root }) => [S.Tuple([Root, Admin, User]), [admin, admin, admin]],
  "extend, with a description": ({ Admin }) => [
    pair(Admin.annotate({ description: "D" }), Admin),
    { a: admin, b: admin },
  ],
  "tagged classes and errors": ({ Cat, Lost, Broken }) => [
    S.Array(S.Union([Cat, Lost, Broken])),
    [{ _tag: "Cat", ...n }, { _tag: "Lost", message: "m", ...n }, { message: "m" }],
    [{ _tag: "Cat" }],
  ],
  "an error that a getter makes": ({ Broken }) => [
    through(
      S.String,
      S.toType(Broken),
      (message) => new Broken({ message }),
      (error) => `${error.name}: ${error.message}`,
    ),
    "m",
  ],
  brand: ({ User }) => [pair(User.pipe(S.brand("B")), User), { a: n, b: n }],
  "decodeTo a class's type": ({ FromText, User }) => [pair(FromText, User), { a: "abc", b: n }, { a: n, b: n }],
  "from a class": ({ User }) => [
    through(
      User,
      S.String,
      (user) => user.text(),
      () => new User({ n: 3 }),
    ),
    n,
  ],
  "from classes in an Option": ({ User }) => [
    through(
      S.Option(User),
      S.String,
      (user) => user.value.text(),
      () => Option.some(new User({ n: 3 })),
    ),
    Option.some(n),
  ],
  "a filter that calls a method": ({ User }) => [
    key(S.ReadonlyMap(S.String, User)).check(S.makeFilter(({ a }) => a.get("k").text() === "#1")),
    { a: new Map([["k", n]]) },
    { a: new Map([["k", { n: "2" }]]) },
  ],
  "a filter on an optional class": ({ User }) => [
    key(S.optionalKey(User)).check(S.makeFilter(({ a }) => !a || a.text() === "#1")),
    { a: n },
    {},
    { a: { n: "2" } },
  ],
  "toCodecJson of a class": ({ Event, User }) => [
    pair(S.toCodecJson(Event), User),
    { a: { at, by: { _tag: "Some", value: n } }, b: n },
    { a: { at: new Date(0), by: Option.none() }, b: n },
  ],
  "toCodecJson of a class's type": ({ User }) => [pair(S.toCodecJson(S.toType(User)), User), { a: { n: 1 }, b: n }],
  "a recursive class": ({ Tree }) => [pair(S.fromJsonString(Tree), Tree), { a: JSON.stringify(tree), b: tree }],
  "a recursive class's projections": ({ Tree }) => [
    S.Tuple([S.toType(Tree), S.toEncoded(Tree), S.flip(Tree), Tree]),
    [S.decodeSync(Tree)(tree), tree, S.decodeSync(Tree)(tree), tree],
  ],
  "a name on a struct and on its suspension": ({ Node }) => [Node, { kids: [{ kids: [] }] }, { kids: [1] }],
  Option: ({ User }) => [S.Option(User), Option.some(n), Option.none(), Option.some({}), n],
  OptionFromNullOr: ({ User }) => [pair(S.OptionFromNullOr(User), User), { a: n, b: n }, { a: null, b: n }, { b: n }],
  OptionFromNullishOr: () => [S.OptionFromNullishOr(Count), "1", null, undefined, 1],
  OptionFromOptionalKey: ({ User }) => [key(S.OptionFromOptionalKey(User)), { a: n }, {}, { a: null }],
  OptionFromOptional: () => [key(S.OptionFromOptional(Count)), { a: "1" }, {}, { a: undefined }],
  OptionFromOptionalNullOr: () => [key(S.OptionFromOptionalNullOr(Count)), { a: "1" }, {}, { a: null }],
  Result: ({ User }) => [S.Result(User, Count), Result.succeed(n), Result.fail("1"), Result.fail(1)],
  Exit: () => [S.Exit(Count, S.String, S.Unknown), Exit.succeed("1"), Exit.succeed(1)],
  Redacted: () => [S.Redacted(Count), Redacted.make("1"), Redacted.make(1), "1"],
  RedactedFromValue: () => [S.RedactedFromValue(S.NonEmptyString), "secret", ""],
  DateTimeUtc: () => [S.DateTimeUtc, DateTime.makeUnsafe(0), at],
  DateTimeUtcFromString: () => [S.DateTimeUtcFromString, at, "no"],
  DateTimeUtcFromMillis: () => [S.DateTimeUtcFromMillis, 5, at],
  DateFromString: () => [S.DateFromString, at, "no"],
  Duration: () => [pair(S.Duration, S.DurationFromMillis), { a: Duration.seconds(1), b: 5 }, { a: 1, b: 5 }],
  BigDecimal: () => [pair(S.BigDecimal, S.BigDecimalFromString), { a: BigDecimal.fromBigInt(1n), b: "1.5" }],
  URL: () => [S.URLFromString, "https://example.com/", "no"],
  Uint8Array: () => [S.Uint8ArrayFromBase64, "AQI=", "!"],
  Chunk: ({ User }) => [S.Chunk(User).check(S.isMaxLength(1)), Chunk.of(n), Chunk.make(n, n), [n]],
  HashMap: ({ User }) => [S.HashMap(Count, User), HashMap.make(["1", n]), HashMap.make([1, n])],
  HashSet: () => [S.HashSet(Count), HashSet.make("1"), new Set(["1"])],
  "ReadonlyMap and ReadonlySet": ({ User }) => [
    S.ReadonlyMap(Count, S.ReadonlySet(User)),
    new Map([["1", new Set([n])]]),
  ],
  "toCodecJson of declarations": () => [
    S.toCodecJson(
      S.Tuple([S.ReadonlySet(S.BigInt), S.Option(S.Date), S.Redacted(S.String), S.URL, S.Duration, S.Number]),
    ),
    [["1"], { _tag: "None" }, "s", "https://example.com/", { _tag: "Millis", value: 1 }, "NaN"],
  ],
  "a tuple with a tail": ({ User }) => [
    S.TupleWithRest(S.Tuple([Count]), [S.Boolean, User]),
    ["1", true, n],
    ["1", true],
  ],
  "a record with checked keys": () => [S.Record(S.NonEmptyString, Count), { a: "1", "": "2" }, { a: 1 }],
  "encoding alone transforms": () => [
    S.String.pipe(S.decode({ decode: SchemaGetter.passthrough(), encode: SchemaGetter.toUpperCase() })),
    "a",
  ],
  "encoding leaves a key out": () => [
    key(S.optionalKey(S.String).pipe(S.decode({ decode: SchemaGetter.passthrough(), encode: SchemaGetter.omit() }))),
    { a: "a" },
    {},
  ],
  "both sides are optional": () => [
    key(
      S.optionalKey(S.NullOr(S.String)).pipe(
        S.decodeTo(S.optionalKey(S.String), {
          decode: SchemaGetter.transformOptional(Option.filter((text) => text !== null)),
          encode: SchemaGetter.transformOptional(Option.orElseSome(() => null)),
        }),
      ),
    ),
    { a: "a" },
    { a: 1 },
  ],
  catchDecoding: ({ User }) => [User.pipe(S.catchDecoding(() => Effect.succeedSome(new User({ n: 0 })))), n],
  ...Object.fromEntries(
    [S.withDecodingDefault, S.withDecodingDefaultKey, S.withDecodingDefaultType, S.withDecodingDefaultTypeKey].map(
      (withDefault) => [
        withDefault.name,
        ({ User }) => {
          const value = withDefault.name.includes("Type") ? new User({ n: 5 }) : { n: "5" }
          return [pair(User.pipe(withDefault(Effect.succeed(value))), User), { b: n }, { a: n, b: n }, { a: 1, b: n }]
        },
      ],
    ),
  ),
}

/** Other forms of a named schema, each with what it makes of an input. */
const FORMS = {
  fromJsonString: (schema, input) => [S.fromJsonString(schema), JSON.stringify(input)],
  encodeKeys: (schema, { n: N, ...rest }) => [schema.pipe(S.encodeKeys({ n: "N" })), { N, ...rest }],
  "encodeKeys around": (schema, input) => [key(schema).pipe(S.encodeKeys({ a: "A" })), { A: input }],
  toType: (schema, input) => [S.toType(schema), S.decodeSync(schema)(input)],
  toEncoded: (schema, input) => [S.toEncoded(schema), input],
  flip: (schema, input) => [S.flip(schema), S.decodeSync(schema)(input)],
  "flip twice": (schema, input) => [S.flip(S.flip(schema)), input],
  toCodecJson: (schema, input) => [S.toCodecJson(schema), input],
  toCodecStringTree: (schema, input) => [S.toCodecStringTree(schema), { ...input, level: "2" }],
}
for (const name of ["User", "Admin", "Point", "Named"])
  for (const [form, make] of Object.entries(FORMS))
    for (const place of ["before", "after"])
      ROWS[`${form} of ${name}, ${place} it`] = (all) => {
        const placed = ([one, other]) => (place === "before" ? [one, other] : [other, one])
        const [schema, input] = make(all[name], admin)
        return [S.Tuple(placed([schema, all[name]])), placed([input, admin])]
      }

const ajv = new Ajv2020({ strict: false, validateFormats: false, validateSchema: false, meta: false })

describe("parses, encodes and documents", () => {
  test.each(Object.entries(ROWS))("%s", (_, make) => {
    const [schema, ...inputs] = make(classes())
    const decoded = inputs.map((input) => S.decodeUnknownExit(schema)(input))
    expect(Exit.isSuccess(decoded[0])).toBe(true)
    for (const { zod } of [v4, mini, v3])
      inputs.forEach((input, index) => {
        const [expected, actual] = [decoded[index], zod(schema).safeParse(input)]
        expect(actual.success, actual.error?.message).toBe(Exit.isSuccess(expected))
        if (!actual.success) return
        expect(comparable(actual.data, "as it is")).toStrictEqual(comparable(expected.value))
        if (zod !== v3.zod)
          expect(comparable(z.encode(zod(schema), actual.data))).toEqual(
            comparable(S.encodeSync(schema)(expected.value)),
          )
      })
    for (const io of ["input", "output"]) {
      const document = z.toJSONSchema(v4.zod(schema), { io, unrepresentable: "any" })
      const value = io === "input" ? inputs[0] : v4.zod(schema).parse(inputs[0])
      expect(ajv.validate({ ...document }, value), `${io}: ${ajv.errorsText()}`).toBe(true)
    }
  })
})

test("a class keeps its name under a codec, whichever is derived first", () => {
  const { User } = classes()
  const derived = v4.zod(pair(S.fromJsonString(User), User))
  const user = { $ref: "#/$defs/User" }
  expect(z.toJSONSchema(derived, { io: "input" }).properties).toMatchObject({ a: { type: "string" }, b: user })
  expect(z.toJSONSchema(derived).properties).toMatchObject({ a: user, b: user })
})

test("an extended class has one name, or none", () => {
  const definitions = (options) => Object.keys(z.toJSONSchema(z.array(v4.zod(classes().Admin, options))).$defs ?? {})
  expect([definitions({}), definitions({ nameAs: "none" })]).toEqual([["Admin"], []])
})

test("a named schema keeps its name inside encodeKeys", () => {
  const { Named } = classes()
  v4.zod(key(Named).pipe(S.encodeKeys({ a: "A" })))
  expect(v4.zod(Named).meta()).toEqual({ id: "Named" })
})

test("encoding refuses what Effect's does, with the path", () => {
  const derived = v4.zod(key(S.Option(S.NonEmptyString)))
  expect(z.safeEncode(derived, { a: Option.some("") }).error?.issues).toMatchObject([{ path: ["a", "value"] }])
  expect(z.safeEncode(derived, { a: "a" }).success).toBe(false)
})

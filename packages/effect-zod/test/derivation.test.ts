import { Effect, Option, Schema, SchemaGetter } from "effect"
import { describe, expect, test } from "vitest"
import * as z from "zod"
import { zodToJsonSchema } from "zod-to-json-schema"
import * as mini from "zod/mini"
import * as z3 from "zod/v3"
import { overrideZod, UnderivableError, withStatics, zod, zodEach } from "../src/index.ts"
import * as miniBridge from "../src/mini.ts"
import * as v3 from "../src/v3.ts"

class User extends Schema.Class<User>("User")({
  id: Schema.NonEmptyString.annotate({ description: "Never reused" }),
  age: Schema.optional(Schema.Int.check(Schema.isBetween({ minimum: 0, maximum: 150 }))),
  role: Schema.Literals(["admin", "member"]).pipe(Schema.withDecodingDefault(Effect.succeed("member" as const))),
}) {
  static readonly zod = zod(this)
}

class Tree extends Schema.Class<Tree>("Tree")({ kids: Schema.Array(Schema.suspend((): Schema.Codec<Tree> => Tree)) }) {
  static readonly zod = zod(this)
}

describe("the derived schema is a real one", () => {
  test("an object has a shape, and parses to plain objects", () => {
    expect(User.zod).toBeInstanceOf(z.ZodObject)
    expect(Object.keys(User.zod.shape)).toEqual(["id", "age", "role"])
    expect(User.zod.parse({ id: "a", other: 1 })).toStrictEqual({ id: "a", role: "member" })
    expect(User.zod.pick({ id: true }).extend({ n: z.number() }).parse({ id: "a", n: 1 })).toEqual({ id: "a", n: 1 })
  })

  test("checks, defaults, descriptions and identifiers reach JSON Schema", () => {
    expect(z.toJSONSchema(z.array(User.zod), { io: "input" })).toMatchObject({
      items: { $ref: "#/$defs/User" },
      $defs: {
        User: {
          required: ["id"],
          properties: {
            id: { minLength: 1, description: "Never reused" },
            age: { type: "integer", minimum: 0, maximum: 150 },
            role: { enum: ["admin", "member"], default: "member" },
          },
        },
      },
    })
  })

  test("unions take their most specific form", () => {
    const tagged = ["a", "b"].map((type) => Schema.Struct({ type: Schema.Literal(type) }))
    expect(zod(Schema.Literals(["a", "b"])).options).toEqual(["a", "b"])
    expect(zod(Schema.Union(tagged))).toBeInstanceOf(z.ZodDiscriminatedUnion)
    expect(zod(Schema.NullOr(Schema.String))).toBeInstanceOf(z.ZodNullable)
    expect(z.discriminatedUnion("type", zodEach(tagged)).safeParse({ type: "b" }).success).toBe(true)
  })

  test("recursion works at any depth", () => {
    expect(Tree.zod.parse({ kids: [{ kids: [] }] })).toStrictEqual({ kids: [{ kids: [] }] })
    expect(Tree.zod.safeParse({ kids: [{ kids: [1] }] }).error?.issues[0]?.path).toEqual(["kids", 0, "kids", 0])
  })

  test("a filter keeps its path and message", () => {
    const Range = Schema.Struct({ from: Schema.Finite, to: Schema.Finite }).check(
      Schema.makeFilter(({ from, to }) => from <= to || { path: ["to"], issue: "Ends too early" }),
    )
    expect(zod(Range).safeParse({ from: 2, to: 1 }).error?.issues).toMatchObject([
      { path: ["to"], message: "Ends too early" },
    ])
  })

  test("transformations run both ways, and asynchronous ones under parseAsync", async () => {
    expect(zod(Schema.FiniteFromString).parse("2")).toBe(2)
    expect(zod(Schema.FiniteFromString).encode(2)).toBe("2")
    const later = SchemaGetter.transformEffect((text: string) => Effect.promise(async () => text.toUpperCase()))
    expect(
      await zod(Schema.String.pipe(Schema.decode({ decode: later, encode: SchemaGetter.passthrough() }))).parseAsync(
        "a",
      ),
    ).toBe("A")
  })

  test("declarations", () => {
    expect(zod(Schema.Date)).toBeInstanceOf(z.ZodDate)
    expect(zod(Schema.ReadonlySet(User)).parse(new Set([{ id: "a" }]))).toEqual(new Set([{ id: "a", role: "member" }]))
    expect(zod(Schema.Option(Schema.FiniteFromString)).parse(Option.some("1"))).toEqual(Option.some(1))
    expect(zod(Schema.Option(Schema.String)).safeParse("a").success).toBe(false)
  })
})

test("derivation is memoised, also inside other schemas", () => {
  expect(zod(User)).toBe(User.zod)
  expect(zod(Schema.Struct({ owner: User })).shape.owner).toBe(User.zod)
})

test("withStatics leaves the shared schema alone", () => {
  const Name = Schema.String.pipe(withStatics((s) => ({ zod: zod(s) })))
  expect(Name.zod.parse("a")).toBe("a")
  expect(Schema.decodeUnknownSync(Name)("a")).toBe("a")
  expect(Schema.String).not.toHaveProperty("zod")
})

test("what has no Zod form fails at once with its path, unless it is overridden", () => {
  const keyed = Schema.Struct({ [Symbol.iterator]: Schema.String })
  expect(() => zod(Schema.Struct({ a: Schema.Array(keyed) }))).toThrow(UnderivableError)
  expect(() => zod(Schema.Struct({ a: Schema.Array(keyed) }))).toThrow(/at a\.\[\]\..*overrideZod/)
  const given = z.unknown()
  expect(zod(Schema.Struct({ a: keyed.pipe(overrideZod(given)) })).shape.a).toBe(given)
  expect(() => zod(z.string() as never)).toThrow("takes an Effect schema")
})

test("the v3 entry nests in Zod 3 objects and works with zod-to-json-schema", () => {
  const schema = z3.object({ user: v3.zod(User), value: v3.zod(Schema.Union([Schema.String, Schema.Finite])) })
  expect(schema.parse({ user: { id: "a" }, value: 1 })).toEqual({ user: { id: "a", role: "member" }, value: 1 })
  expect(schema.safeParse({ user: { id: "a" }, value: Infinity }).success).toBe(false)
  expect(v3.zod(Schema.Finite).min(0).safeParse(Infinity).success).toBe(false)
  expect(zodToJsonSchema(schema).properties).toMatchObject({
    user: { required: ["id"], properties: { id: { minLength: 1, description: "Never reused" } } },
    value: { type: ["string", "number"] },
  })
})

test("the mini entry gives schemas for zod/mini's functions", () => {
  const derived = miniBridge.zod(Schema.Struct({ a: Schema.String, b: Schema.Finite }))
  expect(derived).toBeInstanceOf(mini.ZodMiniObject)
  expect(mini.parse(mini.pick(derived, { a: true }), { a: "a" })).toEqual({ a: "a" })
})

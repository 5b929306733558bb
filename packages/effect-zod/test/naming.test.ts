import { Schema } from "effect"
import { expect, test } from "vitest"
import * as z from "zod"
import { withZod, withZodRef, zod } from "../src/index.ts"
import * as mini from "../src/mini.ts"
import * as v3 from "../src/v3.ts"

const metaOf = (schema) => z.globalRegistry.get(schema)
const names = (schema) => Object.keys(z.toJSONSchema(schema).$defs ?? {})

function classOf(identifier, options) {
  return class extends Schema.Class(identifier)({ a: Schema.String }) {
    static zod = zod(this, options)
  }
}

test("a class gives its identifier as an id, a ref or not at all, and keeps it in Effect", () => {
  const [Plain, Ref, None] = [classOf("Plain"), classOf("Ref", { nameAs: "ref" }), classOf("None", { nameAs: "none" })]
  expect([Plain, Ref, None].map((one) => metaOf(one.zod))).toEqual([{ id: "Plain" }, { ref: "Ref" }, undefined])
  expect(() => Schema.encodeUnknownSync(None)(1)).toThrow("Expected None")
})

test("the choice holds where the class is nested or copied, and for another entry", () => {
  const User = classOf("User", { nameAs: "none" })
  const Team = Schema.Struct({
    lead: User,
    deputy: Schema.optionalKey(User),
    guest: User.annotate({ description: "A guest" }),
    decoded: Schema.toType(User),
    all: Schema.Array(Schema.suspend(() => User)),
  })
  expect(names(zod(Team))).toEqual([])
  expect(names(mini.zod(Team))).toEqual([])
  expect(zod(Team).shape.lead).toBe(User.zod)
  expect(metaOf(zod(User.annotate({ identifier: "Guest" })))).toEqual({ id: "Guest" })
})

test("the choice also holds for a class that was derived before it was made", () => {
  class Late extends Schema.Class("Late")({ a: Schema.String }) {}
  expect(metaOf(zod(Late))).toEqual({ id: "Late" })
  expect(metaOf(zod(Late, { nameAs: "none" }))).toBeUndefined()
  expect(names(zod(Schema.Array(Late)))).toEqual([])
})

test("withZodRef works on a copy, which keeps its ref where it is nested", () => {
  const Base = Schema.NonEmptyString.annotate({ identifier: "Code", description: "A code" })
  const Code = Base.pipe(withZodRef)
  expect(metaOf(Code.zod)).toEqual({ ref: "Code", description: "A code" })
  expect(zod(Schema.Array(Code)).element).toBe(Code.zod)
  expect(metaOf(zod(Base))).toEqual({ id: "Code", description: "A code" })
})

test.each([withZod, mini.withZod, v3.withZod])("withZod leaves the shared schema alone", (step) => {
  expect(Schema.String.pipe(step).zod.safeParse(1).success).toBe(false)
  expect("zod" in Schema.String).toBe(false)
})

test("zod takes the index of a map for no options, and refuses options that cannot hold", () => {
  expect([Schema.String, Schema.Boolean].map(zod).map((one) => one.type)).toEqual(["string", "boolean"])
  expect(() => Schema.String.pipe(withZodRef)).toThrow("needs an identifier")
  expect(() => classOf("Typo", { nameAs: "no" })).toThrow('not "no"')
})

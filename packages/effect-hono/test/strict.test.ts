// With `strict`, no key leaves that the response's schema does not declare.
import { Effect, Schema } from "effect"
import { HttpServerResponse } from "effect/http"
import { HttpApi, HttpApiBuilder, HttpApiEndpoint, HttpApiGroup } from "effect/http-api"
import * as Extras from "effect-schema-extras"
import { Hono } from "hono"
import { describe, expect, test } from "vitest"
import { z } from "zod"
import { z as z3 } from "zod/v3"
import { asWritten, failure, fromHttpApi, response, servedBy, withHono } from "../src/index.ts"
import { fromZod } from "../src/zod.ts"

async function sent(schema, handler, wrap = asWritten) {
  const options = wrap({ success: response(200, schema), error: response(409, schema) })
  const Api = HttpApi.make("api").add(HttpApiGroup.make("g").add(HttpApiEndpoint.get("u", "/u", options)))
  const layer = HttpApiBuilder.group(Api, "g", (all) => all.handle("u", handler))
  const httpApi = fromHttpApi(Api, layer, { strict: true })
  const app = new Hono().use((_, next) => next()).onError((error, c) => c.text(error.message, 500))
  return (
    await app
      .get(
        "/u",
        servedBy(async () => ({ httpApi }), "g.u"),
      )
      .request("/u")
  ).text()
}

const Name = Schema.Struct({ name: Schema.String })
const Shouted = Schema.Struct({ name: Schema.String.pipe(Extras.transform((name) => `${name}!`)) })
class Person extends Schema.Class("Person")(Shouted.fields) {}
const Tree = Schema.Struct({ ...Shouted.fields, next: Schema.optional(Schema.suspend(() => Tree)) })
const [USER, SHOWN] = [{ name: "a", hash: "secret" }, { name: "a" }]
const AT = new Date(0)

describe.each([
  ["a struct", Name, USER, SHOWN],
  ["a transform in a field", Shouted, USER, SHOWN],
  ["a transform of the whole", Name.pipe(Extras.transform((user) => user)), USER, SHOWN],
  ["a class", Person, USER, SHOWN],
  ["a list in a record", Schema.Record(Schema.String, Schema.Array(Shouted)), { k: [USER] }, { k: [SHOWN] }],
  ["a union", Schema.Union([Schema.Null, Shouted]), USER, SHOWN],
  ["recursion", Tree, { ...USER, next: USER }, { ...SHOWN, next: SHOWN }],
  ["preprocess", Extras.preprocess((user) => user, Shouted), USER, SHOWN],
  ["an intersection", Extras.intersection(Name, Shouted.pipe(Extras.transform(() => ({})))), USER, SHOWN],
  ["a default", Name.pipe(Extras.withDefault(() => SHOWN)), USER, SHOWN],
  ["a fallback", Name.pipe(Extras.withFallback(SHOWN)), USER, SHOWN],
  ["a refinement", Name.pipe(Extras.refine(() => true)), USER, SHOWN],
  ["a struct without fields", Schema.Struct({ a: Schema.Struct({}) }), { a: USER }, { a: {} }],
  ["an optional one", Schema.Struct({ a: Schema.optionalKey(Schema.Struct({})) }), USER, {}],
  ["EmptyStruct", Schema.Array(Extras.EmptyStruct), [USER], [{}]],
  ["Zod 4", fromZod(z.object({ name: z.string().transform((name) => name.length) })), USER, SHOWN],
  ["Zod 3", fromZod(z3.array(z3.object({ name: z3.string() }))), [USER], [SHOWN]],
  ["toJSON", Shouted, { name: "a", toJSON: () => USER }, SHOWN],
  ["a date", Schema.Struct({ at: Schema.Date }), { ...USER, at: AT }, { at: AT }],
  ["a loose struct, which declares all keys", Extras.loose(Shouted), USER, USER],
])("%s", (_, schema, value, expected) => {
  test.each([
    ["a value", () => withHono(() => value)],
    ["a failure", () => withHono(() => failure(value, 409))],
    ["c.json", () => withHono((c) => c.json(value))],
    ["c.res", () => withHono((c) => (c.res = c.json(value, 409)))],
    ["a Response", () => withHono(() => Response.json(value))],
    ["Effect's response", () => Effect.succeed(HttpServerResponse.jsonUnsafe(value))],
  ])("sends only what is declared of %s", async (_way, handler) => {
    expect(await sent(schema, handler)).toBe(JSON.stringify(expected))
  })
})

test("c.json may hold a date that only Zod describes", async () => {
  const handler = () => withHono((c) => c.json({ ...USER, at: AT }))
  expect(await sent(fromZod(z.object({ at: z.date() })), handler)).toBe(JSON.stringify({ at: AT }))
})

test("Effect's own encoding of a struct without fields is closed too", async () => {
  const schema = Schema.Struct({ a: Schema.Struct({}) })
  for (const end of [Effect.succeed, Effect.fail])
    expect(
      await sent(
        schema,
        () => end({ a: USER }),
        (options) => options,
      ),
    ).toBe('{"a":{}}')
})

test("what does not fit is refused without quoting it, and what the contract does not speak of is sent", async () => {
  const answer = (body) => sent(Name, () => withHono(body))
  expect(await answer(() => ({ name: USER }))).toBe("The 200 response of GET /u does not fit its schema")
  expect(await answer((c) => c.json(USER, 201))).toBe("The 201 response of GET /u does not fit its schema")
  expect(await answer((c) => c.json({ why: "gone" }, 410))).toBe('{"why":"gone"}')
  expect(await answer((c) => c.text("plain"))).toBe("plain")
})

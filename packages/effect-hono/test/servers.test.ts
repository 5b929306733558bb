// The same handlers under Hono and under Effect's own server, and Effect's client on their contract.
import { Context, Effect, Layer, ManagedRuntime, Redacted, Schema, Stream } from "effect"
import { FetchHttpClient, HttpRouter, HttpServer, HttpServerRequest, HttpServerResponse } from "effect/http"
import * as Api from "effect/http-api"
import * as Extras from "effect-schema-extras"
import { Hono } from "hono"
import { validator } from "hono/validator"
import { describe, expect, test } from "vitest"
import { z } from "zod"
import * as Own from "../src/index.ts"
import { fromZod } from "../src/zod.ts"

const { asWritten, ErrorResponse, noContent, response } = Own
const { get, post } = Api.HttpApiEndpoint

function serve(endpoints, handlers, { given = Layer.empty, options, front = [], validated } = {}) {
  const api = Api.HttpApi.make("api").add(Api.HttpApiGroup.make("g").add(...endpoints))
  const layer = Api.HttpApiBuilder.group(api, "g", (all) => all.handleAll(handlers))
  const httpApi = Own.fromHttpApi(api, layer, options)
  const hono = new Hono().use(async (c, next) => (c.set("user", "ada"), c.res, next()))
  for (const { method, path, id } of httpApi.routes)
    hono.on(
      method,
      path,
      ...front,
      Own.servedBy(async () => ({ httpApi }), id, validated),
    )
  const { handler } = HttpRouter.toWebHandler(
    Api.HttpApiBuilder.layer(api).pipe(Layer.provide(layer), Layer.provide([given, HttpServer.layerServices])),
    { disableLogger: true },
  )
  const ask = async (fetch, path, init) => {
    const sent = await fetch(new Request(`http://localhost${path}`, init))
    return [sent.status, sent.headers.get("x-own"), sent.headers.getSetCookie(), await sent.text()]
  }
  const call = (use) =>
    Effect.flatMap(Api.HttpApiClient.make(api, { baseUrl: "http://localhost" }), ({ g }) => use(g)).pipe(
      Effect.provide(FetchHttpClient.layer),
      Effect.provideService(FetchHttpClient.Fetch, (url, init) => handler(new Request(url, init))),
      Effect.runPromise,
    )
  return { hono: (...args) => ask(hono.fetch, ...args), own: (...args) => ask(handler, ...args), call }
}
const posting = (body, type = "application/json") => ({ method: "POST", body, headers: { "content-type": type } })

describe("an endpoint written by hand answers as under Effect's server", () => {
  const session = Api.HttpApiSecurity.apiKey({ in: "cookie", key: "session" })
  const form = Schema.Struct({ n: Schema.Finite }).pipe(Api.HttpApiSchema.asFormUrlEncoded())
  const file = Effect.acquireRelease(
    Effect.sync(() => ({ isOpen: true })),
    (one) => Effect.sync(() => (one.isOpen = false)),
  )
  const read = (one) => Effect.map(Effect.sleep(2), () => new TextEncoder().encode(String(one.isOpen)))
  const endpoints = [
    get("login", "/login", { success: Schema.String }),
    get("tags", "/tags", { query: { t: Schema.Array(Schema.String) }, success: Schema.Unknown }),
    get("stream", "/stream", { success: Schema.String }),
    post("form", "/form", { payload: form, success: Schema.Finite }),
    post("json", "/json", { payload: Schema.Struct({ n: Schema.BigInt }), success: Schema.BigInt }),
  ]
  const handlers = {
    login: () => Effect.as(Api.HttpApiBuilder.securitySetCookie(session, Redacted.make("a")), "ok"),
    tags: ({ query }) => Effect.succeed(query),
    stream: () => Effect.map(file, (one) => HttpServerResponse.stream(Stream.fromEffect(read(one)))),
    form: ({ payload }) => Effect.succeed(payload.n),
    json: ({ payload }) => Effect.succeed(payload.n),
  }
  const { hono, own } = serve(endpoints, handlers, { front: [validator("json", (value) => value)] })

  test.each([
    ["/login", 200],
    ["/tags?t=a", 200],
    ["/tags", 400],
    ["/stream", 200],
    ["/form", 200, posting("n=1", "application/x-www-form-urlencoded")],
    ["/json", 200, posting('{"n":"1"}')],
    ["/json", 415, posting("a", "text/plain")],
  ])("%s: %i", async (path, status, init) => {
    const expected = await own(path, init)
    expect(expected[0]).toBe(status)
    expect(await hono(path, init)).toEqual(expected)
  })

  test("but for onInvalid", async () => {
    const onInvalid = ({ target, data }, c) => c.json([target, data], 422)
    const mounted = serve(endpoints, handlers, { options: { onInvalid } })
    expect(await mounted.hono("/json", posting('{"n":1}'))).toEqual([422, null, [], '["json",{"n":1}]'])
  })
})

test("a converted handler reads and sets the same under both", async () => {
  const Variables = Own.variablesOf()
  const all = Effect.fn(function* ({ request }) {
    const [search, body] = [yield* Own.searchParams, yield* Own.requestBody]
    yield* Own.setHeader("x-own", "a")
    yield* Own.setHeader("x-own", "b", { append: true })
    yield* Own.setCookie("visit", "a b", { maxAge: 60, httpOnly: true })
    yield* Own.setStatus(201)
    yield* Own.setStatus(202)
    const form = yield* Own.awaited(body.parseBody())
    return [
      (yield* Variables).user,
      search.first("a"),
      search.all("a"),
      yield* Own.requestPath,
      request.cookies.b,
      form,
    ]
  })
  const endpoint = post("all", "/all", asWritten({ success: response(200, Schema.Unknown) }))
  const { hono, own } = serve([endpoint], { all }, { given: Layer.succeed(Variables, { user: "ada" }) })
  const init = { method: "POST", body: new URLSearchParams({ f: "1" }), headers: { cookie: "b=2" } }
  const expected = [
    202,
    "a, b",
    ["visit=a%20b; Max-Age=60; Path=/; HttpOnly"],
    '["ada","1",["1","2"],"/all","2",{"f":"1"}]',
  ]
  expect(await hono("/all?a=1&a=2", init)).toEqual(expected)
  expect(await own("/all?a=1&a=2", init)).toEqual(expected)
})

describe("the client", () => {
  class Pet extends Schema.Class("Pet")({ name: Schema.String, born: Schema.optional(Schema.Date) }) {}
  class Missing extends ErrorResponse()("Missing", response(404, Schema.Struct({ message: Schema.String }))) {}
  class Gone extends ErrorResponse()("Gone", noContent(410)) {}
  class Refused extends ErrorResponse()("Refused", response(409, fromZod(z.string()))) {}
  const errors = { 404: new Missing({ more: 1, message: "none" }), 410: new Gone(), 409: new Refused("no") }
  const query = Schema.Struct({ n: Schema.String.pipe(Extras.transform(Number)) })
  const { hono, call } = serve(
    [
      post(
        "pets",
        "/pets",
        asWritten({ query, payload: Schema.Array(Pet), success: response(201, Schema.Array(Pet)) }),
      ),
      post(
        "zod",
        "/zod",
        asWritten({ payload: fromZod(z.object({ a: z.number() })), success: response(200, fromZod(z.number())) }),
      ),
      get("fail", "/fail", asWritten({ query, error: [Missing, Gone, Refused] })),
    ],
    {
      pets: ({ payload, query: { n } }) => Effect.succeed(payload.map(({ name }) => ({ name, born: new Date(n) }))),
      zod: ({ payload }) => Effect.succeed(payload.a),
      fail: ({ query: { n } }) => errors[n],
    },
  )

  test("sends plain objects through classes, transforms and Zod, and reads dates", async () => {
    const pets = await call((g) => g.pets({ query: { n: 5 }, payload: [{ name: "rex" }] }))
    expect(pets.map((pet) => ({ ...pet }))).toEqual([{ name: "rex", born: new Date(5) }])
    expect(await call((g) => g.zod({ payload: { a: 1 } }))).toBe(1)
  })

  test.each([
    [404, Missing, { _tag: "Missing", message: "none" }, '{"more":1,"message":"none"}'],
    [410, Gone, { _tag: "Gone" }, ""],
    [409, Refused, { _tag: "Refused", body: "no" }, '"no"'],
  ])("gets the class for %i, whose body Hono sends as it was given", async (n, kind, fields, text) => {
    const error = await call((g) => Effect.flip(g.fail({ query: { n } })))
    expect(error).toBeInstanceOf(kind)
    expect(error).toMatchObject(fields)
    expect(await hono(`/fail?n=${n}`)).toEqual([n, null, [], text])
  })
})

test("under Hono the runtime's service is used, and under Effect's server one that a layer gives", async () => {
  const Name = Context.Service("Name")
  const runtime = ManagedRuntime.make(Layer.succeed(Name, "runtime"))
  const endpoint = get("name", "/", asWritten({ success: response(200, Schema.String) }))
  const handlers = { name: () => Name.pipe(Own.onRuntime(runtime)) }
  const { hono, own } = serve([endpoint], handlers, { given: Layer.succeed(Name, "layer") })
  expect([(await hono("/"))[3], (await own("/"))[3]]).toEqual(['"runtime"', '"layer"'])
  expect((await serve([endpoint], handlers).own("/"))[3]).toBe('"runtime"')
})

test("a validator's result is taken only for the very schema that servedBy names", async () => {
  const [Query, Other] = [Schema.Struct({ a: Schema.String }), Schema.Struct({ a: Schema.String })]
  const endpoint = get("echo", "/", asWritten({ query: Query, success: response(200, Schema.String) }))
  const front = [validator("query", () => ({ a: "validator" }))]
  const answer = async (settings) =>
    (await serve([endpoint], { echo: ({ query }) => Effect.succeed(query.a) }, settings).hono("/?a=url"))[3]
  expect(await answer({ front, validated: { query: Query } })).toBe('"validator"')
  expect(await answer({ front, validated: { query: Other } })).toBe('"url"')
  expect(await answer({ validated: { query: Query } })).toBe('"url"')
})

test("a converted endpoint has Effect's parsed query, and its errors keep their stack", async () => {
  const endpoint = get("both", "/", asWritten({ success: response(200, Schema.Unknown) }))
  const both = Effect.fn("both")(function* () {
    return [{ ...(yield* HttpServerRequest.ParsedSearchParams) }, new Error().stack.includes("servers.test")]
  })
  expect((await serve([endpoint], { both }).hono("/?c=1&a=2&a=3"))[3]).toBe('[{"c":"1","a":["2","3"]},true]')
})

test("checkOneIn checks the first hundred responses, and then samples", async () => {
  let count = 0
  const endpoint = get("wrong", "/", asWritten({ success: response(200, Schema.String) }))
  const options = { onMismatch: () => count++, checkOneIn: 20 }
  const { hono } = serve([endpoint], { wrong: () => Effect.succeed(1) }, { options })
  for (let sent = 0; sent < 140; sent++) await hono("/")
  expect(count).toBe(102)
})

test("a function that takes Hono's context does the same under both", async () => {
  const helper = async (c) => {
    c.header("x-own", c.req.header("X-In"))
    return c.json([c.get("user"), c.req.param("id"), c.req.query("a"), c.req.path, await c.req.json()], 202)
  }
  const endpoint = post("help", "/:id", asWritten({ success: response(200, Schema.Unknown) }))
  const help = () => Effect.flatMap(Own.contextOf(), (c) => Own.fromResponse(helper(c)))
  const { hono, own } = serve([endpoint], { help }, { given: Layer.succeed(Own.variablesOf(), { user: "ada" }) })
  for (const ask of [hono, own])
    expect(await ask("/7?a=1", { method: "POST", body: "[]", headers: { "x-in": "b" } })).toEqual([
      202,
      "b",
      [],
      '["ada","7","1","/7",[]]',
    ])
})

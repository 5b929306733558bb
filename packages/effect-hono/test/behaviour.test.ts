// Each case runs on a Hono route and on its twin, with and without Hono's validators in front of the twin.
import { Context, Effect, Layer, Schema } from "effect"
import { HttpApi, HttpApiBuilder, HttpApiEndpoint, HttpApiGroup, HttpApiMiddleware } from "effect/http-api"
import { CoercedBoolean, CoercedNumber } from "effect-schema-extras"
import { Hono } from "hono"
import { basicAuth } from "hono/basic-auth"
import { validator } from "hono/validator"
import { describe, expect, test } from "vitest"
import { z } from "zod"
import { asWritten, failure, fromHttpApi, mountHttpApi, response, servedBy, withHono } from "../src/index.ts"
import { fromZod } from "../src/zod.ts"

const PREFIX = "/experimental/httpapi"
class Item extends Schema.Class("Item")({
  id: Schema.String,
  note: Schema.optional(Schema.String),
  any: Schema.optional(Schema.Unknown),
}) {}
class Patch extends Schema.Class("Patch")({ note: Schema.optional(Schema.String) }) {}
const Problem = Schema.Struct({ why: Schema.String })
const Query = Schema.Struct({
  tag: Schema.optional(Schema.Array(Schema.String)),
  n: Schema.optional(CoercedNumber.check(Schema.isLessThanOrEqualTo(20))),
  flag: Schema.optional(CoercedBoolean),
})
const zodQuery = z.object({
  tag: z.array(z.string()).optional(),
  n: z.coerce.number().max(20).optional(),
  flag: z.coerce.boolean().optional(),
})
const zodPatch = z.object({ note: z.string().optional() })
const ITEMS = {
  plain: { id: "a" },
  outside: { id: 1 },
  extra: { id: "a", more: 1 },
  absent: { id: "a", note: undefined },
  inner: { id: "a", any: { b: undefined } },
}

const Api = HttpApi.make("api").add(
  HttpApiGroup.make("items").add(
    HttpApiEndpoint.get("list", "/items", asWritten({ query: Query, success: response(200, Schema.Unknown) })),
    HttpApiEndpoint.get(
      "one",
      "/items/:id",
      asWritten({ success: response(200, Item), error: [response(404, Problem), response(410, Problem)] }),
    ),
    HttpApiEndpoint.patch("patch", "/items/:id", asWritten({ payload: Patch, success: response(201, Schema.Unknown) })),
    HttpApiEndpoint.post(
      "zod",
      "/zod",
      asWritten({ payload: fromZod(zodPatch), success: response(200, fromZod(zodPatch)) }),
    ),
    HttpApiEndpoint.get("secret", "/admin/:area", asWritten({ success: response(200, Schema.Unknown) })),
  ),
)
function find(id) {
  if (id === "throws") throw new RangeError("thrown")
  return ITEMS[id]
}
const Handlers = HttpApiBuilder.group(Api, "items", (handlers) =>
  handlers
    .handle("list", ({ query }) => withHono(() => query))
    .handle("one", () => withHono((c) => find(c.req.param("id")) ?? failure({ why: c.req.param("id") }, 410)))
    .handle("patch", ({ payload }) => withHono(() => [payload, Object.getPrototypeOf(payload) === Object.prototype]))
    .handle("zod", ({ payload }) => Effect.succeed(payload))
    .handle("secret", () => withHono((c) => ({ twin: true, user: c.get("user") }))),
)

const checking = (target, schema) =>
  validator(target, (value, c) => {
    const { data, error } = schema.safeParse(value)
    return error ? c.json({ error: error.issues }, 400) : data
  })

function build(options = {}, hasValidators = true) {
  const httpApi = fromHttpApi(Api, Handlers, options)
  const load = async () => ({ httpApi })
  const app = new Hono()
  const seen = []
  app.use(async (c, next) => {
    seen.push(c.req.path)
    c.header("x-seen", "yes")
    c.set("user", "ada")
    // Guards that look at the request themselves.
    if (c.req.path === "/admin/path" || new URL(c.req.url).pathname === "/admin/url") return c.text("no", 403)
    return next()
  })
  mountHttpApi(app, load)
  app.onError((error, c) => c.text(`${error.name}: ${error.message}`, error.status ?? 500))
  app.use("/admin/pattern/*", basicAuth({ username: "a", password: "b" }))
  app.use(`${PREFIX}/admin/prefix`, (c) => c.text("no", 403))
  const front = (target, schema) => (hasValidators ? [checking(target, schema)] : [])
  app.get("/items", ...front("query", zodQuery), (c) => c.json(c.req.valid("query")))
  app.get("/items/:id", (c) =>
    find(c.req.param("id")) ? c.json(find(c.req.param("id"))) : c.json({ why: c.req.param("id") }, 410),
  )
  app.patch("/items/:id", ...front("json", zodPatch), (c) => c.json([c.req.valid("json"), true], 201))
  app.post("/zod", ...front("json", zodPatch), (c) => c.json(c.req.valid("json")))
  app.get(
    "/admin/:area{[a-z]+}",
    (c, next) => (c.req.param("area") === "inline" ? c.text("no", 403) : next()),
    (c) => c.json({}),
  )
  return { app, seen, httpApi, load }
}

const answer = async (app, path, init) => {
  const sent = await app.request(path, init)
  return {
    status: sent.status,
    type: sent.headers.get("content-type"),
    seen: sent.headers.get("x-seen"),
    body: await sent.text(),
  }
}
const patch = (body, type = "application/json") => ({
  method: "PATCH",
  body,
  headers: type ? { "content-type": type } : {},
})

describe.each([
  ["an invalid request", 400, "/items/a", patch('{"note":1}')],
  ["null for an optional key", 400, "/items/a", patch('{"note":null}')],
  ["malformed JSON", 400, "/items/a", patch("{")],
  ["a plain object for a class", 200, "/items/plain"],
  ["a value outside its schema", 200, "/items/outside"],
  ["an extra key", 200, "/items/extra"],
  ["undefined for an optional key", 200, "/items/absent"],
  ["undefined inside an Unknown", 200, "/items/inner"],
  ["no body", 201, "/items/a", patch(undefined, "")],
  ["merge-patch", 201, "/items/a", patch('{"note":"a","other":1}', "application/merge-patch+json")],
  ["one value for an array", 400, "/items?tag=a"],
  ["two values for an array", 200, "/items?tag=a&tag=b"],
  ["coerced values", 200, "/items?n=0x10&flag=1"],
  ["a trailing slash", 404, "/items/plain/"],
  ["another case", 404, "/ITEMS/plain"],
  ["a double slash", 404, "//items/plain"],
  ["a long parameter, and the second error of one schema", 410, `/items/${"a".repeat(101)}`],
  ["an exception", 500, "/items/throws"],
  ["HEAD", 200, "/items/plain", { method: "HEAD" }],
  ["a Zod payload", 200, "/zod", { ...patch('{"note":"a","b":1}'), method: "POST" }],
  ["an invalid Zod payload", 400, "/zod", { ...patch("[]"), method: "POST" }],
])("%s", (_, status, path, init) => {
  test("gets the same answer from the twin", async () => {
    const { app } = build()
    const original = await answer(app, path, init)
    expect(original.status).toBe(status)
    expect(await answer(app, PREFIX + path, init)).toEqual(original)
  })

  test("gets it without Hono's validators too, but for the wording of issues", async () => {
    const [original, twin] = [
      await answer(build().app, path, init),
      await answer(build({}, false).app, PREFIX + path, init),
    ]
    const paths = ({ body }) => JSON.parse(body).error.map((issue) => issue.path)
    if (original.body.startsWith('{"error"')) expect([twin.status, paths(twin)]).toEqual([400, paths(original)])
    else expect(twin).toEqual(original)
  })
})

test.each(["pattern", "path", "url", "inline", "%70ath"])(
  "a request that the guard by %s refuses is refused by the twin",
  async (area) => {
    const { app } = build()
    const original = await answer(app, `/admin/${area}`)
    expect([401, 403]).toContain(original.status)
    for (const prefix of [PREFIX, "/experimental/%68ttpapi"])
      expect(await answer(app, `${prefix}/admin/${area}`)).toEqual(original)
  },
)

test("middleware runs once and sees the original path, and a guard on the prefix holds", async () => {
  const { app, seen } = build()
  expect((await answer(app, `${PREFIX}/admin/open`)).body).toBe('{"twin":true,"user":"ada"}')
  expect(seen).toEqual(["/admin/open"])
  expect((await answer(app, `${PREFIX}/admin/prefix`)).status).toBe(403)
  expect((await answer(app, `${PREFIX}${PREFIX}/admin/open`)).status).toBe(404)
  expect((await answer(app, "/admin/open")).body).toBe("{}")
})

test("a response outside its schema is reported, and refused only when strict", async () => {
  const reported = []
  const { app } = build({ onMismatch: ({ operation, status, value }) => reported.push([operation, status, value]) })
  for (const id of Object.keys(ITEMS)) expect((await answer(app, `${PREFIX}/items/${id}`)).status).toBe(200)
  expect(reported).toEqual([["GET /items/:id", 200, { id: 1 }]])
  const strict = build({ strict: true }).app
  expect((await answer(strict, `${PREFIX}/items/outside`)).status).toBe(500)
  expect((await answer(strict, `${PREFIX}/items/extra`)).body).toBe('{"id":"a"}')
})

test("the document tells the truth about optional keys, numbers and parameters", async () => {
  const { paths, components } = await (await build().app.request(`${PREFIX}/doc`)).json()
  expect(paths[`${PREFIX}/items`].get.parameters[1]).toEqual({
    in: "query",
    name: "n",
    required: false,
    schema: { type: "number", maximum: 20 },
  })
  expect(paths[`${PREFIX}/items/{id}`].patch.requestBody.required).toBe(false)
  expect(components.schemas.Patch).toEqual({ type: "object", properties: { note: { type: "string" } } })
  expect(paths[`${PREFIX}/zod`].post.requestBody.content["application/json"].schema).toEqual(components.schemas.Patch)
})

test("servedBy answers at the original path", async () => {
  const app = new Hono().get("/items/:id", servedBy(build().load, "items.one"))
  expect(await answer(app, "/items/gone")).toMatchObject({ status: 410, body: '{"why":"gone"}' })
})

test("an endpoint written the Effect way keeps its codecs, services, middleware and errors", async () => {
  class Greeting extends Context.Service()("Greeting") {}
  class Refused extends Schema.TaggedError()("Refused", {}, { httpApiStatus: 403 }) {}
  class Guard extends HttpApiMiddleware.Service()("Guard", { error: Refused }) {}
  const endpoint = HttpApiEndpoint.get("get", "/:n", {
    params: { n: Schema.Int },
    success: Schema.Tuple([Schema.String, Schema.BigInt]),
  })
  const Own = HttpApi.make("own").add(HttpApiGroup.make("own").add(endpoint.middleware(Guard)))
  let isOpen = true
  const services = Layer.mergeAll(
    Layer.succeed(Greeting, "hello"),
    Layer.succeed(Guard, (next) => Effect.suspend(() => (isOpen ? next : Effect.fail(new Refused())))),
  )
  const handlers = HttpApiBuilder.group(Own, "own", (all) =>
    all.handle("get", ({ params }) => Greeting.use((text) => Effect.succeed([text, BigInt(params.n)]))),
  )
  const httpApi = fromHttpApi(Own, Layer.provideMerge(handlers, services))
  const app = new Hono().get(
    "/:n",
    servedBy(async () => ({ httpApi }), "own.get"),
  )
  expect((await answer(app, "/2")).body).toBe('["hello","2"]')
  isOpen = false
  expect(await answer(app, "/2")).toMatchObject({ status: 403, body: '{"_tag":"Refused"}' })
  await httpApi.dispose()
})

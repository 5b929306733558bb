// Small Hono apps, one to a package, and requests that meet their validators, hooks and guards.
const ZOD = 'import { z } from "zod"\n'

const SHOP = {
  "base.ts": `import { OpenAPIHono, type RouteConfig, type RouteHandler } from "@hono/zod-openapi"
export type Env = { Variables: { user: string } }
export type Handler<R extends RouteConfig> = RouteHandler<R, Env>
export type Shop = OpenAPIHono<Env>

export function createRouter() {
  return new OpenAPIHono<Env>({
    strict: false,
    defaultHook: (result, c) => {
      c.header("x-checked", result.target, { append: true })
      if (!result.success) return c.json({ target: result.target, issues: result.error.issues, flat: result.error.flatten() }, 422)
    },
  })
}
`,
  "guard.ts": `import { createMiddleware } from "hono/factory"
export const signedIn = createMiddleware(async (c, next) => (c.req.header("x-user") ? next() : c.text("Who?", 401)))
export default createMiddleware(async (c, next) => {
  await next()
  c.header("x-valid", JSON.stringify(c.req.valid("json" as never)))
})
`,
  "item.ts": `import { z } from "@hono/zod-openapi"
export const itemSchema = z.object({ name: z.string().min(2), note: z.string().nullable(), tags: z.array(z.string()).default([]) }).openapi("Item")
`,
  "items.routes.ts": `import { createRoute, z } from "@hono/zod-openapi"
import audit, { signedIn } from "./guard"
import { itemSchema } from "./item"

const tags = ["items"]
const json = <T>(schema: T) => ({ description: "It", content: { "application/json": { schema } } })
const many = <T extends z.ZodType>(schema: T) => json(z.array(schema))

// Reads one item.
export const one = createRoute({
  method: "get",
  path: "/{id}",
  tags,
  request: {
    params: z.object({ id: z.coerce.number().int().positive().openapi({ example: 1 }) }),
    query: z.object({ view: z.enum(["short", "long"]).optional() }),
    headers: z.object({ "X-Shop": z.string().min(2) }),
  },
  responses: { 200: json(itemSchema), 404: json(z.object({ why: z.string() })) },
})

export const add = createRoute({
  method: "post",
  path: "/",
  tags,
  security: [{ Bearer: [] }],
  middleware: [signedIn, audit] as const,
  request: { body: { required: true, ...json(itemSchema.omit({ tags: true })) } },
  responses: { 201: json(itemSchema), 401: { description: "Who?" } },
})

export const touch = createRoute({
  method: "patch",
  path: "/",
  request: { body: json(itemSchema.pick({ name: true }).partial().extend({ count: z.number().optional() })) },
  responses: {
    200: json(z.object({ count: z.number().optional() })),
    409: many(itemSchema),
    410: json(z.object({ item: itemSchema.nullable(), id: z.union([z.string(), z.number()]).nullable(), kind: z.literal("a").nullable(), at: z.tuple([z.number(), z.string()]), none: z.null() })),
  },
})

export type OneRoute = typeof one
`,
  "items.ts": `import { createRouter, type Handler } from "./base"
import * as routes from "./items.routes"

const one: Handler<routes.OneRoute> = (c) =>
  c.req.valid("param").id === 1 ? c.json({ name: c.req.valid("header")["X-Shop"], note: null, tags: [] }, 200) : c.json({ why: "No" }, 404)

export const items = createRouter()
  .openapi(routes.one, one)
  .openapi(routes.add, (c) => c.json({ ...c.req.valid("json"), tags: [] }, 201))
  .openapi(routes.touch, (c) => c.json(c.req.valid("json"), 200), (result, c) => (result.success ? undefined : c.json({ count: -1 }, 200)))
`,
  "app.ts": `import { createRoute, OpenAPIHono, z } from "@hono/zod-openapi"
import { createRouter, type Shop } from "./base"
import { items } from "./items"

const bare = new OpenAPIHono()
const ping = createRoute({ method: "get", path: "/ping", request: { query: z.object({ n: z.string() }) }, responses: { 204: { description: "Pong" } } })
bare.use(ping.getRoutingPath(), async (c, next) => {
  c.header("x-ping", "1")
  await next()
})
bare.openapi(ping, (c) => c.body(null, 204))
bare.openapi(createRoute({ method: "get", path: "/secret", hide: true, responses: { 204: { description: "" } } }), (c) => c.body(null, 204))
bare.openAPIRegistry.registerComponent("securitySchemes", "Key", { type: "apiKey", in: "header", name: "x-key" })

function describe(shop: Shop) {
  shop.openAPIRegistry.registerComponent("securitySchemes", "Bearer", { type: "http", scheme: "bearer" })
  shop.doc("/doc", (c) => ({ openapi: "3.0.0", info: { title: "Shop", version: "1" }, servers: [{ url: new URL(c.req.url).origin }], security: [{ Key: [] }] }))
}

export const app = createRouter()
const routes = app.route("/items", items).route("/", bare)
describe(app)
export type AppType = typeof routes
`,
  "client.ts": `import { hc } from "hono/client"
import type { AppType } from "./app"
const client = hc<AppType>("/")
export async function use(): Promise<string[] | string> {
  // @ts-expect-error
  await client.items.$post({ json: { name: 1, note: null } })
  await client.items.$post({ json: { name: "ab", note: null } })
  const answer = await client.items[":id"].$get({ param: { id: 1 }, query: {}, header: { "X-Shop": "ab" } })
  return answer.status === 200 ? (await answer.json()).tags : (await answer.json()).why
}
`,
}

const NOTES = {
  "validate.ts": `import { type Hook, zValidator } from "@hono/zod-validator"
import type { Env } from "hono"
import { HTTPException } from "hono/http-exception"
import type { z } from "zod"

export const terse: Hook<unknown, Env, string> = (result, c) => (result.success ? undefined : c.text(result.error.issues[0]!.code, 422))
export const body = <S extends z.ZodType>(schema: S) =>
  zValidator("json", schema, (result) => {
    if (!result.success) throw new HTTPException(418, { message: result.error.message })
  })
`,
  "app.ts": `import { sValidator } from "@hono/standard-validator"
import { zValidator } from "@hono/zod-validator"
import { Hono } from "hono"
import { createMiddleware } from "hono/factory"
import { streamText } from "hono/streaming"
${ZOD}import { body, terse } from "./validate"

export const noteSchema = z.object({ text: z.string().min(1), tags: z.array(z.string()).optional() }).strict()
export const pageSchema = z.object({ page: z.coerce.number().min(1) })
const draftSchema = z.object({ text: z.string().min(2) })
const owner = createMiddleware(async (c, next) => {
  c.header("x-valid", JSON.stringify([c.req.valid("query" as never), c.req.valid("json" as never)]))
  return c.req.header("x-user") ? next() : c.text("Who?", 401)
})

export const app = new Hono()
  .post("/notes", zValidator("json", noteSchema), zValidator("query", pageSchema, terse), (c) => c.json(c.req.valid("json"), 201))
  .put("/notes", zValidator("query", pageSchema), owner, body(noteSchema), (c) => c.json(c.req.valid("query")))
  .post("/drafts", async (c) => c.json({ isValid: draftSchema.safeParse(await c.req.json()).success }))
  .get("/:list/:id", sValidator("param", z.object({ id: z.string().length(2) })), (c) => c.json({ id: c.req.valid("param").id }))
  .get("/live", zValidator("query", pageSchema), (c) => streamText(c, async (s) => void (await s.write(c.req.valid("query").page.toFixed(1)))))
  .post("/live", zValidator("json", noteSchema, (result, c) => (result.success ? undefined : c.json({ at: result.error.issues[0]?.path }, 409))), (c) =>
    streamText(c, async (s) => void (await s.write(String(c.req.valid("json").tags?.push("x"))))))
  .patch("/live", sValidator("json", noteSchema), (c) => streamText(c, async () => undefined))
export type AppType = typeof app
`,
  "client.ts": `import { hc } from "hono/client"
import type { AppType } from "./app"
const client = hc<AppType>("/")
export async function use(): Promise<number> {
  // @ts-expect-error
  await client.notes.$put({ json: { text: "a" } })
  // @ts-expect-error
  await client.live.$get({ query: { page: 1 } })
  await client.notes.$post({ json: { text: "a" }, query: { page: "1" } })
  return (await (await client.notes.$put({ json: { text: "a" }, query: { page: "1" } })).json()).page
}
`,
}

const WIKI = {
  "app.ts": `import { Hono } from "hono"
import { describeRoute, openAPIRouteHandler, resolver, validator } from "hono-openapi"
import { streamText } from "hono/streaming"
${ZOD}
export const pageSchema = z.object({ title: z.string().min(1), stars: z.number().default(0) }).meta({ ref: "Page" })
const page = { description: "A page", content: { "application/json": { schema: resolver(pageSchema) } } }

export const app = new Hono()
app.post(
  "/pages",
  describeRoute({ summary: "Add", tags: ["pages"], responses: { 200: page } }),
  // Only editors may.
  async (c, next) => (c.req.header("x-user") ? next() : c.text("Who?", 401)),
  validator("json", pageSchema),
  (c) => c.json(c.req.valid("json")),
)
app.get("/pages", validator("header", z.object({ "x-user": z.string() })), (c) => c.json([]))
app.get("/search", validator("query", z.object({ q: z.string() }), (result, c) => (result.success ? undefined : c.json(result, 422))), (c) => c.json([]))
app.post("/live", describeRoute({ responses: { 200: page } }), validator("json", pageSchema), (c) => streamText(c, async () => undefined))
app.get("/doc", openAPIRouteHandler(app, { documentation: { info: { title: "Wiki", version: "1" } } }))
`,
}

/** One of its routes stays on Hono, with its createRoute. */
const MIXED = {
  "app.ts": `import { createRoute, OpenAPIHono, z } from "@hono/zod-openapi"

export const fileSchema = z.object({ name: z.string().min(1), size: z.number().positive().nullable() }).openapi("File")
const file = { description: "A file", content: { "application/json": { schema: fileSchema } } }
const form = { content: { "multipart/form-data": { schema: z.object({ name: z.string() }) } } }

export const app = new OpenAPIHono({ defaultHook: (result, c) => (result.success ? undefined : c.text(result.error.message, 422)) })
app.openapi(createRoute({ method: "post", path: "/live", request: { body: form }, responses: { 200: file } }), (c) => c.json({ name: "a", size: 1 }, 200))
app.openapi(createRoute({ method: "put", path: "/files/{name}", summary: "Store", request: { body: file }, responses: { 200: file } }), (c) => c.json(c.req.valid("json"), 200))
app.doc("/doc", { openapi: "3.1.0", info: { title: "Files", version: "1" } })
`,
}

const USER = { "x-user": "ada" }
const ITEM = { name: "ab", note: null }

/** A request is its method and path, a body, and headers. */
export const APPS = {
  shop: {
    files: SHOP,
    requests: [
      ["GET /items/1?view=long", undefined, { "x-shop": "ab" }],
      ["GET /items/2/", undefined, { "x-shop": "ab" }],
      ["GET /items/0?view=wide"],
      ["GET /items/0"],
      ["GET /items/1"],
      ["POST /items", { name: "a" }],
      ["POST /items", { name: "a", tags: [1] }, USER],
      ["POST /items", { ...ITEM, more: 1 }, USER],
      ["POST /items", ITEM, { ...USER, "content-type": "text/plain" }],
      ["POST /items", ITEM, { ...USER, "content-type": "Application/JSON; charset=utf-8" }],
      ["POST /items", undefined, USER],
      ["PATCH /items"],
      ["PATCH /items", undefined, { "content-type": "" }],
      ["PATCH /items", { count: 1 }, { "content-type": "" }],
      ["PATCH /items", { count: "1" }],
      ["GET /ping"],
      ["GET /ping?n=1"],
      ["GET /secret"],
    ],
  },
  notes: {
    files: NOTES,
    requests: [
      ["POST /notes?page=1", { text: "a" }],
      ["POST /notes?page=0", { text: "", more: 1 }],
      ["POST /notes?page=0", { text: "a" }],
      ["POST /drafts", { text: "a" }],
      ["POST /drafts", { text: "ab" }],
      ["PUT /notes?page=0", {}],
      ["PUT /notes?page=2", {}],
      ["PUT /notes?page=2", {}, USER],
      ["PUT /notes?page=2", { text: "a" }, USER],
      ["GET /a/b"],
      ["GET /a/bc"],
      ["GET /live?page=2"],
      ["GET /live?page=x"],
      ["POST /live", { text: "a", tags: [] }],
      ["POST /live", { text: 1 }],
      ["PATCH /live", { text: "" }],
    ],
  },
  mixed: {
    files: MIXED,
    requests: [
      ["PUT /files/a", { name: "a", size: null }],
      ["PUT /files/a", { size: 0 }],
      ["POST /live", {}],
    ],
  },
  wiki: {
    files: WIKI,
    requests: [
      ["POST /pages", {}],
      ["POST /pages", { title: "" }, USER],
      ["POST /pages", { title: "a" }, USER],
      ["GET /pages", undefined, { cookie: "a=1" }],
      ["GET /search"],
      ["POST /live", { stars: "1" }],
    ],
  },
}

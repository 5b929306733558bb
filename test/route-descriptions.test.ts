// What routes say of themselves, carried into contracts and from there into the twins' document.
import { afterAll, beforeAll, describe, expect, test } from "vitest"
import { Workspace } from "./support/workspace.mjs"

function convert(files) {
  const project = new Workspace(files, { packages: ["hono", "@hono/zod-openapi", "@hono/zod-validator"] })
  project.link("hono-openapi", "../example-app/node_modules/hono-openapi")
  project.installRuntime().json("migrate", "--write", "--no-check")
  const { routes } = project.commit().json("httpapi", "--write")
  const contract = project.read("httpapi/app.contract.ts")
  return {
    project,
    contract,
    kept: Object.fromEntries(routes.filter(({ reason }) => reason).map(({ path, reason }) => [path, reason])),
    /** Its text without white space. */
    endpoint: (path) =>
      contract
        .replace(/\s+/g, "")
        .split("HttpApiEndpoint.")
        .find((text) => text.includes(`"${path}"`)),
    differences: () => project.json("parity", "app.ts#app", "httpapi/index.ts#httpApi", "--only-migrated").differences,
  }
}

describe("hono-openapi", () => {
  const TABLES = {
    entries: "(...codes: Code[]) => Object.fromEntries(codes.map((code) => [code, KNOWN[code]]))",
    filtered:
      "(...codes: Code[]) => Object.fromEntries(Object.entries(KNOWN).filter(([code]) => codes.includes(Number(code) as Code)))",
    reduced: "(...codes: Code[]) => codes.reduce((all, code) => ({ ...all, [code]: KNOWN[code] }), {})",
    filled: "(...codes: Code[]) => codes.reduce((all, code) => { all[code] = KNOWN[code]; return all }, {} as Table)",
    looped:
      "(...codes: Code[]) => { const all: Table = {}; for (const code of codes) { if (!(code in KNOWN)) continue; all[code] = KNOWN[code] } return all }",
    visited:
      "(...codes: Code[]) => { const all: Table = {}; codes.forEach((code) => { all[code] = json(Problem, `No: ${code}`) }); return all }",
    chosen:
      "(one: Code, other?: Code, { all = false } = {}) => ({ [one]: KNOWN[one], ...(other ? { [other]: KNOWN[other] } : {}), ...(all && KNOWN) })",
    switched:
      "(one: Code, _: Code): Table => { switch (one) { case Status.Conflict: return KNOWN; default: { const { 404: _, ...rest } = KNOWN; return rest } } }",
  }
  let app
  beforeAll(() => {
    app = convert({
      "tables.ts": `import { resolver, validator } from "hono-openapi"
import { z } from "zod"
export enum Status { Conflict = 409 }
type Code = 403 | 404 | 409
type Table = Record<number, ReturnType<typeof json>>
export const Problem = z.object({ why: z.string() })
export const json = (schema: z.ZodType, description = "It") => ({ description, content: { "application/json": { schema: resolver(schema) } } })
export namespace Shop { export const itemSchema = z.object({ sku: z.string() }) }
export const since = (start: number) => validator("query", z.object({ at: z.string().refine((at) => +at > start) }))
export const page = (items: z.ZodType) => json(z.object({ items, total: z.number() }))
const KNOWN = { 403: json(Problem, "Forbidden"), 404: json(Problem, "Missing"), 409: json(Problem, "Conflict") }
${Object.entries(TABLES)
  .map(([name, code]) => `export const ${name} = ${code}`)
  .join("\n")}
export function aliased() { const all: Table = {}; const same = all; same[403] = KNOWN[403]; return all }
export const grown: Table = {}
grown[403] = KNOWN[403]
export const endless = (): Table => ({ ...endless(), ...endless() })
`,
      "app.ts": `import { zValidator } from "@hono/zod-validator"
import { type Context, Hono } from "hono"
import { describeRoute, resolver, validator } from "hono-openapi"
import { z } from "zod"
import * as tables from "./tables"
import { json, page, Problem } from "./tables"
export const Prefs = z.object({ tabs: z.number().optional().refine((n) => n !== 3), model: z.string().meta({ examples: ["a"] }), must: z.string().optional().nonoptional() })
export const ById = z.object({ id: z.string() })
const created = (c: Context, body: object) => c.json(body, 201)
const Kept = z.object(Object.fromEntries([["inner", z.object({ ref: z.string() }).meta({ ref: "Inner" })]])).meta({ ref: "Kept" })
const Tenant = z.object({ tenant: z.string().optional() })
const ok = describeRoute({ responses: { 200: json(z.boolean()) } })
export const app = new Hono()
app.get("/early", ok, (c) => c.json(true))
${Object.keys(TABLES)
  .map(
    (name) =>
      `app.get("/${name}", describeRoute({ responses: { 200: json(z.boolean()), ...tables.${name}(403, 409) } }), (c) => c.json(true))`,
  )
  .join("\n")}
app.get("/aliased", describeRoute({ responses: tables.aliased() }), (c) => c.json(true))
app.get("/grown", describeRoute({ responses: { ...tables.grown } }), (c) => c.json(true))
app.get("/endless", describeRoute({ responses: Math.random() > 2 ? tables.endless() : {} }), (c) => c.json(true))
app.use("/in/*", validator("query", Tenant), describeRoute({ tags: ["in"], responses: { 401: json(Problem) } }))
app.get("/in/both", ok, validator("query", z.object({ q: z.string() })), validator("cookie", z.object({ s: z.string() })), (c) => c.json(true))
app.get("/in/read", ok, (c: Context<{}, string, { out: { query: z.infer<typeof Tenant> } }>) => c.json(c.req.valid("query").tenant === "a"))
app.get("/item", describeRoute({ responses: { 200: json(tables.Shop.itemSchema) } }), (c) => c.json({ sku: "a" }))
app.get("/kept", describeRoute({ responses: { 200: json(Kept) } }), (c) => c.json({}))
app.get("/since", tables.since(5), (c) => c.json(true))
app.get("/since-start", tables.since(Date.now()), (c) => c.json(true))
app.get("/page", describeRoute({ responses: { 200: page(z.array(Prefs)) } }), (c) => c.json({ items: [], total: 0 }))
app.put("/prefs", validator("json", Prefs), (c) => (c.req.valid("json").tabs ? created(c, {}) : c.json({ why: "" }, 402)))
app.get("/orgs/:org", ok, (c) => c.json(true))
app.get("/orgs/:org/a/:id", ok, validator("param", ById), (c) => c.json(c.req.valid("param").id === "a"))
app.get("/orgs/:org/b/:id", ok, validator("param", z.object({ id: z.string() })), (c) => c.json(true))
app.get("/orgs/:org/c/:id", validator("param", ById), (c) => c.json(c.req.valid("param")))
app.get("/text", describeRoute({ responses: { 200: { description: "It", content: { "text/plain": { schema: resolver(z.string()) } } } } }), (c) => c.text("a"))
app.get("/html", describeRoute({}), (c) => c.html("<p>a</p>"))
app.get("/moved", describeRoute({ responses: { 301: { description: "Moved", headers: { Location: { schema: { type: "string" } } } } } }), (c) => c.redirect("/text", 301))
app.delete("/empty", describeRoute({}), () => new Response(null, { status: 204 }))
app.get("/silent", describeRoute({ responses: { 200: { description: "It" }, "4XX": json(Problem), default: json(Problem) } }), (c) => c.json(1))
app.post("/by-hand", describeRoute({
  parameters: [{ in: "header", name: "x-key", required: true, schema: { type: "string" } }],
  requestBody: { content: { "application/json": { schema: { type: "object" } } } },
  responses: { 200: json(z.boolean()) },
}), zValidator("query", z.object({ q: z.string() })), zValidator("json", Prefs), (c) => c.json(true))
app.get("/hidden", describeRoute({ hide: true }), (c) => c.json(true))
`,
    })
  })
  afterAll(() => app.project.remove())

  test.each(Object.keys(TABLES))("responses come from a table: %s", (name) => {
    expect(app.endpoint(`/${name}`).match(/Forbidden|NotFound|Conflict/g)).toEqual(["Forbidden", "Conflict"])
  })

  test("what cannot be read, or would change, stays with the expression at fault", () => {
    expect(app.kept).toEqual({
      "/aliased": expect.stringContaining("`tables.aliased()`"),
      "/since-start": expect.stringContaining("`start`, which is worked out only once"),
      "/grown": expect.stringContaining("`tables.grown`"),
      "/endless": expect.stringContaining("Math.random()"),
      "/orgs/:org/c/:id": expect.stringContaining("lacks the path's `org`"),
    })
  })

  test.each([
    ["/early", "success:response(200,Schema.Boolean,"],
    ["/item", "response(200,Shop.Item,"],
    ["/in/read", "query:Tenant"],
    ["/prefs", "success:response(201,"],
    ["/orgs/:org", "params:Schema.Struct({org:Schema.String})"],
    ["/orgs/:org/a/:id", "params:Schema.Struct({org:Schema.String,...ById.fields})"],
    ["/orgs/:org/b/:id", "params:Schema.Struct({org:Schema.String,id:Schema.String})"],
    ["/text", "Schema.String.pipe(HttpApiSchema.asText())"],
    ["/html", 'asText({contentType:"text/html"})'],
    ["/moved", "success:noContent(301,"],
    ["/empty", "success:noContent(204)"],
    ["/silent", "success:response(200,Schema.Unknown,"],
  ])("the endpoint for %s has %s", (path, text) => expect(app.endpoint(path)).toContain(text))

  test("a helper's argument takes the place of its parameter, and only what cannot move stays in Zod", () => {
    expect(app.contract).toContain("items: Schema.Array(Prefs)")
    expect(app.contract).toContain("+at > 5")
    expect(app.contract).toContain("const AppQuery = Schema.Struct({ q: Schema.String })")
    expect(app.contract.match(/fromZod\(.*?\)|\bz\./g)).toEqual(["fromZod(Kept)"])
  })

  test("the twins' document says what Hono's does", () => expect(app.differences()).toEqual([]))

  test("the cutover keeps a route whose schema or description has been edited since", () => {
    const edit = (file, ...pairs) =>
      app.project.write({ [file]: pairs.reduce((text, pair) => text.replace(...pair), app.project.read(file)) })
    edit(
      "app.ts",
      ["q: z.string()", "q: z.string().min(2)"],
      ["301: {", "308: {"],
      ["z.array(Prefs)", "z.array( Prefs, )"],
    )
    edit("tables.ts", ["`No: ", "`Never: "])
    const { routes } = app.project.commit().json("httpapi", "--cutover", "--write")
    const edited = routes.filter(({ reason }) => reason?.includes("edited after they were copied"))
    expect(edited.map(({ path }) => path)).toEqual(["/visited", "/in/both", "/moved"])
    expect(app.project.read("httpapi/app.contract.ts").match(/fingerprint/g)).toHaveLength(3)
  })
})

describe("@hono/zod-openapi", () => {
  let app
  beforeAll(() => {
    app = convert({
      "app.ts": `import { createRoute, OpenAPIHono, z } from "@hono/zod-openapi"
export const crateSchema = z.object({
  count: z.number().int(), small: z.int32().min(1), step: z.number().multipleOf(5), coerced: z.coerce.number(), when: z.coerce.date(),
  mail: z.email(), id: z.uuid(), site: z.url(), at: z.iso.datetime(), day: z.iso.date(), code: z.string().regex(/^a+$/), loose: z.string().regex(/^a$/i), word: z.string().startsWith("a"),
  anything: z.unknown(), kind: z.enum(["a", "b"]).default("a"), note: z.string().nullish(), size: z.string().transform((text) => text.length),
  tags: z.array(z.string()).min(1), scores: z.record(z.string(), z.number().int()), pair: z.tuple([z.string(), z.number()]),
}).openapi("Crate")
export const storedSchema = crateSchema
const Box = z.object(Object.fromEntries([["count", z.int()], ["mail", z.email()], ["kind", z.string().default("a")]])).openapi("Box")
const json = <T>(schema: T) => ({ description: "It", content: { "application/json": { schema } } })
const count = (tags: string[]) => tags.length
export const app = new OpenAPIHono()
app.openAPIRegistry.registerComponent("securitySchemes", "Bearer", { type: "http", scheme: "bearer" })
app.openAPIRegistry.registerComponent("schemas", "Why", { type: "string" })
app.openAPIRegistry.registerComponent("responses", "Gone", json({ $ref: "#/components/schemas/Why" }))
app.openapi(createRoute({
  method: "post", path: "/crates/{label}", security: [{ Bearer: [] }],
  request: { body: json(crateSchema), query: z.object({ limit: z.coerce.number().int().default(5) }), cookies: z.object({ s: z.string() }) },
  responses: {
    200: { ...json(z.array(storedSchema)), headers: z.object({ "x-total": z.string() }) },
    404: json(z.array(Box)),
    410: { $ref: "#/components/responses/Gone" },
    422: { description: "No", content: { "application/problem+json": { schema: z.object({ title: z.string() }) } } },
  },
}), (c) => c.json([].slice(count(c.req.valid("json").tags)), 200))
`,
    })
  })
  afterAll(() => app.project.remove())

  test("a payload's array is mutable where the handler needs that, and an alias is its Effect schema", () => {
    expect(app.kept).toEqual({})
    expect(app.contract).toContain("payload: writable(Crate)")
    expect(app.contract).toContain('import { OpenAPIHono, z } from "@hono/zod-openapi"')
    expect(app.contract).toContain("Schema.Array(Stored)")
    expect(app.contract.match(/fromZod\(.*?\)\)/g)).toEqual(["fromZod(z.array(Box))"])
  })

  test("the twins' document means what its generator's does", () =>
    expect(app.differences().filter(({ severity }) => severity !== "docs")).toEqual([]))
})

import { afterEach, expect, test } from "vitest"
import { Workspace } from "./support/workspace.mjs"

let project
afterEach(() => project.remove())

const open = (files) =>
  (project = new Workspace(files, { packages: ["hono", "@hono/zod-openapi", "@hono/zod-validator"] }))
const HONO = 'import { Hono } from "hono"\n'
const listed = () =>
  project
    .json("routes")
    .routes.map(({ status, method, path, reason }) => [status, method, path, ...(reason ? [reason] : [])].join(" "))

test("full paths come through chains, route(), basePath, loops, functions and lazy wrappers", () => {
  open({
    "parts.ts": `${HONO}const lazy = <T>(make: () => T) => make
const ROOT = "/items"
export const Items = lazy(() => new Hono().get(\`\${ROOT}/:id{[0-9]+}\`, (c) => c.json(1)).post((c) => c.json(2)))
export function addHealth(app: Hono) { app.on("GET", "/health", (c) => c.json(true)) }
export default new Hono().basePath("/users").get("/", (c) => c.json([]))
`,
    "app.ts": `${HONO}import users, { addHealth, Items } from "./parts"
export const app = new Hono()
const v1 = app.basePath("/v1")
for (const part of [users]) v1.route("/", part)
app.route("/shop", Items())
addHealth(app)
app.get("/*", async (_, next) => next())
`,
  })
  expect(listed()).toEqual([
    "next GET /shop/items/:id{[0-9]+}",
    "next POST /shop/items/:id{[0-9]+}",
    "next GET /health",
    "next GET /v1/users",
  ])
})

test.each([
  ["it streams", 'import { stream } from "hono/streaming"\napp.get("/a", (c) => stream(c, async () => {}))'],
  ["wildcard", 'app.get("/a/*", (c) => c.json(1))'],
  ["computed at run time", "app.get(String(Date.now()), (c) => c.json(1))"],
  ["not seen to answer with JSON", 'app.get("/a", (c) => fetch(c.req.raw))'],
  ["assigns to `last`", 'let last = 0\napp.get("/a", (c) => { [last] = [1]; return c.json(1) })'],
  ["assigns to `count`", 'let count = 0\napp.get("/a", (c) => c.json(count++))'],
  [
    "may change the validated data",
    `import { zValidator } from "@hono/zod-validator"\nimport { z } from "zod"
app.get("/a", zValidator("query", z.object({ a: z.string() }), (result) => { result.data.a = "" }), (c) => c.json(c.req.valid("query")))`,
  ],
])("a route stays on Hono, and nothing is mounted: %s", (reason, code) => {
  open({ "app.ts": `${HONO}export const app = new Hono()\n${code}\n` })
  const { files, routes } = project.json("httpapi", "--write")
  expect([files, routes.map((route) => route.reason)]).toEqual([[], [expect.stringContaining(reason)]])
})

test("routes of @hono/zod-openapi and zValidator, with handlers elsewhere and schemas in Zod, answer the same before and after the cutover", () => {
  open({
    "routes.ts": `import { createRoute, z } from "@hono/zod-openapi"
const json = <T>(schema: T) => ({ description: "It", content: { "application/json": { schema } } })
export const thing = z.object({ name: z.string().default("none") })
export const put = createRoute({
  method: "put",
  path: "/things/{id}",
  request: { params: z.object({ id: z.coerce.number() }), body: json(thing) },
  responses: { 200: json(z.object({ id: z.number() })), 204: { description: "Nothing" }, 404: json(z.object({ why: z.literal("zero") })) },
})
`,
    "handlers.ts": `import type { RouteHandler } from "@hono/zod-openapi"
import type { put } from "./routes"

export const putThing: RouteHandler<typeof put> = async (c) => {
  const params = c.req.valid("param")
  if (params.id === 0) return c.json({ why: "zero" as const }, 404)
  return c.json({ ...params, ...c.req.valid("json") }, 200)
}
`,
    "app.ts": `import { OpenAPIHono, z } from "@hono/zod-openapi"
import { zValidator } from "@hono/zod-validator"
import { putThing } from "./handlers"
import { put } from "./routes"

const GREETING = "Hello"
export const app = new OpenAPIHono()
app.openapi(put, putThing)
app.get("/hello", zValidator("query", z.object({ to: z.string() })), (c) => c.json(GREETING + c.req.valid("query").to))
`,
  }).installRuntime()
  expect(listed()).toEqual(["later PUT /things/:id some of its schemas are still Zod", "next GET /hello"])
  expect(project.json("httpapi", "--write", "--prefix", "/next").routes.map(({ status }) => status)).toEqual([
    "converted",
    "converted",
  ])
  expect(project.read("httpapi/app.contract.ts")).toContain("payload: fromZod(thing)")
  const replay = () => project.json("replay", "app.ts#app", "app.ts#app", "--new-prefix", "/next", "--unsafe")
  expect(replay()).toMatchObject({ operations: { length: 2 }, differences: [] })

  project.commit().json("httpapi", "--cutover", "--write")
  expect(project.read("handlers.ts")).toBe("export {}\n")
  expect(project.typeErrors().filter((error) => !error.includes(".test.ts"))).toEqual([])
  expect(replay().differences).toEqual([])
})

test("the cutover keeps a handler that was edited after it was copied, but not one that was only formatted", () => {
  open({
    "app.ts": `${HONO}export const app = new Hono()
app.get("/sum", (c) => c.json(1 + 2 * 3))
app.get("/name", (c) => { const name = "a"; return c.json({ "name": name, all: [1.50, \`\${name}\`] }) })
`,
  }).installRuntime()
  project.json("httpapi", "--write")
  const slice = "httpapi/app.handlers.ts"
  expect(project.read(slice).match(/fingerprint \w+/g)).toEqual(["fingerprint 05147b08", "fingerprint d4f73d9d"])
  const formatted = `c => {\r\n/** Why. */ const name = 'a'\r\nreturn (c.json({ name: name, all: [1.5, \`\${name}\`,], },)); }`
  project.write({
    "app.ts": project
      .read("app.ts")
      .replace("1 + 2", "(1 + 2)")
      .replace(/\(c\) => \{.*\}(?=\)\n)/, () => formatted),
  })
  const cutOver = () => project.commit().json("httpapi", "--cutover", "--write").routes
  expect(project.read("app.ts")).toContain("Why.")
  expect(cutOver()).toMatchObject([
    { status: "kept", reason: expect.stringContaining(`same edit in ${slice}`) },
    { status: "converted" },
  ])
  expect(project.read(slice).match(/fingerprint/g)).toHaveLength(1)

  project.write({ [slice]: project.read(slice).replace(/\/\/ Copied.*/, "") })
  expect(cutOver()).toMatchObject([{ status: "converted" }, { status: "done" }])
})

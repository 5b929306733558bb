// Handlers as applications write them: each compiles as Effect, in the form that it should have.
import { afterAll, beforeAll, expect, test } from "vitest"
import { Workspace } from "./support/workspace.mjs"

const HANDLERS = {
  literal: [
    'async (c) => { await save("a"); return c.json({ state: "ok" as const, tags: [] }, 200) }',
    'return{state:"ok"',
  ],
  widened: ['async (c) => { await save("a"); return c.json({ state: "ok", tags: [] }, 200) }', 'return{state:"ok"'],
  narrowed: [
    'async (c) => { const body = c.req.valid("json"); if (!body.id) return c.json({ why: "none" }, 404); await save(body.id); return c.json(OK, 200) }',
    "awaited(save(body.id))",
  ],
  caught: [
    'async (c) => { try { await save("a") } catch (error) { console.log(error) } return c.json(OK, 200) }',
    "Effect.catchDefect(",
  ],
  cleaned: [
    'async (c) => { let id: string; try { id = await save("a") } finally { console.log("done") } await save(id); return c.json(OK, 200) }',
    "orThrow(Effect.promise(",
  ],
  disposed: ['async (c) => { using _ = timer(); await save("a"); return c.json(OK, 200) }', "uninterruptible:true"],
  bound: [
    "async (c) => { c.executionCtx.waitUntil(save(c.env.REGION + c.var.user)); return c.json(OK, 200) }",
    "yield*Bindings",
  ],
  helped: ["async (c) => { await save(userOf(c)); return c.json(OK, 200) }", "userOf(context)"],
  answered: ["(c) => missing(c)", "fromResponse(missing(context))"],
  hidden: [
    'async (c) => { const setHeader = await save("a"); c.header("a", setHeader); return c.json(OK, 200) }',
    'setHeader2("a",setHeader)',
  ],
  tied: ["(c) => { stamp(c); return c.json(OK, 200) }", "withHono("],
}
let project, report, text
beforeAll(() => {
  const routes = Object.entries(HANDLERS).map(([id, [handler]]) => `app.openapi(route("${id}"), ${handler})`)
  const app = `import { createRoute, OpenAPIHono, z } from "@hono/zod-openapi"
import type { Context } from "hono"
type Env = { Variables: { user: string }; Bindings: { REGION: string } }
const json = <T>(schema: T) => ({ description: "It", content: { "application/json": { schema } } })
const route = (id: string) => createRoute({
  method: "post", path: \`/\${id}\`, operationId: id, request: { body: json(z.object({ id: z.string().optional() })) },
  responses: { 200: json(z.object({ state: z.literal("ok"), tags: z.array(z.string()) })), 404: json(z.object({ why: z.string() })) },
})
const OK = { state: "ok" as const, tags: ["a"] }
const save = async (id: string) => id
const timer = () => ({ [Symbol.dispose]() {} })
const userOf = (c: Context<Env>) => c.get("user") + c.req.header("x-team")
const missing = (c: Context<Env>) => c.json({ why: userOf(c) }, 404)
const stamp = (c: Context<Env>) => c.res.headers.set("a", "b")
export const app = new OpenAPIHono<Env>()
${routes.join("\n")}
`
  project = new Workspace({ "app.ts": app }, { packages: ["hono", "@hono/zod-openapi"] })
  project.write({ "tsconfig.json": project.read("tsconfig.json").replace("es2023", "esnext") })
  report = project.installRuntime().commit().json("httpapi", "--write")
  text = project.read("httpapi/app.handlers.ts").replace(/\s+/g, "")
})
afterAll(() => project.remove())

test.each(Object.entries(HANDLERS))("%s", (id, [, part]) => {
  expect(text.split(".handle(").find((one) => one.startsWith(`"${id}"`))).toContain(part)
})

test("the report says which handler keeps withHono, and why", () => {
  expect(report.routes.filter(({ status }) => status !== "converted")).toEqual([])
  expect(report.routes.flatMap(({ withHono }) => withHono ?? [])).toEqual(["`stamp(c)` takes Hono's context"])
})

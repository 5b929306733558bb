// Random Hono handlers, each beside its translation: the same answer, the same side effects, the same error.
import { afterAll, expect, test } from "vitest"
import { httpApi } from "../codemods/hono-to-httpapi/src/index.ts"
import { loadProject } from "../packages/project/src/index.ts"
import { randomHandlers, SURROUNDINGS } from "./support/random-handlers.mjs"
import { Workspace } from "./support/workspace.mjs"

const handlers = randomHandlers(Number(process.env.SEED ?? 1), Number(process.env.HANDLERS ?? 120))
const project = new Workspace(
  {
    "surroundings.ts": SURROUNDINGS,
    "app.ts": `import { Effect } from "effect"
import { Hono } from "hono"
import { deleteCookie, getCookie, setCookie } from "hono/cookie"
import { HTTPException } from "hono/http-exception"
import { failing, later, note, pages, rejects, rows, run, runtime, served, stamped, tenant, thenable, throws, wrapped } from "./surroundings"
export const app = new Hono()
app.use(async (c, next) => {
  c.set("user", "ada")
  if (c.req.query("flag")) setCookie(c, "outer", "1")
  if (c.req.query("a")) c.res.headers.set("x-outer", "1")
  await tenant.run(c.req.header("x-trace"), next)
  note(c.get("user"))
})
app.onError((error, c) => c.json({ name: error.name, message: error.message }, error.status))
app.notFound((c) => c.text("nothing", 404))
${handlers.map((text, index) => `app.post("/h${index}/:id", ${text})`).join("\n")}
`,
  },
  { packages: ["hono"], git: false },
).installRuntime()
afterAll(() => project.remove())

const REQUESTS = [
  ["/a%20b?flag=1&%61=1&a=2&a=%E0", '{"n":1}', { "x-trace": "t", cookie: "theme=dark; theme=light" }],
  ["/x?flag=1", "{", {}],
  ["/x", "[]", { "x-trace": "u" }],
]

test("each translation does what its Hono handler does", async () => {
  const { files, routes } = await httpApi(loadProject(project.dir))
  expect(routes.filter(({ status }) => status !== "converted")).toEqual([])
  expect(routes.filter(({ withHono }) => withHono).length).toBeLessThan(handlers.length / 3)
  project.write(Object.fromEntries([...files].map(([file, text]) => [file.slice(project.dir.length), text])))
  const { app } = await import(project.path("app.ts"))
  const { log } = await import(project.path("surroundings.ts"))
  const outcome = async (path, body, headers) => {
    const answer = await Promise.resolve(app.request(path, { method: "POST", body, headers }, { REGION: "eu" })).then(
      async (response) => [response.status, [...response.headers], await response.text()],
      (error) => ({ error }),
    )
    // A `finally` may have dropped a promise that is still at work.
    await new Promise((done) => setImmediate(done))
    return { answer, log: log.splice(0).map(([value, store]) => [value instanceof Response || value, store]) }
  }
  for (const [index, text] of handlers.entries()) {
    for (const [path, ...rest] of REQUESTS) {
      const original = await outcome(`/h${index}${path}`, ...rest)
      expect(await outcome(`/experimental/httpapi/h${index}${path}`, ...rest), `${path}\n${text}`).toEqual(original)
    }
  }
}, 120_000)

// Routers and apps as applications make them: by functions, mounted twice, with their own onError, behind an entry.
import { afterAll, beforeAll, expect, test } from "vitest"
import { Workspace } from "./support/workspace.mjs"

const FILES = {
  "notes.ts": `import { Hono } from "hono"
export interface Store { readonly name: string; find(id: string): Promise<string> }
export function notesOf(store: Store, limit = 2) {
  let calls = 0
  const label = store.name.toUpperCase()
  const notes = new Hono()
  notes.onError((error, c) => c.json({ own: error.message }, 418))
  notes.get("/:id", async (c) => c.json({ note: await store.find(c.req.param("id")), label, limit }))
  notes.post("/count", (c) => c.json({ calls: ++calls }))
  if (limit > 2) return notes
  const audit = [label]
  notes.put("/audit", (c) => c.json(audit))
  return notes
}
`,
  "app.ts": `import { Hono } from "hono"
import { notesOf } from "./notes.ts"
const storeOf = (name: string) => ({
  name,
  find: async (id: string) => { if (id === "bad") throw new Error(name); return name + id },
})
export const app = new Hono()
app.onError((_, c) => c.json({ own: false }, 500))
const VERSION = 1
app.get("/version", (c) => c.json(VERSION))
app.route("/new", notesOf(storeOf("new")))
app.route("/old", notesOf(storeOf("old"), 5))
`,
  "staff.ts": `import { Hono } from "hono"
export const staff = new Hono()
staff.get("/who", (c) => c.json({ who: "staff" }))
export const worker = { fetch: staff.fetch }
`,
  "entry.ts": `import { app } from "./app.ts"
export const serve = (request: Request) =>
  new URL(request.url).pathname.startsWith("/old") ? new Response("no", { status: 403 }) : app.fetch(request)
`,
  "ask.ts": `// @ts-nocheck
import { app } from "./app.ts"
import { staff } from "./staff.ts"
const [prefix = "", twins] = process.argv.slice(2)
if (twins) process.env.HTTPAPI_TWINS = twins
const answers = []
for (const [one, path] of [[app, "/new/1"], [app, "/old/2"], [app, "/old/bad"], [staff, "/who"]] as const) {
  const response = await one.request(prefix + path)
  answers.push([response.status, await response.text()].join(" "))
}
console.log(JSON.stringify(answers))
`,
}
const ANSWERS = [
  '200 {"note":"new1","label":"NEW","limit":2}',
  '200 {"note":"old2","label":"OLD","limit":5}',
  '418 {"own":"old"}',
  '200 {"who":"staff"}',
]
const PREFIX = "/experimental/httpapi"

let project, listed, report
const ask = (...args) => JSON.parse(project.compile().spawn(process.execPath, ["out/ask.js", ...args]).stdout)
beforeAll(() => {
  const files = Object.fromEntries(Object.entries(FILES).map(([name, text]) => [`src/${name}`, text]))
  project = new Workspace(files, { packages: ["hono"] }).installRuntime().commit()
  listed = JSON.parse(project.run("routes", "--format", "json").stdout)
  report = project.json("httpapi", "--write")
})
afterAll(() => project.remove())

test("what is listed as next is converted, and a local that changes is named", () => {
  const pathsOf = ({ routes }, wanted) => routes.filter(({ status }) => status === wanted).map(({ path }) => path)
  expect(pathsOf(report, "converted").sort()).toEqual([
    "/new/:id",
    "/new/audit",
    "/old/:id",
    "/old/audit",
    "/version",
    "/who",
  ])
  expect(pathsOf(listed, "next")).toEqual(pathsOf(report, "converted"))
  expect(report.routes.find(({ path }) => path === "/new/count").reason).toContain("calls")
})

test("each mount's twin has that mount's values and the router's own onError", () => {
  expect(project.read("src/httpapi/notes.handlers.ts")).toContain("yield* NotesDeps")
  expect(ask(PREFIX, "1")).toEqual(ANSWERS)
})

test("an app behind an entry, and a second app, have no twins until they are asked for", () => {
  expect(ask(PREFIX)).toEqual(ANSWERS.map(() => "404 404 Not Found"))
})

test("routes says what still ties the app to Hono", () => {
  expect(JSON.stringify(listed.ties)).toContain("onError")
})

test("the cutover gives a handler that is mounted twice both its endpoints", () => {
  project.commit().json("httpapi", "--cutover", "--write")
  expect(project.read("src/notes.ts")).toMatch(/servedBy\([^\]]*\["notes\.\w+", "notes\.\w+"\]/)
  expect(project.read("src/httpapi/notes.handlers.ts")).not.toContain("fingerprint")
  expect(ask()).toEqual(ANSWERS)
})

test("the cutover keeps what a typed client infers", () => {
  const own = new Workspace(
    {
      "app.ts": `import { Hono } from "hono"
export const app = new Hono().get("/a", (c) => (c.req.query("no") ? c.json({ why: "no" }, 404) : c.json({ at: new Date() }, 200)))`,
      "client.ts": `import { hc } from "hono/client"
import type { app } from "./app.ts"
const response = await hc<typeof app>("/").a.$get()
export const text: string = response.status === 404 ? (await response.json()).why : (await response.json()).at`,
    },
    { packages: ["hono"] },
  )
  own.installRuntime().json("httpapi", "--write")
  own.commit().json("httpapi", "--cutover", "--write")
  const text = own.read("app.ts").replace(/[\s;]/g, "")
  const again = own.json("httpapi", "--cutover")
  own.remove()
  expect(text).toContain("Answered<{why:string},404>")
  expect(text).toContain("Answered<{at:string},200>")
  expect(again.routes.map(({ status }) => status)).toEqual(["done"])
})

test("after the cutover a router answers on its own, without loading the app", () => {
  project.write({
    "src/app.ts": `throw new Error("loaded")\n${project.read("src/app.ts")}`,
    "src/ask.ts": `import { notesOf } from "./notes.ts"
const response = await notesOf({ name: "x", find: async (id) => id }).request("/7")
console.log(await response.text())`,
  })
  expect(ask()).toEqual({ note: "7", label: "X", limit: 2 })
})
